package org.hornbench.ui.kit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.TableParameter;

/** Fields built from declared parameters, each with a place for its error. */
public final class Form {
    private final Composite content;
    private final BiConsumer<Field, String> edited;
    private final Map<Field, Control> inputs = new LinkedHashMap<>();
    private final Map<Field, Label> errors = new HashMap<>();
    private List<Group> groups = List.of();
    private boolean filling;

    /**
     * Fields under one heading.
     *
     * @param section tells them from those of another group, as the table of a file does
     * @param labels by key; a field that has none here is named for its key
     * @param browsers by key, what the button beside a field does
     */
    public record Group(
            String title,
            String section,
            List<? extends Parameter<?>> parameters,
            Map<String, String> labels,
            Map<String, Runnable> browsers) {
        public Group(String title, String section, List<? extends Parameter<?>> parameters) {
            this(title, section, parameters, Map.of(), Map.of());
        }
    }

    /** One parameter of one section. */
    public record Field(String section, Parameter<?> parameter) {}

    public Form(Composite parent, BiConsumer<Field, String> edited) {
        this.edited = edited;
        content = Widgets.scrolled(parent, 2);
    }

    /** Shows the groups with their present texts. The widgets stay while the groups do. */
    public void show(List<Group> shown, Function<Field, String> texts) {
        filling = true;
        if (!shown.equals(groups)) {
            groups = List.copyOf(shown);
            Arrays.stream(content.getChildren()).forEach(Control::dispose);
            inputs.clear();
            errors.clear();
            groups.forEach(this::build);
            Widgets.refit(content);
        }
        inputs.forEach((field, control) -> {
            String text = texts.apply(field);
            if (control instanceof Combo combo) {
                combo.select(Math.max(0, combo.indexOf(String.valueOf(field.parameter.parse(text)))));
            } else if (control instanceof Text entry && !same(typed(entry), text)) {
                entry.setText(field.parameter instanceof TableParameter ? text.replace("; ", "\n") : text);
            }
        });
        filling = false;
    }

    // What is being typed is left alone while it means what the file holds.
    private static boolean same(String typed, String stored) {
        UnaryOperator<String> bare = text -> text.replaceAll("\\s", "")
                .replaceFirst("^(-?\\d+\\.\\d*?)0*$", "$1")
                .replaceFirst("\\.$", "");
        return bare.apply(typed).equals(bare.apply(stored));
    }

    private static String typed(Text entry) {
        return entry.getText().lines().filter(line -> !line.isBlank()).collect(Collectors.joining("; "));
    }

    private void build(Group group) {
        if (!group.title.isEmpty()) {
            GridData data = span(Widgets.heading(content, group.title));
            data.verticalIndent = inputs.isEmpty() ? 0 : 8;
        }
        for (Parameter<?> parameter : group.parameters) {
            var field = new Field(group.section, parameter);
            Label label = Widgets.label(content, group.labels.getOrDefault(parameter.key(), label(parameter.key())));
            Optional<Runnable> browser = Optional.ofNullable(group.browsers.get(parameter.key()));
            Composite cell = browser.isPresent() ? Widgets.bar(content, 2) : content;
            Control input = input(cell, field);
            browser.ifPresent(action -> Widgets.button(cell, "…", action).setData(parameter.key()));
            input.setData(parameter.key());
            Stream.of(label, input).forEach(control -> control.setToolTipText(Widgets.plain(parameter.help())));
            inputs.put(field, input);
            errors.put(field, Widgets.label(content, ""));
            span(errors.get(field));
            Widgets.reveal(errors.get(field), false);
        }
    }

    private static String label(String key) {
        String name = key.replace('_', ' ').replace('-', ' ');
        for (String initials : List.of("vswr", "hpbw", "scpi")) {
            name = name.replace(initials, initials.toUpperCase(Locale.ROOT));
        }
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    private Control input(Composite cell, Field field) {
        Consumer<String> tell = text -> {
            if (!filling) {
                edited.accept(field, text);
            }
        };
        if (field.parameter instanceof ChoiceParameter choice) {
            Combo combo = Widgets.wide(Widgets.choice(cell, choice.choices(), () -> {}));
            combo.addListener(SWT.Selection, event -> tell.accept(combo.getText()));
            return combo;
        }
        boolean rows = field.parameter instanceof TableParameter;
        Text entry = Widgets.wide(new Text(cell, rows ? SWT.BORDER | SWT.MULTI | SWT.V_SCROLL : SWT.BORDER));
        if (rows) {
            span(entry).heightHint = 8 * entry.getLineHeight();
        }
        entry.setMessage(hint(field.parameter));
        entry.addListener(SWT.Modify, event -> tell.accept(typed(entry)));
        return entry;
    }

    private static <T> String hint(Parameter<T> parameter) {
        return parameter.defaultValue().map(parameter::format).orElse(parameter.required() ? "required" : "");
    }

    private static GridData span(Control control) {
        var data = (GridData) Widgets.wide(control).getLayoutData();
        data.horizontalSpan = 2;
        return data;
    }

    public List<Field> fields() {
        return List.copyOf(inputs.keySet());
    }

    /** Shows an error under one field and clears the others. */
    public void blame(Optional<Field> faulty, String message) {
        boolean changed = false;
        for (Map.Entry<Field, Label> each : errors.entrySet()) {
            boolean here = faulty.equals(Optional.of(each.getKey()));
            changed |= here || each.getValue().getVisible();
            Widgets.say(each.getValue(), here ? message : "", true);
            Widgets.reveal(each.getValue(), here);
        }
        if (changed) {
            Widgets.refit(content);
        }
    }

    public void setEnabled(boolean enabled) {
        inputs.values().forEach(input -> input.setEnabled(enabled));
    }
}
