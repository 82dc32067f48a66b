package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Table;

/** Reads patterns from a table: long or wide, with polarisations in columns, in a column, or in sections. */
final class PatternTable {
    private static final int MOST_BLOCKS = 5000;

    private final Table table;
    private final ColumnRoles roles;
    private final Map<Key, Block> blocks = new LinkedHashMap<>();

    private record Key(String label, OptionalDouble frequencyHz) {}

    private PatternTable(Table table) {
        this.table = table;
        this.roles = ColumnRoles.of(table);
    }

    static List<Pattern> read(Table table) {
        var reader = new PatternTable(table);
        reader.sortRows(reader.sections());
        return PatternReaders.withFrequencyOfName(
                table.file(), reader.blocks.values().stream().map(Block::build).toList());
    }

    // Returns the title in force from each row on. Text among the rows starts a section if it says something of a
    // pattern or if the angles start again there; otherwise it may be a damaged row.
    private NavigableMap<Integer, String> sections() {
        NavigableMap<Integer, String> titles = new TreeMap<>();
        Column angle = roles.theta().or(roles::phi).orElseThrow().column();
        for (Table.Note note : table.notes()) {
            boolean inside = note.row() > 0 && note.row() < table.size();
            String text = note.text().replaceAll("^[\\s#!%/\"]+|[\\s,;:\"]+$", "");
            if (note.row() < table.size()
                    && !note.repeatsHeadings()
                    && PatternLabel.of(text).saysSomething()) {
                titles.merge(note.row(), text, (a, b) -> a + " " + b);
            } else if (inside && !note.harmless()) {
                if (angle.number(note.row()) != angle.number(0)) {
                    throw table.file()
                            .error(
                                    note.line(),
                                    "This row holds no numbers.",
                                    "Correct it, or start it with # to make it a comment.");
                }
                titles.merge(note.row(), text, (a, b) -> a + " " + b);
            } else if (!note.harmless()) {
                table.file().warn("Line " + note.line() + " holds no numbers, and was passed over.");
            }
        }
        return titles;
    }

    private void sortRows(NavigableMap<Integer, String> titles) {
        String top = titles.getOrDefault(0, "");
        boolean sectioned = !titles.tailMap(1).isEmpty();
        Map<List<Object>, List<Block.Source>> routes = new HashMap<>();
        for (int from = 0, to = 0; from < table.size(); from = to) {
            to = endOfRun(from, Objects.requireNonNullElse(titles.higherKey(from), table.size()));
            int row = from;
            String title = sectioned
                    ? titles.headMap(row, true).sequencedValues().reversed().stream()
                            .findFirst()
                            .orElse("")
                    : "";
            OptionalDouble frequency = roles.frequency().stream()
                    .mapToDouble(column -> Math.rint(column.at(table, row)))
                    .findFirst();
            List<String> cells = roles.keys().stream().map(key -> key.text(row)).toList();
            for (Block.Source target : routes.computeIfAbsent(
                    List.of(title, cells, frequency),
                    key -> route(
                            title,
                            cells,
                            frequency.isPresent()
                                    ? frequency
                                    : PatternLabel.of(top).frequencyHz()))) {
                target.rows().set(from, to);
            }
            if (routes.size() > MOST_BLOCKS) {
                throw table.file()
                        .error(
                                table.lines()[row],
                                "The rows fall into more than " + MOST_BLOCKS + " patterns.",
                                "Split the file, or check its columns.");
            }
        }
    }

    // Returns the first row at which the frequency or a key changes.
    private int endOfRun(int from, int limit) {
        Column[] watched = Stream.concat(
                        roles.keys().stream(), roles.frequency().map(ColumnRoles.Scaled::column).stream())
                .toArray(Column[]::new);
        for (int row = from + 1; row < limit && watched.length > 0; row++) {
            for (Column column : watched) {
                if (!column.repeats(row)) {
                    return row;
                }
            }
        }
        return limit;
    }

    // Decides, for rows with these keys, which block and component each column of values feeds.
    private List<Block.Source> route(String title, List<String> cells, OptionalDouble rowFrequency) {
        List<PatternLabel> context = new ArrayList<>(List.of(PatternLabel.of(title)));
        List<String> label = new ArrayList<>(context.getFirst().saysSomething() ? List.of() : List.of(title));
        for (int i = 0; i < cells.size(); i++) {
            Column key = roles.keys().get(i);
            boolean free = key.heading().has("label", "block");
            if (!free && !key.isNumeric() && PatternLabel.of(cells.get(i)).saysSomething()) {
                context.add(PatternLabel.of(cells.get(i)));
            } else {
                label.add(key.isNumeric() ? key.heading().text() + " = " + cells.get(i) : cells.get(i));
            }
        }
        List<Block.Source> sources = new ArrayList<>();
        Map<List<Object>, Integer> taken = new HashMap<>();
        for (ValueColumn quantity : roles.values()) {
            List<PatternLabel> all = Stream.concat(context.stream(), Stream.of(quantity.meaning()))
                    .toList();
            Function<Function<PatternLabel, OptionalDouble>, OptionalDouble> first = part ->
                    all.stream().flatMapToDouble(m -> part.apply(m).stream()).findFirst();
            var source = new Block.Source(
                    quantity,
                    all.stream().flatMap(m -> m.component().stream()).findFirst(),
                    first.apply(PatternLabel::fixedPhiRad),
                    first.apply(PatternLabel::fixedThetaRad),
                    all.stream().anyMatch(PatternLabel::isPrincipalPlane),
                    new BitSet());
            OptionalDouble frequency = roles.frequency().isPresent()
                            || first.apply(PatternLabel::frequencyHz).isEmpty()
                    ? rowFrequency
                    : first.apply(PatternLabel::frequencyHz);
            // Two columns that say the same, such as two antennas side by side, are two patterns.
            boolean again = taken.merge(
                            List.of(
                                    source.part(),
                                    source.phiRad(),
                                    source.thetaRad(),
                                    frequency,
                                    quantity.isSecondHalf()),
                            1,
                            Integer::sum)
                    > 1;
            String name = Stream.concat(
                            label.stream(),
                            Stream.of(again ? quantity.column().heading().text() : ""))
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(", "));
            blocks.computeIfAbsent(new Key(name, frequency), key -> new Block(table, roles, key.label, key.frequencyHz))
                    .add(source);
            sources.add(source);
        }
        return sources;
    }
}
