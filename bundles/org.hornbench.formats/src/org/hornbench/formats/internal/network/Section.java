package org.hornbench.formats.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hornbench.core.Text;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Table;

/**
 * The rows of a table that stand under one set of headings. CST and the analysers write curves one after another.
 *
 * @param to the row after the last
 * @param headings one for each of the table's columns
 * @param notes the lines of text before it, back to the rows before
 */
record Section(Table table, int from, int to, List<String> headings, List<String> notes) {
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"");

    /** Cuts a table wherever headings, or text and a frequency that starts again, stand among its rows. */
    static List<Section> of(Table table) {
        List<Section> sections = new ArrayList<>();
        List<String> headings =
                table.columns().stream().map(column -> column.heading().text()).toList();
        Map<Integer, List<Table.Note>> byRow = table.notes().stream()
                .collect(Collectors.groupingBy(Table.Note::row, TreeMap::new, Collectors.toList()));
        List<String> notes = texts(byRow.getOrDefault(0, List.of()));
        if (table.headingLine() == 0) {
            headings = byRow.getOrDefault(0, List.of()).reversed().stream()
                    .limit(2)
                    .flatMap(note -> headings(table, note).stream())
                    .findFirst()
                    .orElse(headings);
        }
        int from = 0;
        for (Map.Entry<Integer, List<Table.Note>> between : byRow.entrySet()) {
            int row = between.getKey();
            Optional<List<String>> next = between.getValue().reversed().stream()
                    .flatMap(note -> headings(table, note).stream())
                    .findFirst();
            Optional<Table.Note> stray = between.getValue().stream()
                    .filter(note -> row > 0 && !note.harmless() && !note.text().matches("(?i)\\W*(begin\\b.*|end\\W*)"))
                    .findFirst();
            if (row == table.size()) {
                stray.ifPresent(
                        note -> table.file().warn("Line " + note.line() + " holds no numbers, and was passed over."));
            } else if (row > 0 && (next.isPresent() && !next.get().equals(headings) || restarts(table, from, row))) {
                sections.add(new Section(table, from, row, headings, notes));
                from = row;
                headings = next.orElse(headings);
                notes = texts(between.getValue());
            } else if (stray.isPresent() && next.isEmpty()) {
                throw table.file()
                        .error(
                                stray.get().line(),
                                "This row holds no numbers.",
                                "Correct it, or start it with # to make it a comment.");
            }
        }
        sections.add(new Section(table, from, table.size(), headings, notes));
        return sections.stream().map(DisplayFormat::applied).toList();
    }

    private static List<String> texts(List<Table.Note> notes) {
        return notes.stream()
                .map(Table.Note::text)
                .map(text -> text.substring(0, Math.min(text.length(), 4000)))
                .limit(400)
                .toList();
    }

    private static boolean restarts(Table table, int from, int row) {
        Column first = table.columns().stream()
                .filter(column -> TraceName.of(column.heading().text()).is(TraceName.Quantity.FREQUENCY))
                .findFirst()
                .orElse(table.columns().getFirst());
        double direction = first.number(row - 1) < first.number(from) ? -1 : 1;
        return direction * (first.number(row) - first.number(row - 1)) <= 0;
    }

    // A line that falls into a name for each column, with a frequency or a network quantity among them.
    private static Optional<List<String>> headings(Table table, Table.Note note) {
        List<Column> columns = table.columns();
        if (note.text().length() > 100_000 || note.text().matches("(?i)\\W*(parameters\\s*=|(freq|data) unit\\b).*")) {
            return Optional.empty();
        }
        String text = note.text().replaceFirst("^\\s*[#!%]+", "").strip().replaceFirst("[;,]+$", "");
        List<String> quoted = QUOTED.matcher(text)
                .results()
                .map(found -> found.group(1).strip())
                .toList();
        if (quoted.size() > 1
                && quoted.size() == columns.getLast().place()
                && TraceName.of(quoted.get(1))
                        .is(
                                TraceName.Quantity.REFLECTION,
                                TraceName.Quantity.VSWR,
                                TraceName.Quantity.IMPEDANCE,
                                TraceName.Quantity.TRANSMISSION)) {
            return Optional.of(named(columns, quoted));
        } // CST may leave the frequency's heading empty
        return Stream.of("\"\\s*[,;]?\\s*\"(?=.)", "\\t+", "\\s{2,}", ";", ",(?![^(]*\\))", "\\s+(?![\\[(])")
                .map(gap -> Arrays.stream(text.split(gap))
                        .map(cell -> cell.replace("\"", "").strip())
                        .toList())
                .filter(cells -> cells.size() == columns.getLast().place())
                .filter(cells -> !cells.getFirst().isEmpty()
                                && cells.getFirst()
                                        .equals(columns.getFirst().heading().text())
                        || cells.stream().map(TraceName::of).anyMatch(name -> name.is(TraceName.Quantity.FREQUENCY))
                                && cells.stream().noneMatch(cell -> cell.matches("[-+.\\d]+.{0,6}")))
                .findFirst()
                .map(cells -> named(columns, cells));
    }

    private static List<String> named(List<Column> columns, List<String> cells) {
        return columns.stream()
                .map(column -> {
                    String own = cells.get(column.place() - 1);
                    return column.isGiven() && !TraceName.of(own).is(TraceName.Quantity.TRANSMISSION)
                            ? column.heading().text()
                            : own;
                })
                .toList();
    }

    Spread spread(Column column) {
        return Spread.of(column, from, to);
    }

    String heading(Column column) {
        return headings.get(table.columns().indexOf(column));
    }

    /** Returns the name of a column for the middle of a sentence. */
    String name(Column column) {
        return "column " + column.place() + (heading(column).isEmpty() ? "" : " (" + Text.quote(heading(column)) + ")");
    }

    /** Returns the settings in its notes, such as those of CST's line of parameters. */
    List<String> settings() {
        return notes.stream()
                .flatMap(note -> Arrays.stream(
                        note.replaceFirst("(?i)^\\W*parameters\\s*=\\s*", "").split("[;{}]")))
                .map(text -> text.replaceAll("^[\\s#!%\"]+|[\\s\",]+$", ""))
                .filter(text -> text.matches("[^\"\\t]*\\p{L}[^\"\\t]*")
                        && !text.contains("  ")
                        && !text.matches("(?i)end|begin.*")
                        && headings.stream().noneMatch(heading -> !heading.isEmpty() && text.contains(heading)))
                .toList();
    }
}
