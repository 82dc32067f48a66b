package org.hornbench.formats.internal.patterntable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hornbench.formats.internal.Numbers;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Heading;
import org.hornbench.formats.internal.table.Table;

/** A table's columns while their meanings are settled: what each heading says, and what each was taken for. */
final class Columns {
    private static final int MOST_COLUMNS = 5000;
    private static final int MOST_CLAUSES = 14;
    private static final String UNUSED = "nothing that is used";

    private final Table table;
    private final Map<Column, PatternLabel> labels = new LinkedHashMap<>();
    private final Map<Column, Profile> profiles = new HashMap<>();
    private final Map<Column, String> uses = new HashMap<>();

    Columns(Table table) {
        this.table = table;
        if (table.columns().size() > MOST_COLUMNS) {
            throw table.file()
                    .error(table.headingLine(), "The table has more than " + MOST_COLUMNS + " columns.", "Split it.");
        }
        Map<Column, String> headings = withUnitColumns();
        nameBarePlanes(headings);
        nameBareNumbers(headings);
        headings.forEach((column, text) -> labels.put(column, PatternLabel.of(text)));
    }

    // A unit may stand in a column of its own, after its values.
    private Map<Column, String> withUnitColumns() {
        Map<Column, String> headings = new LinkedHashMap<>();
        Optional<Column> previous = Optional.empty();
        for (Column column : table.columns()) {
            boolean units = !column.hasNumbers()
                    && (column.heading().has("einheit", "unit", "units")
                            || column.heading().text().isEmpty()
                                    && column.text(0).matches("(?i)db\\w{0,2}|deg|°|[kmg]?hz"));
            if (previous.isPresent() && units) {
                if (varies(column)) {
                    throw table.file()
                            .error(
                                    table.headingLine(),
                                    column.name() + " holds more than one unit.",
                                    "Convert the rows to one.");
                }
                headings.put(previous.get(), previous.get().heading().text() + " " + column.text(0));
                use(column, "units");
            } else if (!column.heading().text().equals("-")) {
                headings.put(column, column.heading().text().replaceFirst("^Unnamed: \\d+$", ""));
            }
            previous = Optional.of(column).filter(headings::containsKey);
        }
        return headings;
    }

    // Where one column is headed E and another H, they are the principal planes.
    private static void nameBarePlanes(Map<Column, String> headings) {
        Predicate<String> isE = text ->
                Heading.of(text).has("e") && !Heading.of(text).has("theta", "phi", "θ", "φ", "x", "y", "z", "h", "v");
        Predicate<String> isH = text ->
                Heading.of(text).has("h") && !Heading.of(text).has("theta", "phi", "θ", "φ", "x", "y", "z", "e");
        if (headings.values().stream().anyMatch(isE)
                && headings.values().stream().anyMatch(isH)) {
            headings.replaceAll((column, text) -> isE.or(isH).test(text) ? text + " plane" : text);
        }
    }

    // Numbers for headings are planes if they are spread as planes are, frequencies if they are large, and else names.
    private static void nameBareNumbers(Map<Column, String> headings) {
        double[] numbers = headings.values().stream()
                .mapToDouble(text -> Numbers.parse(text.replace(',', '.')))
                .filter(Double::isFinite)
                .toArray();
        Profile all = Profile.of(numbers.length, i -> numbers[i]);
        boolean planes = all.largest() <= 360
                && (all.share(value -> value % 15 == 0) == 1
                        || all.isRegular() && all.spansAngles() && all.largest() > 7);
        headings.replaceAll((column, text) -> !Double.isFinite(Numbers.parse(text.replace(',', '.')))
                ? text
                : planes ? text + " deg" : all.min() >= 1e7 ? text + " Hz" : text);
    }

    Table table() {
        return table;
    }

    /** Returns the columns that have no use yet, in order. */
    List<Column> open() {
        return labels.keySet().stream()
                .filter(column -> !uses.containsKey(column))
                .toList();
    }

    PatternLabel label(Column column) {
        return Objects.requireNonNull(labels.get(column));
    }

    void relabel(Column column, PatternLabel label) {
        labels.put(column, label);
    }

    Profile profile(Column column) {
        return profiles.computeIfAbsent(column, any -> Profile.of(table, column));
    }

    boolean varies(Column column) {
        return IntStream.range(1, table.size()).anyMatch(row -> !column.repeats(row));
    }

    /** Records what a column holds, as in "θ in degrees". */
    void use(Column column, String what) {
        uses.put(column, what);
    }

    /** Records that a column is left out, and warns of it. */
    void leaveOut(Column column, String reason) {
        use(column, UNUSED);
        table.file().warn(column.name() + " is not used" + reason + ".");
    }

    /** Tells the file what each column was taken for. */
    void describe() {
        Map<String, List<Column>> groups = new LinkedHashMap<>();
        table.columns()
                .forEach(column -> groups.computeIfAbsent(uses.getOrDefault(column, UNUSED), any -> new ArrayList<>())
                        .add(column));
        for (Column column : table.columns()) {
            if (!column.origin().isEmpty()) {
                table.file().describeRearranged();
            }
            table.file()
                    .describeColumn(
                            column.place(), uses.getOrDefault(column, UNUSED).replace(UNUSED, "not used"));
        }
        groups.entrySet().stream().limit(MOST_CLAUSES).forEach(group -> {
            List<Column> all = group.getValue();
            boolean one = all.stream()
                            .map(column -> column.origin().isEmpty() ? "" + column.place() : column.origin())
                            .distinct()
                            .count()
                    == 1;
            table.file()
                    .describe(names(all)
                            + (group.getKey().equals(UNUSED)
                                    ? (one ? " is" : " are") + " not used"
                                    : (one ? " gives " : " give ") + group.getKey()));
        });
        if (groups.size() > MOST_CLAUSES) {
            table.file().describe("and so on");
        }
    }

    private static String names(List<Column> all) {
        Column first = all.getFirst();
        if (!first.origin().isEmpty()) {
            return all.stream()
                    .map(column -> column.origin().toLowerCase(Locale.ROOT))
                    .distinct()
                    .collect(Collectors.joining(" and "));
        }
        List<String> places = all.stream()
                .map(column -> Integer.toString(column.place()))
                .distinct()
                .toList();
        if (places.size() == 1) {
            return "column " + first.place();
        }
        if (places.size() > 2 && all.getLast().place() - first.place() == places.size() - 1) {
            return "columns " + first.place() + " to " + places.getLast();
        }
        return "columns "
                + (places.size() > 6
                        ? String.join(", ", places.subList(0, 3)) + ", …"
                        : String.join(", ", places.subList(0, places.size() - 1)))
                + " and " + places.getLast();
    }
}
