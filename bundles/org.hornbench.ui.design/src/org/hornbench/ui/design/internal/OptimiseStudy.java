package org.hornbench.ui.design.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.report.OptimisationReport;
import org.hornbench.report.SimulationTables;
import org.hornbench.report.figure.BeamFigures;
import org.hornbench.report.figure.StudyFigures;
import org.hornbench.study.Optimisation;
import org.hornbench.study.Simulation;
import org.hornbench.study.Solvers;
import org.hornbench.study.Variable;

/** The search for a better horn. */
final class OptimiseStudy implements Study {
    private static final TextParameter VARY = TextParameter.of(
                    "vary",
                    "Such as flare_length=300mm:500mm; radii=10%. The flare's dimensions by 15 %, unless given.")
            .optional();
    private static final ChoiceParameter METHOD = new ChoiceParameter(
            "method", "CMA-ES ranges widely; BOBYQA is quick from a good start.", List.of("cma-es", "bobyqa"));
    private static final ChoiceParameter SOLVER = new ChoiceParameter(
            "search_by", "Mode matching, or the most accurate solver.", List.of("quick", "accurate"));
    private static final CountParameter TRIALS = CountParameter.of("trials", 2, 1_000_000, "The most designs to try.")
            .withDefault(400);
    static final CountParameter SEED = CountParameter.of(
                    "seed", 0, Integer.MAX_VALUE, "The same seed gives the same result.")
            .withDefault(1);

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
    public List<Parameter<?>> parameters() {
        return List.of(VARY, METHOD, SOLVER, TRIALS, SEED);
    }

    @Override
    public State run(
            Design design, Values settings, Catalog catalog, Progress progress, Consumer<Supplier<State>> news) {
        var plan = new Optimisation(
                settings.get(SOLVER).equals("quick")
                        ? Solvers.forSearch(design, catalog)
                        : Solvers.best(design, catalog),
                Variable.of(Study.parts(settings.find(VARY)), design),
                settings.get(METHOD).equals("bobyqa"),
                settings.get(TRIALS),
                settings.get(SEED));
        List<Optimisation.Step> steps = plan.run(
                THREADS,
                progress,
                sofar -> news.accept(() -> state(plan, sofar, sofar.getLast().simulation())));
        return state(
                plan,
                steps,
                Simulation.run(
                        Solvers.best(steps.getLast().simulation().design(), catalog),
                        BeamOptions.DEFAULTS,
                        THREADS,
                        progress));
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
