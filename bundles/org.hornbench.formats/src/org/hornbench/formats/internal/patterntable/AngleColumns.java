package org.hornbench.formats.internal.patterntable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Table;

/** Finds the columns of a table that are angles: by their headings, and else by how their values run. */
final class AngleColumns {
    /** Words that may stand beside the name of an angle. */
    private static final String HARMLESS =
            "deg|rad|in|angle|ang|position|pos|axis|cut|aut|dut|of|the|de|scan|step|set|actual|\\d";

    private static final int LONGEST_CUT = 100_000;

    private enum Name {
        THETA("theta", "θ"),
        PHI("phi|roll", "φ"),
        AZIMUTH("azimuth", "the azimuth"),
        ELEVATION("elevation|tilt", "the elevation"),
        ANGLE("angle|ang|deg|rad|axis", "the angle");

        private final String words;
        private final String title;

        Name(String words, String title) {
            this.words = words;
            this.title = title;
        }
    }

    private record Found(Column column, Name name) {}

    private final Columns columns;
    private final Table table;
    private Optional<Column> probe = Optional.empty();

    AngleColumns(Columns columns) {
        this.columns = columns;
        this.table = columns.table();
    }

    /** Returns the column that gives the angle of the probe, once {@link #find} has run. */
    Optional<Column> probe() {
        return probe;
    }

    /** Returns the axes of each group of columns. There are several groups where tables stand side by side. */
    List<Axes> find() {
        probe = columns.open().stream()
                .filter(column -> column.isNumeric()
                        && columns.label(column).has("pol|chi|χ|source")
                        && columns.label(column).words().words().stream()
                                .allMatch(word -> word.matches("pol|chi|χ|source|phi|roll|" + HARMLESS))
                        && isProbe(columns.profile(column)))
                .findFirst();
        probe.ifPresent(column -> columns.use(column, "the angle of the probe"));
        List<Found> found = new ArrayList<>();
        columns.open().forEach(column -> nameOf(column).ifPresent(name -> found.add(new Found(column, name))));
        if (found.stream().noneMatch(each -> columns.varies(each.column))) { // with no other angle, "Angle" is no phase
            columns.open().stream()
                    .filter(column -> column.isNumeric()
                            && columns.varies(column)
                            && isPlain(column, Name.ANGLE)
                            && columns.label(column).has(Name.ANGLE.words))
                    .findFirst()
                    .ifPresent(column -> found.add(new Found(column, Name.ANGLE)));
        }
        if (found.size() > 1
                && table.size() < LONGEST_CUT
                && !repeatsOften(found.getFirst().column)
                && columns.profile(found.getFirst().column).isSweep()) {
            // Beside the one angle of a cut, "Azimuth" heads the levels of a plane and "Theta" those of a component.
            found.subList(1, found.size())
                    .removeIf(each -> columns.varies(each.column)
                            && !columns.profile(each.column).isSweep()
                            && (found.getFirst().name == Name.ANGLE
                                    || columns.profile(found.getFirst().column).isRegular()
                                            && columns.profile(each.column).min() < -6.3
                                            && columns.profile(each.column).max() < 45
                                            && !columns.profile(each.column).spansAngles()));
        }
        Optional<Axes> cosines = found.isEmpty() ? cosines() : Optional.empty();
        if (cosines.isPresent()) {
            return List.of(cosines.get());
        }
        if (found.stream().noneMatch(each -> columns.varies(each.column))
                || found.size() == 1 && repeatsOften(found.getFirst().column)) {
            addByValues(found);
        }
        if (found.stream().noneMatch(each -> columns.varies(each.column))) {
            throw NoAngle.error(columns, found.stream().map(Found::column).toList());
        }
        found.sort(Comparator.comparingInt(each -> each.column.place()));
        List<List<Found>> groups = groups(found);
        return groups.stream()
                .map(group -> axes(
                        group,
                        group == groups.getFirst() ? 1 : group.getFirst().column.place()))
                .toList();
    }

    // A heading names an angle if it has the word and nothing that makes it a value, such as "Gain Theta".
    private Optional<Name> nameOf(Column column) {
        PatternLabel label = columns.label(column);
        if (!column.isNumeric() && !(column.hasNumbers() && !Double.isNaN(column.number(0)))
                || label.has("phase|db.*")) {
            return Optional.empty();
        }
        return Arrays.stream(Name.values())
                .filter(name -> label.has(name.words))
                .findFirst()
                .filter(name -> {
                    boolean plain = isPlain(column, name);
                    boolean sure = plain
                            && (name != Name.ANGLE && !label.has("tilt")
                                    || column.isGiven()
                                    || column == table.columns().getFirst());
                    return sure
                            || label.has(Name.ANGLE.words)
                                    && !column.heading().text().contains("=")
                                    && isSteady(column)
                            || !label.has("s[1-4]{2}|e|re|r?e(theta|phi)|im|gain|amplitude|temp.*|[cf]")
                                    && !column.heading().text().contains("=")
                                    && columns.profile(column).isSweep()
                                    && (plain || columns.profile(column).spansAngles());
                });
    }

