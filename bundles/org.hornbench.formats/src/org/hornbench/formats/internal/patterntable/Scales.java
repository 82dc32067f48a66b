package org.hornbench.formats.internal.patterntable;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Text;
import org.hornbench.formats.internal.patterntable.ValueColumn.Kind;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Heading;
import org.hornbench.formats.internal.table.Question;
import org.hornbench.formats.internal.table.Table;

/** Settles what a column's numbers are: by its unit, else by its name, else by the numbers, else by asking. */
final class Scales {
    private static final String HFSS_FIELD = "re(total|theta|phi|[lr]hcp|l3[xy]|[xyz])";
    private static final String HFSS_GAIN = "(reali[sz]ed)?(gain|dir)(total|theta|phi|[lr]hcp|l3[xy])";

    /** What the user may say of levels that state no unit. */
    private enum Scale {
        POWER("power", "it is a linear power"),
        FIELD("field", "it is a linear field strength"),
        DB("level_db", "it is a level in dB"),
        ATTENUATION("attenuation_db", "it is in dB, and larger means weaker");

        private final String heading;
        private final String meaning;

        Scale(String heading, String meaning) {
            this.heading = heading;
            this.meaning = meaning;
        }
    }

    private final Columns columns;
    private final Table table;

    private final Axes axes;

    Scales(Columns columns, Axes axes) {
        this.columns = columns;
        this.table = columns.table();

        this.axes = axes;
    }

    ValueColumn of(Column column) {
        PatternLabel label = columns.label(column);
        Heading words = label.words();
        boolean gain = label.has(ValueColumn.GAIN) && !label.has(".*norm.*|rel.*|dbd|dbm|db[uµv].*");
        double prefix = words.has("mv", "mw")
                ? 1e-3
                : words.has("uv", "µv", "μv", "uw", "µw", "μw") ? 1e-6 : words.has("kv") ? 1e3 : 1;
        // Translation parts HFSS's names, so they are looked for in the heading itself.
        List<String> own =
                Heading.of(column.heading().text().toLowerCase(Locale.ROOT)).words();
        boolean hfssField = own.stream().anyMatch(word -> word.matches(HFSS_FIELD));
        BiFunction<Kind, Double, ValueColumn> as = (kind, factor) -> new ValueColumn(
                column, label, kind, factor, gain && (kind == Kind.DECIBELS || kind == Kind.POWER), Double.NaN);
        if (isPhase(label)) {
            return as.apply(Kind.PHASE, Angles.ofPhase(table, column, words));
        }
        if (label.has("db.*|loss")) {
            // HFSS lets a power be given as 20 log and a field as 10 log.
            return decibels(
                    column,
                    label.has("loss")
                            ? -1
                            : label.has("db20.*") && label.has(ValueColumn.GAIN)
                                    ? 0.5
                                    : label.has("db10.*") && hfssField ? 2 : 1,
                    gain);
        }
        if (words.has("im")
                || words.has("re")
                        && (!column.heading().text().matches(".*\\brE.*")
                                || column.heading().text().matches("(?i)re(al)?\\W.*re.*"))) {
            return as.apply(words.has("im") ? Kind.IMAGINARY : Kind.REAL, prefix);
        }
        if (hfssField || label.has("[mkuµμ]?v|volts?|voltage|re")) {
            if (!hfssField && !label.has("m|e|re|field") && label.component().isEmpty()) {
                table.file()
                        .warn(column.name()
                                + " is a voltage, and is taken as proportional to the field. If"
                                + " it is that of a square-law detector, give "
                                + Question.option(table, Map.of(column, heading(label, "power"))) + ".");
            }
            return as.apply(Kind.FIELD, prefix);
        }
        if (label.has("[muµμn]?w|watts?")
                || own.stream().anyMatch(word -> word.matches(HFSS_GAIN))
                        && columns.profile(column).min() >= 0) {
            return as.apply(Kind.POWER, prefix);
        }
        return unitless(column, gain);
    }

    static boolean isPhase(PatternLabel label) {
        return label.has("phase|ang") || label.has("angle|deg|rad") && !label.has("db.*|gain|power|level|amplitude");
    }

