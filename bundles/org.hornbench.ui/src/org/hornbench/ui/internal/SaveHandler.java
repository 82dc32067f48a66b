package org.hornbench.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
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
    /** Returns whether the document was saved. A read-only file, or one of a recording, goes elsewhere. */
    public boolean save(Document document, boolean elsewhere) {
        Optional<Path> target = document.path()
                .filter(path -> !elsewhere && (Files.isWritable(path) || Files.notExists(path)))
                .filter(path -> RecordingFolder.of(path).isEmpty())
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
        return parts.stream().allMatch(part -> save(part, confirm));
    }

    @Override
    public Save promptToSave(@Nullable MPart part) {
        int answer = MessageDialog.open(
                MessageDialog.QUESTION_WITH_CANCEL,
                site.shell(),
                "Save changes?",
                EditorInput.of(Objects.requireNonNull(part))
                        .filter(input -> input.document().source().isPresent())
                        .map(input ->
                                "Your work on " + Widgets.plain(input.document().name()) + " is not saved."
                                        + " Saving puts it in a file of its own.")
                        .orElse(Objects.requireNonNull(part).getLabel() + " has changes that are not saved."),
                SWT.NONE,
                "&Save",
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