    // No phase rises in even steps over the whole table.
    private boolean isSteady(Column column) {
        Profile values = columns.profile(column);
        return values.turns() == 0
                && values.isRegular()
                && values.spansAngles()
                && values.share(value -> Math.abs(Math.IEEEremainder(value, 0.05)) < 1e-6) == 1;
    }

    private static boolean isProbe(Profile angles) {
        return angles.isQuarterTurn()
                || angles.share(value -> value % 15 == 0) == 1
                        && angles.share(value -> value == 0) > 0
                        && angles.share(value -> value == 90) > 0
                        && angles.distinct().length < 9;
    }

    private boolean isPlain(Column column, Name name) {
        PatternLabel label = columns.label(column);
        return !column.heading().text().matches(".*(\\d\\d|=).*")
                && label.fixedPhiRad().isEmpty()
                && label.words().words().stream()
                        .allMatch(word -> word.matches(name.words + "|plane|[eh]|" + HARMLESS)
                                && (name == Name.ANGLE || !word.matches("[eh]")));
    }

    private Optional<Axes> cosines() {
        Function<String, Optional<Axes.Scaled>> headed = name -> columns.open().stream()
                .filter(column -> column.heading().words().equals(List.of(name))
                        && columns.profile(column).largest() <= 1)
                .map(column -> new Axes.Scaled(column, 1))
                .findFirst();
        var axes = new Axes(headed.apply("u"), headed.apply("v"), Axes.Naming.DIRECTION_COSINES, 1);
        if (!axes.isGrid()) {
            return Optional.empty();
        }
        Stream.of(axes.polar(), axes.around())
                .flatMap(Optional::stream)
                .forEach(axis -> columns.use(axis.column(), "direction cosines"));
        return Optional.of(axes);
    }

    private boolean repeatsOften(Column column) {
        return columns.open().size() > 2
                && columns.profile(column).distinct().length
                        < columns.profile(column).sorted().length / 1.9;
    }

    // Adds the columns that have no telling heading and run as angles do.
    private void addByValues(List<Found> found) {
        boolean named = found.stream().anyMatch(each -> columns.varies(each.column));
        List<Column> unnamed = columns.open().stream()
                .filter(column -> found.stream().noneMatch(each -> each.column == column)
                        && column.hasNumbers()
                        && !column.isGiven()
                        && mayBeAngle(column)
                        && columns.profile(column).isSweep())
                .toList();
        List<Column> swept = new ArrayList<>(unnamed.stream()
                .filter(column -> columns.profile(column).spansAngles()
                        && !columns.profile(column).isQuarterTurn())
                .toList());
        if (swept.size() > 1
                && columns.profile(swept.getFirst()).isCounter()
                && swept.stream()
                        .skip(1)
                        .anyMatch(column -> columns.profile(column).isRegular())
                && swept.get(1).place() == swept.getFirst().place() + 1) {
            swept.removeFirst();
        }
        if (swept.isEmpty()
                && !named
                && columns.open().size() == 2) { // points that were picked off a polar plot come in any order
            columns.open().stream()
                    .filter(column -> mayBeAngle(column)
                            && columns.profile(column).span() > 330
                            && columns.profile(column).span() < 375
                            && columns.profile(column).spansAngles()
                            && columns.open().stream()
                                    .anyMatch(other -> columns.profile(other).span() < 100
                                            && columns.profile(other).min() < 0
                                            && !columns.profile(other).isSweep()))
                    .forEach(swept::add);
        }
        if (swept.isEmpty()) {
            return;
        }
        Column first = named ? found.getFirst().column : swept.removeFirst();
        if (!named) {
            found.add(new Found(first, Name.ANGLE));
        }
        if (!repeatsOften(first)) { // a level may fall steadily too, but not in the same steps as the angle
            swept.stream()
                    .filter(column -> column.place() > first.place() + 1
                            && columns.profile(column).isRegular()
                            && !repeatsOften(column)
                            && !columns.profile(column).isCounter()
                            && column != table.columns().getLast())
                    .forEach(column -> found.add(new Found(column, Name.ANGLE)));
            return;
        }
        Predicate<Column> axis = column -> columns.profile(column).isEven()
                && repeatsOften(column)
                && (!named || column.heading().text().isEmpty());
        swept.stream().filter(axis).findFirst().ifPresent(second -> {
            found.add(new Found(second, Name.ANGLE));
            probe = probe.or(() -> unnamed.stream()
                    .filter(column -> columns.profile(column).isQuarterTurn())
                    .findFirst());
            probe.ifPresent(column -> columns.use(column, "the angle of the probe"));
        });
    }

