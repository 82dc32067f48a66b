package org.hornbench.app.design;

import java.util.List;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Predictions;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.studies.SavedStudies;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Flare;
import org.hornbench.report.SimulationReport;
import org.hornbench.study.Phasing;
import org.hornbench.study.Simulation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Trims the flare of a dual-mode horn. */
@Component(service = Task.class)
public final class PhaseTask extends BuiltInTask<SimulationReport> {
    private final Catalog catalog;

    @Activate
    public PhaseTask(@Reference Catalog catalog) {
        super(
                "phase",
                DESIGN,
                "Bring a dual-mode horn into phase",
                "Find the flare length that brings a dual-mode horn's two modes into phase, and show its"
                        + " simulation.",
                "examples/pyramidal-dual-mode.horn.toml --solver gtd -o phased.horn.toml");
        this.catalog = catalog;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return DesignOptions.around(NewDesign.FILE);
    }

    @Override
    public void check(Request<SimulationReport> request) {
        NewDesign.check(request);
    }

    @Override
    public SimulationReport run(Request<SimulationReport> request, TaskMonitor monitor) {
        InputFile input = DesignOptions.open(request);
        DesignFile read = DesignFile.read(input, catalog);
        Simulation simulation = DesignOptions.use(request, read, catalog, file -> {
            Design phased = Phasing.of(file.design(), monitor);
            Values dimensions = phased.dimensions();
            QuantityParameter trimmed = phased.type().dimensionRoles().phasing().orElse(Flare.LENGTH);
            dimensions.describe().forEach((key, length) -> {
                if (dimensions.declaredKey(key).equals(trimmed.key())) {
                    monitor.note("The modes are in phase with " + key + " = " + length + ".");
                }
            });
            return Predictions.of(phased, monitor);
        });
        return NewDesign.save(
                request, simulation, List.of(), CarriedStudies.of(SavedStudies.read(input), read.design(), 1));
    }
}
