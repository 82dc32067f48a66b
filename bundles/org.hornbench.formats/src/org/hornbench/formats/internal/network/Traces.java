package org.hornbench.formats.internal.network;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.formats.internal.network.Trace.Scale;
import org.hornbench.formats.internal.network.TraceName.Part;
import org.hornbench.formats.internal.network.TraceName.Quantity;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Table;

/** Puts the columns of a section together into traces: a size with its phase, or a real part with its imaginary one. */
final class Traces {
    /** A heading that says nothing. */
    private static final String BARE = "((formatted )?data|values?|col(umn)?|var|unnamed|[a-z](?: axis)?)? ?\\d*";

    private final NetworkColumns roles;
    private final Section section;
    private final Unnamed unnamed;

    Traces(NetworkColumns roles) {
        this.roles = roles;
        section = roles.section();
        unnamed = roles.unnamed();
    }

    private TraceName name(Column column) {
        return roles.name(column);
    }

    private Spread spread(Column column) {
        return roles.spread(column);
    }

    /** Returns the traces whose headings say that they are reflections, or give one. */
    List<Trace> named() {
        List<Trace> traces = new ArrayList<>();
        List<Column> columns = roles.with(Quantity.REFLECTION, Quantity.VSWR, Quantity.IMPEDANCE, Quantity.ADMITTANCE);
        for (Column column : columns) {
            if (traces.stream().noneMatch(trace -> trace.columns().contains(column))) {
                trace(column).ifPresent(traces::add);
            }
        }
        return traces;
    }

    /** Returns the trace of the reference impedance, if there is one. */
    Optional<Trace> reference() {
        return roles.with(Quantity.REFERENCE).stream()
                .filter(column ->
                        name(column).part() != Part.IMAGINARY && name(column).part() != Part.PHASE)
                .findFirst()
                .map(column -> {
                    boolean real = name(column).part() == Part.REAL;
                    Optional<Column> second = partner(column, real ? Part.IMAGINARY : Part.PHASE);
                    return new Trace(
                            name(column),
                            real ? Scale.REAL : Scale.MAGNITUDE,
                            column,
                            second,
                            second.filter(phase -> name(phase).says("rad")).isPresent());
                });
    }

    private Optional<Trace> trace(Column column) {
        TraceName name = name(column);
        boolean immittance = name.is(Quantity.IMPEDANCE, Quantity.ADMITTANCE);
        if (name.part() == Part.IMAGINARY || name.part() == Part.PHASE || immittance && name.part() == Part.DECIBELS) {
            return Optional.empty();
        }
        if (name.part() == Part.REAL && !name.is(Quantity.VSWR)) {
            Optional<Column> imaginary = partner(column, Part.IMAGINARY);
            if (imaginary.isPresent()) {
                return Optional.of(cartesian(column, imaginary.get()));
            }
            if (immittance || !(spread(column).isLevel() && spread(column).min() < -2)) {
                return Optional.empty();
            } // CST calls any result without a phase real
        }
        Optional<Column> twin = twin(column);
        if (twin.isPresent()) {
            Optional<Trace> pair = unnamed.pair(column, twin.get(), name);
            if (pair.isPresent()) {
                return pair;
            }
        }
        Optional<Column> phase = partner(column, Part.PHASE);
        if (immittance && phase.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Trace(
                name,
                immittance ? Scale.MAGNITUDE : unnamed.scale(column, name),
                column,
                phase,
                phase.isPresent() && unnamed.isRadians(phase.get(), name(phase.get()))));
    }

    // Parts far outside the unit circle are ohms, as an analyser saves its Smith chart.
    private Trace cartesian(Column real, Column imaginary) {
        TraceName name = name(real);
        boolean ohms = name.is(Quantity.REFLECTION, Quantity.UNKNOWN)
                && !real.isGiven()
                && !unnamed.isWithinCircle(real, imaginary, 3);
        if (ohms && spread(real).negative() > 0.1) {
            throw unnamed.unclear(List.of(real, imaginary));
        }
        if (ohms) {
            section.table()
                    .file()
                    .warn("Columns " + real.place() + " and " + imaginary.place()
                            + " lie far outside the unit circle, so they are taken for R and X in Ω.");
        }
        return new Trace(
                ohms ? name.as(Quantity.IMPEDANCE, name.port()) : name,
                Scale.REAL,
                real,
                Optional.of(imaginary),
                false);
    }

