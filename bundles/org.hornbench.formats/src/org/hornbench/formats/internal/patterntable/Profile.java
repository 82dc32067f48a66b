package org.hornbench.formats.internal.patterntable;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Table;

/**
 * How the numbers of a column run, which tells an angle from a level where the heading does not.
 *
 * @param sorted its finite numbers, or an even choice of those of a long column
 * @param rises how many steps from row to row go up
 * @param turns how many times the steps change direction
 */
record Profile(double[] sorted, double min, double max, int rises, int falls, int turns, int count) {
    private static final int MOST_KEPT = 200_000;

    static Profile of(Table table, Column column) {
        return of(table.size(), column::number);
    }

    static Profile of(int size, IntToDoubleFunction number) {
        var range = new DoubleSummaryStatistics();
        int rises = 0;
        int falls = 0;
        int turns = 0;
        double last = Double.NaN;
        double direction = 0;
        for (int row = 0; row < size; row++) {
            double value = number.applyAsDouble(row);
            if (Double.isFinite(value)) {
                range.accept(value);
                rises += value > last ? 1 : 0;
                falls += value < last ? 1 : 0;
                if (value > last || value < last) {
                    turns += direction * (value - last) < 0 ? 1 : 0;
                    direction = Math.signum(value - last);
                }
                last = value;
            }
        }
        var random = new SplittableRandom(1); // every nth row could fall in step with a grid
        double[] sorted = (size > MOST_KEPT ? random.ints(MOST_KEPT, 0, size) : IntStream.range(0, size))
                .mapToDouble(number)
                .filter(Double::isFinite)
                .map(value -> value + 0.0)
                .sorted()
                .toArray();
        return new Profile(sorted, range.getMin(), range.getMax(), rises, falls, turns, (int) range.getCount());
    }

    double span() {
        return max - min;
    }

    double largest() {
        return Math.max(max, -min);
    }

    double median() {
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    boolean isConstant() {
        return !(max > min);
    }

    /** Returns each value once, rising. */
    double[] distinct() {
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
    }

    /** Returns the share of the values that pass a test. */
    double share(DoublePredicate test) {
        return Arrays.stream(sorted).filter(test).count() / Math.max(1.0, sorted.length);
    }

    /** Returns the median gap between its distinct values. */
    double step() {
        double[] values = distinct();
        return values.length < 2
                ? 0
                : IntStream.range(1, values.length)
                        .mapToDouble(i -> values[i] - values[i - 1])
                        .sorted()
                        .toArray()[(values.length - 1) / 2];
    }

    /** Returns whether its distinct values are evenly spaced, but for a few. */
    boolean isRegular() {
        double[] values = distinct();
        double step = step();
        return values.length > 1
                && IntStream.range(1, values.length)
                                .filter(i -> Math.abs(values[i] - values[i - 1] - step) < 0.1 * step)
                                .count()
                        >= 0.8 * (values.length - 1);
    }

    /** Returns whether most of its values occur about equally often, as those of a grid's axis do. */
    boolean isEven() {
        int[] starts = IntStream.rangeClosed(0, sorted.length)
                .filter(i -> i == 0 || i == sorted.length || sorted[i] > sorted[i - 1])
                .toArray();
        int[] counts = IntStream.range(1, starts.length)
                .map(i -> starts[i] - starts[i - 1])
                .sorted()
                .toArray();
        int usual = counts.length == 0 ? 0 : counts[counts.length / 2];
        return usual > 0
                && Arrays.stream(counts)
                                .filter(each -> Math.abs(each - usual) <= 0.3 * usual)
                                .sum()
                        >= 0.8 * sorted.length;
    }

    /** Returns whether it is set by a positioner or a loop: it runs one way, perhaps many times, or in even steps. */
    boolean isSweep() {
        return !isConstant()
                && (Math.max(rises, falls) >= 0.9 * (rises + falls) && (turns == 0 || rises + falls > 8)
                        || isRegular() && isEven());
    }

    /** Returns whether it counts the rows. */
    boolean isCounter() {
        return (min == 0 || min == 1)
                && falls == 0
                && rises == count - 1
                && span() == rises
                && share(value -> value == Math.rint(value)) == 1;
    }

    /** Returns whether it is only 0 and 90, as the angle of a probe is. */
    boolean isQuarterTurn() {
        return !isConstant()
                && share(value -> Math.abs(value) < 0.5 || Math.abs(Math.abs(value) - 90) < 0.5) == 1
                && span() > 89
                && span() < 91;
    }

    /** Returns whether its ends lie within a step or so of multiples of an angle. */
    boolean endsAtMultiplesOf(double angle) {
        double slack = Math.min(angle / 2.9, Math.max(1.05 * step(), angle / 60));
        return span() > angle / 1.6
                && Math.abs(Math.IEEEremainder(min, angle)) <= slack
                && Math.abs(Math.IEEEremainder(max, angle)) <= slack;
    }

    /** Returns whether it covers what a pattern's angle would: quarter turns, or as much on each side of zero. */
    boolean spansAngles() {
        boolean centred = min < 0 && Math.abs(max + min) <= Math.max(1.05 * step(), 0.1 * span());
        return min >= -361
                && max <= 721
                && (centred
                        || endsAtMultiplesOf(90)
                        || largest() < 6.3 && endsAtMultiplesOf(Math.PI / 2)
                        || span() > 300 && span() < 375);
    }

    /** Returns whether it wraps as a phase does, in degrees or in radians. */
    boolean wraps() {
        return wrapsAt(180) || wrapsAt(Math.PI) && span() > 5.9;
    }

    private boolean wrapsAt(double half) {
        return largest() <= 1.001 * half && max > 0.5 * half && min < -0.35 * half
                || min >= 0 && max <= 2.001 * half && max > 1.5 * half && span() > half && median() > 0.3 * half;
    }
}
