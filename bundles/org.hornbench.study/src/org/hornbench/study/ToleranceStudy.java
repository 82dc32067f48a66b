package org.hornbench.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Design;
import org.hornbench.numerics.LinearFit;

/**
 * A Monte Carlo over the errors of making a horn and its temperature.
 *
 * @param trials whose settings are each dimension, and then the temperature
 */
public record ToleranceStudy(Simulation nominal, Tolerances tolerances, long seed, List<Trial> trials) {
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
        Simulation nominal = Simulation.run(design, BeamOptions.DEFAULTS, threads, progress);
        Design built = design.withDimensions(design.type().asBuilt(design.dimensions()));
        List<Knob> knobs = List.copyOf(tolerances.limits().keySet());
        var random = new Well19937c(seed);
        List<List<Double>> draws = new ArrayList<>();
        while (draws.size() < count) {
            List<Double> draw = new ArrayList<>();
            tolerances
                    .limits()
                    .forEach((knob, limit) ->
                            draw.add(knob.clamp(knob.get(design.dimensions()) + random.nextGaussian() * limit / 3)));
            draw.add(tolerances.coldK() + random.nextDouble() * (tolerances.hotK() - tolerances.coldK()));
            draws.add(draw);
        }
        return new ToleranceStudy(nominal, tolerances, seed, Parallel.map("Trials", draws, threads, progress, draw -> {
            // A horn that has grown all over acts as it did at a frequency that is higher by as much.
            double growth = 1 + tolerances.expansion() * (draw.getLast() - Tolerances.DRAWN_AT_K);
            Trial trial = Trial.of(
                    built.withFrequenciesHz(design.frequenciesHz().stream()
                            .map(hertz -> hertz * growth)
                            .toList()),
                    knobs,
                    draw,
                    progress);
            done.accept(trial);
            return trial;
        }));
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
        return new DescriptiveStatistics(trials.stream()
                .mapToDouble(trial -> trial.figure(frequency, measure))
                .filter(Double::isFinite)
                .toArray());
    }

    /**
     * What one error does.
     *
     * @param deviations the σ that it alone gives each figure, at the frequency where that is largest
     */
    public record Influence(String name, Map<Measure, Double> deviations) {
        /** Returns its effect on all figures together, each against a change that matters. */
        public double weight() {
            return Math.sqrt(deviations.entrySet().stream()
                    .mapToDouble(
                            entry -> Math.pow(entry.getValue() / entry.getKey().scale(), 2))
                    .sum());
        }
    }

    /**
     * Returns the errors from the weightiest down, by a linear fit. It is empty if there are too few trials for one.
     */
    public List<Influence> influences() {
        List<String> names = Stream.concat(
                        tolerances.limits().keySet().stream().map(Knob::name), Stream.of("temperature"))
                .toList();
        List<DescriptiveStatistics> inputs = IntStream.range(0, names.size())
                .mapToObj(i -> new DescriptiveStatistics(trials.stream()
                        .mapToDouble(trial -> trial.settings().get(i))
                        .toArray()))
                .toList();
        int[] varied = IntStream.range(0, names.size())
                .filter(i -> inputs.get(i).getMax() > inputs.get(i).getMin())
                .toArray();
        double[] means =
                inputs.stream().mapToDouble(DescriptiveStatistics::getMean).toArray();
        double[] deviations = inputs.stream()
                .mapToDouble(DescriptiveStatistics::getStandardDeviation)
                .toArray();
        List<Influence> found = Arrays.stream(varied)
                .mapToObj(i -> new Influence(names.get(i), new EnumMap<>(Measure.class)))
                .toList();
        for (Measure measure : Measure.values()) {
            for (int f = 0; f < nominal.predictions().size(); f++) {
                int frequency = f;
                List<Trial> known = trials.stream()
                        .filter(trial -> Double.isFinite(trial.figure(frequency, measure)))
                        .toList();
                if (known.size() >= varied.length + 10) {
                    double[] slopes = LinearFit.of(
                                    known.stream()
                                            .map(trial -> DoubleStream.concat(
                                                            Arrays.stream(varied)
                                                                    .mapToDouble(i -> (trial.settings()
                                                                                            .get(i)
                                                                                    - means[i])
                                                                            / deviations[i]),
                                                            DoubleStream.of(1))
                                                    .toArray())
                                            .toArray(double[][]::new),
                                    known.stream()
                                            .mapToDouble(trial -> trial.figure(frequency, measure))
                                            .toArray())
                            .values();
                    IntStream.range(0, varied.length)
                            .forEach(i -> found.get(i).deviations.merge(measure, Math.abs(slopes[i]), Math::max));
                }
            }
        }
        return found.stream()
                .filter(each -> !each.deviations.isEmpty())
                .sorted(Comparator.comparingDouble(each -> -each.weight()))
                .toList();
    }
}
