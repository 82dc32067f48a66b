package org.hornbench.formats.internal.patterntable;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.FrequencyUnit;
import org.hornbench.formats.internal.table.Question;
import org.hornbench.formats.internal.table.Table;

/**
 * What each column of a pattern's table is for.
 *
 * @param axes of each group of columns
 * @param probe the angle of the probe, 0° or 90°
 * @param keys the columns whose values part the rows into blocks, such as a polarisation or a design variable
 */
record ColumnRoles(
        Columns columns,
        List<Axes> axes,
        Optional<Axes.Scaled> frequency,
        Optional<Column> probe,
        List<ValueColumn> values,
        List<Column> keys) {
    static ColumnRoles of(Table table) {
        var columns = new Columns(table);
        var angles = new AngleColumns(columns);
        List<Axes> axes = angles.find();
        Column along = axes.getFirst().main().column();
        Optional<Axes.Scaled> frequency = frequency(columns, along);
        List<Column> keys = new ArrayList<>(angles.probe().stream().toList());
        for (Column column : columns.open()) {
            if (isKey(columns, column, along)) {
                keys.add(column);
                columns.use(
                        column,
                        column.isNumeric()
                                ? "a setting that tells the patterns apart"
                                : "the name of each pattern, plane or component");
            }
        }
        List<ValueColumn> values =
                new LevelColumns(columns, axes, angles.probe().isPresent()).find();
        columns.open().stream()
                .filter(column -> column.isNumeric()
                        && columns.varies(column)
                        && !columns.profile(column).isCounter())
                .forEach(column -> columns.leaveOut(column, ""));
        return new ColumnRoles(columns, axes, frequency, angles.probe(), values, keys);
    }

    /** Returns the axes that a column of values goes with. */
    Axes axesOf(Column column) {
        return axes.reversed().stream()
                .filter(group -> group.from() <= column.place())
                .findFirst()
                .orElseThrow();
    }

    private static Optional<Axes.Scaled> frequency(Columns columns, Column angle) {
        Table table = columns.table();
        Optional<Column> found = columns.open().stream()
                .filter(column -> {
                    PatternLabel label = columns.label(column);
                    return column.isNumeric()
                            && (label.has("f|frequency|[kmgt]?hz")
                                            && label.frequencyHz().isEmpty()
                                            && label.words().words().stream()
                                                    .allMatch(word -> word.matches(
                                                            "f|frequency|[kmgt]?hz|in|cent(er|re)|cw|rf|tx|test"))
                                    || label.words().words().isEmpty()
                                            && columns.profile(column).min() >= 1e7
                                            && (!columns.varies(column) || partsBlocks(table, column, angle)));
                })
                .findFirst();
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Column column = found.get();
        Profile profile = columns.profile(column);
        if (!profile.isConstant()
                && profile.span() < 0.01 * profile.max()
                && !(profile.isEven() && partsBlocks(table, column, angle) && profile.step() > 2e-5 * profile.max())) {
            columns.use(column, "the frequency of each reading, which is not used"); // it wanders, as a marker's does
            return Optional.empty();
        }
        Optional<Unit> stated = columns.label(column)
                .words()
                .unit(Dimension.FREQUENCY)
                .filter(unit -> column.isGiven() || unit.toSi(profile.max()) < 1e14);
        Unit unit = stated.orElseGet(() -> FrequencyUnit.bySize(profile.max()));
        if (stated.isEmpty() && profile.max() < 1e8) {
            table.file()
                    .warn(column.name() + " has no unit, and " + unit.symbol()
                            + " is assumed. If that is wrong, name the unit, as in "
                            + Question.option(
                                    table,
                                    Map.of(column, unit.symbol().equals("MHz") ? "frequency_ghz" : "frequency_mhz"))
                            + ".");
        }
        columns.use(column, "the frequency in " + unit.symbol());
        return Optional.of(new Axes.Scaled(column, unit.toSi(1)));
    }

    private static boolean isKey(Columns columns, Column column, Column angle) {
        PatternLabel label = columns.label(column);
        if (!column.hasNumbers() && label.has("pol|component|plane|cut|variation")
                || column.heading().has("label", "block")) {
            return true;
        }
        boolean level = column.isNumeric()
                && (ValueColumn.isNamed(label) || label.has("loss|time|temp.*|samples?|index|s11|s22|v?swr|snr|noise"));
        return !level
                && partsBlocks(columns.table(), column, angle)
                && (!column.isNumeric() || isSetting(columns, column, angle));
    }

    // A component that varies with φ alone parts the rows as a setting does, but not in even steps.
    private static boolean isSetting(Columns columns, Column column, Column angle) {
        boolean last = column == columns.table().columns().getLast();
        return column.heading().text().isEmpty()
                        && column.place() > angle.place()
                        && column.origin().isEmpty()
                ? columns.profile(column).isRegular() && columns.profile(column).isEven()
                        || !last && columns.profile(column).distinct().length < 4
                : !last || columns.profile(column).isEven();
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
            if (!Double.isNaN(angle.number(row))) {
                current.accept(angle.number(row));
                whole.accept(angle.number(row));
            }
        }
        double share = column.isNumeric() ? 0.8 : 0.2; // named cuts need not cover the same angles
        return spans.size() > 1
                && spans.size() <= table.size() / 3
                && spans.values().stream()
                        .allMatch(span -> span.getMax() - span.getMin() >= share * (whole.getMax() - whole.getMin()));
    }
}
