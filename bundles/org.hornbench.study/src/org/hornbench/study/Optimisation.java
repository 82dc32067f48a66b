package org.hornbench.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Design;
import org.hornbench.horn.FigureOfMerit;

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
        start = Solvers.chosen(start);
        variables = List.copyOf(variables);
        if (variables.isEmpty() || variables.size() > 100) {
            throw new InputException("There are " + variables.size() + " numbers to vary.", "Name from 1 to 100.");
        } else if (start.requirements().entries().stream()
                .allMatch(limit -> limit.value().isEmpty())) {
            throw new InputException("The design sets no requirements.", "Give it some to optimise toward.");
        }
    }

    /**
     * The best design so far.
     *
     * @param cost about the worst miss, in each figure's {@link FigureOfMerit#scale()}; below zero all are met
     */
    public record Step(int trial, double cost, Simulation simulation) {}

    /**
     * Returns each improvement in turn. The result depends on the seed and not on the threads.
     *
     * @param improved is told of them as each comes, so that a stop loses nothing
     */
    public List<Step> run(int threads, Progress progress, Consumer<List<Step>> improved) {
        return run(threads, progress, improved, tried -> {});
    }

    /**
     * Does the same.
     *
     * @param counted is told how many designs have been tried, whether or not the last was better
     */
    public List<Step> run(int threads, Progress progress, Consumer<List<Step>> improved, IntConsumer counted) {
        var search = new Search(threads, progress, improved, counted);
        double[] guess = new double[Math.max(2, variables.size())]; // BOBYQA needs two
        Arrays.setAll(guess, i -> i < variables.size() ? variables.get(i).share(start.dimensions()) : 0.5);
        search.costs(List.of(guess));
        new Minimiser(guess, local, Math.max(1, trials - 1), seed).run(threads > 1, search::costs);
        progress.report("Trials", 1, 1);
        if (search.steps.isEmpty()) {
            throw search.refusal.orElseGet(() -> new InputException(
                    "No trial kept to the limits on the horn's size.",
                    "Widen the bounds, or ease those requirements."));
        }
        return List.copyOf(search.steps);
    }

    /** Returns a smooth maximum of the misses. */
    static double cost(List<Check> checks) {
        double[] misses = checks.stream()
                .mapToDouble(check ->
                        -check.margin().orElse(-USELESS / 10 * check.figure().scale())
                                / check.figure().scale())
                .map(miss -> Math.min(miss, USELESS / 2))
                .toArray();
        double worst = Arrays.stream(misses).max().orElse(0);
        return worst
                + Math.log(Arrays.stream(misses)
                                .map(miss -> Math.exp(SHARPNESS * (miss - worst)))
                                .sum())
                        / SHARPNESS;
    }

    /** One trial: it was solved, or refused, or else broke a limit of manufacture. */
    private record Outcome(double cost, Optional<Simulation> simulation, Optional<InputException> refusal) {}

    private Outcome attempt(double[] shares, int threads, Progress progress) {
        try {
            Design design = start.withDimensions(Rework.turned(
                    start,
                    variables.stream().map(Variable::knob).toList(),
                    IntStream.range(0, variables.size())
                            .mapToObj(i -> variables.get(i).at(shares[i]))
                            .toList()));
            List<Check> sizes = Verdict.ofSize(design.requirements(), design.geometry());
            List<Check> broken = sizes.stream().filter(check -> !check.met()).toList();
            if (!broken.isEmpty()) {
                return new Outcome(USELESS / 2 + cost(broken), Optional.empty(), Optional.empty());
            }
            Simulation simulation = Simulation.run(design, BeamOptions.DEFAULTS, threads, progress);
            List<Check> others = simulation.predictions().stream()
                    .flatMap(each -> each.verdict().checks().stream())
                    .filter(check -> !sizes.contains(check))
                    .toList();
            return new Outcome(cost(others.isEmpty() ? sizes : others), Optional.of(simulation), Optional.empty());
        } catch (InputException e) {
            return new Outcome(USELESS, Optional.empty(), Optional.of(e));
        } catch (ArithmeticException singular) {
            return new Outcome(USELESS, Optional.empty(), Optional.empty());
        }
    }

    private final class Search {
        private final int threads;
        private final Progress progress;
        private final Consumer<List<Step>> improved;
        private final IntConsumer counted;
        private final List<Step> steps = new ArrayList<>();
        private Optional<InputException> refusal = Optional.empty();
        private int tried;

        Search(int threads, Progress progress, Consumer<List<Step>> improved, IntConsumer counted) {
            this.counted = counted;
            this.threads = threads;
            this.progress = progress;
            this.improved = improved;
        }

        List<Double> costs(List<double[]> points) {
            progress.report("Trials", tried, trials);
            int each = Math.max(1, threads / points.size());
            List<Outcome> outcomes = Parallel.map(
                    "Trials", points, threads, progress.quiet(), shares -> attempt(shares, each, progress.quiet()));
            outcomes.forEach(this::keep);
            counted.accept(tried);
            // The optimisers take a cost of zero as a reason to stop, so all costs are raised.
            return outcomes.stream().map(outcome -> USELESS + outcome.cost).toList();
        }

        private void keep(Outcome outcome) {
            tried++;
            refusal = refusal.or(outcome::refusal);
            if (outcome.simulation.isPresent() && (steps.isEmpty() || outcome.cost < steps.getLast().cost)) {
                if (!steps.isEmpty()) { // only the best keeps its predictions
                    Step old = steps.removeLast();
                    steps.add(new Step(old.trial, old.cost, new Simulation(old.simulation.design(), List.of(), 0)));
                }
                steps.add(new Step(tried, outcome.cost, outcome.simulation.get()));
                improved.accept(List.copyOf(steps));
            }
        }
    }
}
