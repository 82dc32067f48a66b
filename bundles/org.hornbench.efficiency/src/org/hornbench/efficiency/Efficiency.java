package org.hornbench.efficiency;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The share of all radiated power inside a cone about +z. A share that the data cannot support is empty.
 *
 * @param co counting cross-polar power as unwanted
 * @param total counting both polarisations
 * @param uncertainty of either share, where it was asked for
 */
public record Efficiency(
        double halfAngleRad, OptionalDouble co, OptionalDouble total, Optional<Uncertainty> uncertainty) {
    /** Returns the efficiency of a cone about which nothing can be said. */
    public static Efficiency unknown(double halfAngleRad) {
        return new Efficiency(halfAngleRad, OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());
    }
}
