package org.hornbench.formats.internal.patterntable;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hornbench.formats.internal.Numbers;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Table;
import org.hornbench.formats.internal.table.TableBuilder;

/** An HFSS report over frequency, in which each column is one direction: "… - Phi='5deg' Theta='10deg'". */
final class HeadedAngles {
    private static final Pattern ANGLE = Pattern.compile("(?i) (theta|phi)='([^']*?)(deg|rad)'");

    private HeadedAngles() {}

    /** Returns the table with a row for each direction and frequency, or as it is if it is of another kind. */
    static Table unroll(Table table) {
        List<Column> columns = table.columns();
        if (columns.size() < 6
                || !PatternLabel.of(columns.getFirst().heading().text()).has("frequency")
                || !columns.stream()
                        .skip(1)
                        .allMatch(column ->
                                ANGLE.matcher(column.heading().text()).results().count() == 2)) {
            return table;
        }
        // For each direction, the column of each quantity and variant.
        Map<List<Double>, Map<String, Column>> directions = new LinkedHashMap<>();
        for (Column column : columns.subList(1, columns.size())) {
            String heading = column.heading().text();
            List<Double> angles = ANGLE.matcher(heading)
                    .results()
                    .sorted(Comparator.comparing(
                                    (MatchResult found) -> found.group(1).length())
                            .reversed())
                    .map(found ->
                            Numbers.parse(found.group(2)) * (found.group(3).startsWith("r") ? 180 / Math.PI : 1))
                    .toList();
            if (directions
                            .computeIfAbsent(angles, any -> new LinkedHashMap<>())
                            .computeIfAbsent(
                                    ANGLE.matcher(heading).replaceAll("").replaceFirst(" -$", ""), any -> column)
                    != column) {
                throw table.file()
                        .error(
                                table.headingLine(),
                                column.name() + " repeats the heading of another.",
                                "Remove one of them.");
            }
        }
        List<String> quantities = directions.values().stream()
                .flatMap(each -> each.keySet().stream())
                .distinct()
                .toList();
        var unrolled = new TableBuilder(table.file(), table.headingLine());
        unrolled.column("The first column", columns.getFirst().heading().text(), false, "");
        unrolled.column("Each heading's Theta", "theta_deg", true, "");
        unrolled.column("Each heading's Phi", "phi_deg", true, "");
        quantities.forEach(heading -> unrolled.column("Each other column", heading, false, ""));
        for (int row = 0; row < table.size(); row++) {
            for (Map.Entry<List<Double>, Map<String, Column>> direction : directions.entrySet()) {
                double[] cells = new double[3 + quantities.size()];
                cells[0] = table.number(row, columns.getFirst());
                cells[1] = direction.getKey().getFirst();
                cells[2] = direction.getKey().getLast();
                for (int i = 0; i < quantities.size(); i++) {
                    Optional<Column> column =
                            Optional.ofNullable(direction.getValue().get(quantities.get(i)));
                    cells[3 + i] = column.isEmpty()
                                    || Double.isNaN(column.get().number(row))
                                            && column.get().text(row).isEmpty()
                            ? Double.NaN
                            : table.number(row, column.get());
                }
                unrolled.row(table.lines()[row], cells);
            }
        }
        return unrolled.build(List.of());
    }
}
