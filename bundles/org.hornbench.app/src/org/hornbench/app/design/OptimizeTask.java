package org.hornbench.app.design;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.hornbench.app.Request;
import org.hornbench.app.Status;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Declared;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.report.OptimisationReport;
import org.hornbench.study.Optimisation;
import org.hornbench.study.Simulation;
import org.hornbench.study.Solvers;
import org.hornbench.study.Variable;
import org.hornbench.study.setup.StudyKind;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Searches for a better horn. It sends an {@link Improved} after each batch of trials. */
@Component(service = Task.class)
public final class OptimizeTask extends BuiltInTask<OptimisationReport> {
    private static final TaskParameter<String> VARY = Declared.text(
                    "vary",
                    "KEY=MIN:MAX",
                    "What to vary: flare_length=300mm:500mm, radii=10%, or a cell such as radii[3]. Default: the"
                            + " set-up that is saved in the design, else the flare's dimensions by 15 %.")
            .repeated(0);
    private static final TaskParameter<Boolean> LOCAL = TaskParameter.flag(
                    "local", "Use BOBYQA, which is quick from a good start, in place of CMA-ES.")
            .labelled("Local search");
    private static final Declared.Trials TRIALS = new Declared.Trials(2, 1e7, 400, "The most designs to try.");

    private final Catalog catalog;

    /** The improvements so far, of which the last is the best, and how many designs have been tried. */
    public record Improved(Optimisation plan, List<Optimisation.Step> steps, int tried) {}

    @Activate
    public OptimizeTask(@Reference Catalog catalog) {
        super(
                "optimize",
                DESIGN,
                "Optimise a design",
                "Vary a design toward its requirements. The file that is written always holds the best so far.",
                "examples/conical-dual-mode.horn.toml --trials 100 -o better.horn.toml");
        this.catalog = catalog;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return DesignOptions.around(Declared.join(
                NewDesign.FILE,
                List.of(VARY, LOCAL),
                TRIALS.parameters(),
                List.of(
                        TaskParameter.check("the result misses a requirement"),
                        DesignOptions.REQUIRE,
                        DesignOptions.THREADS)));
    }

    @Override
    public void check(Request<OptimisationReport> request) {
        NewDesign.check(request);
    }

    @Override
    public OptimisationReport run(Request<OptimisationReport> request, TaskMonitor monitor) {
        try {
            return SetupChoice.use(
                    request,
                    StudyKind.OPTIMIZE,
                    List.of(VARY),
                    catalog,
                    (choice, file) -> optimise(choice, file, monitor));
        } catch (CancellationException e) {
            request.find(NewDesign.OUTPUT)
                    .ifPresent(
                            target -> monitor.note("The best design so far, if there was one, is in " + target + "."));
            throw e;
        }
    }

    // The result is judged as simulate would judge its file. A cheaper solver may search, unless --solver is given.
    private OptimisationReport optimise(SetupChoice choice, DesignFile file, TaskMonitor monitor) {
        Request<?> request = choice.request();
        Design given = file.design();
        CarriedStudies studies = CarriedStudies.of(choice.saved(), given, 1);
        boolean named = request.isGiven(DesignOptions.SOLVER);
        var plan = new Optimisation(
                named ? given : Solvers.forTrials(given, catalog),
                VARY.blaming(() -> Variable.of(request.all(VARY), given)),
                request.get(LOCAL),
                request.get(TRIALS.count()),
                TRIALS.seed(request));
        Function<Optimisation.Step, Design> kept = step -> {
            return given.withDimensions(step.simulation().design().dimensions())
                    .withName(given.name().replaceFirst("(, optimised)?$", ", optimised"))
                    .withNotes((given.notes().replaceFirst("\\s*Found by optimize from .*$", "")
                                    + " Found by optimize from " + file.path().getFileName() + ", in trial "
                                    + step.trial() + ".")
                            .strip());
        };
        int threads = DesignOptions.threads(request);
        var latest = new AtomicReference<>(new Improved(plan, List.of(), 0));
        List<Optimisation.Step> steps = plan.run(
                threads,
                monitor,
                sofar -> {
                    NewDesign.write(request, kept.apply(sofar.getLast()), studies);
                    latest.set(new Improved(plan, sofar, sofar.getLast().trial()));
                },
                tried -> {
                    Improved now = latest.updateAndGet(last -> new Improved(plan, last.steps(), tried));
                    if (!now.steps().isEmpty()) {
                        monitor.update(now);
                    }
                });
        Simulation check = Simulation.run(kept.apply(steps.getLast()), BeamOptions.DEFAULTS, threads, monitor);
        List<String> warnings = new ArrayList<>(file.warnings());
        if (!given.choice().isAutomatic()) {
            Solvers.better(check.design(), catalog)
                    .ifPresent(better -> warnings.add(
                            "The result is judged by " + check.design().solver().id() + ", as asked. " + better.id()
                                    + " is more accurate, so simulate it with that too."));
        }
        return new OptimisationReport(
                plan,
                steps,
                NewDesign.save(request, check, warnings, studies),
                latest.get().tried(),
                choice.remark());
    }

    @Override
    public Status status(OptimisationReport report) {
        return passed(report.check().simulation().met());
    }
}
