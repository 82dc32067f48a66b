package org.hornbench.formats.internal.patterntable;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.internal.table.Rows;

/**
 * A row of a file that may hold a matrix, without the empty cells at its end.
 *
 * @param numbers NaN where a cell is no number
 * @param texts of the cells that are no numbers, by their places
 */
record MatrixRow(int line, double[] numbers, NavigableMap<Integer, String> texts, boolean comment) {
    static MatrixRow of(Rows rows) {
        double[] numbers =
                IntStream.range(0, rows.size()).mapToDouble(rows::number).toArray();
        NavigableMap<Integer, String> texts = new TreeMap<>();
        int size = 0;
        for (int cell = 0; cell < numbers.length; cell++) {
            if (!Double.isNaN(numbers[cell])) {
                size = cell + 1;
                continue;
            }
            String text = rows.text(cell);
            size = text.isEmpty() ? size : cell + 1;
            if (text.matches("(?i)-(inf(inity)?|∞)")) {
                numbers[cell] = Double.NEGATIVE_INFINITY;
            } else if (!text.matches("(?i)|nan")) {
                texts.put(cell, text);
            }
        }
        return new MatrixRow(rows.line(), Arrays.copyOf(numbers, size), texts, rows.isComment());
    }

    int size() {
        return numbers.length;
    }

    long count() {
        return Arrays.stream(numbers).filter(value -> !Double.isNaN(value)).count();
    }

    /** Returns a cell's number, or NaN, also beyond the row's end. */
    double number(int cell) {
        return cell >= 0 && cell < size() ? numbers[cell] : Double.NaN;
    }

    /** Returns the place from which every cell is a number. */
    int firstOfNumbers() {
        int first = size();
        while (first > 0 && !Double.isNaN(numbers[first - 1])) {
            first--;
        }
        return first;
    }

    double[] from(int cell) {
        return Arrays.copyOfRange(numbers, Math.min(cell, size()), size());
    }

    String words() {
        return String.join(" ", texts.values());
    }

    /** Returns the error for a row that does not fit its matrix. */
    InputException misfit(InputFile file, int width) {
        return file.error(
                line,
                "This row does not hold the " + width + " numbers that the others of its matrix do.",
                "Check for a stray or missing separator, or start it with # to make it a comment.");
    }
}
