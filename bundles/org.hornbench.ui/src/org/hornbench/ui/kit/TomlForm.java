package org.hornbench.ui.kit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.core.InputException;
import org.hornbench.formats.TomlText;
import org.hornbench.ui.Document;

/** A form that edits the text of a TOML document. */
public final class TomlForm {
    private final Form form;
    private final Document document;
    private final Function<TomlText, List<Form.Group>> groups;
    private final Change change;
    private TomlText toml = new TomlText("");

    /** Returns the text of a file once a field of it has been edited. */
    @FunctionalInterface
    public interface Change {
        String apply(TomlText toml, Form.Field field, String typed);
    }

    /** Takes the groups from the text as it changes, and from the plug-ins as they come and go. */
    public TomlForm(Composite parent, Document document, Function<TomlText, List<Form.Group>> groups) {
        this(parent, document, groups, (text, field, typed) -> text.with(field.section(), field.parameter(), typed));
    }

    /** Makes a form in which an edit may change more than its own key. */
    public TomlForm(Composite parent, Document document, Function<TomlText, List<Form.Group>> groups, Change change) {
        this.change = change;
        this.document = document;
        this.groups = groups;
        form = new Form(parent, this::edit);
        Site.of(parent).on(Site.Change.PLUGINS, parent, this::refresh);
        document.observe(parent, this::refresh);
    }

    public Form form() {
        return form;
    }

    /** Returns the text that the form shows. */
    public TomlText toml() {
        return toml;
    }

    public void refresh() {
        toml = new TomlText(document.text());
        if (toml.isValid()) {
            form.show(groups.apply(toml), field -> toml.get(field.section(), field.parameter()));
        }
        form.setEnabled(toml.isValid());
    }

    private void edit(Form.Field field, String typed) {
        try {
            document.edit(
                    change.apply(toml, field, typed),
                    field.section() + "." + field.parameter().key());
        } catch (InputException e) {
            form.blame(Optional.of(field), e.problem() + " " + e.remedy());
        }
    }

    /** Shows an error beside the field that it names, or that stands on its line. */
    public void blame(InputException error) {
        form.blame(fieldOf(error), error.problem() + " " + error.remedy());
    }

    /** Returns the field that an error names, or that stands on its line. */
    public Optional<Form.Field> fieldOf(InputException error) {
        return form.fields().stream()
                .filter(field -> error.line() > 0 && toml.line(field.section(), field.parameter()) == error.line())
                .findFirst()
                .or(() -> form.fields().stream()
                        .filter(field ->
                                field.parameter().key().equals(error.key().replaceFirst("\\[.*", "")))
                        .findFirst());
    }

    public void clearError() {
        form.blame(Optional.empty(), "");
    }
}
