package org.hornbench.formats.internal.patterntable;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.hornbench.core.Physics;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Table;

/** How the values of two columns go together. */
final class Correlation {
    private static final int MOST_ROWS = 5000;

    private Correlation() {}

    /** Returns rows spread through the table in which all these columns hold numbers. */
    static int[] rows(Table table, Column... columns) {
        return (table.size() > MOST_ROWS
                        ? new SplittableRandom(1).ints(MOST_ROWS, 0, table.size())
                        : IntStream.range(0, table.size()))
                .filter(row -> Arrays.stream(columns).allMatch(column -> Double.isFinite(column.number(row))))
                .toArray();
    }

    /** Returns Pearson's coefficient, or 0 if either is constant. */
    static double of(Table table, Column first, Column second) {
        var fit = new SimpleRegression();
        Arrays.stream(rows(table, first, second)).forEach(row -> fit.addData(first.number(row), second.number(row)));
        return fit.getXSumSquares() > 0 && fit.getTotalSumSquares() > 0 ? fit.getR() : 0;
    }

    /** Returns whether one is the other in another unit, or as read back from a positioner. */
    static boolean isClose(Table table, Column first, Column second) {
        return Math.abs(of(table, first, second)) > 0.999;
    }

    /** Returns n if one column is n log₁₀ of another, but for a constant: 10 for a power and 20 for a field. Else 0. */
    static int logarithm(Table table, Column decibels, Column linear) {
        int[] rows = rows(table, decibels, linear);
        double peak = Arrays.stream(rows).mapToDouble(linear::number).max().orElse(0);
        var fit = new SimpleRegression();
        Arrays.stream(rows)
                .filter(row -> linear.number(row) > peak / 100)
                .forEach(row -> fit.addData(Math.log10(linear.number(row)), decibels.number(row)));
        return fit.getN() > 4 && fit.getRSquare() > 0.9995
                ? IntStream.of(10, 20)
                        .filter(n -> Math.abs(fit.getSlope() / n - 1) < 0.01)
                        .findFirst()
                        .orElse(0)
                : 0;
    }

    /** Returns whether one column of decibels is the sum of the powers of two others. */
    static boolean isPowerSum(Table table, Column total, Column first, Column second) {
        int[] rows = rows(table, total, first, second);
        return rows.length > 4
                && Arrays.stream(rows)
                                .filter(row -> Math.abs(Physics.decibels(Physics.powerRatio(first.number(row))
                                                        + Physics.powerRatio(second.number(row)))
                                                - total.number(row))
                                        < 0.11)
                                .count()
                        > 0.9 * rows.length;
    }
}
