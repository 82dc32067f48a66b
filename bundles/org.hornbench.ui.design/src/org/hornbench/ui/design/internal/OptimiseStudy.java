package org.hornbench.ui.design.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.design.OptimizeTask;
import org.hornbench.core.Progress;
import org.hornbench.report.OptimisationReport;
import org.hornbench.report.SimulationTables;
import org.hornbench.report.figure.BeamFigures;
import org.hornbench.report.figure.StudyFigures;
import org.hornbench.study.Optimisation;
import org.hornbench.study.Simulation;

/** The search for a better horn. */
final class OptimiseStudy implements Study<OptimisationReport> {
    @Override
    public String title() {
        return "Optimise";
    }

    @Override
    public String help() {
        return "Varies the design toward the requirements in its form, over its frequencies. Stopping keeps"
                + " the best so far.";
    }

    @Override
    public String applyLabel() {
        return "Apply the best";
    }

    @Override
    public Class<OptimizeTask> task() {
        return OptimizeTask.class;
    }

    @Override
    public List<String> keys() {
        return List.of("vary", "local", "solver", "trials", "seed");
    }

    @Override
    public State run(
            Request<OptimisationReport> request,
            List<String> chosen,
            Progress progress,
            Consumer<Supplier<State>> news) {
        OptimisationReport report = request.compute(TaskMonitor.of(progress, update -> {
            if (update instanceof OptimizeTask.Improved sofar) {
                news.accept(() -> state(
                        sofar.plan(), sofar.steps(), sofar.steps().getLast().simulation()));
            }
        }));
        return state(report.plan(), report.steps(), report.check().simulation());
    }

    private static State state(Optimisation plan, List<Optimisation.Step> steps, Simulation best) {
        return new State(
                "The best is trial " + steps.getLast().trial() + ". By "
                        + best.design().solver().id() + ": " + SimulationTables.conclusion(best),
                Stream.concat(
                                Stream.of(StudyFigures.convergence(steps)),
                                best.middle().analysis().map(BeamFigures::patterns).stream())
                        .toList(),
                OptimisationReport.changes(plan, best.design()),
                row -> best.design().dimensions());
    }
}
