package org.hornbench.formats.internal.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.formats.internal.table.Column;

/**
 * What the numbers in some rows of a column look like.
 *
 * @param rising the share of the steps that go up, among those that go anywhere
 * @param moving the share of the steps that go anywhere
 * @param evenness the share of the moving steps that are as long as the first
 * @param negative the share of the values under zero
 */
record Spread(
        int count,
        double min,
        double max,
        double rising,
        double moving,
        double evenness,
        double negative,
        double largestStep) {
    /** A measured reflection may pass 1 by this much, through an error of calibration. */
    static final double WHOLE = 1.15;

    static Spread of(Column column, int from, int to) {
        double[] values = IntStream.range(from, to)
                .mapToDouble(column::number)
                .filter(value -> !Double.isNaN(value))
                .toArray();
        double[] steps = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .filter(step -> step != 0)
                .toArray();
        double moves = Math.max(1, steps.length);
        return new Spread(
                values.length,
                Arrays.stream(values).min().orElse(0),
                Arrays.stream(values).max().orElse(0),
                Arrays.stream(steps).filter(step -> step > 0).count() / moves,
                steps.length / Math.max(1.0, values.length - 1),
                Arrays.stream(steps)
                                .filter(step -> Math.abs(step / steps[0] - 1) < 0.02)
                                .count()
                        / moves,
                Arrays.stream(values).filter(value -> value < 0).count() / Math.max(1.0, values.length),
                Arrays.stream(steps).map(Math::abs).max().orElse(0));
    }

    double reach() {
        return Math.max(-min, max);
    }

    boolean isConstant() {
        return min == max;
    }

    /** Returns whether it could be a frequency: never negative, and mostly going one way. */
    boolean isSweep() {
        return count > 0 && min >= 0 && max > 0 && (count == 1 || moving > 0.3 && (rising >= 0.65 || rising <= 0.1));
    }

    /** Returns whether it rises in even steps, as a row's number or a frequency does. */
    boolean isCounter() {
        return min >= 0 && rising == 1 && evenness > 0.9;
    }

    /** Returns whether it could be a reflection in dB, which only an error of calibration makes positive. */
    boolean isLevel() {
        return min < 0 && (max <= 0.5 && negative > 0.3 || max <= 6 && negative > 0.6 && min < -2 * max);
    }

    boolean isMagnitude() {
        return min >= 0 && max <= WHOLE && min < 1;
    }

    /** Returns whether it jumps as a phase in degrees does where it wraps. */
    boolean wrapsInDegrees() {
        return (reach() <= 180.01 || min >= 0 && max <= 360.01) && largestStep > 250;
    }

    /** Returns whether it stays within a turn in radians, and covers much of it. */
    boolean isRadians() {
        return (reach() <= 3.1417 || min >= 0 && max <= 6.2833) && max - min > 2.2;
    }

    /** Returns whether it runs over angles as a pattern's axis does. */
    boolean isAxis() {
        boolean turn = Stream.of(90.0, 180.0, 360.0, Math.PI, 2 * Math.PI)
                .anyMatch(end -> max <= 1.001 * end && max >= end - 1.001 * Math.min(largestStep, end / 10));
        return count > 4
                && evenness > 0.8
                && reach() <= 361
                && (min < 0 && max > 0 && (rising > 0.8 || rising < 0.2) || min == 0 && turn);
    }
}
