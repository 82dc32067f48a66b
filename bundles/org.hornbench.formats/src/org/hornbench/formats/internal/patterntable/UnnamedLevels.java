package org.hornbench.formats.internal.patterntable;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Question;
import org.hornbench.formats.internal.table.Table;

/** Tells from their values what columns hold whose headings do not say: levels, phases, or real and imaginary parts. */
final class UnnamedLevels {
    /** Marks components that are known to be a pair, but not to be θ and φ. */
    static final String UNSURE = "unnamed";

    /** More columns than this are patterns only if they are all alike. */
    private static final int MOST_UNLIKE = 8;

    private final Columns columns;
    private final Table table;
    private final List<Axes> axes;
    private final boolean probed;

    UnnamedLevels(Columns columns, List<Axes> axes, boolean probed) {
        this.columns = columns;
        this.table = columns.table();
        this.axes = axes;
        this.probed = probed;
    }

    /** Labels the columns by what they hold, and returns those that are the pattern's values. */
    List<Column> name(List<Column> all) {
        // An imaginary part may be nil throughout; any other constant is a setting.
        List<Column> varying = all.stream().filter(columns::varies).toList();
        List<Column> parts = all.stream()
                .filter(column -> columns.varies(column)
                        || column.number(0) == 0
                                && !varying.isEmpty()
                                && column.place() > varying.getFirst().place())
                .toList();
        // A solver writes a floor such as −99.99 for a component that is nil.
        Optional<Column> sum = total(all.stream()
                .filter(column ->
                        columns.profile(column).min() < -3 && (columns.varies(column) || column.number(0) < -90))
                .toList());
        if (sum.isPresent()) {
            return List.of(sum.get());
        }
        if (axes.size() == 1 && areCartesian(parts)) {
            List<String> components =
                    parts.size() == 2 ? List.of("") : parts.size() == 4 ? pair(parts, 0, 2) : List.of("ex", "ey", "ez");
            IntStream.range(0, parts.size())
                    .forEach(i -> label(parts.get(i), components.get(i / 2) + (i % 2 == 0 ? " re" : " im")));
            return parts;
        }
        if (varying.size() % 2 == 0
                && varying.size() <= 4
                && !varying.isEmpty()
                && Question.levels(table).isEmpty()
                && varying.stream().map(columns::profile).allMatch(UnnamedLevels::isAboutZero)) {
            throw signed(varying);
        }
        if (varying.size() < 2) {
            return varying.isEmpty() ? all.stream().limit(1).toList() : varying;
        }
        if (varying.size() > MOST_UNLIKE
                && varying.stream().allMatch(column -> column.heading().text().isEmpty())
                && varying.stream()
                        .anyMatch(column -> columns.profile(column).min() < 0
                                != columns.profile(varying.getFirst()).min() < 0)) {
            throw table.file()
                    .error(
                            table.lines()[0],
                            "The table has " + table.columns().size()
                                    + " columns of several kinds, and none is headed.",
                            "Name the one that holds the level by its number, as in"
                                    + " --columns N=level_db. The table begins:\n"
                                    + table.firstRows());
        }
        return levelsAndPhases(varying);
    }

    private List<Column> levelsAndPhases(List<Column> varying) {
        List<Column> phases = varying.stream()
                .skip(1)
                .filter(column -> columns.profile(column).wraps())
                .toList();
        List<Column> levels =
                varying.stream().filter(column -> !phases.contains(column)).toList();
        if (phases.size() == levels.size()) {
            List<String> components =
                    levels.size() == 2 && axes.size() == 1 && axes.getFirst().isGrid()
                            ? pair(levels, 0, 1)
                            : Collections.nCopies(levels.size(), "");
            for (int i = 0; i < levels.size(); i++) {
                label(levels.get(i), components.get(i));
                label(phases.get(i), components.get(i) + " phase");
            }
            return varying;
        }
        if (levels.size() == 2
                && !probed
                && axes.getFirst().isGrid()
                && columns.profile(levels.getFirst()).min() < 0
                && shareAPole(levels.getFirst(), levels.getLast())) {
            label(levels.getFirst(), "etheta dB");
            label(levels.getLast(), "ephi dB");
            return levels;
        }
        if (levels.size() > 1
                && axes.size() == 1
                && (probed || axes.getFirst().isGrid() && levels.size() == 2)
                && levels.stream().allMatch(column -> column.heading().text().isEmpty())) {
            throw twoLevels(levels);
        }
        List<Column> decibels = levels.stream().filter(this::looksLikeDecibels).toList();
        return decibels.isEmpty()
                ? levels
                : levels.stream()
                        .filter(column -> decibels.contains(column)
                                || !column.heading().text().isEmpty()
                                || isLike(column, decibels.getFirst()))
                        .toList();
    }

    // Levels in dB stay under the gain of a large dish, and all but their nulls lie within a range's reach.
    private boolean looksLikeDecibels(Column column) {
        Profile values = columns.profile(column);
        return values.min() < 0 && values.max() < 70 && values.max() - values.median() < 90;
    }

    private boolean isLike(Column column, Column decibels) {
        return Math.abs(columns.profile(column).max()
                                - columns.profile(decibels).max())
                        < 10
                && columns.profile(column).span() > 0.1;
    }

