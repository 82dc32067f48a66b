package org.hornbench.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.hornbench.core.InputException;

/**
 * What the window does for its editors and views. Hornbench implements it. Whatever is tied to an {@code owner} ends
 * when that control is disposed, so there is nothing to unregister.
 */
public interface Workbench {
    /** Returns the parent for dialogs. */
    Shell shell();

    /**
     * Opens a file, or a folder such as a recording, in the editor that recognises it best.
     *
     * @throws InputException if it cannot be read
     */
    void open(Path path);

    /**
     * Opens a document in an editor of one kind, or brings forward the editor that has its file.
     *
     * @throws InputException if that kind is not installed
     */
    void open(String editorId, Document document);

    /**
     * Opens a new editor, as the New menu does.
     *
     * @throws InputException if that kind is not installed
     */
    void openNew(String editorId);

    /**
     * Opens a view, or brings it forward.
     *
     * @throws InputException if it is not installed
     */
    void showView(String viewId);

    /** Asks the user for a file to read. */
    Optional<Path> chooseFileToOpen();

    /** Asks the user for a file to write, and proposes a name. */
    Optional<Path> chooseFileToSave(String name);

    /** Shows a line in the status bar. */
    void showStatus(String message);

    /**
     * Gives a follower the document of the editor on show: now, after each edit, and when another editor comes
     * forward. It is empty while no editor is on show.
     */
    void followActiveDocument(Control owner, Consumer<Optional<Document>> follower);

    /** Runs an action whenever horn types, solvers or any other services have come or gone. */
    void onPluginsChanged(Control owner, Runnable action);

    /** Returns a way to work off the UI thread, which the status bar shows under this name. */
    BackgroundWork createBackgroundWork(Control owner, String name);

    /** Adds one control to a parent, which shows pages and figures. */
    ResultPane createResultPane(Composite parent);

    /** Adds one control to a parent, in which the user edits a document's text. */
    Control createSourceText(Composite parent, Document document);
}