    private ValueColumn unitless(Column column, boolean gain) {
        PatternLabel label = columns.label(column);
        Profile profile = columns.profile(column);
        var trial = new ValueColumn(column, label, Kind.DECIBELS, 1, gain, Double.NaN);
        IntStream.range(0, column.isWhole() ? 0 : table.size())
                .forEach(row -> trial.value(table, row)); // a damaged cell is named first
        if (profile.min() < 0 && (profile.largest() > 1 || profile.max() <= 0)) {
            table.file().warn("Levels that state no unit and are negative in places are taken as dB.");
            return decibels(column, 1, gain);
        }
        if (answer().isPresent() && !column.isGiven()) {
            return ask(column, gain, "");
        }
        if (profile.min() < 0) { // no level in dB stays so near zero, but a field that changes sign does
            if (label.has("amplitude|field") || profile.max() == 1) {
                table.file()
                        .warn(column.name()
                                + " has no unit and lies between −1 and 1, so it is taken as a linear field strength.");
                return new ValueColumn(column, label, Kind.SIGNED_FIELD, 1, false, Double.NaN);
            }
            return ask(column, gain, " could be in dB, or a field strength with a sign.", Scale.DB, Scale.FIELD);
        }
        if (!column.isGiven() && !label.has("amplitude|field") && isDirectivity(column)) {
            table.file()
                    .warn(column.name()
                            + " has no unit. Its mean over the sphere is 1, so it is taken as directivity.");
            return new ValueColumn(column, label, Kind.POWER, 1, true, Double.NaN);
        }
        // A power or a field is linear by its name. Else it must come near zero, as decibels that stay above it do not.
        boolean linear = column.isGiven()
                || label.has("power|intensity|amplitude|field")
                || label.has("linear")
                || profile.max() <= 1.001
                || profile.min() < 0.1 * profile.max()
                        && profile.share(value -> value < 0.2 * profile.max()) > 0.2
                        && profile.share(value -> value == 0) < 0.1;
        boolean power = label.has("power|intensity") || label.has(ValueColumn.GAIN);
        if (linear && (power || label.has("amplitude|field|s21|s12|e") && !label.has("plane") || label.has("field"))) {
            if (!column.isGiven()) {
                table.file()
                        .warn("Levels that state no unit and are never negative are taken as linear "
                                + (power ? "powers" : "field strengths") + ", by their headings. If"
                                + " they are not, give --columns levels=" + (power ? "field" : "power")
                                + " or levels=db.");
            }
            return new ValueColumn(column, label, power ? Kind.POWER : Kind.FIELD, 1, gain && power, Double.NaN);
        }
        return profile.max() < 300 && (profile.max() > 1.001 || profile.median() > 0.5 * profile.max())
                ? ask(column, gain, " could be in dB, a power or a field strength.", Scale.values())
                : ask(column, gain, " could be a power or a field strength.", Scale.POWER, Scale.FIELD);
    }

    private boolean isSphere() {
        return Stream.of(axes.polar(), axes.around())
                        .flatMap(Optional::stream)
                        .allMatch(axis -> columns.profile(axis.column()).span() * axis.factor() > 3.1
                                && columns.profile(axis.column()).distinct().length > 8)
                && Stream.of(axes.polar(), axes.around())
                        .flatMap(Optional::stream)
                        .anyMatch(axis -> columns.profile(axis.column()).span() * axis.factor() > 5.5);
    }

    private boolean isDirectivity(Column column) {
        return axes.isGrid()
                && columns.profile(column).max() > 1.4
                && Stream.of(axes.polar(), axes.around())
                        .flatMap(Optional::stream)
                        .anyMatch(theta -> {
                            Profile angles = columns.profile(theta.column());
                            IntToDoubleFunction weight = row -> Double.isNaN(column.number(row))
                                    ? 0
                                    : Math.sin(theta.factor() * theta.column().number(row));
                            return angles.min() == 0
                                    && Math.abs(theta.factor() * angles.max() - Math.PI) < 0.05
                                    && Math.abs(IntStream.range(0, table.size())
                                                                    .filter(row -> weight.applyAsDouble(row) > 0)
                                                                    .mapToDouble(row -> weight.applyAsDouble(row)
                                                                            * column.number(row))
                                                                    .sum()
                                                            / IntStream.range(0, table.size())
                                                                    .mapToDouble(weight)
                                                                    .sum()
                                                    - 1)
                                            < 0.02;
                        });
    }

