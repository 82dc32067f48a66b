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
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.studies.SavedStudies;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.report.SimulationReport;
import org.hornbench.study.Rework;
import org.hornbench.study.setup.StudyKind;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Moves a design to another band. */
@Component(service = Task.class)
public final class ScaleTask extends BuiltInTask<SimulationReport> {
    private static final TaskParameter<Double> FREQUENCY =
            NewDesign.frequency("The new middle of the design's frequencies.");

    private final Catalog catalog;

    @Activate
    public ScaleTask(@Reference Catalog catalog) {
        super(
                "scale",
                DESIGN,
                "Scale a design to another band",
                "Scale a design to another band, and show its simulation.",
                "examples/conical-dual-mode.horn.toml --freq 9GHz --feed WC94 -o x-band.horn.toml");
        this.catalog = catalog;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return Declared.join(List.of(DesignOptions.DESIGN, FREQUENCY), NewDesign.PARAMETERS, FileOptions.TEXT);
    }

    @Override
    public void check(Request<SimulationReport> request) {
        NewDesign.check(request);
    }

    @Override
    public SimulationReport run(Request<SimulationReport> request, TaskMonitor monitor) {
        InputFile input = DesignOptions.open(request);
        DesignFile file = DesignFile.read(input, catalog);
        Design scaled = file.placing(() -> Rework.scaled(file.design(), request.get(FREQUENCY)));
        SavedStudies saved = SavedStudies.read(input);
        return NewDesign.save(
                request,
                Predictions.of(NewDesign.fixed(request, scaled), monitor),
                saved.of(StudyKind.TOLERANCE).isEmpty()
                        ? List.of()
                        : List.of("The saved tolerances are the workshop's, so they have not been scaled."),
                CarriedStudies.of(saved, file.design(), Rework.centreHz(file.design()) / request.get(FREQUENCY)));
    }
}
