package org.hornbench.ui.internal.views;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.hornbench.core.Text;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.internal.ViewPart;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.EditorContext.Item;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;
import org.osgi.service.component.annotations.Component;

/** The parts of the document in front. Choosing one brings it into view. */
@Component
public final class OutlineView implements ViewKind {
    public static final String ID = "outline";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String label() {
        return "Outline";
    }

    @Override
    public Placement placement() {
        return Placement.LOWER_LEFT;
    }

    @Override
    public int order() {
        return 10;
    }

    @Override
    public void create(Composite parent, Workbench workbench) {
        Site site = Site.of(parent);
        var holder = new Placeholder(parent, "The parts of an open document are listed here.");
        Tree tree = Widgets.fill(new Tree(holder.panel(), SWT.SINGLE));
        tree.addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof Item item) {
                ViewPart.select(parent, item);
                Widgets.attempt(tree, item.reveal());
            }
        });
        Runnable refresh = () -> {
            List<Item> items = site.activeContext().map(EditorContext::outline).orElse(List.of());
            holder.show(tree, !items.isEmpty());
            update(items, tree.getItems(), () -> new TreeItem(tree, SWT.NONE));
        };
        site.on(Site.Change.CONTEXT, tree, refresh);
        site.on(Site.Change.EDITORS, tree, refresh);
        refresh.run();
    }

    // The rows stay through an edit, and with them what is folded and selected.
    private static void update(List<Item> items, TreeItem[] rows, Supplier<TreeItem> maker) {
        Stream.of(rows).skip(items.size()).forEach(TreeItem::dispose);
        for (int i = 0; i < items.size(); i++) {
            TreeItem row = i < rows.length ? rows[i] : maker.get();
            Item item = items.get(i);
            if (!item.equals(row.getData())) {
                boolean wasLeaf = row.getItemCount() == 0;
                row.setText(Text.oneLine(item.label()));
                row.setData(item);
                update(item.children(), row.getItems(), () -> new TreeItem(row, SWT.NONE));
                row.setExpanded(wasLeaf || row.getExpanded());
            }
        }
    }
}
