package org.hornbench.ui.internal.commands;

import jakarta.inject.Named;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.internal.MainWindow;
import org.hornbench.ui.internal.SaveHandler;
import org.hornbench.ui.kit.Site;

/** The handlers of the File menu. */
public final class FileHandlers {
    private FileHandlers() {}

    /** Opens a new editor of a kind, or of the first kind in the New menu. */
    public static final class New {
        static final String COMMAND = "org.hornbench.ui.new";
        static final String EDITOR = "org.hornbench.ui.new.editor";

        @Execute
        void execute(
                MainWindow window, @org.eclipse.e4.core.di.annotations.Optional @Named(EDITOR) @Nullable String id) {
            Optional<String> chosen =
                    id == null ? window.editors().creatable().findFirst().map(EditorKind::id) : Optional.of(id);
            window.attempt(() -> chosen.ifPresent(window.site()::openNew));
        }
    }

    /** Asks for a file, and opens it. */
    public static final class Open {
        @Execute
        void execute(MainWindow window, Site site) {
            window.attempt(() -> site.chooseFileToOpen().ifPresent(site::open));
        }
    }

    /** Asks for a folder to work in, or a recording. */
    public static final class OpenFolder {
        @Execute
        void execute(MainWindow window) {
            window.site().chooseFolder().map(Path::toString).ifPresent(window::open);
        }
    }

    /** Opens a file that was open before. */
    public static final class OpenRecent {
        static final String COMMAND = "org.hornbench.ui.openRecent";
        static final String PATH = "org.hornbench.ui.openRecent.path";

        @Execute
        void execute(MainWindow window, @Named(PATH) String path) {
            window.open(path);
        }
    }

    /** Saves the document on show. */
    public static final class Save {
        @CanExecute
        boolean canExecute(MainWindow window) {
            return window.activeDocument()
                    .filter(Document::isEditable)
                    .filter(document -> document.isDirty() || document.path().isEmpty())
                    .isPresent();
        }

        @Execute
        void execute(MainWindow window, Site site) {
            window.activeDocument().ifPresent(document -> new SaveHandler(site).save(document, false));
        }
    }

    /** Saves the document on show under another name. */
    public static final class SaveAs {
        @CanExecute
        boolean canExecute(MainWindow window) {
            return window.activeDocument().filter(Document::isEditable).isPresent();
        }

        @Execute
        void execute(MainWindow window, Site site) {
            window.activeDocument().ifPresent(document -> new SaveHandler(site).save(document, true));
        }
    }

    /** Writes one of the things that the editor in front offers. */
    public static final class Export {
        static final String COMMAND = "org.hornbench.ui.export";
        static final String LABEL = "org.hornbench.ui.export.label";

        @CanExecute
        boolean canExecute(Site site) {
            return site.activeContext()
                    .filter(context -> !context.exports().isEmpty())
                    .isPresent();
        }

        @Execute
        void execute(MainWindow window, Site site, @Named(LABEL) String label) {
            site.activeContext().map(context -> context.exports().get(label)).ifPresent(window::attempt);
        }
    }

    /** Closes the tab on show in the centre. */
    public static final class Close {
        @CanExecute
        boolean canExecute(MainWindow window) {
            return window.centrePart().filter(MPart::isCloseable).isPresent();
        }

        @Execute
        void execute(MainWindow window, Site site) {
            window.centrePart()
                    .filter(part -> !part.isDirty() || new SaveHandler(site).save(part, true))
                    .ifPresent(window::remove);
        }
    }

    /** Closes the window, which asks about unsaved edits. */
    public static final class Quit {
        @Execute
        void execute(MainWindow window, Display display) {
            display.asyncExec(window.shell()::close);
        }
    }
}
