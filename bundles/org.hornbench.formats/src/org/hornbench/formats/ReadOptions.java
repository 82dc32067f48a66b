package org.hornbench.formats;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/**
 * What the user says about a file where the file itself is silent or ambiguous.
 *
 * @param encoding of a file with no byte-order mark; otherwise UTF-8, then Windows-1252
 * @param decimalMark a point or a comma; otherwise found from the numbers
 * @param format the id of a format; otherwise found from the content
 * @param columns headings that replace a table's own, in order; a dash passes a column over
 * @param sheet the name of a workbook's sheet; otherwise the first
 * @param port the port whose reflection is read, from 1
 * @param keepSpikes whether lone spikes and dropouts of a pattern stay as they are; otherwise they are filled in
 */
public record ReadOptions(
        Optional<Charset> encoding,
        Optional<Character> decimalMark,
        Optional<String> format,
        List<String> columns,
        Optional<String> sheet,
        int port,
        boolean keepSpikes) {
    public static final ReadOptions DEFAULTS =
            new ReadOptions(Optional.empty(), Optional.empty(), Optional.empty(), List.of(), Optional.empty(), 1);

    public ReadOptions {
        columns = List.copyOf(columns);
    }

    /** Makes options under which lone spikes and dropouts are filled in. */
    public ReadOptions(
            Optional<Charset> encoding,
            Optional<Character> decimalMark,
            Optional<String> format,
            List<String> columns,
            Optional<String> sheet,
            int port) {
        this(encoding, decimalMark, format, columns, sheet, port, false);
    }

    /** Returns these options with lone spikes and dropouts named, and left as they are. */
    public ReadOptions keepingSpikes() {
        return new ReadOptions(encoding, decimalMark, format, columns, sheet, port, true);
    }

    public ReadOptions withDecimalMark(char value) {
        return new ReadOptions(encoding, Optional.of(value), format, columns, sheet, port, keepSpikes);
    }

    public ReadOptions withFormat(String value) {
        return new ReadOptions(encoding, decimalMark, Optional.of(value), columns, sheet, port, keepSpikes);
    }

    public ReadOptions withColumns(List<String> value) {
        return new ReadOptions(encoding, decimalMark, format, value, sheet, port, keepSpikes);
    }

    public ReadOptions withSheet(String value) {
        return new ReadOptions(encoding, decimalMark, format, columns, Optional.of(value), port, keepSpikes);
    }

    public ReadOptions withPort(int value) {
        return new ReadOptions(encoding, decimalMark, format, columns, sheet, value, keepSpikes);
    }
}
