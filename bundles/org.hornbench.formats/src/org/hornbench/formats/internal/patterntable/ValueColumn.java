package org.hornbench.formats.internal.patterntable;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hornbench.core.Physics;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Question;
import org.hornbench.formats.internal.table.Table;

/**
 * A column of a pattern's values, and how to turn them into a field.
 *
 * @param factor multiplies each value: a unit's prefix, degrees to radians, or −1 for a loss
 * @param filler the value that stands where nothing was measured, or NaN
 */
record ValueColumn(Column column, PatternLabel meaning, Kind kind, double factor, boolean gain, double filler) {
    /** What the numbers are. */
    enum Kind {
        DECIBELS,
        POWER,
        FIELD,
        SIGNED_FIELD,
        PHASE,
        REAL,
        IMAGINARY
    }

    static final String GAIN = "(peak|total)?(reali[sz]ed)?(gain|directivity|dir).*|db[idc]c?";
    private static final String LEVEL = "level|amplitude|power|pattern|signal|rssi?|rsrp|s21|s12|field|farfield"
            + "|intensity|voltage|norm.*|db.*|[muµμn]?[vw]|"
            + GAIN;
    private static final String NOT_A_LEVEL =
            "axial.*|ax|ar|xpd|ratio|tilt|v?swr|s11|s22|return|temp.*|time|index|noise|background|si?nr|cn0|std.*"
                    + "|sigma|err(or)?|uncertainty|effici.*|cable|[mc]m|tx|limit|mask";

    /** Returns whether a heading names values of a pattern. */
    static boolean isNamed(PatternLabel meaning) {
        return !isForeign(meaning) && (meaning.saysSomething() || meaning.has(LEVEL + "|phase|re|im"));
    }

    /** Returns whether a heading names something other than a pattern's values. */
    static boolean isForeign(PatternLabel meaning) {
        return meaning.has(NOT_A_LEVEL) || meaning.has("loss");
    }

    boolean isSecondHalf() {
        return kind == Kind.PHASE || kind == Kind.IMAGINARY;
    }

    /** Returns what it holds, for the user. */
    String title() {
        boolean principal = meaning.plane() == PatternLabel.Plane.PRINCIPAL;
        Optional<String> part = meaning.component()
                .filter(each -> each != PatternLabel.Part.TOTAL && !(principal && each == PatternLabel.Part.CO))
                .map(PatternLabel.Part::title);
        String of = part.map(text -> " of " + text).orElse("");
        return switch (kind) {
                    case DECIBELS ->
                        factor < 0
                                ? "the attenuation" + of + " in dB"
                                : gain ? "the gain" + of + " in dBi" : "the level" + of + " in dB";
                    case POWER -> gain ? "the gain" + of + " as a ratio" : "the linear power" + of;
                    case FIELD, SIGNED_FIELD -> "the linear field strength" + of;
                    case PHASE -> "the phase" + of + " in " + Angles.unitName(factor);
                    case REAL, IMAGINARY -> part.orElse("the field") + " as real and imaginary parts";
                }
                + (!principal ? "" : meaning.fixedPhiRad().orElseThrow() == 0 ? " in the E-plane" : " in the H-plane");
    }

    /** Returns a cell as a field's magnitude, part or phase; NaN for a cell that was left empty. */
    double value(Table table, int row) {
        double value = column.number(row);
        if (Double.isNaN(value)) {
            value = ofText(table, row);
        } else if (value == filler) {
            return Double.NaN;
        }
        if (value < 0 && (kind == Kind.POWER || kind == Kind.FIELD)) {
            throw table.file()
                    .error(
                            table.lines()[row],
                            column.name() + " is negative, which its unit does not allow.",
                            "If it is in dB, give "
                                    + Question.option(table, Map.of(column, Scales.heading(meaning, "level_db")))
                                    + ".");
        }
        return switch (kind) {
            case DECIBELS -> Physics.powerRatio(factor * value / 2);
            case POWER -> Math.sqrt(factor * value);
            case SIGNED_FIELD -> Math.abs(value);
            default -> factor * value;
        };
    }

    private double ofText(Table table, int row) {
        String text = column.text(row).toLowerCase(Locale.ROOT);
        if (text.matches("|-?nan(\\(ind\\))?|n/?a|#n/a|-+|null|none")) {
            return Double.NaN;
        }
        return kind == Kind.DECIBELS && text.matches("-(inf(inity)?|∞)")
                ? Double.NEGATIVE_INFINITY
                : table.number(row, column);
    }
}
