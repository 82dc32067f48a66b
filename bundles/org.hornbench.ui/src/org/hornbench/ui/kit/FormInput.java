package org.hornbench.ui.kit;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.hornbench.core.parameter.ChoiceParameter;

/** The control of one field of a {@link Form}. */
interface FormInput {
    Control control();

    /** Shows a stored text. The form takes no notice of what the control tells meanwhile. */
    void show(String text);

    /** Shows the value that holds while the field is empty. */
    default void hint(String text) {}

    /** Takes the keyboard, in one cell if it is a table. */
    default void focus(int row, int column) {
        control().setFocus();
    }

    /** Makes a tick for a choice between no and yes, and otherwise a list. */
    static FormInput of(Composite parent, ChoiceParameter choice, Consumer<String> tell) {
        Set<String> words = Set.copyOf(choice.choices());
        if (words.equals(Set.of("no", "yes")) || words.equals(Set.of("false", "true"))) {
            var tick = new Tick(new Button(parent, SWT.CHECK), choice);
            tick.control.addListener(SWT.Selection, event -> tell.accept(tick.word(tick.control.getSelection())));
            return tick;
        }
        Combo combo = Widgets.wide(Widgets.choice(parent, choice.choices(), () -> {}));
        combo.addListener(SWT.Selection, event -> tell.accept(combo.getText()));
        return new Choice(combo, choice);
    }

    /** Makes a list that also takes typing. */
    static FormInput of(Composite parent, List<String> suggestions, String usual, Consumer<String> tell) {
        Combo combo = Widgets.wide(new Combo(parent, SWT.DROP_DOWN));
        combo.setItems(suggestions.toArray(String[]::new));
        combo.addListener(SWT.MouseWheel, event -> event.doit = false); // scrolling a form must not edit it
        combo.addListener(SWT.Modify, event -> tell.accept(combo.getText()));
        return new Suggested(combo, usual);
    }

    /** A tick. */
    record Tick(Button control, ChoiceParameter choice) implements FormInput {
        String word(boolean on) {
            return choice.choices().contains("yes") ? (on ? "yes" : "no") : Boolean.toString(on);
        }

        @Override
        public void show(String text) {
            control.setSelection(choice.parse(text.isBlank() ? choice.choices().getFirst() : text)
                    .equals(word(true)));
        }
    }

    /** A list of all that may be chosen. */
    record Choice(Combo control, ChoiceParameter choice) implements FormInput {
        @Override
        public void show(String text) {
            control.select(Math.max(0, control.indexOf(choice.choices().contains(text) ? text : choice.parse(text))));
        }
    }

    /** A list that also takes typing. */
    record Suggested(Combo control, String usual) implements FormInput {
        @Override
        public void show(String text) {
            boolean leftOut = text.isBlank() && !control.isFocusControl();
            String shown = leftOut ? usual : text;
            if (!FieldText.same(control.getText(), shown)) {
                control.setText(shown);
            }
        }
    }
}
