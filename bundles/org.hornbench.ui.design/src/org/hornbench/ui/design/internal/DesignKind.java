package org.hornbench.ui.design.internal;

import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.Tasks;
import org.hornbench.app.design.DesignTask;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.horn.Catalog;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.design.internal.wizard.NewHornWizard;
import org.hornbench.ui.kit.TaskHome;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The editor of designs. */
@Component
public final class DesignKind implements EditorKind, TaskHome {
    static final String ID = "design";

    private final Catalog catalog;
    private final Tasks tasks;

    @Activate
    public DesignKind(@Reference Catalog catalog, @Reference Tasks tasks) {
        this.tasks = tasks;
        this.catalog = catalog;
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String label() {
        return "Horn…";
    }

    @Override
    public Optional<String> perspective() {
        return Optional.of(DesignPerspective.ID);
    }

    @Override
    public FileFormat.Match recognise(InputFile file) {
        return DesignFile.recognises(file) ? FileFormat.Match.LIKELY : FileFormat.Match.NO;
    }

    @Override
    public boolean canCreate() {
        return true;
    }

    @Override
    public void createNew(Workbench workbench) {
        NewHornWizard.open(workbench, ID, catalog, tasks.task(DesignTask.class));
    }

    @Override
    public Set<String> tasks() {
        return Set.of("design", "simulate", "export", "phase", "optimize", "tolerance", "sweep");
    }

    @Override
    public void start(String taskId, Workbench workbench) {
        if (taskId.equals("design")) {
            createNew(workbench);
        } else {
            TaskHome.super.start(taskId, workbench);
        }
    }

    @Override
    public void create(Composite parent, Document document, Workbench workbench) {
        new DesignEditor(parent, document, catalog, tasks);
    }
}
