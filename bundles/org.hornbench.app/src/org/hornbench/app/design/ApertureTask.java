package org.hornbench.app.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.FileOptions;
import org.hornbench.app.internal.Predictions;
import org.hornbench.formats.EchoFile;
import org.hornbench.horn.Catalog;
import org.hornbench.report.ApertureReport;
import org.hornbench.study.Rework;
import org.hornbench.study.Simulation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The field across the aperture, predicted and measured. */
@Component(service = Task.class)
public final class ApertureTask extends BuiltInTask<ApertureReport> {
    private static final TaskParameter<Path> ECHOES =
            TaskParameter.input("echoes", "A small sphere's echoes: plane,position_mm,echo_db,phase_deg.");

    private final Catalog catalog;

    @Activate
    public ApertureTask(@Reference Catalog catalog) {
        super(
                "aperture",
                DESIGN,
                "Show the aperture field",
                "Give the aperture's amplitude and phase, beside a cosine, a point source at the apex, and"
                        + " measured echoes.",
                "examples/conical-dual-mode.horn.toml --echoes examples/simulated-echoes.csv --out out");
        this.catalog = catalog;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return DesignOptions.around(List.of(ECHOES));
    }

    @Override
    public ApertureReport run(Request<ApertureReport> request, TaskMonitor monitor) {
        return DesignOptions.use(request, catalog, file -> {
            Optional<EchoFile> measured =
                    request.find(ECHOES).map(path -> EchoFile.read(path, FileOptions.of(request)));
            List<String> warnings =
                    new ArrayList<>(measured.map(EchoFile::warnings).orElse(List.of()));
            if (file.design().frequenciesHz().size() > 1) {
                warnings.add("The middle of the design's frequencies is taken. --freq names another.");
            }
            Simulation simulation = Predictions.of(Predictions.at(file, Rework.centreHz(file.design())), monitor);
            warnings.addAll(file.warnings(simulation));
            return new ApertureReport(simulation, measured.map(EchoFile::curves).orElse(List.of()), warnings);
        });
    }
}
