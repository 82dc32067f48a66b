package org.hornbench.formats.internal.table;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.hornbench.formats.internal.Numbers;

/** The rows of delimited text. Plain ASCII rows are read in place; quoted ones go through a CSV parser. */
final class TextRows implements Rows {
    /** Stands for any run of spaces and tabs. */
    static final char BLANKS = ' ';

    private static final int MOST_LINES_IN_A_CELL = 50;

    /** A spreadsheet's errors, such as #DIV/0! and ####, start with the same sign and are data. */
    private static final String COMMENT_MARK = "^\\s*(#(?![A-Z/0]+[!?]|N/?[AV]\\b|#+[,;\\t])#*+|!|%|//)\\s*+";

    /** A program may print each row as a list: "(10, -3.2)". */
    private static final String IN_BRACKETS = "^\\s*+[(\\[]{1,2}+([-+.,;\\deE\\s]++)[)\\]]{1,2}+,?\\s*+$";

    private final InputFile file;
    private final Lines lines;
    private final char separator;
    private final DecimalMark decimal;
    private byte[] bytes = new byte[0];
    private int[] bounds = new int[32];
    private int size;
    private int line;
    private boolean comment;

    /** The cells of a row that is not plain; else empty. */
    private List<String> cells = List.of();

    TextRows(InputFile file, char separator, DecimalMark decimal) {
        this.file = file;
        this.lines = file.lines();
        this.separator = separator;
        this.decimal = decimal;
    }

    @Override
    public boolean next() {
        while (lines.nextFilled()) {
            line = lines.number();
            comment = false;
            cells = List.of();
            if (!splitPlain(lines.bytes())) {
                splitText();
            }
            for (int cell = 0; cell < size; cell++) {
                if (cells.isEmpty()
                        ? bounds[2 * cell] < bounds[2 * cell + 1]
                        : !cells.get(cell).isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public boolean nextNumbers(double[] values) {
        boolean read = separator != decimal.mark() && lines.nextNumbers(values, separator, decimal.mark());
        line = lines.number();
        return read;
    }

    private boolean splitPlain(ByteBuffer row) {
        byte[] text = row.array();
        int end = row.limit();
        byte split = (byte) separator;
        byte alsoSplit = separator == BLANKS ? (byte) '\t' : split;
        bytes = text;
        size = 0;
        for (int at = row.position(); at <= end; at++) {
            while (at < end && (text[at] == ' ' || text[at] == '\t' && separator != '\t')) {
                at++;
            }
            int from = at;
            while (at < end && text[at] != split && text[at] != alsoSplit) {
                if (text[at] < '&' && text[at] != ' ' && text[at] != '\t') { // quotes, comments, and all but ASCII
                    return false;
                }
                at++;
            }
            int to = at;
            while (to > from && text[to - 1] <= ' ') {
                to--;
            }
            if (to > from || separator != BLANKS) {
                if (2 * size == bounds.length) {
                    bounds = Arrays.copyOf(bounds, 4 * size);
                }
                bounds[2 * size] = from;
                bounds[2 * size++ + 1] = to;
            }
        }
        return size == 0
                || bounds[0] == bounds[1]
                || text[bounds[0]] != '/' && text[bounds[0]] != '(' && text[bounds[0]] != '[';
    }

    private void splitText() {
        String text = lines.text().replaceFirst(IN_BRACKETS, "$1");
        String rest = text.replaceFirst(COMMENT_MARK, "");
        comment = rest.length() < text.length();
        var record = new StringBuilder(separator == BLANKS ? rest.strip().replaceAll("\\s+", " ") : rest);
        for (int more = 0;
                !comment && more < MOST_LINES_IN_A_CELL && endsInsideQuotes(record) && lines.next();
                more++) {
            record.append(' ').append(lines.text());
        }
        if (!comment && endsInsideQuotes(record)) {
            throw file.error(line, "A quotation mark is never closed.", "Close it or remove it.");
        }
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(separator != BLANKS && separator != '\t')
                .allowExtraCharsAfterClosingQuote(separator == BLANKS || separator == '\t')
                .ofCsvRecord(record.toString())) {
            cells = reader.stream()
                    .flatMap(row -> row.getFields().stream())
                    .map(String::strip)
                    .toList();
        } catch (IOException | de.siegmar.fastcsv.reader.CsvParseException notCsv) {
            cells = List.of(record.toString()); // a title; among data it is refused for its lack of numbers
        }
        size = cells.size();
    }

    private boolean endsInsideQuotes(CharSequence record) {
        boolean inside = false;
        boolean cellStart = true;
        for (int i = 0; i < record.length(); i++) {
            char c = record.charAt(i);
            boolean reopens = i > 0 && record.charAt(i - 1) == '"';
            inside ^= c == '"' && (inside || cellStart || reopens);
            cellStart = c == separator || cellStart && c == ' ';
        }
        return inside;
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public String text(int cell) {
        if (!cells.isEmpty()) {
            return cells.get(cell);
        }
        return new String(
                bytes, bounds[2 * cell], bounds[2 * cell + 1] - bounds[2 * cell], StandardCharsets.ISO_8859_1);
    }

    @Override
    public double number(int cell) {
        if (cells.isEmpty()) {
            int from = bounds[2 * cell];
            int to = bounds[2 * cell + 1];
            if (from == to || bytes[from] > '9') {
                return Double.NaN;
            }
            double value = decimal.mark() == '.' ? Numbers.parse(bytes, from, to) : Double.NaN;
            if (!Double.isNaN(value)) {
                return value;
            }
        }
        return decimal.parse(text(cell));
    }

    @Override
    public boolean isComment() {
        return comment;
    }

    @Override
    public String raw() {
        return lines.text();
    }

    @Override
    public void close() {
        lines.close();
    }
}
