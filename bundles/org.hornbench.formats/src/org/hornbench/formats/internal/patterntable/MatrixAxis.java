package org.hornbench.formats.internal.patterntable;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The row above a matrix that gives the angle or frequency of each column.
 *
 * @param start the place of the first of them in this row
 * @param dataStart the place of the first value in the rows below, each of which has its own angle just before it
 *
 */
record MatrixAxis(MatrixRow row, int start, int dataStart, double[] values) {
    private static final int FEWEST = 5;

    static Optional<MatrixAxis> find(List<MatrixRow> sample) {
        for (int i = 0; i < sample.size(); i++) {
            // Rows of headings may lie between.
            List<MatrixRow> below = sample.subList(i + 1, sample.size()).stream()
                    .limit(6)
                    .dropWhile(row -> row.count() == 0 || row.comment())
                    .limit(3)
                    .toList();
            MatrixRow row = sample.get(i);
            Optional<MatrixAxis> axis = below.isEmpty()
                    ? Optional.empty()
                    : of(row, below.getFirst()).filter(each -> each.isOver(below));
            if (axis.isPresent()) {
                return axis;
            }
            if (i > 3
                    && sample.subList(i - 3, i + 1).stream()
                            .allMatch(above ->
                                    above.count() > 1 && above.texts().isEmpty() && above.size() == row.size())) {
                break;
            }
        }
        return Optional.empty();
    }

    private static Optional<MatrixAxis> of(MatrixRow row, MatrixRow next) {
        int start = row.firstOfNumbers();
        boolean numberInCorner = start == 0 && next.size() == row.size();
        double[] values = row.from(numberInCorner ? 1 : start);
        Profile profile = Profile.of(values.length, i -> values[i]);
        boolean runs = values.length > 1 && Math.max(profile.rises(), profile.falls()) == values.length - 1;
        boolean marked = start > 0 && !row.comment();
        // Without a mark in its corner, only its even steps tell it from a row of data.
        boolean sure = marked
                ? values.length >= FEWEST || row.texts().isEmpty() && start == 1 && !profile.isCounter()
                : values.length >= FEWEST
                        && profile.isRegular()
                        && profile.distinct()[1] - profile.min() < 1.1 * profile.step();
        int dataStart = next.size() > row.size() || next.size() == values.length + 1
                ? next.size() - values.length
                : numberInCorner ? 1 : start;
        return runs && sure && dataStart > 0 && dataStart <= start + 1
                ? Optional.of(new MatrixAxis(row, numberInCorner ? 1 : start, dataStart, values))
                : Optional.empty();
    }

    private boolean isOver(List<MatrixRow> below) {
        if (row.words().contains("\\") && holds(below.getFirst())) {
            return true;
        } // a corner that names both axes leaves no doubt
        if (below.size() < 2) {
            return false;
        }
        double first = below.get(0).number(dataStart - 1);
        double second = below.get(1).number(dataStart - 1);
        // Two headed columns before the values make an ordinary table, such as one of azimuth and elevation.
        boolean ordinary = row.texts().containsKey(dataStart - 1)
                && row.texts().containsKey(dataStart - 2)
                && !Double.isNaN(below.getFirst().number(dataStart - 2));
        return Double.isFinite(first + second)
                && first != second
                && !ordinary
                && below.stream()
                        .limit(2)
                        .allMatch(each -> holds(each) && each.count() > width() / 2 && !isRepeatedBy(each));
    }

    /** Returns how many values each row of the matrix holds. */
    int width() {
        return values.length;
    }

    /** Returns whether a row is one of the matrix, perhaps with empty cells. */
    boolean holds(MatrixRow other) {
        return !other.comment()
                && !Double.isNaN(other.number(dataStart - 1))
                && other.size() > dataStart
                && other.size() <= dataStart + width()
                && other.texts().tailMap(dataStart).isEmpty();
    }

    /** Returns whether a row is this axis again, above another matrix. */
    boolean isRepeatedBy(MatrixRow other) {
        return other.size() == row.size() && Arrays.equals(other.from(start), row.from(start));
    }

    /** Returns whether it only numbers the columns, as a data frame's does. */
    boolean isCounter() {
        return row.texts().isEmpty()
                && Profile.of(values.length, i -> values[i]).isCounter();
    }
}
