package org.hornbench.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Design;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.numerics.LinearFit;

/**
 * A Monte Carlo over the errors of making a horn and its temperature.
 *
 * @param trials whose settings are each dimension, and then the temperature
 */
public record ToleranceStudy(Simulation nominal, Tolerances tolerances, long seed, List<Trial> trials) {
    /** A fit needs this many more trials than it has slopes. */
    private static final int SPARE_TRIALS = 10;

    /**
     * Runs it. The result depends on the seed and not on the threads.
     *
     * @param done is told of each trial, on any thread and in any order
     */
    public static ToleranceStudy run(
            Design design,
            Tolerances tolerances,
            int count,
            long seed,
            int threads,
            Progress progress,
            Consumer<Trial> done) {
        Simulation nominal = Simulation.run(Solvers.forRepeats(design), BeamOptions.DEFAULTS, threads, progress);
        // Every trial has the solver of the nominal horn, so that the spread is that of the errors alone.
        Design built = nominal.design().withDimensions(design.type().asBuilt(design.dimensions()));
        List<Knob> knobs = List.copyOf(tolerances.limits().keySet());
        var random = new Well19937c(seed);
        List<List<Double>> draws = new ArrayList<>();
        while (draws.size() < count) {
            draws.add(draw(design, tolerances, random));
        }
        List<Trial> trials = Parallel.map("Trials", draws, threads, progress, draw -> {
            Trial trial = Trial.of(atTemperature(built, tolerances, draw.getLast()), knobs, draw, progress);
            done.accept(trial);
            return trial;
        });
        return new ToleranceStudy(nominal, tolerances, seed, trials);
    }

    /** Returns each dimension with its error, and then a temperature. */
    private static List<Double> draw(Design design, Tolerances tolerances, Well19937c random) {
        List<Double> draw = new ArrayList<>();
        for (Map.Entry<Knob, Double> limit : tolerances.limits().entrySet()) {
            Knob knob = limit.getKey();
            draw.add(knob.clamp(knob.get(design.dimensions()) + random.nextGaussian() * limit.getValue() / 3));
        }
        draw.add(tolerances.coldK() + random.nextDouble() * (tolerances.hotK() - tolerances.coldK()));
        return draw;
    }

    // A horn that has grown all over acts as it did at a frequency that is higher by as much.
    private static Design atTemperature(Design design, Tolerances tolerances, double kelvin) {
        double growth = 1 + tolerances.expansion() * (kelvin - Tolerances.DRAWN_AT_K);
        return design.withFrequenciesHz(
                design.frequenciesHz().stream().map(hertz -> hertz * growth).toList());
    }

    /** Returns the share that meets every requirement at every frequency. */
    public double share() {
        return (double) trials.stream().filter(Trial::met).count() / trials.size();
    }

    /** Returns Wilson's 95 % interval of that share. */
    public List<Double> interval() {
        ConfidenceInterval bounds = new WilsonScoreInterval()
                .createInterval(trials.size(), (int) Math.round(share() * trials.size()), 0.95);
        return List.of(Math.max(0, bounds.getLowerBound()), Math.min(1, bounds.getUpperBound()));
    }

    /** Returns the values of a figure, where it is known. */
    public DescriptiveStatistics spread(int frequency, Measure measure) {
        return spreadOf(frequency, measure.figure());
    }

    /** Returns the same for any figure that the trials follow. */
    public DescriptiveStatistics spreadOf(int frequency, FigureOfMerit figure) {
        return new DescriptiveStatistics(trials.stream()
                .mapToDouble(trial -> trial.value(frequency, figure))
                .filter(Double::isFinite)
                .toArray());
    }

    /**
     * What one error does.
     *
     * @param byFigure the σ that it alone gives each figure, at the frequency where that is largest
     */
    public record Influence(String name, SequencedMap<FigureOfMerit, Double> byFigure) {
        /** Takes the figures of {@link Measure} alone. */
        public Influence(String name, Map<Measure, Double> deviations) {
            this(name, new LinkedHashMap<FigureOfMerit, Double>());
            new TreeMap<>(deviations).forEach((measure, deviation) -> byFigure.put(measure.figure(), deviation));
        }

        /**
         * Returns the σ of the figures of {@link Measure}.
         *
         * @deprecated use {@link #byFigure()}, which leaves none out
         */
        @Deprecated
        public Map<Measure, Double> deviations() {
            Map<Measure, Double> deviations = new EnumMap<>(Measure.class);
            for (Measure measure : Measure.values()) {
                if (byFigure.containsKey(measure.figure())) {
                    deviations.put(measure, byFigure.get(measure.figure()));
                }
            }
            return deviations;
        }

        /** Returns its effect on all figures together, each against a change that matters. */
        public double weight() {
            return Math.sqrt(byFigure.entrySet().stream()
                    .mapToDouble(
                            entry -> Math.pow(entry.getValue() / entry.getKey().scale(), 2))
                    .sum());
        }
    }

    /**
     * Returns the errors from the weightiest down, by a linear fit. It is empty if there are too few trials for one.
     */
    public List<Influence> influences() {
        List<Input> inputs = variedInputs();
        List<Influence> found = new ArrayList<>();
        inputs.forEach(input -> found.add(new Influence(input.name, new LinkedHashMap<FigureOfMerit, Double>())));
        for (FigureOfMerit figure : Trial.followedIn(nominal.design())) {
            for (int frequency = 0; frequency < nominal.predictions().size(); frequency++) {
                double[] slopes = slopes(inputs, frequency, figure);
                for (int i = 0; i < slopes.length; i++) {
                    found.get(i).byFigure.merge(figure, Math.abs(slopes[i]), Math::max);
                }
            }
        }
        found.removeIf(influence -> influence.byFigure.isEmpty());
        found.sort(Comparator.comparingDouble(influence -> -influence.weight()));
        return List.copyOf(found);
    }

    /** One of the trials' settings, with its mean and σ over them. */
    private record Input(String name, int index, double mean, double deviation) {
        double standardised(Trial trial) {
            return (trial.settings().get(index) - mean) / deviation;
        }
    }

    private List<Input> variedInputs() {
        List<String> names = new ArrayList<>();
        tolerances.limits().keySet().forEach(knob -> names.add(knob.name()));
        names.add("temperature");
        List<Input> inputs = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            var drawn = new DescriptiveStatistics();
            for (Trial trial : trials) {
                drawn.addValue(trial.settings().get(i));
            }
            if (drawn.getMax() > drawn.getMin()) {
                inputs.add(new Input(names.get(i), i, drawn.getMean(), drawn.getStandardDeviation()));
            }
        }
        return inputs;
    }

    /** Returns a figure's change for one σ of each input, or no slopes if too few trials know the figure. */
    private double[] slopes(List<Input> inputs, int frequency, FigureOfMerit figure) {
        List<Trial> known = trials.stream()
                .filter(trial -> Double.isFinite(trial.value(frequency, figure)))
                .toList();
        if (known.size() < inputs.size() + SPARE_TRIALS) {
            return new double[0];
        }
        double[][] rows = new double[known.size()][inputs.size() + 1];
        double[] values = new double[known.size()];
        for (int row = 0; row < rows.length; row++) {
            Trial trial = known.get(row);
            for (int i = 0; i < inputs.size(); i++) {
                rows[row][i] = inputs.get(i).standardised(trial);
            }
            rows[row][inputs.size()] = 1; // the intercept
            values[row] = trial.value(frequency, figure);
        }
        return Arrays.copyOf(LinearFit.of(rows, values).values(), inputs.size());
    }
}
