package org.hornbench.ui.design.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.design.SimulateTask;
import org.hornbench.core.InputException;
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

    /** Returns the design with the solver that gives its verdict: the one that its file chooses, or else the best. */
    static Design accurate(Design design, boolean chosen, Catalog catalog) {
        return chosen ? design : Solvers.best(design, catalog);
    }

    boolean isRunning() {
        return work.isRunning();
    }

    void drop() {
        work.drop();
        accurate = Optional.empty();
    }

    void start(DesignFile file, boolean chosen, long delayMillis) {
        drop();
        if (!name.equals(requests.document().name())) {
            name = requests.document().name();
            work = new Background(owner, "Simulating " + name);
        }
        Request<SimulationReport> request = requests.of(requests.tasks().task(SimulateTask.class));
        Design design = file.design();
        accurate = Optional.of(() -> start(file, chosen, 0));
        work.run(
                delayMillis,
                progress -> {
                    Design quick = file.placing(() -> Solvers.quick(design, catalog));
                    SimulationReport report =
                            request.with("solver", quick.solver().id()).compute(TaskMonitor.of(progress));
                    Design last = accurate(design, chosen, catalog);
                    return last.solver().id().equals(quick.solver().id())
                            ? new First(verdict(report, design), false)
                            : new First(
                                    new Outcome(
                                            report, Optional.of(last.solver().id()), ""),
                                    isSlow(last));
                },
                first -> follow(first, request, design),
                failed);
    }

    private static boolean isSlow(Design design) {
        return design.solver()
                .estimate(design.problem(1))
                .filter(cost -> cost.operations() > MOST_OPERATIONS)
                .isPresent();
    }

    private Outcome verdict(SimulationReport report, Design asWritten) {
        String used = report.simulation().design().solver().id();
        String own = asWritten.solver().id();
        String best = Solvers.best(asWritten, catalog).solver().id();
        String advice = !used.equals(own)
                ? "The file names no solver, so the command line and the studies take " + own
                        + ". Choose a method under Solver to use one everywhere."
                : best.equals(used)
                        ? ""
                        : "The file chooses " + used + ", but " + best
                                + " is more accurate for this horn. You can choose it under Solver.";
        return new Outcome(report, Optional.empty(), advice);
    }

    private void follow(First first, Request<SimulationReport> request, Design design) {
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
                    progress -> verdict(request.with("solver", id).compute(TaskMonitor.of(progress)), design),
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
