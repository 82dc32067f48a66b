package org.hornbench.ui.design.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.design.SimulateTask;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.formats.DesignFile;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.report.SimulationReport;
import org.hornbench.study.Simulation;
import org.hornbench.study.Solvers;
import org.hornbench.ui.kit.Background;

/** Simulates a design: first by a quick solver where the accurate one is slow, and then by the accurate one. */
final class Solving {
    /** The accurate solver waits this long, so that it does not take the processor from the next edit. */
    private static final int PAUSE_MILLIS = 400;
    /** About half a minute on a laptop. More is not begun unasked. */
    private static final double MOST_OPERATIONS = 1e12;

    private final Control owner;
    private final Catalog catalog;
    private final DesignRequests requests;
    private final Consumer<Outcome> done;
    private final Consumer<InputException> failed;
    private Background work;
    private String name = "";
    private Optional<Runnable> accurate = Optional.empty();

    /**
     * A result.
     *
     * @param awaited the solver that is to give the verdict, while this is only an estimate
     * @param obstacle why that solver is not at work, or nothing
     * @param advice a remark on the choice of solver, or nothing
     */
    record Outcome(
            Simulation simulation, List<String> warnings, Optional<String> awaited, String obstacle, String advice) {
        /** Works the warnings out, which asks the horn's type for its advice. */
        Outcome(SimulationReport report, Optional<String> awaited, String advice) {
            this(report.simulation(), report.warnings(), awaited, "", advice);
        }
    }

    private record First(Outcome outcome, boolean slow) {}

    Solving(
            Control owner,
            Catalog catalog,
            DesignRequests requests,
            Consumer<Outcome> done,
            Consumer<InputException> failed) {
        this.owner = owner;
        this.catalog = catalog;
        this.requests = requests;
        this.done = done;
        this.failed = failed;
        work = new Background(owner, "Simulating");
    }

    boolean isRunning() {
        return work.isRunning();
    }

    void drop() {
        work.drop();
        accurate = Optional.empty();
    }

    void start(DesignFile file, long delayMillis) {
        drop();
        if (!name.equals(requests.document().name())) {
            name = requests.document().name();
            work = new Background(owner, "Simulating " + name);
        }
        Request<SimulationReport> request = requests.of(requests.tasks().task(SimulateTask.class));
        Design design = file.design();
        accurate = Optional.of(() -> start(file, 0));
        work.run(
                delayMillis,
                progress -> {
                    Design last = file.placing(() -> Solvers.chosen(design));
                    String quick = file.placing(() -> Solvers.quick(last, catalog))
                            .solver()
                            .id();
                    if (quick.equals(last.solver().id())) {
                        return new First(verdict(request, progress), false);
                    }
                    SimulationReport report = request.with("solver", quick).compute(TaskMonitor.of(progress));
                    return new First(
                            new Outcome(report, Optional.of(last.solver().id()), ""), isSlow(last));
                },
                first -> follow(first, request),
                failed);
    }

    private static boolean isSlow(Design design) {
        return design.solver()
                .estimate(design.problem(1))
                .filter(cost -> cost.operations() > MOST_OPERATIONS)
                .isPresent();
    }

    // The request is the command line's own, so both give one answer.
    private Outcome verdict(Request<SimulationReport> request, Progress progress) {
        SimulationReport report = request.compute(TaskMonitor.of(progress));
        Design design = report.simulation().design();
        String advice = design.choice().isAutomatic()
                ? ""
                : Solvers.better(design, catalog)
                        .map(better -> "The file chooses " + design.solver().id() + ", but " + better.id()
                                + " is more accurate for this horn. You can choose it under Solver.")
                        .orElse("");
        return new Outcome(report, Optional.empty(), advice);
    }

    private void follow(First first, Request<SimulationReport> request) {
        Outcome estimate = first.outcome;
        if (estimate.awaited.isEmpty()) {
            done.accept(estimate);
            return;
        }
        String id = estimate.awaited.get();
        Consumer<String> held = obstacle ->
                done.accept(new Outcome(estimate.simulation, estimate.warnings, estimate.awaited, obstacle, ""));
        accurate = Optional.of(() -> {
            done.accept(estimate);
            work.run(
                    PAUSE_MILLIS,
                    progress -> verdict(request, progress),
                    done,
                    problem -> held.accept(id + " gave no result. " + problem.problem() + " " + problem.remedy()));
        });
        if (first.slow) {
            held.accept(id + " would take long on this horn, and has not been started.");
        } else {
            runAccurate();
        }
    }

    /** Starts the solver that was held back, was stopped or failed. */
    void runAccurate() {
        accurate.ifPresent(Runnable::run);
    }
}
