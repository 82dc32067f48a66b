package org.hornbench.ui.design.internal.study;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.horn.Solver;
import org.hornbench.study.Knob;
import org.hornbench.ui.kit.Wording;

/** Dimensions and solvers as the study pages write and read them. */
public final class Amounts {
    private static final int DIGITS = 5;

    private Amounts() {}

    /** Returns a knob's value, with a length in the user's unit. */
    static String of(Knob knob, double value, Unit lengthUnit) {
        return knob.dimension() == Dimension.LENGTH
                ? Text.number(lengthUnit.fromSi(value), DIGITS + 1) + " " + lengthUnit.symbol()
                : knob.format(value, DIGITS).replace(" deg", "°");
    }

    /** Returns the same for a narrow column. In a larger unit than the millimetre, four decimals are a few microns. */
    static String brief(Knob knob, double value, Unit lengthUnit) {
        double number = lengthUnit.fromSi(value);
        return knob.dimension() == Dimension.LENGTH && lengthUnit.toSi(1) > 2e-3
                ? Text.number(number, Math.abs(number) < 1 ? DIGITS - 1 : DIGITS) + " " + lengthUnit.symbol()
                : of(knob, value, lengthUnit);
    }

    /** Returns the same for a tolerance, which needs fewer digits. */
    static String tolerance(Knob knob, double limit, Unit lengthUnit) {
        return "± "
                + (knob.dimension() == Dimension.LENGTH
                        ? Text.number(lengthUnit.fromSi(limit), 3) + " " + lengthUnit.symbol()
                        : of(knob, limit, lengthUnit));
    }

    /** Returns a typed text with a unit after it, if it is a bare number. */
    public static String withUnit(String typed, Unit unit) {
        return (typed.strip().matches("[-+−]?[\\d.,/ ]*\\d\\.?([eE][-+]?\\d+)?")
                        ? typed.strip() + " " + unit.symbol()
                        : typed)
                .strip();
    }

    /** Returns a solver's name within a sentence. */
    public static String name(Solver solver) {
        return solver.id().length() <= 3
                ? solver.id().toUpperCase(Locale.ROOT)
                : solver.id().replace('-', ' ');
    }

    /** Returns a text of an engine's with each knob's key replaced by its plain name. */
    static String plain(String text, List<Knob> knobs) {
        String plain = text;
        for (Knob knob : knobs) {
            if (!knob.name().matches("[a-z]+") || text.startsWith(knob.name())) {
                plain = plain.replaceAll(
                        "(?<!\\w)\\Q" + knob.name() + "\\E(?!\\w)", Matcher.quoteReplacement(knob.label()));
            }
        }
        return Wording.of(plain);
    }
}
