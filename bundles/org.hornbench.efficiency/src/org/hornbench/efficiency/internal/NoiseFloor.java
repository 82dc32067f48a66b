package org.hornbench.efficiency.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hornbench.core.Physics;

/** Looks for a floor under a pattern: a level at which the trace turns to noise, or stops falling. */
public final class NoiseFloor {
    private static final int MOST_PLANES = 16;
    private static final int WINDOW = 13;

    /** Receiver noise alone jumps by about 5 dB from sample to sample. */
    private static final double ROUGH_DB = 1.5;

    /** Nothing within this ratio of the peak is taken for a floor. */
    private static final double HIGHEST = 0.01;

    /** A fourth difference multiplies the variance of white noise by 1² + 4² + 6² + 4² + 1². */
    private static final double FOURTH_DIFFERENCE_GAIN = 70;

    private NoiseFloor() {}

    /** Returns the floor as total power on the pattern's own scale. */
    public static OptionalDouble of(HalfPlanes planes) {
        int stride = Math.ceilDiv(planes.all().size(), MOST_PLANES);
        List<HalfPlane> some = IntStream.range(0, planes.all().size())
                .filter(i -> i % stride == 0)
                .mapToObj(planes.all()::get)
                .toList();
        double limit = HIGHEST * planes.peak().power();
        double noise = noise(some.stream().map(HalfPlane::main).toList(), limit);
        if (noise > 0) {
            return OptionalDouble.of(
                    noise + noise(some.stream().map(HalfPlane::cross).toList(), limit));
        }
        double[] sorted = some.stream()
                .map(HalfPlane::totals)
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
        double low = sorted[sorted.length / 50];
        double quartile = sorted[sorted.length / 4];
        boolean flat =
                sorted.length >= 2 * WINDOW && low > 0 && quartile < limit && Physics.decibels(quartile / low) < 1;
        return flat ? OptionalDouble.of(quartile) : OptionalDouble.empty();
    }

    // A signal S in noise N has the mean power M = S + N and the variance N² + 2 S N, so N = M − √(M² − variance).

    private static double noise(List<double[]> traces, double limit) {
        var found = new DoubleSummaryStatistics();
        int windows = 0;
        for (double[] p : traces) {
            for (int from = 2; from + WINDOW + 2 <= p.length; from += WINDOW, windows++) {
                double mean = Arrays.stream(p, from, from + WINDOW).average().orElseThrow();
                if (mean < limit && Roughness.decibels(p, from + WINDOW / 2) > ROUGH_DB) {
                    double variance = variance(p, from);
                    // Near S = 0 the root magnifies every chance shortfall of the variance, so that counts as all
                    // noise.
                    found.accept(2 * variance > mean * mean ? mean : mean - Math.sqrt(mean * mean - variance));
                }
            }
        }
        return found.getCount() >= windows / 10.0 ? found.getAverage() : 0;
    }

    /** Estimates a window's variance from fourth differences, to which a smooth pattern adds next to nothing. */
    private static double variance(double[] p, int from) {
        double meanSquare = IntStream.range(from, from + WINDOW)
                .mapToDouble(i -> Math.pow(Roughness.fourthDifference(p, i), 2))
                .average()
                .orElseThrow();
        return meanSquare / FOURTH_DIFFERENCE_GAIN;
    }
}
