package org.hornbench.formats.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.hornbench.core.Text;
import org.hornbench.formats.InputFile;

/** The headings that the user gives for a table's columns: in order, or each by its number or its present heading. */
final class GivenHeadings {
    /** Starts the entry that gives the scale of all a pattern's levels, and is no heading. */
    static final String LEVELS = "levels=";

    private GivenHeadings() {}

    /** Returns them by column, counted from 0. A column that is left out keeps its own heading. */
    static Map<Integer, String> of(InputFile file, List<String> own, int headingLine) {
        List<String> given = file.options().columns();
        Map<Integer, String> headings = new TreeMap<>();
        for (int place = 0; place < given.size(); place++) {
            String entry = given.get(place).strip();
            if (entry.startsWith(LEVELS)) {
                continue;
            }
            int column = place;
            int sign = entry.indexOf('=');
            String name = entry.substring(0, Math.max(0, sign)).strip();
            int named = own.stream()
                    .map(text -> text.toLowerCase(Locale.ROOT))
                    .toList()
                    .indexOf(name.toLowerCase(Locale.ROOT));
            if (name.matches("\\d{1,9}") || !name.isEmpty() && named >= 0 && !entry.matches("[^=]*=[\\s'+-]*\\d.*")) {
                column = name.matches("\\d{1,9}") ? Integer.parseInt(name) - 1 : named;
                entry = entry.substring(sign + 1).strip();
            } else if (entry.matches("[^=]*=\\s*(\\p{L}.*|-)")) { // "level_db phi=45" is a heading
                throw file.error(
                        headingLine,
                        "No column is headed " + Text.quote(name) + ".",
                        "Name it by its number, as in --columns 2=level_db.");
            }
            if (column < 0 || column >= own.size()) {
                throw file.error(
                        headingLine,
                        "--columns names column " + (column + 1) + ", and the table has " + own.size() + " columns.",
                        "Count them from 1, and name each once.");
            } else if (headings.containsKey(column)) {
                throw file.error(headingLine, "--columns names column " + (column + 1) + " twice.", "Name each once.");
            } else if (!entry.isEmpty()) {
                headings.put(column, entry);
            }
        }
        return headings;
    }
}
