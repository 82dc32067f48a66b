package org.hornbench.efficiency.internal;

import java.util.Arrays;
import java.util.Optional;
import org.hornbench.core.pattern.Symmetry;

/** Weights that average over φ, by the trapezoid rule on a circle, which is exact for low harmonics. */
final class PhiWeights {
    private static final double QUARTER = Math.PI / 2;
    private static final double SLACK = Math.toRadians(0.5);

    /** Angles are the same if they round to the same one of so many parts of a turn. */
    private static final long TICKS = 1L << 26;

    private PhiWeights() {}

    /** Returns whether the planes leave a hole that mirrors in φ = 0 and 90° would fill, as 0°, 45° and 90° do. */
    static boolean needMirrors(double[] phis) {
        double widest = widestGap(phis);
        boolean even = widest <= Math.max(Math.toRadians(30), 1.4 * 2 * Math.PI / phis.length);
        double[] mirrored = mirrored(phis);
        boolean onePlane = true;
        for (double phi : phis) {
            onePlane &= Math.abs(Math.sin(phi - phis[0])) < SLACK;
        }
        return !even && !onePlane && widestGap(mirrored) <= Math.min(QUARTER + SLACK, widest - SLACK);
    }

    /** Returns weights that sum to 1 for angles in rising order, or nothing if they leave a gap of more than 90°. */
    static Optional<double[]> of(double[] phis, Symmetry symmetry) {
        if (phis.length == 0) {
            return Optional.empty();
        }
        double[] around = symmetry == Symmetry.NONE ? phis : mirrored(phis);
        if (symmetry == Symmetry.ROTATIONAL) {
            return Optional.of(Arrays.stream(phis).map(phi -> 1.0 / phis.length).toArray());
        } else if (widestGap(around) > QUARTER + SLACK) {
            return Optional.empty();
        }
        return Optional.of(shares(around, phis.length));
    }

    // Each distinct angle owns half of the gap on either side; planes that fall on it share that equally.
    private static double[] shares(double[] around, int planes) {
        long[] places = new long[around.length]; // the angle in ticks, then the plane, as the two digits of one number
        for (int i = 0; i < around.length; i++) {
            places[i] = Math.floorMod(Math.round(around[i] / (2 * Math.PI) * TICKS), TICKS) * planes + i % planes;
        }
        Arrays.sort(places);
        double[] weights = new double[planes];
        for (int first = 0, end = 1; first < places.length; first = end++) {
            while (end < places.length && places[end] / planes == places[first] / planes) {
                end++;
            }
            long span = places[end % places.length] / planes - places[Math.floorMod(first - 1, places.length)] / planes;
            for (int i = first; i < end; i++) {
                weights[(int) (places[i] % planes)] += Math.floorMod(span, TICKS) / (2.0 * TICKS * (end - first));
            }
        }
        return weights;
    }

    private static double[] mirrored(double[] phis) {
        int n = phis.length;
        double[] all = new double[4 * n];
        for (int i = 0; i < n; i++) {
            all[i] = phis[i];
            all[n + i] = Math.PI - phis[i];
            all[2 * n + i] = Math.PI + phis[i];
            all[3 * n + i] = -phis[i];
        }
        return all;
    }

    private static double widestGap(double[] phis) {
        double turn = 2 * Math.PI;
        double[] sorted = new double[phis.length];
        for (int i = 0; i < phis.length; i++) {
            sorted[i] = phis[i] - turn * Math.floor(phis[i] / turn);
        }
        Arrays.sort(sorted);
        double widest = sorted[0] + turn - sorted[sorted.length - 1];
        for (int i = 1; i < sorted.length; i++) {
            widest = Math.max(widest, sorted[i] - sorted[i - 1]);
        }
        return widest;
    }
}
