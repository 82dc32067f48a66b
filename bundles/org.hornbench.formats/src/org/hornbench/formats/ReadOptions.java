package org.hornbench.formats;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/**
 * What the user says about a file where the file itself is silent or ambiguous.
 *
 * @param encoding of a file with no byte-order mark; otherwise UTF-8, then the legacy one that the text shows
 * @param decimalMark a point or a comma; otherwise found from the numbers
 * @param format the id of a format; otherwise found from the content
 * @param columns headings that replace a table's own: in order, or each as {@code 3=co_db}. A dash passes a column over
 * @param sheet the name of a workbook's sheet; otherwise the first that holds numbers
 * @param port the port whose reflection is read, from 1
 * @param keepSpikes whether lone spikes and dropouts of a pattern stay as they are; otherwise they are filled in
 * @param matrix the axes of a table that is a bare matrix of levels, rows first, such as {@code phi=0:355}
 * @param wanted what the caller will use, which settles what a table with unclear headings holds
 */
public record ReadOptions(
        Optional<Charset> encoding,
        Optional<Character> decimalMark,
        Optional<String> format,
        List<String> columns,
        Optional<String> sheet,
        int port,
        boolean keepSpikes,
        List<String> matrix,
        Content wanted) {
    /** What a file may be read for. */
    public enum Content {
        ANY,
        PATTERN,
        REFLECTION
    }

    public static final ReadOptions DEFAULTS =
            new ReadOptions(Optional.empty(), Optional.empty(), Optional.empty(), List.of(), Optional.empty(), 1);

    public ReadOptions {
        columns = List.copyOf(columns);
        matrix = List.copyOf(matrix);
    }

    /** Makes options under which lone spikes and dropouts are filled in. */
    public ReadOptions(
            Optional<Charset> encoding,
            Optional<Character> decimalMark,
            Optional<String> format,
            List<String> columns,
            Optional<String> sheet,
            int port) {
        this(encoding, decimalMark, format, columns, sheet, port, false, List.of(), Content.ANY);
    }

    /** Returns these options with lone spikes and dropouts named, and left as they are. */
    public ReadOptions keepingSpikes() {
        return new ReadOptions(encoding, decimalMark, format, columns, sheet, port, true, matrix, wanted);
    }

    public ReadOptions withDecimalMark(char value) {
        return new ReadOptions(encoding, Optional.of(value), format, columns, sheet, port, keepSpikes, matrix, wanted);
    }

    public ReadOptions withFormat(String value) {
        return new ReadOptions(
                encoding, decimalMark, Optional.of(value), columns, sheet, port, keepSpikes, matrix, wanted);
    }

    public ReadOptions withColumns(List<String> value) {
        return new ReadOptions(encoding, decimalMark, format, value, sheet, port, keepSpikes, matrix, wanted);
    }

    public ReadOptions withSheet(String value) {
        return new ReadOptions(
                encoding, decimalMark, format, columns, Optional.of(value), port, keepSpikes, matrix, wanted);
    }

    public ReadOptions withPort(int value) {
        return new ReadOptions(encoding, decimalMark, format, columns, sheet, value, keepSpikes, matrix, wanted);
    }

    public ReadOptions wanting(Content value) {
        return new ReadOptions(encoding, decimalMark, format, columns, sheet, port, keepSpikes, matrix, value);
    }
}
