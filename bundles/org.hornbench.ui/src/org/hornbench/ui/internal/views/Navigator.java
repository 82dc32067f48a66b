package org.hornbench.ui.internal.views;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.hornbench.core.Text;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.internal.ViewPart;
import org.hornbench.ui.kit.Folders;
import org.hornbench.ui.kit.Settings;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;
import org.osgi.service.component.annotations.Component;

/** A folder as a tree. A double click opens a file or a recording. */
@Component
public final class Navigator implements ViewKind {
    private static final int DISK_POLL_MILLIS = 1000;

    @Override
    public String id() {
        return "navigator";
    }

    @Override
    public String label() {
        return "Files";
    }

    @Override
    public Placement placement() {
        return Placement.LEFT;
    }

    @Override
    public int order() {
        return 10;
    }

    @Override
    public void create(Composite parent, Workbench workbench) {
        Site site = Site.of(parent);
        var tree = new Tree(parent, SWT.SINGLE);
        Runnable refresh = () -> {
            Path root = site.settings().get(Settings.FOLDER).isEmpty()
                    ? Site.examples()
                    : Path.of(site.settings().get(Settings.FOLDER));
            ViewPart.rename(parent, Objects.toString(root.getFileName(), root.toString()), root.toString());
            List<Path> children = Folders.children(root);
            if (!children.equals(
                    Arrays.stream(tree.getItems()).map(TreeItem::getData).toList())) {
                tree.removeAll();
                children.forEach(child -> fill(new TreeItem(tree, SWT.NONE), child));
            }
        };
        tree.addListener(SWT.Expand, event -> {
            var folder = (TreeItem) event.item;
            TreeItem[] old = folder.getItems();
            Folders.children((Path) folder.getData()).forEach(child -> fill(new TreeItem(folder, SWT.NONE), child));
            Arrays.stream(old).forEach(TreeItem::dispose);
        });
        tree.addListener(SWT.DefaultSelection, event -> {
            if (event.item != null
                    && event.item.getData() instanceof Path path
                    && (!Files.isDirectory(path) || site.opensFolder(path))) {
                Widgets.attempt(tree, () -> site.open(path));
            }
        });
        // GTK marks the first row when the focus only passes through, as it does when the window opens.
        tree.addListener(SWT.FocusOut, event -> tree.deselectAll());
        refresh.run();
        site.on(Site.Change.FOLDER, tree, refresh);
        Widgets.every(tree, DISK_POLL_MILLIS, refresh);
    }

    private static void fill(TreeItem item, Path path) {
        item.setText(Text.oneLine(String.valueOf(path.getFileName())));
        item.setData(path);
        if (Files.isDirectory(path)) {
            new TreeItem(item, SWT.NONE); // so that it can be expanded
        }
    }
}
