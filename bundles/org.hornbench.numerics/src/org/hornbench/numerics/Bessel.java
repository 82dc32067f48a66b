package org.hornbench.numerics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.BesselJ;

/** Bessel functions of the first kind and whole order, for 0 ≤ x ≤ {@link #LARGEST_ARGUMENT}, and their roots. */
public final class Bessel {
    /** The limit of the underlying routine. */
    public static final double LARGEST_ARGUMENT = 1e4;

    private static final Map<Integer, List<Double>> ROOTS = new HashMap<>();
    private static final Map<Integer, List<Double>> SLOPE_ROOTS = new HashMap<>();

    private Bessel() {}

    /** Returns J₀(x) to J_highest(x), which cost little more than one of them. */
    public static double[] upTo(int highest, double x) {
        if (!(x >= 0 && x <= LARGEST_ARGUMENT)) {
            throw new IllegalArgumentException("Bessel functions are computed from 0 to 1e4; got " + x);
        }
        // For small x the routine underflows high orders to zero, which is their value to double precision.
        return BesselJ.rjBesl(x, 0, highest + 1).getVals();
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
