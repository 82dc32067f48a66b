package org.hornbench.app.design;

import java.util.List;
import java.util.function.Supplier;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Declared;
import org.hornbench.core.InputException;
import org.hornbench.horn.Catalog;
import org.hornbench.report.SweepReport;
import org.hornbench.study.ParameterSweep;
import org.hornbench.study.setup.StudyKind;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** A design's figures against some of its dimensions. It sends a {@link Swept} after each design. */
@Component(service = Task.class)
public final class SweepTask extends BuiltInTask<SweepReport> {
    private static final TaskParameter<String> VARY = Declared.text(
                    "vary",
                    "KEY=VALUES",
                    "A dimension and its values: aperture_radius=110mm:130mm:11, or rim=flat,round. "
                            + "Default: the set-up that is saved in the design.")
            .repeated(0);

    private final Catalog catalog;

    /** How to get the designs that are done so far. */
    public record Swept(Supplier<ParameterSweep> sofar) {}

    @Activate
    public SweepTask(@Reference Catalog catalog) {
        super(
                "sweep",
                DESIGN,
                "Sweep dimensions",
                "Simulate a design at every combination of some values.",
                "examples/conical-dual-mode.horn.toml --vary step_outer_radius=49mm:54mm:11 --out out");
        this.catalog = catalog;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return DesignOptions.around(List.of(VARY, DesignOptions.REQUIRE, DesignOptions.FIGURES, DesignOptions.THREADS));
    }

    @Override
    public SweepReport run(Request<SweepReport> request, TaskMonitor monitor) {
        return SetupChoice.use(request, StudyKind.SWEEP, List.of(VARY), catalog, (choice, file) -> {
            List<String> varied = choice.request().all(VARY);
            if (varied.isEmpty()) {
                throw VARY.blame(new InputException(
                        "This is needed, since the design has no sweep saved in it.",
                        "Give a dimension and its values, as in aperture_radius=110mm:130mm:11."));
            }
            ParameterSweep sweep = VARY.blaming(() -> ParameterSweep.run(
                    file.design(),
                    varied,
                    DesignOptions.threads(request),
                    monitor,
                    sofar -> monitor.update(new Swept(sofar))));
            return new SweepReport(sweep, file.path().toString(), file.warnings(), choice.remark());
        });
    }
}
