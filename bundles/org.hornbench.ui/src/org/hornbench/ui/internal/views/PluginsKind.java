package org.hornbench.ui.internal.views;

import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableItem;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.Tasks;
import org.hornbench.app.plugins.PluginsTask;
import org.hornbench.report.plugins.Inventory;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.TaskHome;
import org.hornbench.ui.kit.TextTableView;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What is installed, as it comes and goes. */
@Component
public final class PluginsKind implements ViewKind, TaskHome {
    private final Tasks tasks;

    @Activate
    public PluginsKind(@Reference Tasks tasks) {
        this.tasks = tasks;
    }

    @Override
    public String id() {
        return "plugins";
    }

    @Override
    public String label() {
        return "Plug-ins";
    }

    @Override
    public Placement placement() {
        return Placement.CENTRE;
    }

    @Override
    public boolean opensAtStart() {
        return false;
    }

    @Override
    public Set<String> tasks() {
        return Set.of("plugins");
    }

    @Override
    public void start(String taskId, Workbench workbench) {
        workbench.showView(id());
    }

    @Override
    public void create(Composite parent, Workbench workbench) {
        var sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        Help.topic(sash, "plugins.md");
        var list = new TextTableView(sash);
        var details = Widgets.notes(sash);
        Supplier<Inventory> report =
                () -> Request.of(tasks.task(PluginsTask.class)).compute(TaskMonitor.NONE);
        Runnable refresh = () -> {
            Inventory now = report.get();
            list.show(now.table());
            details.setText("Choose a row to see its parameters.\n\n" + Wording.of(now.files()));
        };
        list.table()
                .addListener(
                        SWT.Selection,
                        event -> details.setText(report.get().parameters(((TableItem) event.item).getText())));
        workbench.onPluginsChanged(sash, refresh);
        refresh.run();
    }
}
