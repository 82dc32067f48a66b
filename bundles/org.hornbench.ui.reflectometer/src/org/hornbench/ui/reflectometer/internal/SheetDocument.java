package org.hornbench.ui.reflectometer.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.hornbench.app.measure.BenchSetting;
import org.hornbench.core.InputException;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.BoundForm;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** A document of readings, as the parts of the editor change it. */
final class SheetDocument {
    private final Document document;
    private final Site site;
    private String parsed = "";
    private Optional<Sheet> sheet = Optional.empty();

    SheetDocument(Document document, Site site) {
        this.document = document;
        this.site = site;
    }

    /** Returns the table, or throws an {@link InputException} if the file has been changed into something else. */
    Sheet sheet() {
        if (!parsed.equals(document.text())) {
            parsed = document.text();
            sheet = Sheet.of(parsed);
        }
        return sheet.orElseThrow(
                () -> new InputException("The file is no longer a plain table.", "Close it, and open it again."));
    }

    Layout layout() {
        return new Layout(sheet());
    }

    /** Makes one step of undo. */
    void edit(Sheet changed) {
        edit(changed, "");
    }

    private void edit(Sheet changed, String field) {
        parsed = changed.text();
        sheet = Optional.of(changed);
        document.edit(parsed, field);
    }

    void set(BenchSetting<?> setting, String value) {
        edit(sheet().withSetting(setting, value), setting.fileKey());
    }

    String nameOf(Path file) {
        return BoundForm.nameFrom(document.path(), file);
    }

    /** Returns the sheet with other columns, unless that would lose readings and the user wants to keep them. */
    Optional<Sheet> withColumns(SequencedMap<String, Integer> sources) {
        Sheet now = sheet();
        List<String> lost = IntStream.range(0, now.headings().size())
                .filter(column -> !sources.containsValue(column) && !now.isEmpty(column))
                .mapToObj(column -> Heading.of(now.headings().get(column)).title())
                .toList();
        boolean agreed = lost.isEmpty()
                || MessageDialog.openConfirm(
                        site.shell(),
                        "Remove readings",
                        Widgets.plain("This removes the readings under " + String.join(", ", lost)
                                + ". Undo brings them back."));
        return agreed ? Optional.of(now.withColumns(sources)) : Optional.empty();
    }
}
