package org.hornbench.formats.internal.patterntable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.formats.internal.patterntable.PatternLabel.Part;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Question;
import org.hornbench.formats.internal.table.Table;

/** Chooses the columns of a table that hold the pattern's values. */
final class LevelColumns {
    /** More columns are not compared with each other. */
    private static final int MOST_COMPARED = 12;

    private final Columns columns;
    private final Table table;
    private final List<Axes> axes;
    private final boolean probed;

    /** @param probed whether a column gives the probe's angle, so that each row holds one component */
    LevelColumns(Columns columns, List<Axes> axes, boolean probed) {
        this.columns = columns;
        this.table = columns.table();
        this.axes = axes;
        this.probed = probed;
    }

    List<ValueColumn> find() {
        // Whatever runs in step with the angle only counts the rows, or is the angle in another unit.
        columns.open().stream()
                .filter(column -> column.isNumeric()
                        && !ValueColumn.isNamed(columns.label(column))
                        && columns.open().size() > 1
                        && Math.abs(Correlation.of(
                                        table, column, axes.getFirst().main().column()))
                                > 0.99999)
                .forEach(column -> columns.use(column, "the angle in other terms"));
        List<Column> numeric =
                columns.open().stream().filter(Column::hasNumbers).toList();
        List<Column> named = numeric.stream()
                .filter(column -> ValueColumn.isNamed(columns.label(column)))
                .toList();
        List<Column> unnamed = numeric.stream()
                .filter(column -> !named.contains(column)
                        && !ValueColumn.isForeign(columns.label(column))
                        && (numeric.size() == 1
                                || !columns.profile(column).isCounter() && (column.isNumeric() || axes.size() > 1)))
                .toList();
        boolean onlyPhases = named.stream().allMatch(column -> Scales.isPhase(columns.label(column)));
        List<Column> chosen = new ArrayList<>(named);
        if (onlyPhases && unnamed.isEmpty()) {
            // A path's loss or a receiver's SNR is the level only where nothing else is.
            for (Column column : numeric) {
                PatternLabel label = columns.label(column);
                if (label.has("loss|si?nr|cn0") && !label.has("return|cable|std.*|low|high|min|max")) {
                    chosen.add(column);
                    columns.relabel(
                            column,
                            label.has("linear|db.*")
                                    ? label
                                    : label.withWords(label.words().text() + " dB"));
                }
            }
        } else if (onlyPhases) {
            chosen.addAll(new UnnamedLevels(columns, axes, probed).name(unnamed));
        } else {
            unnamed.stream().filter(column -> goesWith(column, named)).forEach(chosen::add);
        }
        chosen.sort(Comparator.comparingInt(Column::place));
        nameLinearPolarisations(chosen);
        dropConstants(chosen);
        dropRepeats(chosen);
        if (chosen.stream().allMatch(column -> Scales.isPhase(columns.label(column)))) {
            throw noLevel(numeric);
        }
        var scales = new Scales(columns, axes.getFirst());
        List<ValueColumn> values = chosen.stream().map(scales::of).toList();
        values.forEach(value -> columns.use(value.column(), value.title()));
        return values;
    }

    // A column with no telling heading is the phase of the level before it if it wraps, and a level if it follows one.
    private boolean goesWith(Column column, List<Column> named) {
        Optional<Column> before = named.stream()
                .filter(other -> other.place() == column.place() - 1)
                .findFirst();
        if (before.isPresent() && column.heading().text().isEmpty() && !Scales.isPhase(columns.label(before.get()))) {
            PatternLabel label = columns.label(before.get());
            Profile first = columns.profile(before.get());
            Profile second = columns.profile(column);
            boolean paired =
                    named.size() > 1 && named.stream().allMatch(other -> (other.place() - column.place()) % 2 != 0);
            if (!label.has("db.*")
                    && Stream.of(first, second)
                            .allMatch(each -> each.min() < 0 && each.max() > 0 && each.largest() < 1.5)) {
                columns.relabel(before.get(), label.withWords("re"));
                columns.relabel(column, label.withWords("im"));
                return true;
            } else if (second.wraps() || paired && label.frequencyHz().isPresent() && second.largest() <= 360) {
                columns.relabel(column, label.withWords("phase"));
                return true;
            }
        }
        return columns.profile(column).min() < -1
                && named.stream().limit(MOST_COMPARED).anyMatch(other -> Correlation.of(table, other, column) > 0.5);
    }

    // A constant beside levels that vary is a setting, or a channel that was not measured.
    private void dropConstants(List<Column> chosen) {
        Predicate<Column> half = column ->
                Scales.isPhase(columns.label(column)) || columns.label(column).has("re|im");
        if (chosen.stream().noneMatch(columns::varies)) {
            table.file().warn("Caution: the levels are the same in every row. Check that they were measured.");
            return;
        }
        for (Column column : List.copyOf(chosen)) {
            PatternLabel label = columns.label(column);
            if (half.test(column) || columns.varies(column)) {
                continue;
            }
            // The H-plane of a dipole is constant, and so is a component that a solver finds to be nil.
            boolean blank = column.number(0) == 0
                    && (label.has("db.*") || label.has("pol") && !label.words().hasUnit())
                    && label.fixedPhiRad().isEmpty()
                    && label.fixedThetaRad().isEmpty();
            if (blank || !label.saysSomething()) {
                chosen.remove(column);
                columns.leaveOut(column, ", as it holds " + column.text(0) + " in every row");
            } else if (label.component().isEmpty()
                    || label.fixedPhiRad().isPresent()
                    || column.number(0) > -200 && column.number(0) != 0) {
                table.file()
                        .warn(column.name() + " holds " + column.text(0)
                                + " in every row. Check that it was measured.");
            }
        }
    }

