package org.hornbench.app.design;

import java.util.List;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Declared;
import org.hornbench.app.internal.FileOptions;
import org.hornbench.app.internal.Predictions;
import org.hornbench.core.InputException;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.studies.SavedStudies;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Wish;
import org.hornbench.report.SimulationReport;
import org.hornbench.study.Rework;
import org.hornbench.study.Simulation;
import org.hornbench.study.Synthesis;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** From a conical dual-mode horn to a square one. */
@Component(service = Task.class)
public final class SquareTask extends BuiltInTask<SimulationReport> {
    private final Catalog catalog;

    @Activate
    public SquareTask(@Reference Catalog catalog) {
        super(
                "square",
                DESIGN,
                "Make a square counterpart",
                "Make the square counterpart of a conical dual-mode horn, and show its simulation.",
                "examples/conical-dual-mode.horn.toml --set aperture_width=8.563in -o square.horn.toml");
        this.catalog = catalog;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return Declared.join(List.of(DesignOptions.DESIGN), NewDesign.PARAMETERS, FileOptions.TEXT);
    }

    @Override
    public void check(Request<SimulationReport> request) {
        NewDesign.check(request);
    }

    @Override
    public SimulationReport run(Request<SimulationReport> request, TaskMonitor monitor) {
        InputFile input = DesignOptions.open(request);
        DesignFile file = DesignFile.read(input, catalog);
        Design start = NewDesign.fixed(request, file.placing(() -> Rework.squared(file.design(), catalog)));
        double hertz = file.placing(() -> Rework.centreHz(file.design()));
        double width = Predictions.of(Predictions.at(file, hertz), monitor)
                .middle()
                .figure(BeamFigure.HPBW)
                .orElseThrow(
                        () -> new InputException("The conical horn has no beam to match.", "Simulate it to see why.")
                                .at(file.path().toString(), 0));
        var wish = new Wish(hertz, width);
        boolean apertureFixed = start.type()
                .dimensionRoles()
                .aperture(false)
                .filter(size -> NewDesign.FIXED.sets(request, start, size.key()))
                .isPresent();
        Simulation square =
                apertureFixed ? Synthesis.untrimmed(start, wish, monitor) : Synthesis.of(start, wish, monitor);
        return NewDesign.save(
                request,
                square,
                SavedStudies.read(input).setups().isEmpty()
                        ? List.of()
                        : List.of("The set-ups of studies name the round horn's dimensions, so they stay in"
                                + " its file alone."));
    }
}
