package org.hornbench.formats.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hornbench.core.Text;
import org.hornbench.formats.InputFile;

/**
 * The rows of a table.
 *
 * @param headingLine the line of the headings, or 0 if there are none
 * @param notes the lines that hold no data, in order: titles, comments, and headings that repeat
 * @param lines the line of each row of data
 */
public record Table(InputFile file, int headingLine, List<Column> columns, List<Note> notes, int[] lines) {
    private static final int SHOWN_ROWS = 3;
    private static final int SHOWN_COLUMNS = 8;

    /**
     * A line without data.
     *
     * @param row the number of data rows before it
     * @param harmless whether it is a comment, a repeat of the headings, or a title above them
     */
    public record Note(int row, int line, String text, boolean harmless, boolean repeatsHeadings) {}

    /** Reads delimited text, or a sheet of a workbook. */
    public static Table read(InputFile file) {
        return read(file, rows(file));
    }

    /** Reads a table from rows that a reader has chosen or arranged. */
    public static Table read(InputFile file, Supplier<Rows> rows) {
        return TableReader.read(file, rows, false);
    }

    /** Reads a table in which a row with the wrong number of cells becomes a note, and not an error. */
    static Table readLeniently(InputFile file) {
        return TableReader.read(file, rows(file), true);
    }

    /** Returns the means to pass through a file's rows, whichever kind of table it is. */
    public static Supplier<Rows> rows(InputFile file) {
        if (file.startsWith("PK\3\4")) {
            return () -> new WorkbookRows(file);
        }
        Dialect dialect = Dialect.detect(file);
        return () -> new TextRows(file, dialect.separator(), dialect.decimal());
    }

    /** Returns the names of a workbook's sheets that hold numbers; none if the file is no sound workbook. */
    public static List<String> sheets(InputFile file) {
        if (!file.startsWith("PK\3\4")) {
            return List.of();
        }
        try (var rows = new WorkbookRows(file)) {
            return rows.sheetsWithNumbers();
        } catch (RuntimeException damaged) {
            return List.of();
        }
    }

    /** Opens the rows of text whose separator is known. */
    public static Rows rows(InputFile file, char separator) {
        return new TextRows(file, separator, new DecimalMark('.', true));
    }

    public int size() {
        return lines.length;
    }

    /** Returns a cell's number, or throws an error that names its line. */
    public double number(int row, Column column) {
        double value = column.number(row);
        if (Double.isNaN(value)) {
            String text = column.text(row);
            String remedy = DecimalMark.couldBeNumber(text)
                    ? "Use one decimal mark throughout, or give --decimal comma or --decimal point."
                    : "Give a plain number there, with its unit in the heading.";
            throw file.error(
                    lines[row],
                    column.name()
                            + (text.isEmpty()
                                    ? " is empty."
                                    : " holds " + Text.quote(text) + ", which is not a number."),
                    remedy);
        }
        return value;
    }

    /** Refuses text among the rows, which may be a damaged row, and warns of text after them. */
    public void requireUnbroken() {
        for (Note note : notes) {
            if (!note.harmless && note.row < size()) {
                throw file.error(
                        note.line,
                        "This row holds no numbers.",
                        "Correct it, or start it with # to make it a comment.");
            } else if (!note.harmless) {
                file.warn("Line " + note.line + " holds no numbers, and was passed over.");
            }
        }
    }

    /** Returns the table with numbers in place of cells such as "45°" and "0.1-0.2j". */
    public Table withPlainCells() {
        return WrittenCells.read(this);
    }

    /** Returns the same rows with other columns. */
    public Table withColumns(List<Column> others) {
        return new Table(file, headingLine, others, notes, lines);
    }

    /** Returns the columns' numbers, their headings and the first rows, as indented lines for a message. */
    public String firstRows() {
        List<Column> shown = columns.subList(0, Math.min(SHOWN_COLUMNS, columns.size()));
        List<Function<Column, String>> rows = new ArrayList<>(List.of(column -> "column " + column.place()));
        if (shown.stream().anyMatch(column -> !column.heading().text().isEmpty())) {
            rows.add(column -> column.heading().text());
        }
        IntStream.range(0, Math.min(SHOWN_ROWS, size())).forEach(row -> rows.add(column -> column.text(row)));
        List<StringBuilder> text = rows.stream().map(row -> new StringBuilder()).toList();
        for (Column column : shown) {
            List<String> cells = rows.stream()
                    .map(row -> Text.oneLine(row.apply(column)).replaceFirst("(?<=^.{24}).{2,}", "…"))
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            IntStream.range(0, cells.size())
                    .forEach(i -> text.get(i).append(Text.format("  %" + width + "s", cells.get(i))));
        }
        return text.stream()
                .map(row -> row + (shown.size() < columns.size() ? "  …" : ""))
                .collect(Collectors.joining("\n"));
    }

    /**
     * Leaves out a last row that stops short of the others, as that of a file which was cut off does, with a warning.
     */
    public Table withoutBrokenEnd() {
        int last = size() - 1;
        if (last < 20
                || !columns.getLast().text(last).isEmpty()
                || columns.getLast().range().getCount() != last) {
            return this;
        }
        file.warn("Line " + lines[last] + " is incomplete, and was passed over. The file may have been cut short.");
        return new Table(
                file,
                headingLine,
                columns,
                notes.stream().filter(note -> note.row() <= last).toList(),
                Arrays.copyOf(lines, last));
    }
}
