package org.hornbench.efficiency.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.hornbench.core.pattern.Symmetry;

/** Weights that average over φ, by the trapezoid rule on a circle, which is exact for low harmonics. */
final class PhiWeights {
    private static final double QUARTER = Math.PI / 2;
    private static final double SLACK = Math.toRadians(0.5);

    private PhiWeights() {}

    /** Returns whether the planes leave a hole that mirrors in φ = 0 and 90° would fill, as 0°, 45° and 90° do. */
    static boolean needMirrors(double[] phis) {
        double widest = widestGap(phis);
        boolean even = widest <= Math.max(Math.toRadians(30), 1.4 * 2 * Math.PI / phis.length);
        double[] mirrored = mirrored(phis);
        boolean onePlane = Arrays.stream(phis).allMatch(phi -> Math.abs(Math.sin(phi - phis[0])) < SLACK);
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
        // Each distinct angle owns half of the gap on either side; planes that fall on it share that equally.
        var owners = new TreeMap<Long, List<Integer>>();
        long turn = 1L << 26;
        for (int i = 0; i < around.length; i++) {
            long tick = Math.floorMod(Math.round(around[i] / (2 * Math.PI) * turn), turn);
            owners.computeIfAbsent(tick, key -> new ArrayList<>()).add(i % phis.length);
        }
        List<Long> ticks = List.copyOf(owners.keySet());
        double[] weights = new double[phis.length];
        for (int i = 0; i < ticks.size(); i++) {
            long span = ticks.get((i + 1) % ticks.size()) - ticks.get(Math.floorMod(i - 1, ticks.size()));
            List<Integer> planes = owners.get(ticks.get(i));
            planes.forEach(plane -> weights[plane] += Math.floorMod(span, turn) / (2.0 * turn * planes.size()));
        }
        return Optional.of(weights);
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
        double[] sorted = Arrays.stream(phis)
                .map(phi -> phi - turn * Math.floor(phi / turn))
                .sorted()
                .toArray();
        double widest = sorted[0] + turn - sorted[sorted.length - 1];
        for (int i = 1; i < sorted.length; i++) {
            widest = Math.max(widest, sorted[i] - sorted[i - 1]);
        }
        return widest;
    }
}
