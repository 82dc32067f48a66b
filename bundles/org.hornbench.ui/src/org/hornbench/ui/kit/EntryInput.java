package org.hornbench.ui.kit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;

/** A field of one line. A bare number keeps the unit that stood there, and the arrow keys step a value. */
final class EntryInput implements FormInput {
    private final org.eclipse.swt.widgets.Text entry;
    private final Parameter<?> parameter;
    private Optional<String> unit = Optional.empty();
    private String hint = "";

    EntryInput(Composite parent, Parameter<?> parameter, Consumer<String> tell) {
        this.parameter = parameter;
        entry = Widgets.wide(new org.eclipse.swt.widgets.Text(parent, SWT.BORDER));
        hint("");
        // Not at each key, since rubbing out "mm" passes through "m".
        entry.addListener(SWT.Verify, event -> {
            if (event.start == 0 && event.end == entry.getCharCount()) {
                keepUnit(entry.getText());
            }
        });
        entry.addListener(SWT.Modify, event -> {
            if (unit.isEmpty()) {
                keepUnit(hint); // which goes once the field has a value
            }
            tell.accept(text());
        });
        entry.addListener(SWT.FocusOut, event -> finish());
        entry.addListener(SWT.DefaultSelection, event -> finish());
        entry.addListener(SWT.KeyDown, this::step);
    }

    @Override
    public Control control() {
        return entry;
    }

    /** Returns what is typed, with its unit. */
    String text() {
        return FieldText.completed(entry.getText(), unit.orElseGet(this::soleUnit));
    }

    // Where there are several units and none is in sight, none is guessed.
    private String soleUnit() {
        return parameter instanceof QuantityParameter quantity
                        && List.of(Dimension.LEVEL, Dimension.FRACTION, Dimension.POWER, Dimension.ANGLE)
                                .contains(quantity.dimension())
                ? quantity.dimension().units().getFirst().symbol()
                : "";
    }

    private void keepUnit(String text) {
        Optional<String> before = unit;
        unit = FieldText.unit(parameter, text).or(() -> before);
    }

    private void finish() {
        String whole = text();
        keepUnit(whole);
        replace(whole);
    }

    private void replace(String text) {
        if (!text.equals(entry.getText())) {
            entry.setText(text);
            entry.setSelection(text.length());
        }
    }

    private void step(Event event) {
        boolean count = parameter instanceof CountParameter;
        boolean numeric = count
                || parameter instanceof QuantityParameter
                || FieldText.unit(parameter, text()).isPresent();
        if (!numeric || event.keyCode != SWT.ARROW_UP && event.keyCode != SWT.ARROW_DOWN) {
            return;
        }
        event.doit = false;
        int power = (event.stateMask & SWT.SHIFT) != 0 ? 1 : (event.stateMask & SWT.MOD1) != 0 && !count ? -1 : 0;
        BigDecimal steps =
                BigDecimal.valueOf(event.keyCode == SWT.ARROW_UP ? 1 : -1).scaleByPowerOfTen(power);
        String from = text().isBlank() ? hint : text();
        FieldText.stepped(from, steps)
                .filter(next -> takes(next) || !takes(from))
                .ifPresent(this::replace);
    }

    private boolean takes(String text) {
        try {
            parameter.check(Objects.requireNonNull(parameter.parse(text)));
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    @Override
    public void show(String text) {
        if (!FieldText.same(text(), text)) {
            entry.setText(text);
            // An emptied field takes the unit of the value in use, which is the one in sight.
            unit = FieldText.unit(parameter, text);
        }
    }

    @Override
    public void hint(String text) {
        hint = text.isEmpty() ? usual(parameter) : text;
        if (!hint.equals(entry.getMessage())) {
            entry.setMessage(hint);
        }
    }

    private static <T> String usual(Parameter<T> parameter) {
        return parameter.defaultValue().map(parameter::format).orElse(parameter.required() ? "required" : "");
    }

    @Override
    public void focus(int row, int column) {
        entry.setFocus();
        entry.selectAll();
    }
}
