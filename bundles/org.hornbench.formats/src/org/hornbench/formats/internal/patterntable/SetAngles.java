package org.hornbench.formats.internal.patterntable;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Finds the angles that a positioner was set to, from readings that wander about them. */
final class SetAngles {
    private static final double ROUND_RAD = Math.toRadians(2.5);

    private SetAngles() {}

    /** Returns what takes a reading to its set angle, if the readings gather in groups far narrower than their gaps. */
    static Optional<DoubleUnaryOperator> of(double[] readingsRad) {
        double[] sorted = Arrays.stream(readingsRad).sorted().toArray();
        double widestGap = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .max()
                .orElse(0);
        NavigableMap<Double, Double> groups = new TreeMap<>();
        for (int first = 0, end = 1; first < sorted.length; first = end++) {
            while (end < sorted.length && sorted[end] - sorted[end - 1] < widestGap / 2) {
                end++;
            }
            if (end - first < 4 || sorted[end - 1] - sorted[first] > Math.min(widestGap / 2, Math.toRadians(4))) {
                return Optional.empty();
            }
            double middle = sorted[(first + end) / 2];
            double round = ROUND_RAD * Math.rint(middle / ROUND_RAD);
            groups.put(sorted[first], round >= sorted[first] && round <= sorted[end - 1] ? round : middle);
        }
        return Optional.of(
                reading -> groups.headMap(reading, true).sequencedValues().getLast());
    }
}
