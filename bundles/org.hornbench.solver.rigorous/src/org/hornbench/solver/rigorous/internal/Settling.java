package org.hornbench.solver.rigorous.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.hornbench.core.Physics;
import org.hornbench.core.guide.Metal;
import org.hornbench.numerics.DenseAlgebra;

/**
 * How a moment-method solution differs from that of one degree lower, and what follows from that.
 *
 * @param farChange the power in the difference of the far fields
 * @param returned the share of the power that goes back down the feed
 */
public record Settling(double s11Change, double farChange, double radiated, double returned, double tolerance) {
    /** Less than this share of the power is within the method's own error, and is no beam. */
    public static final double LEAST_POWER = 1e-6;

    /** The heat may differ between two degrees by this share of all the heat. */
    public static final double HEAT_TOLERANCE = 0.15;

    public static final String HEAT_WARNING =
            "The wall currents have not settled, so no loss or gain is given. Move the frequency slightly.";

    public static final String INTERPOLATED =
            "Part of the sweep is interpolated between solved frequencies. sweep = exact solves every one.";

    /** The far field may change by this many times the tolerance on S11. */
    private static final double FIELD_ALLOWANCE = 5;

    private static final double BALANCE_TOLERANCE = 2e-3;

    /** Returns what every such solution assumes. */
    public static List<String> assumptions() {
        return List.of(
                "Dense algebra is by " + DenseAlgebra.fastest().name() + ".",
                "The horn stands alone in free space. Levels behind it depend on its outer wall,"
                        + " and on whatever else is there.",
                "Walls are smooth, at 20 °C; their loss is taken from the lossless currents and is not in S11.");
    }

    /** Returns the warning of a solver that gave up, given its name at the start of a sentence. */
    public static String unconverged(String solver) {
        return solver + " reached its largest size before it converged."
                + " The last change and the power balance are in the result.";
    }

    public boolean radiates() {
        return radiated >= LEAST_POWER;
    }

    /** Returns the change in the far field, as a share of it. */
    public double fieldChange() {
        return radiates() ? Math.sqrt(farChange / radiated) : 0;
    }

    public double balance() {
        return radiated + returned;
    }

    public boolean converged() {
        return s11Change <= tolerance
                && fieldChange() <= FIELD_ALLOWANCE * tolerance
                && Math.abs(balance() - 1) <= BALANCE_TOLERANCE;
    }

    /** Returns the loss in the walls, unless nothing radiates or the currents have not settled. */
    public OptionalDouble lossDb(Metal metal, double frequencyHz, boolean heatSettled, DoubleSupplier wallIntegral) {
        double resistance = metal.surfaceResistance(frequencyHz) / Physics.FREE_SPACE_IMPEDANCE;
        if (!radiates() || resistance == 0) {
            return radiates() ? OptionalDouble.of(0) : OptionalDouble.empty();
        }
        return heatSettled
                ? WallHeat.lossDb(resistance * wallIntegral.getAsDouble(), radiated)
                : OptionalDouble.empty();
    }
}
