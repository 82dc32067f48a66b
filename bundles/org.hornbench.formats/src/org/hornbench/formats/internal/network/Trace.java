package org.hornbench.formats.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Physics;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.internal.table.Column;

/**
 * One or two columns that give a reflection.
 *
 * @param second the imaginary part if the scale is {@link Scale#REAL}, and otherwise the phase
 * @param shift how many rows further down the second column's values stand, where they are a curve of their own
 * @param name of the first column, with the quantity and port that it was taken for
 */
record Trace(TraceName name, Scale scale, Column first, Optional<Column> second, boolean radians, int shift) {
    /** How far |Γ| may be out where it comes from whole ohms, or from tenths of a decibel. */
    private static final double ROUNDING = 0.012;

    private static final Pattern UNSIGNED = Pattern.compile("(?i)(\\|j?xs?\\||abs\\W?xs?\\b).*");

    /** What the first column holds. */
    enum Scale {
        REAL("as real and imaginary parts", value -> value),
        MAGNITUDE("as a linear magnitude", value -> value),
        DECIBELS("in dB", value -> Physics.powerRatio(value / 2)),
        HALF_DECIBELS("as 10 log of its magnitude", Physics::powerRatio),
        LOSS("as return loss in dB", value -> Physics.powerRatio(-value / 2)),
        MILLI("in thousandths", value -> value / 1000),
        POWER("as a share of the power", Math::sqrt),
        PERCENT("as per cent of the power", value -> Math.sqrt(value / 100)),
        VSWR("as VSWR", Scale::ofVswr),
        VSWR_DECIBELS("as VSWR in dB", value -> ofVswr(Physics.powerRatio(value / 2)));

        private final String words;
        private final DoubleUnaryOperator size;

        Scale(String words, DoubleUnaryOperator size) {
            this.words = words;
            this.size = size;
        }

        // Programs write a negative VSWR where |Γ| passes 1, and zero where they have none.
        private static double ofVswr(double vswr) {
            return vswr >= 1 || vswr < -1 ? (vswr - 1) / (vswr + 1) : Double.NaN;
        }
    }

    Trace(TraceName name, Scale scale, Column first, Optional<Column> second, boolean radians) {
        this(name, scale, first, second, radians, 0);
    }

    Trace(TraceName name, Scale scale, Column only) {
        this(name, scale, only, Optional.empty(), false);
    }

    /** Simple bridges give the reactance without its sign. That fixes the size of a reflection, and not its phase. */
    boolean hasPhase() {
        return second.isPresent()
                && !(scale == Scale.REAL
                        && UNSIGNED.matcher(second.get().heading().text()).matches());
    }

    /** Returns whether its reflection depends on the reference impedance. */
    boolean isImmittance() {
        return name.is(TraceName.Quantity.IMPEDANCE, TraceName.Quantity.ADMITTANCE);
    }

    /** Returns whether an exact zero can be filler, which a VSWR of 1 or a matched impedance is not. */
    boolean canHoldFiller() {
        return !isImmittance() && scale != Scale.VSWR && scale != Scale.VSWR_DECIBELS;
    }

    List<Column> columns() {
        return Stream.concat(Stream.of(first), second.stream()).toList();
    }

    /** Returns a row's value as it is written, or NaN. */
    Complex value(int row) {
        double a = scale.size.applyAsDouble(first.number(row));
        double b = second.isPresent() ? second.get().number(row + shift) : 0;
        double phase = radians ? b : Math.toRadians(b);
        return scale == Scale.REAL ? new Complex(a, b) : new Complex(a * Math.cos(phase), a * Math.sin(phase));
    }

    /** Returns a row's reflection against a reference, or NaN. */
    Complex reflection(int row, Complex referenceOhms) {
        Complex value = value(row);
        if (!isImmittance()) {
            return value;
        }
        boolean admittance = name.is(TraceName.Quantity.ADMITTANCE);
        Complex plain = value.multiply(name.says("ms") ? 1e-3 : name.says("kohms?|kω") ? 1e3 : 1);
        Complex normalised = name.says("norm\\w*")
                ? value
                : admittance ? plain.multiply(referenceOhms) : plain.divide(referenceOhms);
        return normalised.subtract(1).divide(normalised.add(1)).multiply(admittance ? -1 : 1);
    }

    /** Returns what it is, as in "the impedance as real and imaginary parts". */
    private String quantity() {
        return switch (name.quantity()) {
            case IMPEDANCE -> "the impedance";
            case ADMITTANCE -> "the admittance";
            default -> "the reflection";
        };
    }

    /** Tells a file what each of its columns holds. */
    void describeColumns(InputFile file) {
        boolean parts = scale == Scale.REAL;
        file.describeColumn(first.place(), quantity() + (parts ? ", real part" : " " + scale.words));
        second.ifPresent(column -> file.describeColumn(
                column.place(),
                parts ? quantity() + ", imaginary part" : radians ? "its phase in radians" : "its phase in degrees"));
    }

    String meaning() {
        return quantity() + " " + scale.words
                + (scale == Scale.REAL
                        ? hasPhase() ? "" : ", with no sign and so no phase"
                        : !hasPhase()
                                ? ", with no phase"
                                : radians ? " and a phase in radians" : " and a phase in degrees");
    }

    /** Returns whether two values of |Γ| differ by no more than rounding, in nine rows of ten. */
    static boolean agree(int[] rows, IntToDoubleFunction one, IntToDoubleFunction other) {
        double[] excess = Arrays.stream(rows)
                .mapToDouble(row -> Math.abs(one.applyAsDouble(row) - other.applyAsDouble(row))
                        - Math.min(ROUNDING, ROUNDING / 3 + 0.1 * one.applyAsDouble(row)))
                .filter(Double::isFinite)
                .toArray();
        return excess.length > 0 && Arrays.stream(excess).filter(gap -> gap > 0).count() <= excess.length / 10;
    }
}
