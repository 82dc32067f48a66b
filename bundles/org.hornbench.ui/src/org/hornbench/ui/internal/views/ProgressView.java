package org.hornbench.ui.internal.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.internal.ActivityRow;
import org.hornbench.ui.kit.Activity;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;
import org.osgi.service.component.annotations.Component;

/** Each piece of work that is under way, with a button that stops it alone. */
@Component
public final class ProgressView implements ViewKind {
    public static final String ID = "progress";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String label() {
        return "Progress";
    }

    @Override
    public Placement placement() {
        return Placement.BOTTOM;
    }

    @Override
    public int order() {
        return 20;
    }

    @Override
    public boolean opensAtStart() {
        return false;
    }

    @Override
    public void create(Composite parent, Workbench workbench) {
        Site site = Site.of(parent);
        var holder = new Placeholder(parent, "No work is under way.");
        Composite list = Widgets.scrolled(holder.panel(), 1);
        Map<Activity, ActivityRow> rows = new HashMap<>();
        Runnable refresh = () -> {
            List<Activity> running = site.activities().running();
            Set.copyOf(rows.keySet()).stream()
                    .filter(each -> !running.contains(each))
                    .forEach(ended -> rows.remove(ended).control().dispose());
            running.forEach(each -> rows.computeIfAbsent(each, key -> new ActivityRow(list, SWT.LEFT))
                    .show(List.of(each)));
            holder.show(list.getParent(), !running.isEmpty());
            Widgets.refit(list);
        };
        site.on(Site.Change.ACTIVITIES, list, refresh);
        refresh.run();
    }
}
