package org.hornbench.formats.internal.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.hornbench.core.Text;

/** One column of a table. A cell holds a number, or text. */
public final class Column {
    /** Numbers are kept in blocks of 2¹³, so that a long column is never copied as it grows. */
    private static final int SHIFT = 13;

    private static final int MASK = (1 << SHIFT) - 1;
    private static final int MOST_SHARED_TEXTS = 1000;

    private final int index;
    private final Heading heading;
    private final boolean given;

    /** What a message calls it, where it is not a column of the file. */
    private final String origin;

    /** Its entry in the option that describes a matrix; empty for a column of a table. */
    private final String matrixEntry;

    private final Map<String, String> distinct = new HashMap<>();
    private double[][] blocks = new double[4][];
    private double[] last = new double[0];
    private @Nullable String[] texts = new @Nullable String[0];
    private int size;
    private int textCells;
    private int emptyCells;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    Column(int index, Heading heading, boolean given) {
        this(index, heading, given, "", "");
    }

    Column(int index, Heading heading, boolean given, String origin, String matrixEntry) {
        this.index = index;
        this.heading = heading;
        this.given = given;
        this.origin = origin;
        this.matrixEntry = matrixEntry;
    }

    /** Returns a column in the same place, with no cells yet. */
    Column emptyCopy(String text) {
        return new Column(index, Heading.of(text), given, origin, matrixEntry);
    }

    /** Returns its place in the file's rows, from 1, by which an option can name it. */
    public int place() {
        return index + 1;
    }

    /** Returns whether its heading is the user's word, and not the file's. */
    public boolean isGiven() {
        return given;
    }

    void add(double number) {
        int at = size & MASK;
        if (at == 0 || at == last.length) { // the first block starts small, for tables of many short columns
            last = at == 0 ? new double[size == 0 ? 16 : MASK + 1] : Arrays.copyOf(last, 2 * at);
            blocks = size >> SHIFT == blocks.length ? Arrays.copyOf(blocks, 2 * blocks.length) : blocks;
            blocks[size >> SHIFT] = last;
        }
        last[at] = number;
        size++;
        if (number < least) {
            least = number;
        }
        if (number > most) {
            most = number;
        }
    }

    void add(String text) {
        add(Double.NaN);
        textCells++;
        emptyCells += text.isEmpty() ? 1 : 0;
        if (!text.isEmpty()) {
            texts = texts.length < size ? Arrays.copyOf(texts, 2 * size) : texts;
            texts[size - 1] = distinct.size() < MOST_SHARED_TEXTS ? distinct.computeIfAbsent(text, same -> same) : text;
        }
    }

    public Heading heading() {
        return heading;
    }

    /** Returns how a message should name it. */
    public String name() {
        return (origin.isEmpty() ? "Column " + (index + 1) : origin)
                + (heading.text().isEmpty() ? "" : " (" + Text.quote(heading.text()) + ")");
    }

    /** Returns a cell's number, or NaN. */
    public double number(int row) {
        return blocks[row >> SHIFT][row & MASK];
    }

    /** Returns a cell as text. */
    public String text(int row) {
        if (!Double.isNaN(number(row))) {
            return Text.number(number(row), 12);
        }
        String text = row < texts.length ? texts[row] : null;
        return text == null ? "" : text;
    }

    /** Returns whether a cell equals the one above it. */
    public boolean repeats(int row) {
        return number(row) == number(row - 1)
                || Double.isNaN(number(row)) && text(row).equals(text(row - 1));
    }

    public boolean hasNumbers() {
        return textCells < size;
    }

    /** Returns whether most cells are numbers. Where there are many numbers, empty cells do not count. */
    public boolean isNumeric() {
        return 2 * textCells < size || size - textCells > Math.max(20, textCells - emptyCells);
    }

    /** Returns whether every cell is a number. */
    public boolean isWhole() {
        return textCells == 0;
    }

    boolean isEmpty() {
        return !hasNumbers() && texts.length == 0;
    }

    /** Returns where in the file it comes from, such as "Row 2"; empty if it is a column there too. */
    public String origin() {
        return origin;
    }

    /** Returns whether it was unrolled from a matrix. */
    public boolean isOfMatrix() {
        return !matrixEntry.isEmpty();
    }

    String matrixEntry() {
        return matrixEntry;
    }

    /** Returns the least and the greatest of its numbers, and their count. */
    public DoubleSummaryStatistics range() {
        return least > most
                ? new DoubleSummaryStatistics()
                : new DoubleSummaryStatistics(size - textCells, least, most, 0);
    }

    /** Returns the first row from one on that holds a number, or −1. */
    public int find(double number, int from) {
        for (int row = from; row < size; row = (row | MASK) + 1) {
            double[] block = blocks[row >> SHIFT];
            int end = Math.min(MASK + 1, size - (row & ~MASK));
            for (int at = row & MASK; at < end; at++) {
                if (block[at] == number) {
                    return (row & ~MASK) + at;
                }
            }
        }
        return -1;
    }
}