    // One heading over two columns leaves the second blank, or is written twice.
    private Optional<Column> twin(Column column) {
        return section.table().columns().stream()
                .filter(next -> next.place() == column.place() + 1
                        && next.isNumeric()
                        && roles.isValue(next)
                        && !spread(next).isConstant())
                .filter(next -> name(column).part() == Part.NONE
                        && !name(column).is(Quantity.VSWR)
                        && !column.isGiven()
                        && (section.heading(next).isEmpty()
                                || section.heading(next).equals(section.heading(column))))
                .findFirst();
    }

    private Optional<Column> partner(Column column, Part part) {
        TraceName name = name(column);
        Quantity quantity = name.is(Quantity.VSWR) ? Quantity.REFLECTION : name.quantity();
        Predicate<Column> kin = other -> (name(other).port().equals(name.port())
                        || name.port().isEmpty() && name(other).port().equals("1"))
                && name(other).variant().equals(name.variant())
                && roles.frequencyOf(other) == roles.frequencyOf(column);
        List<Column> seconds = roles.with(quantity).stream()
                .filter(other -> name(other).part() == part)
                .filter(kin)
                .toList();
        List<Column> firsts = roles.with(name.quantity()).stream()
                .filter(other -> name(other).part() == name.part())
                .filter(kin)
                .toList();
        Predicate<Column> alike = other -> name(other).rest().equals(name.rest());
        if (seconds.stream().filter(alike).count()
                == firsts.stream().filter(alike).count()) {
            return Optional.of(seconds.stream()
                    .filter(alike)
                    .toList()
                    .get(firsts.stream().filter(alike).toList().indexOf(column)));
        }
        return seconds.stream()
                .filter(other -> other.place() == column.place() + 1
                                && (part != Part.PHASE
                                        || name(other).rest().isEmpty()
                                        || seconds.size() == firsts.size())
                        || firsts.size() == 1
                                && seconds.size() == 1
                                && (name(other).rest().isEmpty() || name.rest().isEmpty() || part != Part.PHASE))
                .findFirst();
    }

    /** Returns the traces whose headings give only a form, such as "Magnitude" or "Re", and whose values suit it. */
    List<Trace> formed() {
        List<Trace> traces = new ArrayList<>();
        for (Column column : roles.with(Quantity.UNKNOWN)) {
            Spread values = spread(column);
            boolean suits = name(column).part() == Part.REAL
                    ? partner(column, Part.IMAGINARY)
                            .filter(other -> unnamed.isWithinCircle(column, other, 3))
                            .isPresent()
                    : name(column).part() != Part.NONE
                            && (values.isLevel()
                                    || values.isMagnitude() && name(column).part() != Part.DECIBELS);
            if (suits) {
                trace(column).ifPresent(traces::add);
            }
        }
        return traces;
    }

