package org.hornbench.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.ISaveHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.hornbench.formats.sources.RecordingFolder;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** Saves documents, and asks before any edit is lost. */
public record SaveHandler(Site site) implements ISaveHandler {
    /** Returns whether the document was saved. A read-only file, an example or a file of a recording goes elsewhere. */
    public boolean save(Document document, boolean elsewhere) {
        Optional<Path> target = document.path()
                .filter(path -> !elsewhere && (Files.isWritable(path) || Files.notExists(path)))
                .filter(path -> RecordingFolder.of(path).isEmpty() && !Site.isExample(path))
                .or(() -> site.chooseFileToSave(document.nameToSave()));
        if (target.isEmpty()
                || target.equals(document.path())
                        && document.changedOnDisk()
                        && Files.exists(target.get())
                        && !MessageDialog.openQuestion(
                                site.shell(),
                                "Hornbench",
                                Widgets.plain(document.name()) + " has changed on disk. Replace it?")) {
            return false;
        }
        return Widgets.attempt(site.shell(), () -> document.saveAs(target.get()));
    }

    @Override
    public boolean save(@Nullable MPart part, boolean confirm) {
        return switch (confirm ? promptToSave(part) : Save.YES) {
            case YES ->
                EditorInput.of(Objects.requireNonNull(part))
                        .map(input -> save(input.document(), false))
                        .orElse(true);
            case NO -> true;
            case CANCEL -> false;
        };
    }

    @Override
    @NonNullByDefault({})
    public boolean saveParts(Collection<MPart> parts, boolean confirm) {
        Save answer = !confirm || parts.size() < 2
                ? Save.YES
                : ask(
                        parts.stream()
                                .map(MPart::getLabel)
                                .collect(Collectors.joining(
                                        "\n    ", "These have changes that are" + " not saved:\n\n    ", "")),
                        "Save &All");
        return answer == Save.NO
                || answer == Save.YES && parts.stream().allMatch(part -> save(part, confirm && parts.size() < 2));
    }

    @Override
    public Save promptToSave(@Nullable MPart part) {
        return ask(Objects.requireNonNull(part).getLabel() + " has changes that are not saved.", "&Save");
    }

    private Save ask(String message, String yes) {
        int answer = MessageDialog.open(
                MessageDialog.QUESTION_WITH_CANCEL,
                site.shell(),
                "Save" + " changes?",
                message,
                SWT.NONE,
                yes,
                "Do&n't Save",
                "Cancel");
        return answer == 0 ? Save.YES : answer == 1 ? Save.NO : Save.CANCEL;
    }

    @Override
    @NonNullByDefault({})
    public Save[] promptToSave(Collection<MPart> parts) {
        return parts.stream().map(this::promptToSave).toArray(Save[]::new);
    }
}
