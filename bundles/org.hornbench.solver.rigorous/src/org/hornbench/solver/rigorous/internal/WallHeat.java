package org.hornbench.solver.rigorous.internal;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hornbench.horn.Diagnostics;

/** Turns the heat that the lossless field would leave in the walls into a loss, where that method holds. */
public final class WallHeat {
    private static final double ROUGH_DB = 0.5;

    /** Past this the heat is no small change of the field, whatever the horn. */
    private static final double MOST_DB = 10;

    /** In a horn that reflects most of its power, the heat goes into a standing wave that it would itself damp. */
    private static final double MOST_DB_IF_REFLECTING = 2;

    private WallHeat() {}

    /** Returns the loss, from the heat and the radiated power as shares of the incident power. */
    public static OptionalDouble lossDb(double heat, double radiated) {
        double lossDb = 10 / Math.log(10) * heat / radiated;
        return lossDb <= (radiated < 0.5 ? MOST_DB_IF_REFLECTING : MOST_DB)
                ? OptionalDouble.of(lossDb)
                : OptionalDouble.empty();
    }

    /** Returns some checks with what must be said of a loss that {@link #lossDb} gave. */
    public static Diagnostics withWarning(Diagnostics checks, OptionalDouble lossDb) {
        if (lossDb.orElse(Double.POSITIVE_INFINITY) <= ROUGH_DB) {
            return checks;
        }
        return with(
                checks,
                lossDb.isPresent()
                        ? "The wall loss passes 0.5 dB. It is taken from the lossless"
                                + " field, which is then a rough guide."
                        : "The wall loss is too large to be taken from the lossless"
                                + " field, so no loss or gain is given.");
    }

    /** Returns some checks with one more warning. */
    public static Diagnostics with(Diagnostics checks, String warning) {
        return new Diagnostics(
                checks.discretisation(),
                checks.convergence(),
                checks.powerBalance(),
                checks.backHemisphere(),
                checks.assumptions(),
                Stream.concat(checks.warnings().stream(), Stream.of(warning)).toList());
    }
}
