package org.hornbench.efficiency;

import java.util.OptionalDouble;

/** What a beam that looks straight down covers on the ground (NASA CR-2133, section II). */
public final class Footprint {
    private static final double EARTH_RADIUS_M = 6_371_000;

    private Footprint() {}

    /** Returns the horizon's angle from straight down. */
    public static double horizonRad(double altitudeM) {
        return Math.asin(EARTH_RADIUS_M / (EARTH_RADIUS_M + altitudeM));
    }

    /** Returns the diameter of a cone along a spherical Earth, or nothing if the cone reaches past the horizon. */
    public static OptionalDouble diameterM(double altitudeM, double halfAngleRad) {
        double sine = (1 + altitudeM / EARTH_RADIUS_M) * Math.sin(halfAngleRad);
        if (sine >= 1 || halfAngleRad >= Math.PI / 2) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(2 * EARTH_RADIUS_M * (Math.asin(sine) - halfAngleRad));
    }
}
