package org.hornbench.ui.internal.views;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.hornbench.core.InputException;
import org.hornbench.formats.Output;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.Settings;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** The menu of the right button in the tree of files. */
final class FileMenu {
    private final Control tree;
    private final FileTree files;
    private final Site site;

    FileMenu(Control tree, FileTree files) {
        this.tree = tree;
        this.files = files;
        site = Site.of(tree);
        tree.setMenu(new Menu(tree));
        tree.getMenu().addListener(SWT.Show, event -> fill(tree.getMenu()));
    }

    private void fill(Menu menu) {
        Stream.of(menu.getItems()).forEach(MenuItem::dispose);
        files.selected().ifPresent(entry -> {
            if (entry.kind() != FileEntry.Kind.FOLDER) {
                Widgets.item(menu, "&Open", () -> files.open(entry));
            }
            if (entry.isFolder()) {
                Widgets.item(menu, "&Work in This Folder", () -> files.workIn(entry.path()));
            } else {
                addOpenAs(menu, entry);
                Widgets.item(menu, "Make a &Copy…", () -> copy(entry));
                // An editor would be left with a file that is gone.
                boolean free = !Site.isExample(entry.path())
                        && site.documents().stream()
                                .noneMatch(open -> open.origin().equals(Optional.of(entry.path())));
                Widgets.item(menu, "&Rename…", () -> rename(entry)).setEnabled(free);
                Widgets.item(menu, "&Delete…", () -> delete(entry)).setEnabled(free);
            }
            Widgets.item(
                    menu,
                    "Copy the &Path",
                    () -> Widgets.copy(tree, entry.path().toString()));
            new MenuItem(menu, SWT.SEPARATOR);
        });
        Widgets.item(menu, "Show in the File &Manager", () -> Widgets.launch(site.workingFolder()));
        Widgets.item(
                menu, "Choose the Working &Folder…", () -> site.chooseFolder().ifPresent(files::workIn));
        Widgets.item(menu, "Show the &Examples", () -> {
            site.settings().set(Settings.LAST_FOLDER, "");
            site.settings().set(Settings.FOLDER, "");
        });
    }

    private void addOpenAs(Menu menu, FileEntry entry) {
        var item = new MenuItem(menu, SWT.CASCADE);
        item.setText("Open &As");
        item.setMenu(new Menu(item));
        for (EditorKind kind : site.editorKinds()) {
            if (!kind.id().equals(TaskKind.ID)) {
                Widgets.item(
                        item.getMenu(),
                        Widgets.plain(kind.label().replace("…", "")),
                        () -> site.open(kind.id(), kind.load(entry.path())));
            }
        }
        Widgets.item(item.getMenu(), "In the System's Program", () -> Widgets.launch(entry.path()));
    }

    private void copy(FileEntry entry) {
        site.chooseFileToSave("copy-of-" + entry.name())
                .ifPresent(target -> change("Copying", entry, () -> {
                    try (Output output = Output.into(target.toAbsolutePath().getParent(), List.of(entry.path()))) {
                        output.bytes(String.valueOf(target.getFileName()), out -> Files.copy(entry.path(), out));
                        output.commit();
                    }
                }));
    }

    private void rename(FileEntry entry) {
        var dialog = new InputDialog(
                tree.getShell(),
                "Rename",
                "New name",
                entry.name(),
                name -> name == null || name.isBlank() || name.matches(".*[/\\\\].*")
                        ? "Give a name" + " without a folder."
                        : null);
        if (dialog.open() == InputDialog.OK) {
            String name = dialog.getValue().strip();
            change(
                    "Renaming",
                    entry,
                    () -> Files.move(entry.path(), entry.path().resolveSibling(name)));
        }
    }

    private void delete(FileEntry entry) {
        if (MessageDialog.open(
                        MessageDialog.QUESTION,
                        tree.getShell(),
                        "Delete",
                        Widgets.plain(entry.name()) + " will" + " be deleted, and cannot be brought back.",
                        SWT.NONE,
                        "Cancel",
                        "&Delete")
                == 1) {
            change("Deleting", entry, () -> Files.delete(entry.path()));
        }
    }

    /** Something that is done to a file. */
    private interface Change {
        void make() throws IOException;
    }

    private void change(String doing, FileEntry entry, Change change) {
        new Background(tree, doing + " " + entry.name())
                .run(
                        0,
                        progress -> {
                            try {
                                change.make();
                                return true;
                            } catch (java.nio.file.FileAlreadyExistsException e) {
                                throw new InputException("There is a file of that name already.", "Choose another.")
                                        .at(e.getFile(), 0);
                            } catch (IOException e) {
                                throw new UncheckedIOException(doing + " " + entry.path() + " failed.", e);
                            }
                        },
                        done -> files.list(),
                        problem -> Widgets.tell(tree, problem));
    }
}
