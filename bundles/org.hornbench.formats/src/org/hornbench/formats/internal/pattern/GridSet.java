package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hornbench.formats.Lines;

/**
 * One set of a TICRA grid, usually one frequency: the limits XS YS XE YE, the counts NX NY KLIMIT, then the points with
 * X running fastest. With KLIMIT 1, each row begins with the index of its first point and their number.
 */
record GridSet(int columns, int rows, List<Point> points) {
    /** A sample, with the real and imaginary parts of each component. */
    record Point(int column, int row, double x, double y, double[] field, int line) {
        double power(int component) {
            return Math.pow(field[2 * component], 2) + Math.pow(field[2 * component + 1], 2);
        }
    }

    /**
     * Reads a set.
     *
     * @param centre IX and IY, which move the set by so many steps
     */
    static GridSet read(Lines lines, int components, double[] centre) {
        double[] limits = new double[4];
        PatternReaders.row(lines, limits, "the grid's limits");
        double[] counts = new double[3];
        PatternReaders.row(lines, counts, "the line of NX, NY and KLIMIT");
        int columns = PatternReaders.count(lines, counts[0]);
        int rows = PatternReaders.count(lines, counts[1]);
        if (counts[2] != 0 && counts[2] != 1) {
            throw lines.error("KLIMIT must be 0 or 1.", "Correct it.");
        }
        List<Point> points = new ArrayList<>();
        double[] span = {1, columns};
        for (int row = 0; row < rows; row++) {
            if (counts[2] == 1) {
                PatternReaders.row(lines, span, "a row's first index and count");
                if (span[0] % 1 != 0
                        || span[1] % 1 != 0
                        || span[1] < 0
                        || span[1] > 0 && (span[0] < 1 || span[0] + span[1] - 1 > columns)) {
                    throw lines.error(
                            "This row does not lie within the grid's " + columns + " columns.", "Correct it.");
                }
            }
            double y = at(limits[1], limits[3], rows, row + centre[1]);
            for (int i = 0; i < span[1]; i++) {
                int column = (int) span[0] - 1 + i;
                double[] field = new double[2 * components];
                PatternReaders.row(lines, field, "a row");
                points.add(new Point(
                        column, row, at(limits[0], limits[2], columns, column + centre[0]), y, field, lines.number()));
            }
        }
        if (points.isEmpty()) {
            throw lines.error("The grid has no points.", "Check the export.");
        }
        return new GridSet(columns, rows, points);
    }

    private static double at(double start, double end, int count, double index) {
        return count == 1 ? start : start + (end - start) * index / (count - 1);
    }

    /** Returns whether a third component holds more than rounding. */
    boolean hasThirdComponent() {
        IntToDoubleFunction peak =
                c -> points.stream().mapToDouble(point -> point.power(c)).max().orElseThrow();
        return points.getFirst().field.length > 4
                && peak.applyAsDouble(2) > 1e-12 * (peak.applyAsDouble(0) + peak.applyAsDouble(1));
    }
}
