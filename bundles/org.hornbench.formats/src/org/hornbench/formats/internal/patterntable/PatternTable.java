package org.hornbench.formats.internal.patterntable;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.formats.internal.pattern.PatternReaders;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Table;

/** Reads patterns from a table: long or wide, with polarisations in columns, in a column, or in sections. */
public final class PatternTable {
    private static final int MOST_BLOCKS = 5000;

    private final Table table;
    private final ColumnRoles roles;
    private final Keys keys;
    private boolean titlesName;
    private final Map<Column, String> variants;
    private final Map<Key, List<Source>> blocks = new LinkedHashMap<>();

    private record Key(String label, OptionalDouble frequencyHz) {}

    private PatternTable(Table table) {
        this.table = table;
        this.roles = ColumnRoles.of(table);
        this.keys = new Keys(roles);
        this.variants = Variants.of(roles.values());
    }

    public static List<Pattern> read(Table given) {
        Table table = HeadedAngles.unroll(given);
        var reader = new PatternTable(table);
        reader.sortRows(Sections.of(table, reader.roles));
        List<Pattern> patterns = new ArrayList<>();
        reader.blocks.forEach((key, sources) -> {
            Block block = Block.of(
                    reader.roles,
                    key.label,
                    key.frequencyHz,
                    sources.stream()
                            .map(reader::withAngles)
                            .filter(source -> !source.rows().isEmpty())
                            .toList());
            if (block.parts().isEmpty()) {
                sources.forEach(source ->
                        reader.roles.columns().leaveOut(source.quantity().column(), ", as no level goes with it"));
            } else {
                Separation.of(block).forEach(each -> patterns.add(Polarisations.build(each)));
            }
        });
        reader.roles.columns().describe();
        Conflicts.warnOf(table.file(), patterns);
        return PatternReaders.withFrequencyOfName(table.file(), patterns);
    }

    // A column may run on below the last angle, or end in its mean, and traces may be padded with empty rows.
    private Source withAngles(Source source) {
        Column angle = roles.axesOf(source.quantity().column()).main().column();
        BitSet rows = source.rows();
        Set<Integer> breaks = table.notes().stream().map(Table.Note::row).collect(Collectors.toSet());
        boolean atEnd = true;
        int stray = -1;
        for (int row = angle.isWhole() ? -1 : rows.length() - 1; row >= 0; row = rows.previousSetBit(row - 1)) {
            boolean empty = Double.isNaN(angle.number(row)) && angle.text(row).isEmpty();
            atEnd = empty && (atEnd || breaks.contains(row + 1));
            if (empty && source.quantity().column().text(row).isEmpty()) {
                rows.clear(row);
            } else if (atEnd) {
                rows.clear(row);
                stray = row;
            }
        }
        if (stray >= 0) {
            table.file().warn("Values below the last angle, from line " + table.lines()[stray] + ", are not used.");
        }
        return source;
    }

