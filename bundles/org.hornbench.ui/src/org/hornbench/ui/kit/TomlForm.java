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
    private TomlText toml = new TomlText("");

    /** Takes the groups from the text as it changes, and from the plug-ins as they come and go. */
    public TomlForm(Composite parent, Document document, Function<TomlText, List<Form.Group>> groups) {
        this.document = document;
        this.groups = groups;
        form = new Form(parent, this::edit);
        Site.of(parent).on(Site.Change.PLUGINS, parent, this::refresh);
        document.observe(parent, this::refresh);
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
                    toml.with(field.section(), field.parameter(), typed),
                    field.section() + "." + field.parameter().key());
        } catch (InputException e) {
            form.blame(Optional.of(field), e.problem() + " " + e.remedy());
        }
    }

    /** Shows an error beside the field that it names, or that stands on its line. */
    public void blame(InputException error) {
        Optional<Form.Field> faulty = form.fields().stream()
                .filter(field -> error.line() > 0 && toml.line(field.section(), field.parameter()) == error.line())
                .findFirst()
                .or(() -> form.fields().stream()
                        .filter(field ->
                                field.parameter().key().equals(error.key().replaceFirst("\\[.*", "")))
                        .findFirst());
        form.blame(faulty, error.problem() + " " + error.remedy());
    }

    public void clearError() {
        form.blame(Optional.empty(), "");
    }
}
