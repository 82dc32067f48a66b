package org.hornbench.instrument;

import java.util.List;

/** A turntable. Angles are its own, in radians. */
public interface Positioner {
    /**
     * What it can do. Without a roll axis, both limits of the roll are zero.
     *
     * @param speed in rad/s, for estimates
     */
    record Limits(double leastAzimuth, double mostAzimuth, double leastRoll, double mostRoll, double speed) {}

    Limits limits();

    /** Moves, waits until it has arrived, and returns the azimuth that it then reads. */
    double moveTo(double azimuthRad, double rollRad);

    /**
     * Checks before a scan that it can stop at each of a plan's angles, all of which are within its limits.
     *
     * @param mayMove whether it may go to one of them to find out, which it may not in a dry run
     * @return the names of what could not be checked
     * @throws InputException about "azimuth" or "roll", if it cannot
     */
    default List<String> checkAngles(List<Double> azimuthsRad, List<Double> rollsRad, boolean mayMove) {
        return List.of();
    }
}
