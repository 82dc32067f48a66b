package org.hornbench.solver.rigorous.internal;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.numerics.RationalFit;

/**
 * A response over a run of frequencies, from solutions at a few of them. It samples where a rational fit is least
 * certain, until two new samples in a row match the fit.
 *
 * @param <T> a solution
 */
public final class SweepFit<T> {
    /** A fit takes about so many solutions itself, so a shorter run is solved at each frequency. */
    public static final int SHORTEST_RUN = 20;

    public static final int MOST_SAMPLES = 60;

    private final DoubleUnaryOperator place;
    private final RationalFit fit = new RationalFit();
    private final Map<Double, T> samples = new LinkedHashMap<>();
    private boolean settled;

    /**
     * What is fitted, and how nearly.
     *
     * @param place maps a frequency to a variable in which the response is smooth
     * @param vector gives the part of a solution that must match, with real and imaginary parts in turn
     * @param tolerance how nearly, as a share of that part's size
     */
    public record Aim<T>(DoubleUnaryOperator place, Function<T, double[]> vector, double tolerance, int mostSamples) {}

    /** Fits some rising frequencies. */
    public SweepFit(List<Double> frequenciesHz, Aim<T> aim, DoubleFunction<T> solver) {
        place = aim.place;
        double[] places =
                frequenciesHz.stream().mapToDouble(place::applyAsDouble).toArray();
        var taken = new BitSet();
        for (int next = 0, predicted = 0; !settled && next >= 0 && samples.size() < aim.mostSamples; ) {
            double hertz = frequenciesHz.get(next);
            T solution = solver.apply(hertz);
            double[] sample = aim.vector.apply(solution);
            double[] miss = samples.isEmpty() ? new double[sample.length] : combined(aim.vector, hertz);
            RationalFit.addTo(miss, new Complex(-1), sample);
            predicted = size(miss) < aim.tolerance * size(sample) ? predicted + 1 : 0;
            settled = predicted == 2;
            fit.add(places[next], sample);
            samples.put(hertz, solution);
            taken.set(next);
            next = leastCertain(places, taken);
        }
    }

    private int leastCertain(double[] places, BitSet taken) {
        int worst = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = taken.nextClearBit(0); i < places.length; i = taken.nextClearBit(i + 1)) {
            double size = fit.denominator(places[i]).abs();
            worst = size < least ? i : worst;
            least = Math.min(least, size);
        }
        return worst;
    }

    /** Returns the root of the sum of the squares. */
    public static double size(double[] vector) {
        double sum = 0;
        for (double part : vector) {
            sum += part * part;
        }
        return Math.sqrt(sum);
    }

    /** Returns whether the fit holds between its samples. */
    public boolean settled() {
        return settled;
    }

    /** Returns the solution at a frequency that was sampled. */
    public Optional<T> sample(double frequencyHz) {
        return Optional.ofNullable(samples.get(frequencyHz));
    }

    /** Returns the solutions, in the order of their factors. */
    public List<T> samples() {
        return List.copyOf(samples.values());
    }

    /** Returns the factors by which the samples add up to the value at a frequency that was not sampled. */
    public Complex[] factors(double frequencyHz) {
        return fit.factors(place.applyAsDouble(frequencyHz));
    }

    /** Interpolates any part of the solutions that is linear in them, at a frequency that was not sampled. */
    public double[] combined(Function<T, double[]> part, double frequencyHz) {
        Complex[] factors = factors(frequencyHz);
        double[] sum = new double[0];
        int next = 0;
        for (T sample : samples.values()) {
            double[] term = part.apply(sample);
            sum = next == 0 ? new double[term.length] : sum;
            RationalFit.addTo(sum, factors[next++], term);
        }
        return sum;
    }
}