    /** Returns the traces of a table in which no heading names a reflection. */
    List<Trace> inferred() {
        List<Column> all = roles.with(Quantity.UNKNOWN).stream()
                .filter(column -> column.isNumeric()
                        || roles.frequencies().size() > 1
                        || !section.heading(column).isEmpty())
                .filter(column ->
                        column.place() > roles.frequencies().getFirst().place())
                // A heading with a unit such as (J) or [H/m] is of something else.
                .filter(column ->
                        !section.heading(column).matches(".*[(\\[]\\s*[1mµunk]?([VAWJHFTK]|1?/)(/?\\w+)?\\s*[)\\]]")
                                || section.heading(column).matches(".*[(\\[]\\p{L}{3,}[)\\]]"))
                .toList();
        List<Column> varying = all.stream()
                .filter(column -> !spread(column).isConstant() || name(column).part() != Part.NONE)
                .toList();
        List<Column> columns = !varying.isEmpty()
                ? varying
                : section.to() - section.from() == 1
                        ? all
                        : all.stream().limit(1).toList();
        TraceName axis = name(roles.frequencies().getFirst());
        boolean foreign = !axis.is(Quantity.FREQUENCY)
                && !axis.rest().matches("(col(umn)?|var|unnamed|[axf]|x (axis|values?|data))? ?\\d*");
        if (unnamed.otherSubject().isPresent()
                || !roles.with(Quantity.TRANSMISSION).isEmpty()
                || foreign && !unnamed.speaksOfReflection()) {
            return List.of();
        }
        List<Trace> traces = new ArrayList<>();
        for (Column frequency : roles.frequencies()) {
            List<Column> own = columns.stream()
                    .filter(column -> roles.frequencyOf(column) == frequency)
                    .toList();
            boolean bare = own.stream()
                    .allMatch(column -> name(column).part() == Part.NONE
                            && (name(column).rest().matches(BARE)
                                    || section.heading(column).equals(section.heading(own.getFirst()))
                                            && own.size() > 1
                                            && section.heading(own.getLast()).equals(section.heading(column))));
            if (bare && !own.isEmpty()) {
                traces.addAll(unnamed.traces(own, name(own.getFirst())));
            } else {
                for (Column column : own) {
                    if (traces.stream().noneMatch(trace -> trace.columns().contains(column))) {
                        trace(column).ifPresent(traces::add);
                    }
                }
            }
        }
        // Only a heading can vouch for values that never leave total reflection, or a perfect match.
        boolean implausible = traces.stream().anyMatch(trace -> {
            DoubleSummaryStatistics sizes = IntStream.range(section.from(), section.to())
                    .mapToDouble(row -> trace.reflection(row, new Complex(50)).abs())
                    .filter(Double::isFinite)
                    .summaryStatistics();
            return !trace.hasPhase()
                    && trace.columns().stream().noneMatch(Column::isGiven)
                    && (sizes.getCount() > 0 && sizes.getMin() > 0.99
                            || sizes.getCount() > 0 && sizes.getMax() < 0.003 && trace.scale() == Scale.MAGNITUDE);
        });
        if (implausible) {
            return List.of();
        } else if (!traces.isEmpty()) {
            section.table().file().describe("no heading names a reflection, so the values decide");
        }
        return traces;
    }

    /** Returns the error for a section that gives no reflection. */
    InputException nothing() {
        Table table = section.table();
        List<Column> parts = roles.with(Quantity.REFLECTION, Quantity.IMPEDANCE, Quantity.ADMITTANCE);
        List<Column> others = roles.with(Quantity.UNKNOWN, Quantity.OTHER).stream()
                .filter(column -> name(column).part() != Part.PHASE
                        && (spread(column).isLevel()
                                || spread(column).isMagnitude()
                                        && !spread(column).isConstant())
                        && !name(column).says("\\w*gain\\w*|dbi|dir\\w*|eff\\w*"))
                .toList();
        if (!parts.isEmpty()) {
            return table.file()
                    .error(
                            table.headingLine(),
                            "Only a part of a complex value is here, in " + section.name(parts.getFirst())
                                    + ", and that gives no VSWR.",
                            "Export both real and imaginary parts, or S11 in dB.");
        } else if (!roles.with(Quantity.TRANSMISSION).isEmpty()) {
            return table.file()
                    .error(
                            table.headingLine(),
                            "The table holds transmission, in "
                                    + section.name(
                                            roles.with(Quantity.TRANSMISSION).getFirst()) + ", and no reflection.",
                            "Export S11.");
        } else if (!others.isEmpty()) {
            return unnamed.sizes(
                            others.getFirst(),
                            unnamed.otherSubject()
                                    .map(subject ->
                                            "is " + subject + ", by the file's name or header, and not a reflection")
                                    .orElse("is not headed as a reflection"))
                    .error();
        }
        return table.file()
                .error(
                        table.headingLine(),
                        "No column holds a reflection: S11, return loss, VSWR, or R and X.",
                        "Export one of those. The table begins:\n" + table.firstRows());
    }
}
