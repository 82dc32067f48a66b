package org.hornbench.formats.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.hornbench.core.Text;

/** One column of a table. A cell holds a number, or text. */
public final class Column {
    private final int index;
    private final Heading heading;
    private final Map<String, String> distinct = new HashMap<>();
    private double[] numbers = new double[64];
    private @Nullable String[] texts = new @Nullable String[0];
    private int size;
    private int numeric;

    Column(int index, Heading heading) {
        this.index = index;
        this.heading = heading;
    }

    void add(double number) {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, size + size / 2);
        }
        numeric += Double.isNaN(number) ? 0 : 1;
        numbers[size++] = number;
    }

    void add(String text) {
        add(Double.NaN);
        if (!text.isEmpty()) {
            texts = texts.length < size ? Arrays.copyOf(texts, numbers.length) : texts;
            texts[size - 1] = distinct.size() < 1000 ? distinct.computeIfAbsent(text, same -> same) : text;
        }
    }

    /** Returns its place in the file, from 0. */
    public int index() {
        return index;
    }

    public Heading heading() {
        return heading;
    }

    /** Returns how a message should name it. */
    public String name() {
        return "Column " + (index + 1) + (heading.text().isEmpty() ? "" : " (" + Text.quote(heading.text()) + ")");
    }

    /** Returns a cell's number, or NaN. */
    public double number(int row) {
        return numbers[row];
    }

    /** Returns a cell as text. */
    public String text(int row) {
        if (!Double.isNaN(numbers[row])) {
            return Text.number(numbers[row], 12);
        }
        String text = row < texts.length ? texts[row] : null;
        return text == null ? "" : text;
    }

    /** Returns whether most cells are numbers. */
    public boolean isNumeric() {
        return 2 * numeric > size;
    }

    boolean isEmpty() {
        return numeric == 0 && texts.length == 0;
    }
}
