package org.hornbench.formats.internal.network;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.formats.internal.network.Trace.Scale;
import org.hornbench.formats.internal.network.TraceName.Part;
import org.hornbench.formats.internal.network.TraceName.Quantity;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Question;

/** Tells from their values what columns hold whose headings do not say, and asks where two readings are possible. */
final class Unnamed {
    /** A return loss that never passes this would be no match at all, so such values are a VSWR. */
    private static final double POOREST_LOSS_DB = 6;

    /** No return loss is measured beyond this. */
    private static final double BEST_LOSS_DB = 100;

    private static final int MOST_FORMS = 12;

    private final Section section;

    /** What the lines above the table and the file's name say of it. */
    private final List<TraceName> hints;

    Unnamed(Section section) {
        this.section = section;
        hints = Stream.concat(
                        section.notes().stream()
                                .filter(note -> !note.matches("(?i)\\W*(parameters\\s*=|.*(cal|correction|limit)).*")),
                        Stream.concat(
                                Stream.of(section.table().file().lowerCaseName().replaceFirst("\\.\\w+$", "")),
                                section.table().columns().stream()
                                        .filter(column -> !column.hasNumbers()
                                                && IntStream.range(section.from() + 1, section.to())
                                                        .allMatch(column::repeats))
                                        .map(column -> column.text(section.from()))))
                .map(TraceName::of)
                .toList();
    }

    private boolean hinted(Quantity quantity) {
        return hints.stream().anyMatch(hint -> hint.is(quantity));
    }

    /** Returns what the file's name or header says that it holds, if that is not a reflection. */
    Optional<String> otherSubject() {
        return speaksOfReflection()
                ? Optional.empty()
                : hinted(Quantity.TRANSMISSION)
                        ? Optional.of("transmission")
                        : hints.stream()
                                        .anyMatch(hint ->
                                                hint.says("(realized)?gain|directivity|eff|efficiency|axial ratio|rcs"))
                                ? Optional.of("a figure of radiation")
                                : Optional.empty();
    }

    boolean speaksOfReflection() {
        return hinted(Quantity.REFLECTION) || hinted(Quantity.VSWR);
    }

    /** Returns the scale of one column of sizes. Values that its heading cannot explain overrule it. */
    Scale scale(Column column, TraceName name) {
        Spread values = section.spread(column);
        if (name.is(Quantity.VSWR)) {
            if (values.negative() > 0.9 || values.max() < 1 && values.max() > 0 && name.part() != Part.DECIBELS) {
                throw sizes(column, "is headed as a VSWR, but is under 1").error();
            }
            return name.part() == Part.DECIBELS
                            && (values.min() < 1
                                    || name.says("db") && name.words().startsWith(" db"))
                    ? Scale.VSWR_DECIBELS
                    : Scale.VSWR;
        } else if (column.isGiven()
                && name.part() != Part.NONE
                && name.part() != Part.LOSS
                && (name.part() == Part.DECIBELS || values.min() >= 0)) {
            return name.part() == Part.DECIBELS ? Scale.DECIBELS : Scale.MAGNITUDE;
        } else if (name.part() == Part.LOSS) {
            return values.negative() > 0.5 || -values.min() > values.max() ? Scale.DECIBELS : Scale.LOSS;
        } else if (values.isLevel()
                || name.part() == Part.DECIBELS
                        && (values.negative() > 0.2 && name.is(Quantity.REFLECTION) || values.max() <= 0.5)) {
            return name.words().contains(" db 10 ") ? Scale.HALF_DECIBELS : Scale.DECIBELS;
        } else if (name.says("mu") && values.min() >= 0 && values.max() < 1100) {
            return Scale.MILLI;
        } else if (name.says("power|reflectance|reflectivity|percent")
                && name.part() != Part.DECIBELS
                && values.min() >= 0) {
            return name.says("percent") || values.max() > Spread.WHOLE ? Scale.PERCENT : Scale.POWER;
        } else if (name.part() != Part.DECIBELS
                && values.min() >= 0
                && values.min() < 1
                && values.max() <= (name.is(Quantity.REFLECTION) ? 2 : Spread.WHOLE)) {
            return Scale.MAGNITUDE;
        }
        return positive(column, name, values);
    }

