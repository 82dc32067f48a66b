package org.hornbench.efficiency.internal.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.hornbench.core.Physics;

/**
 * What two passes show where both are sound: above the weaker one's noise and below the stronger one's saturation.
 *
 * @param offsetDb how much stronger the stronger pass is
 * @param errorDb the standard error of that
 * @param ceilingDb the highest level of the stronger pass that is still linear
 */
record Overlap(double offsetDb, double errorDb, double ceilingDb) {
    /** The top of the range is tested in a window this wide. */
    private static final double WINDOW_DB = 3;

    /** Compression below this passes for linear. */
    private static final double LINEAR_DB = 0.05;

    private static final double LEAST_SIGNAL_TO_NOISE_DB = 8;

    /** One direction's level in both passes. */
    record Pair(double strongDb, double weakDb) {
        double difference() {
            return strongDb - weakDb;
        }
    }

    /**
     * A weighted mean of the weaker pass's power over the stronger's, with the weights' sum and the scatter about it.
     */
    private record Mean(double ratio, double weight, double scatter, int count) {
        double offsetDb() {
            return -Physics.decibels(ratio);
        }

        /** Returns the standard error in dB, for samples that scatter as those of the given mean do. */
        double errorDb(Mean like) {
            return Math.sqrt((like.count > 3 ? like.scatter / (like.count - 1) : 1) / weight);
        }
    }

    /** Lowers the ceiling from the top until the passes differ there by as much as they do below it. */
    static Optional<Overlap> find(List<Pair> pairs) {
        double top = pairs.stream().mapToDouble(Pair::strongDb).max().orElse(0);
        double rough = percentile(
                pairs.stream()
                        .filter(pair -> pair.strongDb > top - 15 && pair.strongDb < top - 1)
                        .mapToDouble(Pair::difference),
                60);
        double lowest = percentile(pairs.stream().mapToDouble(Pair::strongDb), 20);
        List<Pair> faint =
                pairs.stream().filter(pair -> pair.strongDb <= lowest).toList();
        double floorDb = rough
                + Physics.decibels(faint.stream()
                        .mapToDouble(pair -> Physics.powerRatio(pair.weakDb))
                        .average()
                        .orElse(0));
        double noise = Math.max(
                0,
                faint.stream()
                        .mapToDouble(
                                pair -> Physics.powerRatio(pair.weakDb) - Physics.powerRatio(pair.strongDb - rough))
                        .average()
                        .orElse(0));
        double bottom = floorDb + LEAST_SIGNAL_TO_NOISE_DB;
        BiFunction<Double, Double, Mean> between = (from, to) -> mean(
                pairs.stream()
                        .filter(pair -> pair.strongDb > Math.max(from, bottom) && pair.strongDb <= to)
                        .toList(),
                floorDb,
                noise);
        for (double ceiling = top - 1; ceiling > bottom; ceiling--) {
            Mean upper = between.apply(ceiling - WINDOW_DB, ceiling);
            Mean lower = between.apply(bottom, ceiling - WINDOW_DB);
            double allowed = LINEAR_DB + 2 * Math.hypot(upper.errorDb(lower), lower.errorDb(lower));
            if (upper.count + lower.count >= 3 && !(lower.offsetDb() - upper.offsetDb() > allowed)) {
                Mean all = between.apply(bottom, ceiling);
                return Optional.of(new Overlap(all.offsetDb(), all.errorDb(all), ceiling));
            }
        }
        return Optional.empty();
    }

    private static double percentile(DoubleStream values, double rank) {
        return new Percentile(rank).evaluate(values.toArray());
    }

    // Ratios are taken in power and less the noise, which is unbiased whether or not the receiver averages it.
    // Noise of power N moves a level S by 6.14 √(N/S) dB; 0.02 dB stands for all that does not depend on level.
    private static Mean mean(List<Pair> pairs, double floorDb, double noise) {
        ToDoubleFunction<Pair> weight = pair -> 1 / (4e-4 + 37.7 * Physics.powerRatio(floorDb - pair.strongDb));
        ToDoubleFunction<Pair> ratio =
                pair -> (Physics.powerRatio(pair.weakDb) - noise) / Physics.powerRatio(pair.strongDb);
        double sum = pairs.stream().mapToDouble(weight).sum();
        double mean = pairs.stream()
                        .mapToDouble(pair -> weight.applyAsDouble(pair) * ratio.applyAsDouble(pair))
                        .sum()
                / sum;
        double scatter = pairs.stream()
                .mapToDouble(pair -> weight.applyAsDouble(pair)
                        * Math.pow(10 / Math.log(10) * (ratio.applyAsDouble(pair) / mean - 1), 2))
                .sum();
        return new Mean(mean, sum, scatter, pairs.size());
    }
}
