package org.hornbench.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Bessel functions of the first kind and whole order, for 0 ≤ x ≤ {@link #LARGEST_ARGUMENT}, and their roots. */
public final class Bessel {
    /** Up to here the values are within 1e-14. */
    public static final double LARGEST_ARGUMENT = 1e4;

    private static final Map<Integer, List<Double>> ROOTS = new HashMap<>();
    private static final Map<Integer, List<Double>> SLOPE_ROOTS = new HashMap<>();

    private Bessel() {}

    /** Returns J₀(x) to J_highest(x), which cost little more than one of them. */
    public static double[] upTo(int highest, double x) {
        requireInRange(x);
        if (highest > 2 && highest > x) {
            return BesselSeries.byRecurrence(highest, x);
        }
        double[] values = new double[Math.max(3, highest + 1)];
        BesselSeries.evaluate(x, values);
        for (int n = 2; n < highest; n++) { // upward recurrence is stable below n = x
            values[n + 1] = 2 * n / x * values[n] - values[n - 1];
        }
        return highest < 2 ? Arrays.copyOf(values, highest + 1) : values;
    }

    /** Writes J₀(x), J₁(x) and J₂(x) into the first three places of an array, which an inner loop can use again. */
    public static void firstThree(double x, double[] into) {
        requireInRange(x);
        BesselSeries.evaluate(x, into);
    }

    private static void requireInRange(double x) {
        if (!(x >= 0 && x <= LARGEST_ARGUMENT)) {
            throw new IllegalArgumentException("Bessel functions are computed from 0 to 1e4; got " + x);
        }
    }

    /** Returns J_order(x). */
    public static double j(int order, double x) {
        return upTo(order, x)[order];
    }

    /** Returns the derivative J′_order(x). */
    public static double slope(int order, double x) {
        double[] j = upTo(order + 1, x);
        return order == 0 ? -j[1] : (j[order - 1] - j[order + 1]) / 2;
    }

    /** Returns the n-th positive root of J_order, counting from 1. */
    public static synchronized double root(int order, int n) {
        return nthRoot(ROOTS.computeIfAbsent(order, key -> new ArrayList<>()), x -> j(order, x), order, n);
    }

    /** Returns the n-th positive root of J′_order, counting from 1. */
    public static synchronized double slopeRoot(int order, int n) {
        return nthRoot(SLOPE_ROOTS.computeIfAbsent(order, key -> new ArrayList<>()), x -> slope(order, x), order, n);
    }

    // The first root lies above the order and roots lie more than 3 apart, so unit steps cannot skip one.
    private static double nthRoot(List<Double> known, DoubleUnaryOperator function, int order, int n) {
        while (known.size() < n) {
            double low = known.isEmpty() ? Math.max(order, 1) : known.getLast() + 2;
            while (function.applyAsDouble(low) * function.applyAsDouble(low + 1) > 0) {
                low++;
            }
            known.add(new BrentSolver(1e-16, 1e-15, 0).solve(200, function::applyAsDouble, low, low + 1));
        }
        return known.get(n - 1);
    }
}
