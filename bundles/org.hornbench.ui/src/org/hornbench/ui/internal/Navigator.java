package org.hornbench.ui.internal;

import jakarta.annotation.PostConstruct;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.hornbench.core.Text;
import org.hornbench.formats.Recording;
import org.hornbench.ui.Site;
import org.hornbench.ui.Widgets;

/** A folder as a tree. A double click opens a file or a recording. */
public final class Navigator {
    static final String FOLDER = "folder";
    private static final int MOST_ENTRIES = 2000;

    @PostConstruct
    void create(Composite parent, MPart part) {
        part.getTags().add(IPresentationEngine.NO_MOVE);
        Site site = Site.of(parent);
        parent.setLayout(new FillLayout());
        var tree = new Tree(parent, SWT.SINGLE);
        Runnable refresh = () -> {
            Path root = site.settings().get(FOLDER).isEmpty()
                    ? site.host().examples()
                    : Path.of(site.settings().get(FOLDER));
            List<Path> children = children(root);
            if (!children.equals(
                    Arrays.stream(tree.getItems()).map(TreeItem::getData).toList())) {
                tree.removeAll();
                part.setLabel(Widgets.plain(Objects.toString(root.getFileName(), root.toString())));
                part.setTooltip(Widgets.plain(root.toString()));
                children.forEach(child -> fill(new TreeItem(tree, SWT.NONE), child));
            }
        };
        tree.addListener(SWT.Expand, event -> {
            var folder = (TreeItem) event.item;
            TreeItem[] old = folder.getItems();
            children((Path) folder.getData()).forEach(child -> fill(new TreeItem(folder, SWT.NONE), child));
            Arrays.stream(old).forEach(TreeItem::dispose);
        });
        tree.addListener(SWT.DefaultSelection, event -> {
            if (event.item != null
                    && event.item.getData() instanceof Path path
                    && (!Files.isDirectory(path) || Recording.existsIn(path))) {
                Widgets.attempt(tree, () -> site.open(path));
            }
        });
        refresh.run();
        Widgets.every(tree, 1000, refresh);
    }

    private static void fill(TreeItem item, Path path) {
        item.setText(Text.oneLine(String.valueOf(path.getFileName())));
        item.setData(path);
        if (Files.isDirectory(path)) {
            new TreeItem(item, SWT.NONE); // so that it can be expanded
        }
    }

    /** Returns what a folder shows, in order; nothing if it cannot be read. */
    static List<Path> children(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
                    .limit(MOST_ENTRIES)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }
}
