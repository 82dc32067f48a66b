package org.hornbench.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.core.InputException;
import org.hornbench.core.TimeLimited;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;

/**
 * An editor for one kind of {@link Document}. A plug-in adds one by publishing this service. The window sees to
 * saving, undo and recovery, and keeps unsaved edits when the plug-in goes.
 */
public interface EditorKind {
    /** Returns the name by which {@link Workbench} and the copies of unsaved edits know it. */
    String id();

    /** Returns what it edits, as the New menu names it. End it with "…" if {@link #createNew} asks questions. */
    String label();

    /** Returns the id of the perspective in which it opens. With none, or one that is missing, it is that on show. */
    default Optional<String> perspective() {
        return Optional.empty();
    }

    /** Says how sure it is that a file is its own. The surest editor opens the file. Any thread may call it. */
    @TimeLimited
    default FileFormat.Match recognise(InputFile file) {
        return FileFormat.Match.NO;
    }

    /** Says the same of a folder that is one document, as a recording is. */
    @TimeLimited
    default FileFormat.Match recogniseFolder(Path folder) {
        return FileFormat.Match.NO;
    }

    /**
     * Returns the document of a file or folder that it has recognised.
     *
     * @throws InputException if that cannot be read
     */
    default Document load(Path path) {
        return Files.isDirectory(path) ? Document.viewed(path) : Document.of(path);
    }

    /** Returns a fresh document for a new editor to start from. */
    default Optional<Document> template() {
        return Optional.empty();
    }

    /** Returns whether its perspective starts with an editor on the template. */
    default boolean opensAtStart() {
        return false;
    }

    /** Returns whether the New menu offers it. The answer must not change. */
    default boolean canCreate() {
        return template().isPresent();
    }

    /** Opens a new editor. Override this and {@link #canCreate} to ask questions first. */
    default void createNew(Workbench workbench) {
        template().ifPresent(document -> workbench.open(id(), document));
    }

    /**
     * Builds the widgets of one editor. Several may be open at once, so keep their state out of this object. A failure
     * is shown in their place.
     *
     * @param parent is empty and has a {@code FillLayout}, which may be replaced. It is disposed when the editor closes
     *     or its plug-in goes
     */
    void create(Composite parent, Document document, Workbench workbench);
}