    private void label(Column column, String text) {
        columns.relabel(column, PatternLabel.of(text));
    }

    private List<String> pair(List<Column> parts, int first, int second) {
        if (probed) {
            throw twoLevels(List.of(parts.get(first), parts.get(second)));
        }
        return List.of("etheta " + UNSURE, "ephi " + UNSURE);
    }

    // Real and imaginary parts gather about zero, on both sides of it. Decibels do not, and are neither tiny nor huge.
    private boolean areCartesian(List<Column> parts) {
        if (parts.isEmpty()
                || parts.size() % 2 == 1
                || parts.size() > 6
                || parts.stream().anyMatch(column -> !column.heading().text().isEmpty())) {
            return false;
        }
        List<Profile> all = parts.stream().map(columns::profile).toList();
        double largest = all.stream().mapToDouble(Profile::largest).max().orElseThrow();
        boolean signed = all.stream().allMatch(each -> each.isConstant() || each.min() < 0 && each.max() > 0);
        boolean centred = all.stream()
                        .allMatch(each -> Math.abs(each.median()) <= 0.03 * largest && each.max() >= -0.2 * each.min())
                && all.stream().mapToDouble(Profile::max).max().orElseThrow() > 0.4 * largest;
        return signed
                && all.stream()
                        .noneMatch(each -> each.wraps()
                                && each.largest() > 2 * all.getFirst().largest())
                && (largest < 1.5
                        || centred
                                && (probed
                                        || axes.getFirst().isGrid()
                                        || all.stream().noneMatch(Profile::wraps)));
    }

    // A pattern in dB reaches much further below zero than above it, or stays well away from it.
    private static boolean isAboutZero(Profile values) {
        return values.largest() < 6 && values.max() > -values.min() / 3 && -values.min() > values.max() / 3;
    }

    private InputException signed(List<Column> parts) {
        List<String> names =
                parts.size() == 2 ? List.of("re", "im") : List.of("etheta_re", "etheta_im", "ephi_re", "ephi_im");
        return new Question(table, "The values lie about zero, and their headings do not say what they are.")
                .or(
                        IntStream.range(0, parts.size()).boxed().collect(Collectors.toMap(parts::get, names::get)),
                        "they are real and imaginary parts" + (parts.size() == 2 ? "" : ", of E_θ and then E_φ"))
                .orLevels("db", "each is a pattern in dB")
                .error();
    }

    private Optional<Column> total(List<Column> levels) {
        List<Column> few = levels.size() > MOST_UNLIKE ? List.of() : levels;
        for (Column total : few.reversed().stream().filter(columns::varies).toList()) {
            for (int i = 0; i < few.size() * few.size(); i++) {
                List<Column> parts = List.of(few.get(i / few.size()), few.get(i % few.size()));
                if (parts.getFirst().place() < parts.getLast().place()
                        && !parts.contains(total)
                        && parts.stream().anyMatch(columns::varies)
                        && Correlation.isPowerSum(table, total, parts.getFirst(), parts.getLast())) {
                    parts.forEach(column -> columns.use(column, "components that add up to column " + total.place()));
                    label(total, "total dB");
                    return Optional.of(total);
                }
            }
        }
        return Optional.empty();
    }

    // Round a pole, the θ and φ components change places while their sum stays the same.
    private boolean shareAPole(Column first, Column second) {
        return Stream.of(axes.getFirst().polar(), axes.getFirst().around())
                .flatMap(Optional::stream)
                .anyMatch(axis -> {
                    int[] pole = IntStream.range(0, table.size())
                            .filter(row -> axis.column().number(row) == 0)
                            .toArray();
                    DoubleSummaryStatistics sum = Arrays.stream(pole)
                            .mapToDouble(row ->
                                    Physics.powerRatio(first.number(row)) + Physics.powerRatio(second.number(row)))
                            .summaryStatistics();
                    DoubleSummaryStatistics one = Arrays.stream(pole)
                            .mapToDouble(row -> Physics.powerRatio(first.number(row)))
                            .summaryStatistics();
                    return pole.length > 3
                            && sum.getMin() > 0.9 * sum.getMax()
                            && one.getMax() - one.getMin() > 0.5 * sum.getMax();
                });
    }

    private InputException twoLevels(List<Column> levels) {
        Column first = levels.get(0);
        Column second = levels.get(1);
        boolean decibels = columns.profile(first).min() < -1;
        String scale = decibels ? "_db" : "_field";
        var question = new Question(
                table,
                "Columns " + first.place() + " and " + second.place()
                        + " have no headings, and can be read in several ways.");
        if (!probed) {
            question.or(Map.of(first, "etheta" + scale, second, "ephi" + scale), "they are the θ and φ components")
                    .or(Map.of(first, "co" + scale, second, "cross" + scale), "they are co- and cross-polar")
                    .or(Map.of(first, "first" + scale, second, "second" + scale), "they are two patterns");
        }
        return question.or(Map.of(first, "level" + scale, second, "phase"), "they are a level and a phase")
                .or(Map.of(first, "re", second, "im"), "they are real and imaginary parts")
                .error();
    }
}
