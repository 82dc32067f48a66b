package org.hornbench.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hornbench.formats.InputFile;

/** Reads the rows of a table into columns. */
final class TableReader {
    /** More would not fit a modest heap. */
    static final long MOST_CELLS = 40_000_000;

    static final int MOST_NOTES = 100_000;

    /** The start of a section's title or a footer that holds numbers. */
    private static final String TITLE =
            "(?i)[\\s\"]*([\\p{L} ]++[=:]|(total|sum|mean|average|phi|φ|roll|cut|freq)\\p{L}*+[\\s\",;]).*";

    private final InputFile file;
    private final Layout layout;
    private final boolean lenient;
    private final List<Column> columns = new ArrayList<>();
    private final List<Table.Note> notes = new ArrayList<>();
    private final IntStream.Builder lines = IntStream.builder();
    private double[] numbers = new double[0];
    private String headingText = "";
    private int size;
    private int firstWidth;
    private boolean warnedOfStrays;

    private TableReader(InputFile file, Layout layout, boolean lenient) {
        this.lenient = lenient;
        this.file = file;
        this.layout = layout;
        Map<Integer, String> given = GivenHeadings.of(file, layout.headings(), layout.headingLine());
        for (int i = 0; i < layout.headings().size(); i++) {
            columns.add(new Column(
                    i, Heading.of(given.getOrDefault(i, layout.headings().get(i))), given.containsKey(i)));
        }
    }

    /** Opens the rows twice: to find the layout, then to read them all. */
    static Table read(InputFile file, Supplier<Rows> source, boolean lenient) {
        TableReader reader;
        try (Rows rows = source.get()) {
            reader = new TableReader(file, Layout.find(file, rows), lenient);
        }
        try (Rows rows = source.get()) {
            while (rows.next()) {
                reader.take(rows);
                reader.takePlain(rows);
            }
        }
        List<Column> used =
                reader.columns.stream().filter(column -> !column.isEmpty()).toList();
        return new Table(
                file,
                reader.layout.headingLine(),
                used,
                reader.notes,
                reader.lines.build().toArray());
    }

    private void takePlain(Rows rows) {
        Column[] all = columns.toArray(Column[]::new);
        double[] values = new double[all.length];
        while (size > 0 && rows.nextNumbers(values)) {
            for (int i = 0; i < all.length; i++) {
                all[i].add(values[i]);
            }
            count(rows);
        }
    }

    private void count(Rows rows) {
        if ((long) size * columns.size() > MOST_CELLS) {
            throw file.error(rows.line(), "The table has more than 40 million cells.", "Split it, or thin it.");
        }
        lines.add(rows.line());
        size++;
    }

    private void take(Rows rows) {
        boolean above = rows.line() < layout.firstDataLine();
        if (above || rows.isComment() || !parse(rows) || !fits(rows)) {
            boolean repeat = IntStream.range(0, rows.size())
                            .mapToObj(rows::text)
                            .filter(text -> !text.isEmpty())
                            .toList()
                            .equals(layout.headings().stream()
                                    .filter(text -> !text.isEmpty())
                                    .toList())
                    || rows.raw().equals(headingText);
            headingText = rows.line() == layout.headingLine() ? rows.raw() : headingText;
            boolean rule = rows.raw().matches("[-=_*+|\\s,;]*");
            if (notes.size() == MOST_NOTES) {
                throw file.error(rows.line(), "Too many lines hold no data.", "Check that this is the right file.");
            } else if (rows.line() != layout.headingLine()) {
                notes.add(new Table.Note(
                        size, rows.line(), rows.raw(), above || rows.isComment() || repeat || rule, repeat));
            }
            return;
        }
        firstWidth = size == 0 ? rows.size() : firstWidth;
        int column = 0;
        for (int cell = 0; cell < rows.size(); cell++) {
            String text = Double.isNaN(numbers[cell]) ? rows.text(cell) : "0";
            if (text.isEmpty() && layout.packed() || column >= columns.size()) {
                continue;
            } else if (Double.isNaN(numbers[cell])) {
                columns.get(column++).add(text);
            } else {
                columns.get(column++).add(numbers[cell]);
            }
        }

        while (column < columns.size()) {
            columns.get(column++).add("");
        }
        count(rows);
    }

    // Returns whether the row's cells fit the columns, or unless lenient throws an error if not.
    private boolean fits(Rows rows) {
        int[] filled = IntStream.range(0, rows.size())
                .filter(cell -> !Double.isNaN(numbers[cell]) || !rows.text(cell).isEmpty())
                .toArray();
        int width = layout.packed() ? filled.length : filled[filled.length - 1] + 1;
        if (width == columns.size() || width < columns.size() && !layout.packed()) {
            return true;
        } else if (width > columns.size()
                && !layout.packed()
                && size > 0
                && (rows.hasPlaces() || rows.size() == firstWidth)) {
            // A spreadsheet pads every row to the widest, so a cell beside the table has shifted nothing.
            if (!warnedOfStrays) {
                file.warn("Cells beside the table are not used, first in line " + rows.line() + ".");
            }
            warnedOfStrays = true;
            return true;
        } else if (lenient) {
            return false;
        }
        throw file.error(
                rows.line(),
                "This row has " + (width > columns.size() ? "more" : "fewer") + " cells than the table's "
                        + columns.size() + " columns.",
                "Check for a stray or missing separator, or a decimal comma in a file parted by commas.");
    }

    // Returns whether the row is data, even if damaged. "Phi = 45" and "Total 500" are not, though they hold numbers.
    private boolean parse(Rows rows) {
        numbers = numbers.length < rows.size() ? new double[rows.size()] : numbers;
        int count = 0;
        for (int cell = 0; cell < rows.size(); cell++) {
            numbers[cell] = rows.number(cell);
            count += Double.isNaN(numbers[cell]) ? 0 : 1;
        }
        if (count == rows.size()) {
            return true;
        } else if (layout.startsWithNumber() && (rows.raw().matches(TITLE) || isRemark(rows, count))) {
            return false;
        }
        if (count == 0
                && rows.size() == 1
                && columns.size() > 1
                && rows.text(0).matches("\\p{Alnum}*\\p{Alpha}\\p{Alnum}*")) {
            return false;
        } // such as a checksum
        return count > 0
                || rows.text(0).matches("[+−-]?[.,]?\\d.*")
                || !layout.startsWithNumber()
                        && IntStream.range(0, rows.size()).mapToObj(rows::text).allMatch(WrittenCells::holdsNumber);
    }

    // A row that starts with a word is a damaged one only if the rest of it is whole.
    private boolean isRemark(Rows rows, int count) {
        List<String> filled = IntStream.range(0, rows.size())
                .mapToObj(rows::text)
                .filter(text -> !text.isEmpty())
                .toList();
        return filled.getFirst().matches("(?is)(?!nan$|n/a$|inf$)[\\[<*]*\\p{L}{2}.*")
                && !rows.text(0).isEmpty()
                && (count != columns.size() - 1 || filled.size() != columns.size());
    }
}