    // Files often give one level twice: linear and in dB, or as measured and normalised.
    private void dropRepeats(List<Column> chosen) {
        List<Column> all = chosen.size() > MOST_COMPARED
                ? List.of()
                : chosen.stream()
                        .filter(column -> !Scales.isPhase(columns.label(column))
                                && !columns.label(column).has("re|im"))
                        .toList();
        for (Column kept : all) {
            for (Column other : all) {
                if (other != kept
                        && chosen.contains(kept)
                        && chosen.contains(other)
                        && !other.isGiven()
                        && repeats(kept, other)) {
                    chosen.remove(other);
                    columns.use(other, "the level of column " + kept.place() + " again");
                } else if (other != kept
                        && chosen.contains(kept)
                        && chosen.contains(other)
                        && !other.isGiven()
                        && isRawBeside(kept, other)) {
                    chosen.remove(other);
                    columns.leaveOut(
                            other, ", as it has no unit and follows column " + kept.place() + ", which is in dB");
                }
            }
        }
    }

    private boolean isRawBeside(Column decibels, Column other) {
        PatternLabel label = columns.label(other);
        return columns.label(decibels).has("db.*")
                && !label.has("db.*|[mµu]?[vw]")
                && !label.saysSomething()
                && columns.profile(other).min() >= 0
                && Correlation.of(table, decibels, other) > 0.8;
    }

    private boolean repeats(Column kept, Column other) {
        PatternLabel first = columns.label(kept);
        PatternLabel second = columns.label(other);
        boolean alike =
                first.component().orElse(Part.TOTAL) == second.component().orElse(Part.TOTAL)
                        && first.fixedPhiRad().equals(second.fixedPhiRad())
                        && first.fixedThetaRad().equals(second.fixedThetaRad())
                        && first.frequencyHz().equals(second.frequencyHz());
        if (!alike) {
            return false;
        }
        if (!second.has("db.*") && Correlation.logarithm(table, kept, other) > 0) {
            if (!first.has("db.*")) {
                columns.relabel(kept, PatternLabel.of(kept.heading().text() + " dB"));
            }
            return true;
        }
        boolean normalised = second.has("norm.*|rel.*")
                || columns.profile(other).max() == 0 && columns.profile(kept).max() != 0;
        return normalised && Correlation.of(table, kept, other) > 0.99999;
    }

    // Over a sphere, or beside a total, vertical and horizontal are θ and φ. In one cut they may be two measurements.
    private void nameLinearPolarisations(List<Column> chosen) {
        Predicate<Column> vertical = column -> columns.label(column).has("[eg]?(vert.*|ver|vpol)")
                || columns.label(column).has("v") && columns.label(column).has("db.*|phase|pol|gain|re|im|amplitude|e");
        Predicate<Column> horizontal = column -> columns.label(column).has("[eg]?(hori.*|hor|hpol)|h");
        List<Column> open = chosen.stream()
                .filter(column -> columns.label(column).component().orElse(Part.TOTAL) == Part.TOTAL)
                .toList();
        boolean total = chosen.stream()
                .anyMatch(column -> open.contains(column)
                        && !vertical.or(horizontal).test(column)
                        && !Scales.isPhase(columns.label(column)));
        if (open.stream().anyMatch(vertical)
                && open.stream().anyMatch(horizontal)
                && axes.size() == 1
                && (total
                        || axes.getFirst().isGrid()
                        || open.stream()
                                .anyMatch(column -> columns.label(column).has("im")))) {
            boolean again = chosen.stream()
                    .anyMatch(column -> columns.label(column).component().equals(Optional.of(Part.THETA)));
            for (Column column : open.stream().filter(vertical.or(horizontal)).toList()) {
                if (again && total) {
                    chosen.remove(column);
                    columns.use(column, "the same field in other terms");
                } else {
                    columns.relabel(
                            column, columns.label(column).withComponent(vertical.test(column) ? Part.THETA : Part.PHI));
                }
            }
        }
    }

    private InputException noLevel(List<Column> numeric) {
        List<Column> others = numeric.stream()
                .filter(column ->
                        columns.varies(column) && !columns.label(column).has("phase|ang|axial.*|ax|ar|v?swr|time"))
                .limit(4)
                .toList();
        if (others.isEmpty()) {
            return table.file()
                    .error(
                            table.headingLine(),
                            "The table has angles but no levels.",
                            "Export it with the gain or the field. It begins:\n" + table.firstRows());
        }
        var question = new Question(table, "No column is headed as a pattern's level.");
        others.forEach(column -> question.or(Map.of(column, "level"), "column " + column.place() + " is the level"));
        return question.error();
    }
}
