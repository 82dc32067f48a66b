package org.hornbench.app.analysis;

import java.nio.file.Path;
import java.util.List;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Declared;
import org.hornbench.app.internal.FileOptions;
import org.hornbench.app.internal.OneOfSeveral;
import org.hornbench.core.Parallel;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Formats;
import org.hornbench.formats.ReadOptions;
import org.hornbench.report.EfficiencyReport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The beam figures of measured or imported patterns. It sends each {@link DataFile} as it has been read. */
@Component(service = Task.class)
public final class EfficiencyTask extends BuiltInTask<EfficiencyReport> {
    private static final TaskParameter<Path> FILES = TaskParameter.input("file", "Patterns, in any installed format.")
            .positional()
            .repeated(1)
            .labelled("Files");
    static final TaskParameter<Double> ALTITUDE = Declared.quantity(
                    "altitude", Dimension.LENGTH, 1e-3, 1e9, "Give the footprint from this height, such as 700km.")
            .withPlaceholder("H");

    private final Formats formats;
    private final Operations operations;

    @Activate
    public EfficiencyTask(@Reference Formats formats, @Reference Operations operations) {
        super(
                "efficiency",
                ANALYSE,
                "Beam efficiency of patterns",
                "Give the beam efficiency and other figures of measured or imported patterns.",
                "examples/simulated-cuts.csv --cone 10,25,45 --out out");
        this.formats = formats;
        this.operations = operations;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return Declared.join(List.of(FILES, Declared.CONES, ALTITUDE), Processing.PARAMETERS, FileOptions.PATTERNS);
    }

    @Override
    public EfficiencyReport run(Request<EfficiencyReport> request, TaskMonitor monitor) {
        BeamOptions options = Declared.cones(request).withUncertainty();
        List<DataFile> files = Parallel.map("Reading", request.all(FILES), 1, monitor, path -> {
            DataFile file = OneOfSeveral.read(
                    formats,
                    path,
                    FileOptions.of(request).wanting(ReadOptions.Content.PATTERN),
                    request.all(FILES).size() > 1);
            monitor.update(file);
            return Processing.select(request, file);
        });
        return EfficiencyReport.of(
                files, Processing.steps(request, operations), options, Declared.number(request, ALTITUDE), monitor);
    }
}