    private boolean mayBeAngle(Column column) {
        PatternLabel label = columns.label(column);
        boolean plotted = table.columns().size() == 2 && label.words().words().equals(List.of("x"));
        return plotted
                || !ValueColumn.isNamed(label)
                        && !label.has("time|frequency|[kmgt]?hz|[mcµu]?m|[mµun]?s|sec.*|temp.*|index|samples?|points?");
    }

    // Angles with values between them, each swept once, belong to tables that stand side by side.
    private List<List<Found>> groups(List<Found> found) {
        List<List<Found>> groups = new ArrayList<>();
        for (Found each : found) {
            boolean fresh = groups.isEmpty();
            if (!fresh) {
                List<Found> group = groups.getLast();
                Column last = group.getLast().column;
                Predicate<Column> level =
                        column -> column.hasNumbers() && found.stream().noneMatch(other -> other.column == column);
                fresh = columns.open().stream()
                                .anyMatch(level.and(column ->
                                        column.place() > last.place() && column.place() < each.column.place()))
                        && columns.open().stream().anyMatch(level.and(column -> column.place() > each.column.place()))
                        && (group.stream().anyMatch(other -> other.name == each.name && each.name != Name.ANGLE)
                                || columns.varies(last) && !repeatsOften(each.column) && !repeatsOften(last));
            }
            if (fresh) {
                groups.add(new ArrayList<>());
            }
            groups.getLast().add(each);
        }
        return groups;
    }

    private Axes axes(List<Found> group, int from) {
        List<Found> kept = new ArrayList<>();
        Comparator<Found> best = Comparator.comparing((Found each) -> !each.column.isGiven())
                .thenComparing(each -> !columns.varies(each.column))
                .thenComparing(Found::name);
        for (Found each : group.stream().sorted(best).toList()) {
            Optional<Found> twin = kept.stream()
                    .filter(other -> other.name == each.name && each.name != Name.ANGLE
                            || columns.varies(each.column)
                                    && (each.name == Name.ANGLE
                                            || other.name == Name.THETA && each.name == Name.ELEVATION
                                            || other.name == Name.PHI && each.name == Name.AZIMUTH)
                                    && Correlation.isClose(table, other.column, each.column))
                    .findFirst();
            if (twin.isPresent()) {
                columns.use(each.column, "the same angle again");
            } else if (kept.size() < 2
                    && (kept.isEmpty()
                            || columns.varies(each.column)
                            || kept.getFirst().name.ordinal() + each.name.ordinal() == 1)) {
                kept.add(each);
            } else if (!columns.varies(each.column)) {
                columns.use(each.column, "a fixed angle");
            }
        }
        kept.sort(Comparator.comparing((Found each) -> each.name == Name.PHI || each.name == Name.AZIMUTH)
                .thenComparing(Found::name));
        if (kept.size() == 1) {
            Found only = kept.getFirst();
            Optional<Axes.Scaled> scaled = Optional.of(scaled(only, OptionalDouble.empty()));
            boolean around = only.name == Name.PHI || only.name == Name.AZIMUTH;
            return new Axes(
                    around ? Optional.empty() : scaled,
                    around ? scaled : Optional.empty(),
                    only.name == Name.THETA || only.name == Name.PHI
                            ? Axes.Naming.THETA_PHI
                            : only.name == Name.ANGLE ? Axes.Naming.NONE : Axes.Naming.ELEVATION_AZIMUTH,
                    from);
        }
        if (kept.getFirst().name == Name.PHI) {
            kept = kept.reversed();
        } // a roll axis over an azimuth one
        Found polar = kept.getFirst();
        Found around = kept.getLast();
        Function<Found, OptionalDouble> unit = each ->
                Angles.evident(table, each.column, columns.label(each.column).words());
        OptionalDouble shared = DoubleStream.concat(unit.apply(polar).stream(), unit.apply(around).stream())
                .findFirst();
        if (shared.isEmpty()) {
            shared = Stream.of(polar, around)
                    .flatMapToDouble(each -> Angles.likely(table, each.column).stream())
                    .findFirst();
        }
        Axes.Naming naming = polar.name == Name.ELEVATION || polar.name == Name.ANGLE && around.name == Name.AZIMUTH
                ? Axes.Naming.ELEVATION_AZIMUTH
                : polar.name == Name.THETA || around.name == Name.PHI ? Axes.Naming.THETA_PHI : Axes.Naming.NONE;
        return new Axes(Optional.of(scaled(polar, shared)), Optional.of(scaled(around, shared)), naming, from);
    }

    private Axes.Scaled scaled(Found found, OptionalDouble other) {
        double factor = Angles.radiansPerUnit(
                table,
                found.column,
                columns.label(found.column).words(),
                found.name.name().toLowerCase(Locale.ROOT),
                other);
        columns.use(found.column, found.name.title + " in " + Angles.unitName(factor));
        return new Axes.Scaled(found.column, factor);
    }
}
