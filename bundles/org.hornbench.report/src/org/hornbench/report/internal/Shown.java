package org.hornbench.report.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.horn.FigureOfMerit;

/** Quantities as results show them: for people, and as plain numbers in the unit that a JSON key or heading names. */
public final class Shown {
    /** Stands in a table for a figure that the data do not support. */
    public static final String UNKNOWN = "–";

    private Shown() {}

    /** Converts from SI to the unit of keys: degrees and millimetres, with decibels and fractions as they are. */
    public static OptionalDouble inKeyUnit(Dimension dimension, OptionalDouble si) {
        return si.stream()
                .map(value -> switch (dimension) {
                    case ANGLE -> Math.toDegrees(value);
                    case LENGTH -> 1e3 * value;
                    default -> value;
                })
                .findFirst();
    }

    /** Returns a quantity with its unit, to the digits that matter. */
    public static String of(Dimension dimension, OptionalDouble si) {
        return switch (dimension) {
            case ANGLE -> Double.isFinite(si.orElse(Double.NaN)) ? Text.degrees(si.getAsDouble(), 2) : UNKNOWN;
            case LENGTH -> format("%.1f mm", inKeyUnit(dimension, si));
            case LEVEL -> format("%.2f dB", si);
            case FRACTION ->
                format("%.2f %%", si.stream().map(share -> 100 * share).findFirst());
            case NUMBER -> format("%.3f", si);
            default -> Double.isFinite(si.orElse(Double.NaN)) ? dimension.format(si.getAsDouble(), 4) : UNKNOWN;
        };
    }

    public static String of(BeamFigure figure, Optional<Beam> beam) {
        OptionalDouble value = beam.map(known -> known.get(figure)).orElse(OptionalDouble.empty());
        return figure.key().endsWith("_dbi") ? dbi(value) : of(figure.dimension(), value);
    }

    public static String of(FigureOfMerit figure, OptionalDouble si) {
        return figure.resultKey().endsWith("_dbi") ? dbi(si) : of(figure.dimension(), si);
    }

    public static String dbi(OptionalDouble value) {
        return format("%.2f dBi", value);
    }

    public static String format(String format, OptionalDouble value) {
        return value.isPresent() && Double.isFinite(value.getAsDouble())
                ? Text.format(format, value.getAsDouble())
                : UNKNOWN;
    }

    /** Returns a difference with its sign. */
    public static String change(Dimension dimension, OptionalDouble si) {
        return (si.orElse(-1) >= 0 ? "+" : "") + of(dimension, si).replace("%", "points");
    }

    /** Formats the real and then the imaginary part. */
    public static String complex(String format, Complex value) {
        return Text.format(format, value.getReal(), value.getImaginary());
    }

    public static String frequency(double frequencyHz) {
        return Dimension.FREQUENCY.format(frequencyHz, 7);
    }

    /** Returns at most so many items, evenly spread, with the first and last among them. */
    public static <T> List<T> spread(List<T> items, int most) {
        if (items.size() <= most) {
            return items;
        }
        return IntStream.range(0, most)
                .mapToObj(i -> items.get((int) Math.round(i * (items.size() - 1.0) / (most - 1))))
                .toList();
    }
}