    private Scale positive(Column column, TraceName name, Spread values) {
        boolean decibels =
                name.part() == Part.DECIBELS || hints.stream().anyMatch(hint -> hint.says("unit db|format log\\w*"));
        boolean loss = values.min() > -1 && values.negative() < 0.3 && values.max() <= BEST_LOSS_DB;
        boolean saidLoss = hints.stream().anyMatch(hint -> hint.part() == Part.LOSS);
        if (!decibels
                && values.min() >= 1
                && (name.says("u") && name.is(Quantity.REFLECTION)
                        || hinted(Quantity.VSWR) && !saidLoss
                        || !saidLoss
                                && !hinted(Quantity.IMPEDANCE)
                                && values.min() < 2
                                && (values.max() < POOREST_LOSS_DB || !loss))) {
            return Scale.VSWR;
        } else if (loss
                && (saidLoss && !hinted(Quantity.VSWR)
                        || (decibels || values.min() < 1) && (name.is(Quantity.REFLECTION) || speaksOfReflection()))) {
            section.table()
                    .file()
                    .warn("The levels in " + section.name(column) + " are positive, so they are taken as return loss.");
            return Scale.LOSS;
        }
        throw sizes(
                        column,
                        values.min() < 0
                                ? "has values of both signs, which no size of a reflection has"
                                : "could be read in more than one way")
                .error();
    }

    /** Returns the question for one column, with each reading that its values allow. */
    Question sizes(Column column, String problem) {
        Spread values = section.spread(column);
        String name = section.name(column);
        var question = new Question(section.table(), "C" + name.substring(1) + " " + problem + ".");
        if (values.min() >= 1 && !TraceName.of(section.heading(column)).says("db")) {
            question.or(Map.of(column, "vswr"), "it is a VSWR");
        }
        if (values.isMagnitude()) {
            question.or(Map.of(column, "s11_mag"), "it is the linear magnitude of a reflection");
        }
        return values.negative() > 0.3
                ? question.or(Map.of(column, "s11_db"), "it is a reflection in dB, with 0 dB for a total one")
                : question.or(Map.of(column, "return_loss_db"), "it is a return loss in dB");
    }

    boolean isRadians(Column phase, TraceName name) {
        return name.says("rad|radians?")
                || !name.says("deg|degrees?|grad|grados")
                        && section.spread(phase).isRadians();
    }

    /** Returns whether two columns stay within the unit circle, as real and imaginary parts do. */
    boolean isWithinCircle(Column a, Column b, double radius) {
        return IntStream.range(section.from(), section.to())
                        .filter(row -> Math.hypot(a.number(row), b.number(row)) > radius)
                        .count()
                <= (section.to() - section.from()) / 20;
    }

    /** Returns what two columns are together, if their values allow just one reading. */
    Optional<Trace> pair(Column a, Column b, TraceName name) {
        Spread first = section.spread(a);
        Spread second = section.spread(b);
        Function<Scale, Optional<Trace>> polar =
                scale -> Optional.of(new Trace(name, scale, a, Optional.of(b), second.isRadians()));
        boolean swings = second.min() < 0 && second.max() > 0;
        boolean degrees = second.reach() <= 360.01 && second.reach() > 6.3;
        if (isWithinCircle(a, b, Spread.WHOLE)) {
            return first.min() < 0 && first.max() > 0 || swings || first.min() >= 0 != second.min() >= 0
                    ? polar.apply(Scale.REAL)
                    : Optional.empty();
        } else if (first.isMagnitude()) {
            boolean levels = second.isLevel() && second.min() > -60 && !second.isRadians();
            return !levels
                            && (degrees && (second.min() < 1 || second.max() > 60)
                                    || second.isRadians()
                                    || second.evenness() < 0.8 && second.reach() > 360 && second.min() < 0)
                    ? polar.apply(Scale.MAGNITUDE)
                    : Optional.empty();
        } else if (first.isLevel()) {
            return second.wrapsInDegrees()
                            || degrees && !second.isLevel() && (swings || second.max() > 60)
                            || second.isRadians() && swings && second.max() > 1
                    ? polar.apply(Scale.DECIBELS)
                    : Optional.empty();
        }
        boolean ohms = first.negative() < 0.1
                && first.max() > 10
                && (swings || hinted(Quantity.IMPEDANCE))
                && (!second.wrapsInDegrees() || first.max() > BEST_LOSS_DB);
        if (ohms) {
            section.table()
                    .file()
                    .warn("Columns " + a.place() + " and " + b.place()
                            + " are taken for R and X in Ω, by their values. If they are |Z"
                            + "| and its angle, give --columns "
                            + a.place() + "=z_mag," + b.place() + "=z_deg.");
            return Optional.of(
                    new Trace(name.as(Quantity.IMPEDANCE, name.port()), Scale.REAL, a, Optional.of(b), false));
        }
        return Optional.empty();
    }

