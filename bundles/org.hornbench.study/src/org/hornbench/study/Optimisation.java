package org.hornbench.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.OptimizationData;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.Well19937c;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Design;
import org.hornbench.horn.Requirement;

/**
 * A search for the design whose worst margin against its requirements is widest.
 *
 * @param start with the solver of the search
 * @param trials the most designs to try
 * @param local whether to use BOBYQA, which is quick from a good start, in place of CMA-ES, which ranges widely
 */
public record Optimisation(Design start, List<Variable> variables, boolean local, int trials, long seed) {
    /** How closely the smooth maximum follows the worst margin. */
    private static final double SHARPNESS = 6;

    /** The cost of a design that cannot be solved; a figure that is unknown costs a tenth of it. */
    private static final double USELESS = 200;

    public Optimisation {
        variables = List.copyOf(variables);
        if (variables.isEmpty() || variables.size() > 100) {
            throw new InputException("There are " + variables.size() + " numbers to vary.", "Name from 1 to 100.");
        } else if (start.requirements().limits().keySet().stream().allMatch(Requirement.HPBW_TOLERANCE::equals)) {
            throw new InputException("The design sets no requirements.", "Give it some to optimise toward.");
        }
    }

    /**
     * The best design so far.
     *
     * @param cost about the worst miss, in each requirement's {@link Requirement#scale()}; below zero all are met
     */
    public record Step(int trial, double cost, Simulation simulation) {}

    /**
     * Returns each improvement in turn. The result depends on the seed and not on the threads, which share the
     * frequencies.
     *
     * @param improved is told of them as each comes, so that a stop loses nothing
     */
    public List<Step> run(int threads, Progress progress, Consumer<List<Step>> improved) {
        var search = new Search(threads, progress, improved);
        int size = Math.max(2, variables.size()); // BOBYQA needs two
        double[] guess = new double[size];
        Arrays.setAll(
                guess,
                i -> i >= variables.size()
                        ? 0.5
                        : Math.clamp(
                                (variables.get(i).knob().get(start.dimensions())
                                                - variables.get(i).min())
                                        / (variables.get(i).max()
                                                - variables.get(i).min()),
                                0,
                                1));
        List<OptimizationData> data = new ArrayList<>(List.of(
                new MaxEval(Math.max(1, trials - 1)),
                new ObjectiveFunction(shares -> search.cost(Objects.requireNonNull(shares))),
                GoalType.MINIMIZE,
                new InitialGuess(guess),
                new SimpleBounds(new double[size], filled(size, 1)),
                new CMAESOptimizer.Sigma(filled(size, 0.2)),
                new CMAESOptimizer.PopulationSize(4 + (int) (3 * Math.log(size)))));
        search.cost(guess);
        try {
            (local
                            ? new BOBYQAOptimizer(2 * size + 1, 0.05, 1e-4)
                            : new CMAESOptimizer(trials, 0, true, 0, 3, new Well19937c(seed), false, null))
                    .optimize(data.toArray(OptimizationData[]::new));
        } catch (MathIllegalStateException ended) {
            // the trials are used up, or no step lowers the cost
        }
        progress.report("Trials", 1, 1);
        if (search.steps.isEmpty()) {
            throw search.refusal.orElseGet(() -> new InputException(
                    "No trial kept to the limits on the horn's size.",
                    "Widen the bounds, or ease those requirements."));
        }
        return List.copyOf(search.steps);
    }

    private static double[] filled(int size, double value) {
        return DoubleStream.generate(() -> value).limit(size).toArray();
    }

    /** Returns a smooth maximum of the misses. */
    static double cost(List<Check> checks) {
        double[] misses = checks.stream()
                .mapToDouble(check -> -check.margin()
                                .orElse(-USELESS / 10 * check.requirement().scale())
                        / check.requirement().scale())
                .map(miss -> Math.min(miss, USELESS / 2))
                .toArray();
        double worst = Arrays.stream(misses).max().orElse(0);
        return worst
                + Math.log(Arrays.stream(misses)
                                .map(miss -> Math.exp(SHARPNESS * (miss - worst)))
                                .sum())
                        / SHARPNESS;
    }

    private final class Search {
        private final int threads;
        private final Progress progress;
        private final Consumer<List<Step>> improved;
        private final List<Step> steps = new ArrayList<>();
        private Optional<InputException> refusal = Optional.empty();
        private int tried;

        Search(int threads, Progress progress, Consumer<List<Step>> improved) {
            this.threads = threads;
            this.progress = progress;
            this.improved = improved;
        }

        // The optimisers take a cost of zero as a reason to stop, so all costs are raised.
        double cost(double[] shares) {
            progress.checkCancelled();
            progress.report("Trials", tried++, trials);
            try {
                Design design = start.withDimensions(Knob.set(
                        start.dimensions(),
                        variables.stream().map(Variable::knob).toList(),
                        IntStream.range(0, variables.size())
                                .mapToObj(i -> variables.get(i).at(shares[i]))
                                .toList()));
                List<Check> broken = Verdict.ofSize(design.requirements(), design.geometry()).stream()
                        .filter(check -> !check.met())
                        .toList();
                return USELESS + (broken.isEmpty() ? solved(design) : USELESS / 2 + Optimisation.cost(broken));
            } catch (InputException e) {
                refusal = refusal.or(() -> Optional.of(e));
                return 2 * USELESS;
            } catch (ArithmeticException singular) {
                return 2 * USELESS;
            }
        }

        private double solved(Design design) {
            Simulation simulation = Simulation.run(design, BeamOptions.DEFAULTS, threads, progress.quiet());
            List<Check> sizes = Verdict.ofSize(design.requirements(), design.geometry());
            List<Check> others = simulation.predictions().stream()
                    .flatMap(each -> each.verdict().checks().stream())
                    .filter(check -> !sizes.contains(check))
                    .toList();
            double cost = Optimisation.cost(others.isEmpty() ? sizes : others);
            if (steps.isEmpty() || cost < steps.getLast().cost) {
                if (!steps.isEmpty()) { // only the best keeps its predictions
                    Step old = steps.removeLast();
                    steps.add(new Step(old.trial, old.cost, new Simulation(old.simulation.design(), List.of(), 0)));
                }
                steps.add(new Step(tried, cost, simulation));
                improved.accept(List.copyOf(steps));
            }
            return cost;
        }
    }
}
