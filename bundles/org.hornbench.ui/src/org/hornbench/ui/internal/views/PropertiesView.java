package org.hornbench.ui.internal.views;

import java.util.stream.Stream;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;
import org.osgi.service.component.annotations.Component;

/** The facts of whatever was last selected, in any editor or view. */
@Component
public final class PropertiesView implements ViewKind {
    public static final String ID = "properties";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String label() {
        return "Properties";
    }

    @Override
    public Placement placement() {
        return Placement.LOWER_LEFT;
    }

    @Override
    public int order() {
        return 20;
    }

    @Override
    public void create(Composite parent, Workbench workbench) {
        Site site = Site.of(parent);
        var holder = new Placeholder(parent, "Select a file, a dimension or a row to see its properties.");
        Composite list = Widgets.scrolled(holder.panel(), 1);
        Runnable refresh = () -> {
            holder.show(list.getParent(), site.selection().isPresent());
            Stream.of(list.getChildren()).forEach(Control::dispose);
            site.selection().ifPresent(item -> fill(list, item));
            Widgets.refit(list);
        };
        site.on(Site.Change.SELECTION, list, refresh);
        refresh.run();
    }

    // The view is narrow, so a value stands under its name.
    private static void fill(Composite list, EditorContext.Item item) {
        ((GridLayout) list.getLayout()).verticalSpacing = 0;
        Widgets.heading(list, item.label());
        for (EditorContext.Property property : item.properties()) {
            Label name = Widgets.wide(Widgets.label(list, property.name()));
            ((GridData) name.getLayoutData()).verticalIndent = 6;
            Widgets.themed(name, theme -> name.setForeground(theme.faint()));
            Widgets.wide(Widgets.label(list, Wording.of(property.value())));
        }
    }
}
