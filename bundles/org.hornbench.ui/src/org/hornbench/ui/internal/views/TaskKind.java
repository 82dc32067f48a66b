package org.hornbench.ui.internal.views;

import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.Tasks;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.TaskView;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The form of a task, whose id is its document's name. */
@Component
public final class TaskKind implements EditorKind {
    public static final String ID = "task";

    private final Tasks tasks;

    @Activate
    public TaskKind(@Reference Tasks tasks) {
        this.tasks = tasks;
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String label() {
        return "Task";
    }

    @Override
    public void create(Composite parent, Document document, Workbench workbench) {
        new TaskView(parent, tasks, document.name(), Map.of(), false);
    }
}
