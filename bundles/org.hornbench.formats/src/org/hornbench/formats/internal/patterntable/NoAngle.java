package org.hornbench.formats.internal.patterntable;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Question;
import org.hornbench.formats.internal.table.Table;

/** The error for a table in which no angle is swept. It says what the table seems to be instead. */
final class NoAngle {
    private NoAngle() {}

    /** @param fixed the columns that are headed as angles, and hold one value each */
    static InputException error(Columns columns, List<Column> fixed) {
        Table table = columns.table();
        List<Column> numeric = table.columns().stream()
                .filter(column -> column.isNumeric() && columns.varies(column))
                .toList();
        Predicate<String> swept = regex -> numeric.stream()
                .anyMatch(column -> PatternLabel.of(column.heading().text()).has(regex)
                        && columns.profile(column).isSweep());
        List<Column> open = columns.open().stream()
                .filter(column -> numeric.contains(column) && !ValueColumn.isNamed(columns.label(column)))
                .toList();
        boolean unnamedFrequency = !open.isEmpty()
                && columns.profile(open.getFirst()).isSweep()
                && columns.profile(open.getFirst()).min() > 720;
        if (swept.test("frequency|[kmgt]?hz") || unnamedFrequency) {
            return table.file()
                    .error(
                            table.headingLine(),
                            "The table is a sweep over frequency" + (fixed.isEmpty() ? "" : " in one direction")
                                    + ", not a pattern.",
                            "For reflections, use hornbench impedance. A pattern needs a column of angles.");
        }
        if (Stream.of("x", "y")
                .allMatch(axis -> numeric.size() > 2
                        && numeric.stream().anyMatch(column -> column.heading().has(axis)))) {
            return table.file()
                    .error(
                            table.headingLine(),
                            "The table gives x and y, as a near-field scan does, and no angles.",
                            "Export the far field against θ and φ.");
        }
        boolean timed = swept.test("time|[mµu]?s")
                || table.notes().stream().anyMatch(note -> note.text().matches("(?i)\\W*x\\W*unit\\W+m?s\\W*"));
        Optional<Column> first = open.stream()
                .filter(column -> columns.profile(column).isSweep())
                .findFirst()
                .or(() -> open.stream().findFirst());
        if (timed
                || numeric.size() < 2
                || first.isEmpty()
                || columns.profile(first.get()).largest() > 1080) {
            return table.file()
                    .error(
                            table.headingLine(),
                            timed
                                    ? "The table is a trace over time, and gives no angles."
                                    : "No column holds an angle that is swept.",
                            "Add a column angle_deg with the angle of each row. The table begins:\n"
                                    + table.firstRows());
        }
        var question = new Question(
                table, "No column is headed as an angle, and none covers the angles that a pattern usually does.");
        question.or(
                Map.of(first.get(), "angle_deg"),
                "column " + first.get().place() + " is the angle of a cut, in degrees");
        if (open.size() > 1
                && numeric.size() > 2
                && columns.profile(open.get(0)).largest() <= 360
                && columns.profile(open.get(1)).largest() <= 360) {
            question.or(Map.of(open.get(0), "theta_deg", open.get(1), "phi_deg"), "θ comes first, and then φ")
                    .or(Map.of(open.get(0), "phi_deg", open.get(1), "theta_deg"), "φ comes first, and then θ");
        }
        return question.error();
    }
}
