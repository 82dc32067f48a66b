package org.hornbench.app.design;

import java.nio.file.Path;
import java.util.List;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.formats.sources.RecordingFolder;
import org.hornbench.horn.Catalog;
import org.hornbench.report.WorkshopReport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Files for the workshop. */
@Component(service = Task.class)
public final class ExportTask extends BuiltInTask<WorkshopReport> {
    private static final TaskParameter<Path> OUT = TaskParameter.folder(
                    "out", "The folder for the drawings and the solid.")
            .required()
            .labelled("Folder");

    private final Catalog catalog;

    @Activate
    public ExportTask(@Reference Catalog catalog) {
        super(
                "export",
                DESIGN,
                "Export drawings and a solid",
                "Write a dimensioned section as SVG and DXF, a table of coordinates and an STL solid.",
                "examples/conical-dual-mode.horn.toml --out workshop");
        this.catalog = catalog;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return DesignOptions.around(List.of(OUT));
    }

    @Override
    public WorkshopReport run(Request<WorkshopReport> request, TaskMonitor monitor) {
        RecordingFolder.requireNone(request.get(OUT));
        return DesignOptions.use(request, catalog, file -> {
            file.design().geometry(); // so that a bad change fails here, where it can be placed
            return new WorkshopReport(file.design(), file.warnings());
        });
    }
}