    private ValueColumn decibels(Column column, double factor, boolean gain) {
        DoubleSummaryStatistics range = column.range();
        double sign = factor < 0 && range.getMax() <= 0 ? -1 : 1; // a loss that is written as a negative level
        if (factor > 0 && range.getMin() == 0 && range.getMax() >= 10 && !column.isGiven() && isLeastOnAxis(column)) {
            String doubt = " is 0 dB on the axis and higher elsewhere, so it may be an attenuation.";
            if (answer().isPresent() || !columns.label(column).has("level|gain" + "|dbic?")) {
                return ask(column, gain, doubt, Scale.ATTENUATION, Scale.DB);
            }
            table.file().warn(column.name() + doubt + " If it is, give --columns levels=attenuation.");
        }
        if (gain && range.getMin() > 0 && !column.isGiven() && axes.isGrid() && isSphere()) {
            return ask(
                    column,
                    gain,
                    " is above 0 dBi in every direction, which no gain" + " is, so it may not be in dB.",
                    Scale.POWER,
                    Scale.FIELD,
                    Scale.DB);
        }
        boolean normalised = range.getMax() == 0
                && !columns.label(column).has("dbic?")
                && columns.label(column).component().isEmpty();
        return new ValueColumn(
                column,
                columns.label(column),
                Kind.DECIBELS,
                sign * factor,
                gain && factor > 0 && !normalised,
                Filler.of(columns, column, range));
    }

    private boolean isLeastOnAxis(Column column) {
        return IntStream.range(0, table.size())
                        .anyMatch(row -> column.number(row) == 0
                                && Math.abs(axes.main().column().number(row)) <= 10)
                && columns.profile(column).share(value -> value == 0) < 0.1;
    }

    /** Takes the user's answer, or asks for one. */
    private ValueColumn ask(Column column, boolean gain, String problem, Scale... ways) {
        Optional<Scale> answer = answer();
        if (answer.isEmpty()) {
            var question = new Question(table, column.name() + problem);
            for (Scale way : ways) {
                if (column.isOfMatrix()) {
                    question.or(Map.of(column, way.heading), way.meaning);
                } else {
                    question.orLevels(way.name().toLowerCase(Locale.ROOT), way.meaning);
                }
            }
            throw question.error();
        }
        PatternLabel label = columns.label(column);
        return switch (answer.get()) {
            case POWER -> new ValueColumn(column, label, Kind.POWER, 1, gain, Double.NaN);
            case FIELD ->
                new ValueColumn(
                        column,
                        label,
                        columns.profile(column).min() < 0 ? Kind.SIGNED_FIELD : Kind.FIELD,
                        1,
                        false,
                        Double.NaN);
            case DB -> new ValueColumn(column, label, Kind.DECIBELS, 1, gain, Double.NaN);
            case ATTENUATION -> new ValueColumn(column, label, Kind.DECIBELS, -1, false, Double.NaN);
        };
    }

    private Optional<Scale> answer() {
        return Question.levels(table)
                .map(word -> Arrays.stream(Scale.values())
                        .filter(scale -> scale.name().toLowerCase(Locale.ROOT).equals(word.toLowerCase(Locale.ROOT)))
                        .findFirst()
                        .orElseThrow(() -> table.file()
                                .error(
                                        Text.quote(word) + " is no scale of levels.",
                                        "Give levels=db, levels=power, levels=field or levels=attenuation.")));
    }

    /** Returns a heading that states a scale, and keeps the component, plane and frequency of the present one. */
    static String heading(PatternLabel label, String scale) {
        var text = new StringBuilder();
        if (label.plane() == PatternLabel.Plane.PRINCIPAL) {
            text.append(label.fixedPhiRad().orElseThrow() == 0 ? "eplane_" : "hplane_");
        }
        label.component()
                .ifPresent(
                        part -> text.append(part == PatternLabel.Part.THETA || part == PatternLabel.Part.PHI ? "e" : "")
                                .append(part.name().toLowerCase(Locale.ROOT))
                                .append('_'));
        text.append(scale);
        if (label.plane() != PatternLabel.Plane.PRINCIPAL) {
            label.fixedPhiRad().ifPresent(phi -> text.append(" phi=").append(Text.number(Math.toDegrees(phi), 9)));
        }
        label.fixedThetaRad().ifPresent(theta -> text.append(" theta=").append(Text.number(Math.toDegrees(theta), 9)));
        label.frequencyHz()
                .ifPresent(hertz ->
                        text.append(' ').append(Text.number(hertz / 1e9, 12)).append("GHz"));
        return text.toString();
    }
}
