package org.hornbench.app.design;

import java.util.List;
import java.util.Optional;
import org.hornbench.app.Request;
import org.hornbench.app.Status;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Declared;
import org.hornbench.core.InputException;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.field.Range;
import org.hornbench.report.SimulationReport;
import org.hornbench.study.Simulation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The main job: a design's match, beam and verdict. */
@Component(service = Task.class)
public final class SimulateTask extends BuiltInTask<SimulationReport> {
    private static final TaskParameter<Double> RANGE = Declared.quantity(
                    "range",
                    Dimension.LENGTH,
                    1e-6,
                    1e7,
                    "Take the pattern at this distance from the pivot, such as 20in.")
            .withPlaceholder("R");
    private static final TaskParameter<String> PIVOT = Declared.text(
            "pivot", "P", "Where the range starts: aperture (the default), apex, or a distance behind the aperture.");

    private final Catalog catalog;

    @Activate
    public SimulateTask(@Reference Catalog catalog) {
        super(
                "simulate",
                DESIGN,
                "Simulate a design",
                "Predict a horn's match, patterns and beam efficiency, and judge it against its requirements.",
                "examples/conical-dual-mode.horn.toml --freq 3.7GHz:4GHz:7 --out out");
        this.catalog = catalog;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return DesignOptions.around(List.of(
                Declared.CONES,
                RANGE,
                PIVOT,
                DesignOptions.REQUIRE,
                TaskParameter.check("a requirement is missed"),
                DesignOptions.THREADS));
    }

    @Override
    public void check(Request<SimulationReport> request) {
        if (request.isGiven(PIVOT) && !request.isGiven(RANGE)) {
            throw PIVOT.blame(new InputException("A pivot needs a range.", "Add --range."));
        }
    }

    @Override
    public SimulationReport run(Request<SimulationReport> request, TaskMonitor monitor) {
        BeamOptions options = Declared.cones(request);
        String pivot = request.find(PIVOT).orElse("aperture");
        Optional<Range> range = request.find(RANGE).map(metres -> PIVOT.blaming(() -> Range.of(metres, pivot)));
        return DesignOptions.use(request, catalog, file -> {
            int threads = DesignOptions.threads(request);
            Simulation simulation = Simulation.run(file.design(), options, range, threads, monitor);
            simulation.findLosses(threads, monitor);
            return new SimulationReport(simulation, file.path().toString(), file.warnings());
        });
    }

    @Override
    public Status status(SimulationReport report) {
        return passed(report.simulation().met());
    }
}
