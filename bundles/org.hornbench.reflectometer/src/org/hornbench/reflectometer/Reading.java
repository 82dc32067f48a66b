package org.hornbench.reflectometer;

import java.util.List;
import java.util.OptionalDouble;

/** What was read for one load at one frequency. */
public sealed interface Reading {
    /** Returns the frequency, if it was noted. */
    OptionalDouble frequencyHz();

    /**
     * The square-law powers at the probes, on any one scale. The array is not copied.
     *
     * @param offsets further readings of the probe that lies near the null, at slightly different frequencies
     */
    record Probes(OptionalDouble frequencyHz, double[] powers, List<Offset> offsets) implements Reading {
        public static Probes at(double frequencyHz, double... powers) {
            return new Probes(OptionalDouble.of(frequencyHz), powers, List.of());
        }
    }

    /** The power at the null probe with the source moved by a small offset. */
    record Offset(double offsetHz, double power) {}

    /**
     * A slotted line's standing wave.
     *
     * @param guideWavelengthM if it was measured; it then takes the place of the frequency
     * @param vswr unless the width is given
     * @param widthM between the points of twice the minimum power, which gives a high VSWR
     * @param minimumM the distance of a minimum from the load, toward the source
     */
    record SlottedLine(
            OptionalDouble frequencyHz,
            OptionalDouble guideWavelengthM,
            OptionalDouble vswr,
            OptionalDouble widthM,
            double minimumM)
            implements Reading {}

    /** The size of a reflection that was found by other means, which is all that resistive loss needs. */
    record Magnitude(OptionalDouble frequencyHz, double magnitude) implements Reading {}
}
