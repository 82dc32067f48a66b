package org.hornbench.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hornbench.formats.InputFile;

/** Makes a table of values that a file lays out in another way: along its rows, or as a matrix. */
public final class TableBuilder {
    private final InputFile file;
    private final int headingLine;
    private final List<Column> columns = new ArrayList<>();
    private final IntStream.Builder lines = IntStream.builder();
    private long cells;

    public TableBuilder(InputFile file, int headingLine) {
        this.file = file;
        this.headingLine = headingLine;
    }

    /**
     * Adds columns, whose headings the user's replace as they do any table's.
     *
     * @param origin gives what a message calls the column at a place, counted from 1; empty for its number
     */
    public void columns(List<String> headings, IntFunction<String> origin) {
        Map<Integer, String> given = GivenHeadings.of(file, headings, headingLine);
        for (int i = 0; i < headings.size(); i++) {
            columns.add(new Column(
                    i,
                    Heading.of(given.getOrDefault(i, headings.get(i))),
                    given.containsKey(i),
                    origin.apply(i + 1),
                    ""));
        }
    }

    /**
     * Adds a column that is unrolled from a matrix.
     *
     * @param origin what a message calls it
     * @param entry what stands for it in the option that describes the matrix; empty if nothing does
     */
    public void column(String origin, String heading, boolean given, String entry) {
        columns.add(new Column(columns.size(), Heading.of(heading), given, origin, entry));
    }

    /** Adds a row: numbers, of which NaN is an empty cell, and then texts. */
    public void row(int line, double[] numbers, String... texts) {
        cells += columns.size();
        if (cells > TableReader.MOST_CELLS) {
            throw file.error(line, "The table has more than 40 million cells.", "Split it, or thin it.");
        }
        for (int i = 0; i < columns.size(); i++) {
            if (i < numbers.length && !Double.isNaN(numbers[i])) {
                columns.get(i).add(numbers[i]);
            } else {
                columns.get(i).add(i < numbers.length ? "" : texts[i - numbers.length]);
            }
        }
        lines.add(line);
    }

    public Table build(List<Table.Note> notes) {
        return new Table(
                file,
                headingLine,
                columns.stream().filter(column -> !column.isEmpty()).toList(),
                notes,
                lines.build().toArray());
    }
}
