package org.hornbench.radiometer;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hornbench.core.Progress;

/**
 * A radiometer's error in kelvin. A bias is what a term adds to the reading, and can be corrected. An uncertainty is
 * the standard deviation that is left in the corrected temperature.
 *
 * @param gain the reading is gain × target + offset
 * @param contributions the uncertainty that each input brings
 * @param phaseK the uncertainty from the unknown phase between the horn's and the film's reflections
 */
public record Budget(
        Radiometer radiometer,
        double targetK,
        double readingK,
        double gain,
        double offsetK,
        Map<Term, Double> biasesK,
        Map<Input, Double> contributions,
        double phaseK,
        MonteCarlo monteCarlo) {
    /**
     * The error of the corrected temperature over random draws of every input.
     *
     * @param lowK the 2.5 % point
     * @param highK the 97.5 % point
     */
    public record MonteCarlo(long seed, int trials, double meanK, double deviationK, double lowK, double highK) {}

    /** Works out the budget for a target's temperature. */
    public static Budget of(Radiometer radiometer, double targetK, long seed, int trials, Progress progress) {
        Radiometer.Mixture nominal = radiometer.nominal();
        Map<Input, Estimate> inputs = radiometer.inputs();
        ToDoubleFunction<Radiometer.Mixture> error = truth -> nominal.corrected(truth.reading(targetK)) - targetK;
        Map<Term, Double> biases = new EnumMap<>(Term.class);
        Arrays.stream(Term.values()).forEach(term -> biases.put(term, nominal.bias(term, targetK) + 0.0));
        Map<Input, Double> contributions = new EnumMap<>(Input.class);
        inputs.forEach((input, estimate) -> {
            // A chord over one deviation to either side, so that a value at its limit or at a turning point still
            // counts.
            double low = within(input, estimate.value() - estimate.deviation());
            double high = within(input, estimate.value() + estimate.deviation());
            DoubleUnaryOperator at = x -> error.applyAsDouble(radiometer.mixture(
                    each -> each == input ? x : inputs.get(each).value(), 0));
            contributions.put(
                    input,
                    high > low
                            ? Math.abs(at.applyAsDouble(high) - at.applyAsDouble(low))
                                    / (high - low)
                                    * estimate.deviation()
                            : 0);
        });
        DoubleUnaryOperator byPhase = cosine ->
                error.applyAsDouble(radiometer.mixture(each -> inputs.get(each).value(), cosine));
        double phase = Math.abs(byPhase.applyAsDouble(1) - byPhase.applyAsDouble(-1)) / 2 / Math.sqrt(2);
        return new Budget(
                radiometer,
                targetK,
                nominal.reading(targetK),
                nominal.gain(),
                nominal.reading(0),
                Collections.unmodifiableMap(biases),
                Collections.unmodifiableMap(contributions),
                phase,
                monteCarlo(radiometer, error, seed, trials, progress));
    }

    private static double within(Input input, double value) {
        return Math.clamp(value, input.parameter().min(), input.parameter().max());
    }

    // Inputs are independent and normal, and a draw past a physical limit is put on that limit.
    private static MonteCarlo monteCarlo(
            Radiometer radiometer,
            ToDoubleFunction<Radiometer.Mixture> error,
            long seed,
            int trials,
            Progress progress) {
        var random = new Random(seed);
        double[] errors = new double[trials];
        Map<Input, Double> drawn = new EnumMap<>(Input.class);
        for (int trial = 0; trial < trials; trial++) {
            progress.checkCancelled();
            radiometer
                    .inputs()
                    .forEach((input, estimate) -> drawn.put(
                            input, within(input, estimate.value() + estimate.deviation() * random.nextGaussian())));
            errors[trial] =
                    error.applyAsDouble(radiometer.mixture(drawn::get, Math.cos(Math.PI * random.nextDouble())));
        }
        Arrays.sort(errors);
        double mean = Arrays.stream(errors).average().orElseThrow();
        double deviation =
                Math.sqrt(Arrays.stream(errors).map(e -> Math.pow(e - mean, 2)).sum() / (trials - 1));
        return new MonteCarlo(
                seed, trials, mean, deviation, errors[(int) (0.025 * trials)], errors[(int) (0.975 * trials)]);
    }

    /** Returns one term's uncertainty, by linear propagation. */
    public double uncertaintyK(Term term) {
        double squares = contributions.entrySet().stream()
                .filter(entry -> entry.getKey().term() == term)
                .mapToDouble(entry -> Math.pow(entry.getValue(), 2))
                .sum();
        return Math.sqrt(squares + (term == Term.MISMATCH ? phaseK * phaseK : 0));
    }

    /** Returns the whole uncertainty, by linear propagation. */
    public double uncertaintyK() {
        return Math.sqrt(Arrays.stream(Term.values())
                .mapToDouble(term -> Math.pow(uncertaintyK(term), 2))
                .sum());
    }

    /** Returns the term with the largest uncertainty. */
    public Term dominant() {
        return Collections.max(List.of(Term.values()), Comparator.comparingDouble(this::uncertaintyK));
    }

    /** Returns whether the Monte Carlo's 95 % interval lies within a goal on both sides. */
    public boolean meets(double goalK) {
        return -monteCarlo.lowK <= goalK && monteCarlo.highK <= goalK;
    }
}