    private void sortRows(NavigableMap<Integer, String> titles) {
        String top = titles.getOrDefault(0, "");
        boolean sectioned = !titles.tailMap(1).isEmpty();
        titlesName = Sections.nameOthers(titles.values());
        Map<List<Object>, List<Source>> routes = new HashMap<>();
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
            for (Source target : routes.computeIfAbsent(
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
        Column[] watched = Stream.concat(roles.keys().stream(), roles.frequency().map(Axes.Scaled::column).stream())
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
    private List<Source> route(String title, List<String> cells, OptionalDouble rowFrequency) {
        List<PatternLabel> context = new ArrayList<>(List.of(PatternLabel.of(title)));
        Optional<List<String>> renamed = Sections.headings(title, roles.values().size());
        List<String> label = new ArrayList<>(List.of(
                renamed.isPresent()
                        ? ""
                        : !context.getFirst().saysSomething()
                                ? title
                                : titlesName ? context.getFirst().kindOfValues() : ""));
        List<String> names = new ArrayList<>(List.of(title));
        for (int i = 0; i < cells.size(); i++) {
            Column key = roles.keys().get(i);
            PatternLabel said = keys.label(key, cells.get(i));
            String name = key.isNumeric()
                    ? (!key.heading().text().isEmpty()
                                    ? key.heading().text() + " = "
                                    : key.isOfMatrix() ? "" : "column " + key.place() + " = ")
                            + cells.get(i)
                    : cells.get(i);
            boolean variant =
                    name.contains("='") && roles.columns().varies(key); // HFSS lists every variable of the design
            (said.saysSomething() && !variant ? names : label).add(name);
            context.add(said);
        }
        return sources(context, joined(label), joined(names), renamed, rowFrequency);
    }

    /**
     * @param label of the rows' block
     * @param planeName what the rows would be called if their plane proved to be a pattern of its own
     * @param renamed the headings of this section, where it has its own
     */
    private List<Source> sources(
            List<PatternLabel> context,
            String label,
            String planeName,
            Optional<List<String>> renamed,
            OptionalDouble rowFrequency) {
        List<Source> sources = new ArrayList<>();
        Map<List<Object>, Integer> taken = new HashMap<>();
        Map<List<Object>, Long> alike = roles.values().stream()
                .collect(Collectors.groupingBy(value -> slot(context, value), Collectors.counting()));
        Map<List<Object>, List<String>> levelNames = new HashMap<>();
        for (ValueColumn quantity : roles.values()) {
            List<PatternLabel> all = Stream.concat(context.stream(), Stream.of(quantity.meaning()))
                    .toList();
            Optional<PatternLabel> plane =
                    all.stream().filter(each -> each.fixedPhiRad().isPresent()).findFirst();
            Column column = quantity.column();
            String heading = column.heading().text().isEmpty()
                    ? column.name().toLowerCase(Locale.ROOT)
                    : column.heading().text();
            var source = new Source(
                    quantity,
                    component(all),
                    first(all, PatternLabel::fixedPhiRad),
                    plane.map(PatternLabel::plane).orElse(PatternLabel.Plane.BY_NUMBER),
                    first(all, PatternLabel::fixedThetaRad),
                    quantity.meaning().fixedPhiRad().isPresent() ? heading : planeName,
                    all.stream().anyMatch(each -> each.has(UnnamedLevels.UNSURE)),
                    new BitSet());
            OptionalDouble named = first(all, PatternLabel::frequencyHz);
            // Columns that say the same, such as two antennas side by side, are two patterns. The nth phase goes with
            // the nth level.
            List<Object> slot = slot(context, quantity);
            int nth = taken.merge(slot, 1, Integer::sum) - 1;
            String own = variant(column);
            List<String> levels = levelNames.computeIfAbsent(slot.subList(0, 4), any -> new ArrayList<>());
            if (quantity.isSecondHalf()) {
                own = nth < levels.size() ? levels.get(nth) : own;
            } else {
                own = renamed.isPresent()
                        ? renamed.get().get(sources.size())
                        : alike.getOrDefault(slot, 0L) > 1 ? twin(quantity, heading, nth, levels) : own;
                levels.add(own);
            }
            blocks.computeIfAbsent(
                            new Key(
                                    joined(List.of(label, own)),
                                    roles.frequency().isPresent() || named.isEmpty() ? rowFrequency : named),
                            key -> new ArrayList<>())
                    .add(source);
            sources.add(source);
        }
        return sources;
    }

    private List<Object> slot(List<PatternLabel> context, ValueColumn quantity) {
        List<PatternLabel> all =
                Stream.concat(context.stream(), Stream.of(quantity.meaning())).toList();
        return List.of(
                component(all).orElse(PatternLabel.Part.TOTAL),
                List.of(first(all, PatternLabel::fixedPhiRad), first(all, PatternLabel::fixedThetaRad)),
                first(all, PatternLabel::frequencyHz),
                variant(quantity.column()),
                quantity.isSecondHalf());
    }

    // Such a column is named by what its heading has that its other planes and components have too.
    private static String twin(ValueColumn quantity, String heading, int nth, List<String> earlier) {
        PatternLabel meaning = quantity.meaning();
        boolean whole = meaning.component().orElse(PatternLabel.Part.TOTAL) == PatternLabel.Part.TOTAL;
        String name = whole && heading.contains(" - ")
                ? heading.substring(0, heading.indexOf(" - "))
                : whole && meaning.fixedPhiRad().isEmpty() ? heading : meaning.kindOfValues();
        return name.isEmpty() || earlier.contains(name) ? (name + " " + (nth + 1)).strip() : name;
    }

    // HFSS lists the variables of a design after a dash.
    private String variant(Column column) {
        return variants.getOrDefault(column, "");
    }

    private static Optional<PatternLabel.Part> component(List<PatternLabel> all) {
        // An E-plane is co-polar only if nothing else says otherwise.
        return all.stream()
                .sorted(Comparator.comparing(each -> each.component().equals(Optional.of(PatternLabel.Part.CO))))
                .flatMap(each -> each.component().stream())
                .findFirst();
    }

    private static OptionalDouble first(List<PatternLabel> all, Function<PatternLabel, OptionalDouble> part) {
        return all.stream().flatMapToDouble(each -> part.apply(each).stream()).findFirst();
    }

    private static String joined(List<String> names) {
        return names.stream().filter(text -> !text.isEmpty()).collect(Collectors.joining(", "));
    }
}
