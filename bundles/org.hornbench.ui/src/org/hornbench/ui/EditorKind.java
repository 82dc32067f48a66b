package org.hornbench.ui;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;

/** A kind of editor or view. A plug-in adds one by publishing this service. */
public interface EditorKind {
    String id();

    /** Returns the id of the part stack in which it opens; empty for whichever perspective is on show. */
    String stack();

    default FileFormat.Match recognise(InputFile file) {
        return FileFormat.Match.NO;
    }

    default boolean opensRecordings() {
        return false;
    }

    /** Returns the document of a file. */
    default Document load(Path path) {
        return Document.of(path);
    }

    /** Returns the document of a new editor, given the name that its part or menu item bears. */
    default Document blank(Site site, String name) {
        return Document.untitled(name, "");
    }

    /** Opens a new editor, after asking whatever it needs to know. */
    default void createNew(Shell shell) {
        Site site = Site.of(shell);
        site.host().open(this, blank(site, id()));
    }

    /** Builds the widgets, as one child of the parent. They let go of what they hold when they are disposed. */
    void create(Composite parent, Document document);
}
