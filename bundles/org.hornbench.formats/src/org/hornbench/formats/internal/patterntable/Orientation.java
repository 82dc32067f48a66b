package org.hornbench.formats.internal.patterntable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What the two angles of a grid are. One of them has poles, where the level cannot vary with the other. */
enum Orientation {
    THETA_PHI(false, false),
    PHI_THETA(true, false),
    ELEVATION_AZIMUTH(false, true),
    AZIMUTH_ELEVATION(true, true);

    private static final double SLACK_RAD = Math.toRadians(0.3);

    /** How much the field may vary round a pole, and how much rules one out, as shares of the peak. */
    private static final double STEADY = 0.06;

    private static final double VARYING = 0.2;

    private final boolean swapped;
    private final boolean elevation;

    Orientation(boolean swapped, boolean elevation) {
        this.swapped = swapped;
        this.elevation = elevation;
    }

    boolean isSwapped() {
        return swapped;
    }

    boolean isElevation() {
        return elevation;
    }

    double theta(double first, double second) {
        double angle = swapped ? second : first;
        return elevation ? Math.PI / 2 - angle : angle;
    }

    double phi(double first, double second) {
        return swapped ? first : second;
    }

    /**
     * What the samples say of one orientation.
     *
     * @param mismatch how much the field varies round a pole, as a share of the peak; NaN if no pole is sampled
     * @param overlap how much it differs, in the same way, where the angles reach a direction twice; NaN if they do not
     * @param natural whether θ stays within 0 to 180°, and φ covers more than that
     */
    record Evidence(Orientation orientation, double mismatch, double overlap, boolean natural, boolean within) {
        boolean fits() {
            return mismatch < STEADY && !(overlap > STEADY);
        }

        boolean fails() {
            return mismatch > VARYING || contradicts();
        }

        boolean contradicts() {
            return overlap > VARYING;
        }
    }

    /** Tries each orientation on the samples. */
    static List<Evidence> test(FieldSamples samples) {
        Orientation[] all = values();
        List<Map<Long, List<Double>>> directions = Stream.<Map<Long, List<Double>>>generate(HashMap::new)
                .limit(all.length)
                .toList();
        // For each, θ and then φ.
        DoubleSummaryStatistics[] ranges = Stream.generate(DoubleSummaryStatistics::new)
                .limit(2L * all.length)
                .toArray(DoubleSummaryStatistics[]::new);
        var sizes = new DoubleSummaryStatistics();
        samples.forEach((row, first, second, field) -> {
            double size = Math.sqrt(FieldSamples.power(field));
            sizes.accept(size);
            for (Orientation each : all) {
                double theta = each.theta(first, second);
                double phi = each.phi(first, second);
                key(theta, phi)
                        .ifPresent(key -> directions
                                .get(each.ordinal())
                                .computeIfAbsent(key, any -> new ArrayList<>())
                                .add(size));
                ranges[2 * each.ordinal()].accept(theta);
                ranges[2 * each.ordinal() + 1].accept(phi);
            }
        });
        return Arrays.stream(all)
                .map(each -> {
                    DoubleSummaryStatistics theta = ranges[2 * each.ordinal()];
                    DoubleSummaryStatistics phi = ranges[2 * each.ordinal() + 1];
                    Map<Long, List<Double>> repeated = directions.get(each.ordinal());
                    repeated.values().removeIf(same -> same.size() < 2);
                    double[] overlaps = repeated.entrySet().stream()
                            .filter(same -> same.getKey() % 100 % 18 != 0
                                    && Collections.max(same.getValue()) > 0.3 * sizes.getMax())
                            .mapToDouble(same -> spread(same.getValue()) / sizes.getMax())
                            .sorted()
                            .toArray();
                    double overlap = overlaps.length < 4 ? Double.NaN : overlaps[overlaps.length / 2];
                    double mismatch = LongStream.of(0, 18)
                            .filter(repeated::containsKey)
                            .mapToDouble(pole -> spread(repeated.getOrDefault(pole, List.of())) / sizes.getMax())
                            .max()
                            .orElse(Double.NaN);
                    boolean within = theta.getMin() > -SLACK_RAD && theta.getMax() < Math.PI + SLACK_RAD;
                    return new Evidence(
                            each, mismatch, overlap, within && phi.getMax() - phi.getMin() > 1.05 * Math.PI, within);
                })
                .toList();
    }

    // A few wild samples do not count.
    private static double spread(List<Double> sizes) {
        List<Double> sorted = sizes.stream().sorted().toList();
        int skipped = sorted.size() < 4 ? 0 : 1 + sorted.size() / 50;
        return sorted.get(sorted.size() - 1 - skipped) - sorted.get(skipped);
    }

    // Only the rings at every 10° are compared. A pole is one direction, whatever its φ.
    private static OptionalLong key(double thetaRad, double phiRad) {
        double theta = thetaRad - 2 * Math.PI * Math.rint(thetaRad / (2 * Math.PI));
        long ring = Math.round(Math.toDegrees(Math.abs(theta)) / 10);
        double off = Math.abs(Math.abs(theta) - Math.toRadians(10.0 * ring));
        if (ring % 18 == 0) {
            return off < SLACK_RAD ? OptionalLong.of(ring) : OptionalLong.empty();
        }
        return off < 1e-4
                ? OptionalLong.of(ring
                        + 100
                                * Math.floorMod(
                                        Math.round(100 * Math.toDegrees(phiRad)) + (theta < 0 ? 18_000 : 0), 36_000L))
                : OptionalLong.empty();
    }

    /** Returns the orientations that the evidence leaves, of which there is one where it is clear. */
    static List<Orientation> likely(List<Evidence> evidence) {
        List<Evidence> left = evidence.stream().filter(each -> !each.fails()).toList();
        // One polarisation alone varies round a true pole, so the ranges may be all there is to go by.
        left = left.stream().anyMatch(each -> each.fits() || each.natural)
                ? left
                : evidence.stream()
                        .filter(each -> each.natural || !each.fails())
                        .toList();
        left = narrowed(left, each -> each.within || !each.orientation.elevation);
        // That the levels agree where the angles cover the sphere twice speaks as strongly as a natural range does.
        left = narrowed(left, each -> each.natural || each.fits() && each.overlap < 0.01);
        left = narrowed(left, Evidence::fits);
        double least = left.stream().mapToDouble(Evidence::mismatch).min().orElse(0);
        return narrowed(left, each -> each.mismatch <= 10 * least + 1e-3).stream()
                .map(Evidence::orientation)
                .toList();
    }

    private static List<Evidence> narrowed(List<Evidence> all, Predicate<Evidence> test) {
        return all.stream().anyMatch(test) ? all.stream().filter(test).toList() : all;
    }
}
