package org.hornbench.efficiency.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.numerics.Curve;

/** Averages half-planes over φ, in power. */
public final class PhiAverage {
    private PhiAverage() {}

    /** Returns the mean at each θ that enough planes sample, or nothing if there are fewer than two such angles. */
    public static Optional<HalfPlane> of(List<HalfPlane> given, Symmetry symmetry) {
        double[] theta = sharedAngles(given).orElseGet(() -> evenAngles(given));
        List<HalfPlane> planes = new ArrayList<>();
        for (HalfPlane plane : given) {
            planes.add(onGrid(plane, theta));
        }
        var mean = new HalfPlane(
                0,
                theta,
                new double[theta.length],
                new double[theta.length],
                given.getFirst().hasCross());
        BitSet kept = new BitSet();
        ringsByMissingPlanes(given, planes).forEach((missing, rings) -> {
            List<HalfPlane> present = new ArrayList<>();
            for (int p = missing.nextClearBit(0); p < planes.size(); p = missing.nextClearBit(p + 1)) {
                present.add(planes.get(p));
            }
            int[] indices = indices(rings);
            PhiWeights.of(HalfPlane.phis(present), onlyPoles(theta, indices) ? Symmetry.ROTATIONAL : symmetry)
                    .ifPresent(weights -> {
                        for (int p = 0; p < weights.length; p++) {
                            add(mean.main(), weights[p], present.get(p).main(), indices);
                            add(mean.cross(), weights[p], present.get(p).cross(), indices);
                        }
                        kept.or(rings);
                    });
        });
        int[] rings = indices(kept);
        return rings.length > 1 && !onlyPoles(theta, rings)
                ? Optional.of(withoutStrayPole(mean.select(rings)))
                : Optional.empty();
    }

    private static int[] indices(BitSet set) {
        int[] indices = new int[set.cardinality()];
        for (int i = 0, at = -1; i < indices.length; i++) {
            at = set.nextSetBit(at + 1);
            indices[i] = at;
        }
        return indices;
    }

    private static boolean onlyPoles(double[] theta, int[] indices) {
        for (int i : indices) {
            if (theta[i] > 0 && theta[i] < Math.PI) {
                return false;
            }
        }
        return true;
    }

    private static void add(double[] sum, double weight, double[] values, int[] indices) {
        for (int i : indices) {
            sum[i] += weight * values[i];
        }
    }

    // Rings that lack the same planes share their weights. In a grid, no ring lacks any.
    private static Map<BitSet, BitSet> ringsByMissingPlanes(List<HalfPlane> given, List<HalfPlane> onGrid) {
        int size = onGrid.getFirst().size();
        var complete = new BitSet();
        complete.set(0, size);
        Map<Integer, BitSet> missing = new HashMap<>();
        for (int p = 0; p < given.size(); p++) {
            for (int i = 0; onGrid.get(p) != given.get(p) && i < size; i++) {
                if (Double.isNaN(onGrid.get(p).main()[i])) {
                    missing.computeIfAbsent(i, ring -> new BitSet()).set(p);
                    complete.clear(i);
                }
            }
        }
        Map<BitSet, BitSet> rings = new HashMap<>();
        rings.put(new BitSet(), complete);
        missing.forEach((ring, planes) ->
                rings.computeIfAbsent(planes, key -> new BitSet()).set(ring));
        return rings;
    }

    // Where only some planes go on to the far pole, that pole does not stand for the rings before it.
    private static HalfPlane withoutStrayPole(HalfPlane mean) {
        int last = mean.size() - 1;
        boolean stray = last > 1
                && mean.lastTheta() == Math.PI
                && Math.PI - mean.theta()[last - 1] > 3 * (mean.theta()[last - 1] - mean.theta()[last - 2]);
        return stray ? mean.first(last) : mean;
    }

    private static Optional<double[]> sharedAngles(List<HalfPlane> planes) {
        double[] fullest = Collections.max(planes, Comparator.comparingInt(HalfPlane::size))
                .theta();
        for (HalfPlane plane : planes) {
            if (!Arrays.equals(plane.theta(), fullest) && !within(plane, fullest)) {
                return Optional.empty();
            }
        }
        return Optional.of(fullest);
    }

    private static boolean within(HalfPlane plane, double[] grid) {
        return Arrays.stream(plane.theta()).allMatch(theta -> Arrays.binarySearch(grid, theta) >= 0);
    }

    private static double[] evenAngles(List<HalfPlane> planes) {
        double from =
                planes.stream().mapToDouble(plane -> plane.theta()[0]).min().orElseThrow();
        double to = planes.stream().mapToDouble(HalfPlane::lastTheta).max().orElseThrow();
        HalfPlane fullest = Collections.max(planes, Comparator.comparingInt(HalfPlane::size));
        int steps = Math.clamp(Math.round((to - from) / Math.max(fullest.step(), 1e-9)), 1, 8 * fullest.size());
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == steps ? to : from + (to - from) * i / steps)
                .toArray();
    }

    // NaN marks an angle that this plane does not give. A few stray samples are not worth interpolating between.
    private static HalfPlane onGrid(HalfPlane plane, double[] theta) {
        if (Arrays.equals(plane.theta(), theta)) {
            return plane;
        }
        boolean dense = plane.size() > 3
                && 4 * (plane.size() - 1) * (theta[1] - theta[0]) >= plane.lastTheta() - plane.theta()[0];
        double from = dense && plane.reachesFront() ? 0 : plane.theta()[0];
        double to = dense && plane.reachesBack() ? Math.PI : plane.lastTheta();
        UnaryOperator<double[]> resample = values -> {
            DoubleUnaryOperator between = dense ? new Curve(plane.theta(), values) : angle -> Double.NaN;
            return Arrays.stream(theta)
                    .map(angle -> {
                        int at = Arrays.binarySearch(plane.theta(), angle);
                        if (at >= 0) {
                            return values[at];
                        }
                        return angle < from || angle > to ? Double.NaN : Math.max(0, between.applyAsDouble(angle));
                    })
                    .toArray();
        };
        return new HalfPlane(
                plane.phiRad(), theta, resample.apply(plane.main()), resample.apply(plane.cross()), plane.hasCross());
    }
}
