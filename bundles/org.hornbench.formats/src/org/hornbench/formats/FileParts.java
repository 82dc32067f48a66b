package org.hornbench.formats;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a reader found in a file, among which a user may choose.
 *
 * @param columns what each column of a table was taken for, by its number from 1, as in "θ in degrees". It is empty
 *     if the reader has rearranged the table
 * @param ports those whose reflections the file holds, if its format tells
 * @param sheet the one that was read, if it is not a workbook's first with numbers
 */
public record FileParts(Map<Integer, String> columns, List<Integer> ports, Optional<String> sheet) {
    public static final FileParts NONE = new FileParts(Map.of(), List.of(), Optional.empty());

    public FileParts {
        columns = Map.copyOf(columns);
        ports = List.copyOf(ports);
    }
}
