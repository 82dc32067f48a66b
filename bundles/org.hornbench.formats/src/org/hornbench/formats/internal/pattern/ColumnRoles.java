package org.hornbench.formats.internal.pattern;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Heading;
import org.hornbench.formats.internal.table.Table;

/**
 * What each column of a pattern's table is for.
 *
 * @param keys the columns whose values part the rows into blocks, such as a polarisation or a design variable
 */
record ColumnRoles(
        Optional<Scaled> theta,
        Optional<Scaled> phi,
        Optional<Scaled> frequency,
        List<ValueColumn> values,
        List<Column> keys) {
    private static final String NAMING =
            "Head the columns as in theta_deg,phi_deg,co_db,cross_db, in the file or with --columns.";

    /** A column and the factor that takes it to SI. */
    record Scaled(Column column, double factor) {
        double at(Table table, int row) {
            return factor * table.number(row, column);
        }
    }

    static ColumnRoles of(Table table) {
        Map<Column, Heading> open = headings(table);
        Optional<Column> theta = take(table, open, "theta|θ|th");
        Optional<Column> phi = take(table, open, "phi|φ|ϕ|roll");
        Optional<Column> azimuth = take(table, open, "az|azi|azim|azimuth?");
        Optional<Column> elevation = take(table, open, "el|elev|elevation");
        Optional<Column> frequency = take(table, open, "f|freq|frequency|(mess)?frequenz");
        List<Column> swept = Stream.concat(azimuth.stream(), elevation.stream())
                .filter(column -> distinct(table, column, 2) > 1)
                .toList();
        if (theta.isEmpty() && swept.size() == 2) {
            throw table.file()
                    .error(
                            table.headingLine(),
                            "The grid is in azimuth and elevation, which are not θ and φ.",
                            "Export it in θ and φ. If the columns really are those, say so with --columns.");
        }
        Optional<Column> angle = theta.or(() -> swept.stream().findFirst())
                .or(() -> take(table, open, "angles?|(dreh)?winkel|drehscheibe|turntable|deg|degrees?"));
        if (angle.isEmpty() && phi.isEmpty() && isBareCut(table, open)) {
            angle = Optional.of(table.columns().getFirst());
            open.remove(angle.get());
        } else if (angle.isEmpty() && phi.isEmpty()) {
            throw table.file().error(table.headingLine(), "No column is headed as an angle.", NAMING);
        }
        List<ValueColumn> values = values(table, open);
        Map<Column, Heading> all = headings(table);
        Function<Column, Scaled> inRadians =
                column -> new Scaled(column, Angles.radiansPerUnit(table, column, all.get(column)));
        Optional<Scaled> hertz = frequency.map(column -> inHertz(table, column, all.get(column)));
        Column along = angle.or(() -> phi).orElseThrow();
        List<Column> keys = open.keySet().stream()
                .filter(column -> partsBlocks(table, column, along))
                .toList();
        open.keySet().stream()
                .filter(column -> !keys.contains(column) && column.isNumeric() && distinct(table, column, 2) > 1)
                .forEach(column -> table.file().warn(column.name() + " is not used."));
        return new ColumnRoles(angle.map(inRadians), phi.map(inRadians), hertz, values, keys);
    }

    private static Scaled inHertz(Table table, Column column, Heading heading) {
        Optional<Unit> unit = heading.unit(Dimension.FREQUENCY);
        if (unit.isEmpty()) {
            throw table.file()
                    .error(
                            table.headingLine(),
                            column.name() + " has no unit.",
                            "End its heading with _ghz, _mhz or _hz, in the file or with --columns.");
        }
        return new Scaled(column, unit.get().toSi(1));
    }

    // Two columns with no headings are an angle and a level. So are two under a title, if the first spans a cut.
    private static boolean isBareCut(Table table, Map<Column, Heading> open) {
        if (open.size() != 2
                || table.columns().size() != 2
                || !table.file().options().columns().isEmpty()) {
            return false;
        } else if (table.headingLine() == 0) {
            return true;
        }
        Column first = table.columns().getFirst();
        DoubleSummaryStatistics range =
                IntStream.range(0, table.size()).mapToDouble(first::number).summaryStatistics();
        boolean cut = range.getMax() - range.getMin() >= 170
                && range.getMin() >= -180
                && range.getMax() <= 360
                && open.values().stream()
                        .noneMatch(
                                heading -> heading.hasUnit() || ValueColumn.isNamed(PatternLabel.of(heading.text())));
        if (cut) {
            table.file()
                    .warn("Line " + table.headingLine()
                            + " is taken as a title, and the columns as an angle and a level.");
        }
        return cut;
    }

    // A unit may stand in a column of its own, after its values.
    private static Map<Column, Heading> headings(Table table) {
        Map<Column, Heading> headings = new LinkedHashMap<>();
        Optional<Column> previous = Optional.empty();
        for (Column column : table.columns()) {
            if (previous.isPresent() && !column.isNumeric() && column.heading().has("einheit", "unit", "units")) {
                if (distinct(table, column, 2) > 1) {
                    throw table.file()
                            .error(
                                    table.headingLine(),
                                    column.name() + " holds more than one unit.",
                                    "Convert the rows to one.");
                }
                headings.put(previous.get(), Heading.of(previous.get().heading().text() + " " + column.text(0)));
            } else if (!column.heading().text().equals("-")) {
                headings.put(column, column.heading());
            }
            previous = Optional.of(column).filter(headings::containsKey);
        }
        return headings;
    }

    // A heading names an axis if it has the word, and nothing that makes it a value such as "Gain Theta".
    private static Optional<Column> take(Table table, Map<Column, Heading> open, String names) {
        String harmless = names + "|deg|degrees?|grad|rad|radians?|[kmgt]?hz|in|angle|winkel|position|pos|axis|cut|aut";
        List<Column> found = open.keySet().stream()
                .filter(column -> {
                    List<String> words = open.get(column).words();
                    boolean number = open.get(column).text().matches(".*\\d.*");
                    return !number
                            && words.stream().anyMatch(word -> word.matches(names))
                            && words.stream().allMatch(word -> word.matches(harmless));
                })
                .toList();
        if (found.size() > 1) {
            throw table.file()
                    .error(
                            table.headingLine(),
                            found.get(0).name() + " and " + found.get(1).name() + " name the same thing.",
                            NAMING);
        }
        found.forEach(open::remove);
        return found.stream().findFirst();
    }

    private static List<ValueColumn> values(Table table, Map<Column, Heading> open) {
        List<Column> numeric = open.keySet().stream().filter(Column::hasNumbers).toList();
        List<Column> named = numeric.stream()
                .filter(column ->
                        ValueColumn.isNamed(PatternLabel.of(open.get(column).text())))
                .toList();
        List<Column> chosen = named.isEmpty() && numeric.size() == 1 ? numeric : named;
        if (chosen.isEmpty()) {
            throw table.file().error(table.headingLine(), "No column is headed as a level.", NAMING);
        }
        return chosen.stream()
                .map(column -> ValueColumn.of(
                        table, column, PatternLabel.of(open.remove(column).text())))
                .toList();
    }

    private static int distinct(Table table, Column column, int enough) {
        Set<String> seen = new HashSet<>();
        for (int row = 0; row < table.size() && seen.size() < enough; row++) {
            if (row == 0 || !column.repeats(row)) {
                seen.add(column.text(row));
            }
        }
        return seen.size();
    }

    // A column parts blocks if each of its values goes with most of the angles' range. A time or a temperature does
    // not.
    private static boolean partsBlocks(Table table, Column column, Column angle) {
        Map<String, DoubleSummaryStatistics> spans = new HashMap<>();
        var whole = new DoubleSummaryStatistics();
        var current = whole;
        for (int row = 0; row < table.size() && spans.size() <= table.size() / 3; row++) {
            current = row > 0 && column.repeats(row)
                    ? current
                    : spans.computeIfAbsent(column.text(row), key -> new DoubleSummaryStatistics());
            current.accept(angle.number(row));
            whole.accept(angle.number(row));
        }
        boolean named = column.heading().has("pol", "polarisation", "polarization", "component", "label", "block");
        return named
                || spans.size() > 1
                        && spans.size() <= table.size() / 3
                        && spans.values().stream()
                                .allMatch(span ->
                                        span.getMax() - span.getMin() >= 0.8 * (whole.getMax() - whole.getMin()));
    }
}
