package org.hornbench.instrument;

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
}
