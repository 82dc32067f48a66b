package org.hornbench.formats.internal.pattern;

import java.util.Locale;
import java.util.stream.IntStream;
import org.hornbench.core.Physics;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Heading;
import org.hornbench.formats.internal.table.Table;

/**
 * A column of a pattern's values, and how to turn them into a field.
 *
 * @param factor multiplies each value: a unit's prefix, or degrees to radians
 */
record ValueColumn(Column column, PatternLabel meaning, Kind kind, double factor, boolean gain) {
    /** What the numbers are. */
    enum Kind {
        DECIBELS,
        POWER,
        FIELD,
        PHASE,
        REAL,
        IMAGINARY
    }

    private static final String GAIN = "(reali[sz]ed)?(gain|gewinn|directivity|dir).*|db[idc]c?";
    private static final String LEVEL =
            "level|pegel|messwert|value|wert|amp|ampl|amplitude|mag|magnitude|abs|betrag|power|leistung|pattern|signal"
                    + "|rssi|s21|s12|field|feld|intensity|db.*|" + GAIN;
    private static final String NOT_A_LEVEL =
            "axial.*|ax|ar|xpd|ratio|tilt|vswr|loss|attenuation|att|dämpfung|temp.*|time|zeit|index|noise";

    /** Returns whether a heading names values of a pattern. */
    static boolean isNamed(PatternLabel meaning) {
        return !has(meaning.words(), NOT_A_LEVEL)
                && (meaning.saysSomething() || has(meaning.words(), LEVEL + "|phase|re|real|im|imag"));
    }

    private static boolean has(Heading heading, String regex) {
        return heading.words().stream().anyMatch(word -> word.matches(regex));
    }

    /** Settles what a column's numbers are: by its unit, else by its name, else by their signs, else not at all. */
    static ValueColumn of(Table table, Column column, PatternLabel meaning) {
        Heading words = meaning.words();
        boolean gain = has(words, GAIN) && !has(words, ".*norm.*|rel.*|dbd");
        double prefix = words.has("mv", "mw")
                ? 1e-3
                : words.has("uv", "µv", "μv", "uw", "µw", "μw") ? 1e-6 : words.has("kv") ? 1e3 : 1;
        boolean hfssField = has(words, "re(total|theta|phi|[lr]hcp|l3[xy]|[xyz])");
        if (has(words, "phase|c?ang|arg|pha")) {
            return new ValueColumn(column, meaning, Kind.PHASE, Angles.radiansPerUnit(table, column, words), false);
        } else if (words.has("re", "real", "im", "imag") && !has(words, "db.*")) {
            return new ValueColumn(
                    column, meaning, words.has("re", "real") ? Kind.REAL : Kind.IMAGINARY, prefix, false);
        } else if (has(words, "db.*")) {
            // HFSS lets a power be given as 20 log and a field as 10 log.
            double factor = has(words, "db20.*") && has(words, GAIN) ? 0.5 : has(words, "db10.*") && hfssField ? 2 : 1;
            return new ValueColumn(column, meaning, Kind.DECIBELS, factor, gain && !has(words, "dbm|db[uµv].*"));
        } else if (hfssField || has(words, "[mkuµμ]?v|volts?")) {
            return new ValueColumn(column, meaning, Kind.FIELD, prefix, false);
        } else if (has(words, "[muµμ]?w|watts?")) {
            return new ValueColumn(column, meaning, Kind.POWER, prefix, false);
        } else if (IntStream.range(0, table.size()).anyMatch(row -> column.number(row) < 0)) {
            table.file().warn(column.name() + " has no unit. It holds negative values, so it is taken as dB.");
            return new ValueColumn(column, meaning, Kind.DECIBELS, 1, gain);
        } else if (has(words, "power|leistung|intensity|(reali[sz]ed)?(gain|dir)(total|theta|phi|[lr]hcp|l3[xy])")
                || gain && has(words, "lin.*|abs|mag")) {
            return new ValueColumn(column, meaning, Kind.POWER, 1, gain);
        } else if (has(words, "amp|ampl|amplitude|mag|magnitude|abs|betrag|field|feld")) {
            table.file()
                    .warn(column.name()
                            + " has no unit and no negative value, so it is taken as a linear field strength.");
            return new ValueColumn(column, meaning, Kind.FIELD, 1, false);
        }
        throw table.file()
                .error(
                        table.headingLine(),
                        column.name() + " could be in dB, a power or a field strength.",
                        "Head it level_db, power or field, in the file or with --columns.");
    }

    boolean isSecondHalf() {
        return kind == Kind.PHASE || kind == Kind.IMAGINARY;
    }

    /** Returns a cell as a field's magnitude, part or phase; NaN for a cell that was left empty. */
    double value(Table table, int row) {
        double value = column.number(row);
        if (Double.isNaN(value)) {
            value = ofText(table, row);
        }
        if (value < 0 && (kind == Kind.POWER || kind == Kind.FIELD)) {
            throw table.file()
                    .error(
                            table.lines()[row],
                            column.name() + " is negative, which its unit does not allow.",
                            "If it is in dB, head it so, in the file or with --columns.");
        }
        return switch (kind) {
            case DECIBELS -> Physics.powerRatio(factor * value / 2);
            case POWER -> Math.sqrt(factor * value);
            default -> factor * value;
        };
    }

    private double ofText(Table table, int row) {
        String text = column.text(row).toLowerCase(Locale.ROOT);
        if (text.matches("|nan|n/?a|#n/a|-+|null|none")) {
            return Double.NaN;
        }
        return kind == Kind.DECIBELS && text.matches("-(inf(inity)?|∞)")
                ? Double.NEGATIVE_INFINITY
                : table.number(row, column);
    }
}
