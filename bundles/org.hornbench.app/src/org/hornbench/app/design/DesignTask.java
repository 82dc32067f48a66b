package org.hornbench.app.design;

import java.util.List;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Declared;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Wish;
import org.hornbench.report.SimulationReport;
import org.hornbench.study.Synthesis;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** From a frequency and a beamwidth to a design file. */
@Component(service = Task.class)
public final class DesignTask extends BuiltInTask<SimulationReport> {
    private static final TaskParameter<String> TYPE = Declared.text(
                    "type", "TYPE", "The kind of horn; hornbench plugins lists them.")
            .positional()
            .required();
    private static final TaskParameter<Double> FREQUENCY = NewDesign.frequency("The design frequency.");
    private static final TaskParameter<Double> BEAMWIDTH = TaskParameter.of(
                    "hpbw", "The full half-power beamwidth.", Declared::angle)
            .required()
            .labelled("Beamwidth")
            .withPlaceholder("A");

    private final Catalog catalog;

    @Activate
    public DesignTask(@Reference Catalog catalog) {
        super(
                "design",
                DESIGN,
                "New horn from a specification",
                "Design a horn for a frequency and a beamwidth, and show its simulation.",
                "conical-dual-mode --freq 1.4GHz --hpbw 20deg -o l-band.horn.toml");
        this.catalog = catalog;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return Declared.join(List.of(TYPE, FREQUENCY, BEAMWIDTH), NewDesign.PARAMETERS);
    }

    @Override
    public void check(Request<SimulationReport> request) {
        NewDesign.check(request);
    }

    private static Wish wish(Request<?> request) {
        return new Wish(request.get(FREQUENCY), request.get(BEAMWIDTH));
    }

    /** Returns the design that the work starts from. For a type with no design procedure, a user can fill it in. */
    public Design start(Request<SimulationReport> request) {
        return NewDesign.fixed(request, Synthesis.start(catalog.hornType(request.get(TYPE)), wish(request), catalog));
    }

    @Override
    public SimulationReport run(Request<SimulationReport> request, TaskMonitor monitor) {
        return NewDesign.save(request, Synthesis.of(start(request), wish(request), monitor), List.of());
    }
}
