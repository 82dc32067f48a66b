package org.hornbench.ui.internal.views;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.hornbench.ui.Document;
import org.hornbench.ui.internal.ViewPart;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.Folders;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Settings;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** The working folder as a tree, which follows the disk and the file in front. */
final class FileTree {
    private static final int DISK_POLL_MILLIS = 1500;

    private final Site site;

    private final Label heading;
    private final Tree tree;
    private Path root = Site.examples();
    private Optional<Path> front = Optional.empty();
    private boolean marked = true;
    private CompletableFuture<?> listing = CompletableFuture.completedFuture(true);

    FileTree(Composite view) {

        site = Site.of(view);
        Composite panel = Widgets.panel(view, 1, 0);
        ((GridLayout) panel.getLayout()).verticalSpacing = 0;
        Help.topic(panel, "workbench.md#views");
        Composite bar = Widgets.bar(panel, 2);
        ((GridLayout) bar.getLayout()).marginLeft = 6;
        heading = Widgets.wide(new Label(bar, SWT.NONE));
        heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        var tools = new ToolBar(bar, SWT.FLAT);
        Widgets.tool(
                tools,
                "up",
                "Go up one folder",
                () -> Optional.ofNullable(root.getParent()).ifPresent(this::workIn));
        Widgets.tool(
                tools,
                "folder",
                "Choose the working folder",
                () -> site.chooseFolder().ifPresent(this::workIn));
        tree = Widgets.fill(new Tree(panel, SWT.SINGLE));
        tree.addListener(SWT.Expand, event -> tree.getDisplay().asyncExec(this::list));
        tree.addListener(SWT.Selection, event -> selected().ifPresent(entry -> ViewPart.select(view, entry.item())));
        tree.addListener(
                SWT.DefaultSelection, event -> selected().ifPresent(entry -> Widgets.attempt(tree, () -> open(entry))));
        tree.addListener(
                SWT.MouseHover,
                event -> tree.setToolTipText(Optional.ofNullable(tree.getItem(new Point(event.x, event.y)))
                        .map(item -> Widgets.plain(item.getText()))
                        .orElse("")));
        new FileMenu(tree, this);
        site.on(Site.Change.FOLDER, tree, this::list);
        site.followActiveDocument(tree, document -> follow(document.flatMap(Document::origin)));
        Widgets.every(tree, DISK_POLL_MILLIS, () -> {
            if (listing.isDone() && tree.isVisible()) {
                list();
            }
        });
        list();
    }

    // The user stays in a folder that they have chosen, and no example takes them out of their own.
    private void follow(Optional<Path> file) {
        if (!file.equals(front)) {
            front = file;
            marked = false;
            String key = site.settings().store().getBoolean(Settings.FOLLOW) ? Settings.FOLDER : Settings.LAST_FOLDER;
            file.filter(path -> !path.startsWith(root) && !Site.isExample(path))
                    .map(Path::getParent)
                    .ifPresent(folder -> site.settings().set(key, folder.toString()));
            list();
        }
    }

    void workIn(Path folder) {
        site.settings().set(Settings.FOLDER, folder.toAbsolutePath().toString());
    }

    Optional<FileEntry> selected() {
        return Stream.of(tree.getSelection())
                .flatMap(item -> entry(item).stream())
                .findFirst();
    }

    private static Optional<FileEntry> entry(TreeItem item) {
        return Optional.ofNullable((FileEntry) item.getData());
    }

    private static Stream<TreeItem> inView(TreeItem[] items) {
        return Stream.of(items)
                .flatMap(item ->
                        Stream.concat(Stream.of(item), item.getExpanded() ? inView(item.getItems()) : Stream.empty()));
    }

    void open(FileEntry entry) {
        switch (entry.kind()) {
            case FOLDER -> workIn(entry.path());
            case OUTPUT -> Widgets.launch(entry.path());
            default -> site.open(entry.path());
        }
    }

    // A folder on a network can take seconds to list.
    void list() {
        if (tree.isDisposed()) {
            return;
        }
        Path wanted = site.workingFolder();
        root = wanted;
        List<Path> folders = Stream.concat(
                        Stream.of(wanted),
                        inView(tree.getItems())
                                .filter(TreeItem::getExpanded)
                                .flatMap(item -> entry(item).stream())
                                .map(FileEntry::path))
                .toList();
        Display display = tree.getDisplay();
        listing = CompletableFuture.supplyAsync(
                        () -> folders.stream().distinct().collect(Collectors.toMap(folder -> folder, this::entries)),
                        Thread::startVirtualThread)
                .thenAccept(found -> Background.post(display, () -> {
                    if (!tree.isDisposed() && wanted.equals(root)) {
                        show(found);
                    }
                }));
    }

    private List<FileEntry> entries(Path folder) {
        return Folders.children(folder).stream()
                .map(path -> FileEntry.of(path, site))
                .sorted(Comparator.comparing((FileEntry entry) -> !entry.isFolder())
                        .thenComparing(FileEntry::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private void show(Map<Path, List<FileEntry>> found) {
        heading.setText(Widgets.plain(Objects.toString(root.getFileName(), root.toString())));
        heading.setToolTipText(Widgets.plain(root.toString()));
        update(root, tree.getItems(), index -> new TreeItem(tree, SWT.NONE, index), found);
        if (!marked) {
            marked = true;
            tree.setSelection(inView(tree.getItems())
                    .filter(item -> front.isPresent()
                            && entry(item).map(FileEntry::path).equals(front))
                    .toArray(TreeItem[]::new));
        }
    }

    private static void update(
            Path folder, TreeItem[] old, IntFunction<TreeItem> maker, Map<Path, List<FileEntry>> found) {
        Map<Optional<Path>, TreeItem> rows = new HashMap<>();
        Stream.of(old).forEach(item -> rows.put(entry(item).map(FileEntry::path), item));
        List<FileEntry> entries = found.getOrDefault(folder, List.of());
        Set<Optional<Path>> wanted =
                entries.stream().map(entry -> Optional.of(entry.path())).collect(Collectors.toSet());
        // The placeholder goes last, or its folder would close.
        Optional<TreeItem> placeholder = Optional.ofNullable(rows.remove(Optional.empty()));
        rows.forEach((path, item) -> {
            if (!wanted.contains(path)) {
                item.dispose();
            }
        });
        for (int i = 0; i < entries.size(); i++) {
            FileEntry entry = entries.get(i);
            int index = i;
            TreeItem row = rows.computeIfAbsent(Optional.of(entry.path()), key -> maker.apply(index));
            if (!entry.equals(row.getData())) {
                row.setText(entry.name());
                row.setImage(entry.kind().icon());
                row.setData(entry);
            }
            if (found.containsKey(entry.path())) {
                update(entry.path(), row.getItems(), place -> new TreeItem(row, SWT.NONE, place), found);
            } else if (entry.isFolder() && row.getItemCount() == 0) {
                new TreeItem(row, SWT.NONE); // so that it can be expanded
            }
        }
        placeholder.ifPresent(TreeItem::dispose);
    }
}
