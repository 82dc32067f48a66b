package org.hornbench.ui.analysis.internal;

import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.Tasks;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.TaskHome;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The radome task, as a form whose result follows each edit. */
@Component
public final class RadomeKind implements ViewKind, TaskHome {
    private final Tasks tasks;

    @Activate
    public RadomeKind(@Reference Tasks tasks) {
        this.tasks = tasks;
    }

    @Override
    public String id() {
        return "radome";
    }

    @Override
    public String label() {
        return "Radome";
    }

    @Override
    public Set<String> perspectives() {
        return Set.of(AnalysisPerspective.ID);
    }

    @Override
    public Placement placement() {
        return Placement.CENTRE;
    }

    @Override
    public int order() {
        return 20;
    }

    @Override
    public Set<String> tasks() {
        return Set.of("radome");
    }

    @Override
    public void start(String taskId, Workbench workbench) {
        workbench.showView(id());
    }

    @Override
    public void create(Composite parent, Workbench workbench) {
        new RadomeView(parent, tasks);
    }
}
