package org.hornbench.formats.internal.patterntable;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hornbench.core.Text;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Table;

/** Finds the numbers that programs write into a column of decibels where they have no measurement. */
final class Filler {
    /** No pattern steps by so much between its values, in dB. */
    private static final double GAP = 20;

    private static final int LONG = 100_000;

    private Filler() {}

    /**
     * Returns the value that stands for a missing sample, or NaN. A floor far below the rest is kept, with a warning.
     */
    static double of(Columns columns, Column column, DoubleSummaryStatistics range) {
        Table table = columns.table();
        double top = range.getMax();
        double bottom = range.getMin();
        // A few rows of a long column mostly show that neither its top nor its bottom stands apart.
        double[] some = table.size() > LONG
                ? new SplittableRandom(1)
                        .ints(1000, 0, table.size())
                        .mapToDouble(column::number)
                        .toArray()
                : new double[0];
        if (Arrays.stream(some).anyMatch(value -> value < top && value > top - GAP / 2)
                && (Arrays.stream(some).anyMatch(value -> value > bottom && value < bottom + GAP)
                        || Arrays.stream(some).noneMatch(value -> value == bottom))) {
            return bottom < 0 && isPadded(table, column) ? 0 : Double.NaN;
        }
        double second = Double.NEGATIVE_INFINITY;
        double lastButOne = Double.POSITIVE_INFINITY;
        int atTop = 0;
        int atBottom = 0;
        int topRow = 0;
        int bottomRow = 0;
        for (int row = table.size() - 1; row >= 0; row--) {
            double value = column.number(row);
            if (value == top) {
                atTop++;
                topRow = row;
            } else if (value > second) {
                second = value;
            }
            if (value == bottom) {
                atBottom++;
                bottomRow = row;
            } else if (value < lastButOne) {
                lastButOne = value;
            }
        }
        boolean marker = top >= 999 && top - second > 500
                || top == 0 && top - second > GAP / 2 && atTop > 2 && second - bottom > 1;
        if (top > bottom && marker && range.getCount() - atTop > 10) {
            table.file()
                    .warn(column.name() + " holds " + Text.number(top, 6) + " in " + rows(table, atTop, topRow)
                            + ", far above all its other values. That is taken to mean"
                            + " no measurement, and is left out.");
            return top;
        }
        if (bottom < 0 && isPadded(table, column)) {
            return 0;
        }
        if (top > bottom
                && atBottom > 2
                && lastButOne - bottom > GAP
                && top - lastButOne < 50
                && atBottom > range.getCount() / 10
                && atBottom < 0.7 * range.getCount()
                && range.getCount() > 50) {
            table.file()
                    .warn(column.name() + " holds " + Text.number(bottom, 6) + " in "
                            + rows(table, atBottom, bottomRow)
                            + ", far below all its other values. That is taken as no field."
                            + " If nothing was measured there, empty those cells.");
        }
        return Double.NaN;
    }

    private static String rows(Table table, int count, int first) {
        return (count == 1 ? "" : count + " rows from ") + "line " + table.lines()[first];
    }

    // A run that was cut short may be filled up with zeros.
    private static boolean isPadded(Table table, Column column) {
        int end = table.size();
        while (end > 1 && column.number(end - 1) == 0) {
            end--;
        }
        if (table.size() - end > 4
                && end > 10
                && Math.abs(column.number(end - 1)) > 3
                && IntStream.range(0, end).noneMatch(row -> column.number(row) == 0)) {
            table.file()
                    .warn(column.name() + " holds only 0 from line " + table.lines()[end] + " on. That is"
                            + " taken to mean no measurement, and is left out.");
            return true;
        }
        return false;
    }
}