    /** Returns the question for columns that make no clear pair, with each reading that their values allow. */
    InputException unclear(List<Column> columns) {
        Column a = columns.get(0);
        Column b = columns.get(1);
        Spread first = section.spread(a);
        Spread second = section.spread(b);
        var question = new Question(
                section.table(),
                "Nothing says what columns " + a.place() + (columns.size() > 2 ? " to " : " and ")
                        + columns.getLast().place() + " hold, and they could be read in more than one way.");
        List<String> sizes = first.isMagnitude()
                ? List.of("s11_mag")
                : first.negative() > 0.3
                        ? List.of("s11_db")
                        : first.min() >= 1 ? List.of("vswr", "return_loss_db") : List.of("return_loss_db");
        for (String size : sizes) {
            String meaning = Map.of("s11_mag", "|S11|", "s11_db", "S11 in dB", "vswr", "a VSWR")
                    .getOrDefault(size, "a return loss in dB");
            if (columns.size() <= 12
                    && columns.stream()
                            .map(section::spread)
                            .allMatch(each -> each.isLevel() == first.isLevel()
                                    && each.isMagnitude() == first.isMagnitude()
                                    && each.min() >= 1 == first.min() >= 1)) {
                question.or(
                        columns.stream().collect(Collectors.toMap(column -> column, column -> size)),
                        "each is " + meaning + ", of another sweep");
            }
            question.or(Map.of(a, size, b, "-"), "only column " + a.place() + " is a reflection, as " + meaning);
            if (second.reach() <= 360.01) {
                question.or(
                        Map.of(a, size, b, second.isRadians() ? "s11_rad" : "s11_deg"),
                        "they are " + meaning + " and its phase");
            }
        }
        if (isWithinCircle(a, b, Spread.WHOLE)) {
            question.or(Map.of(a, "s11_re", b, "s11_im"), "they are real and imaginary parts");
        } else if (first.negative() < 0.1 && !first.isMagnitude()) {
            question.or(Map.of(a, "r_ohm", b, "x_ohm"), "they are resistance and reactance");
        }
        return question.error();
    }

    /** Returns the traces of columns that have no headings, or all the same one. */
    List<Trace> traces(List<Column> columns, TraceName name) {
        if (columns.size() == 1) {
            return List.of(new Trace(name, scale(columns.getFirst(), name), columns.getFirst()));
        }
        Optional<Trace> borneOut = borneOut(columns, name);
        if (borneOut.isPresent()) {
            return List.of(borneOut.get());
        }
        Optional<Trace> pair = pair(columns.get(0), columns.get(1), name);
        if (pair.isPresent()
                && (columns.size() % 2 == 0
                        || pair.get().isImmittance()
                        || pair.get().scale() == Scale.REAL)) {
            return List.of(pair.get());
        }
        boolean vswr = hinted(Quantity.VSWR)
                && !hinted(Quantity.TRANSMISSION)
                && columns.stream().allMatch(column -> section.spread(column).min() >= 1);
        if (!vswr) {
            throw unclear(columns);
        }
        return columns.stream()
                .map(column -> new Trace(name, Scale.VSWR, column))
                .toList();
    }

    // Antenna analysers write one reflection in several forms. A reading that another column bears out is sure.
    private Optional<Trace> borneOut(List<Column> columns, TraceName name) {
        if (columns.size() > MOST_FORMS || section.to() - section.from() < 5) {
            return Optional.empty();
        }
        List<Trace> sizes = columns.stream()
                .flatMap(column -> Stream.of(Scale.DECIBELS, Scale.LOSS, Scale.VSWR, Scale.MAGNITUDE)
                        .map(scale -> new Trace(name, scale, column)))
                .toList();
        Stream<Trace> pairs = IntStream.range(1, columns.size())
                .boxed()
                .flatMap(i -> Stream.of(name, name.as(Quantity.IMPEDANCE, name.port()))
                        .map(kind ->
                                new Trace(kind, Scale.REAL, columns.get(i - 1), Optional.of(columns.get(i)), false)));
        int[] rows = IntStream.range(section.from(), section.to()).toArray();
        Function<Trace, IntToDoubleFunction> size = trace -> row -> {
            double value = trace.reflection(row, new Complex(50)).abs();
            return Double.isNaN(value) ? 9 : value;
        };
        return Stream.concat(pairs, columns.size() == 2 ? sizes.stream() : Stream.empty())
                .filter(trace -> {
                    DoubleSummaryStatistics range =
                            Arrays.stream(rows).mapToDouble(size.apply(trace)).summaryStatistics();
                    return range.getMax() <= Spread.WHOLE && range.getMax() - range.getMin() > 0.1;
                })
                .filter(trace -> sizes.stream()
                        .anyMatch(other -> !trace.columns().contains(other.first())
                                && (trace.hasPhase()
                                        ? trace.isImmittance()
                                                || other.scale() != Scale.MAGNITUDE
                                                || columns.size() % 2 == 1
                                        : trace.scale() != other.scale())
                                && Trace.agree(rows, size.apply(trace), size.apply(other))))
                .findFirst();
    }
}
