package org.hornbench.instrument;

import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Physics;

/** Reads the level of a steady signal. */
public interface Receiver {
    /** A level on the receiver's own scale, with its phase if it has one. */
    record Level(double decibels, OptionalDouble phaseRad) {
        /** Stands for no signal at all. */
        public static final double FLOOR_DB = -300;

        public static Level of(Complex wave) {
            return new Level(
                    Math.max(FLOOR_DB, 2 * Physics.decibels(wave.abs())), OptionalDouble.of(wave.getArgument()));
        }

        public static Level ofPower(double power) {
            return new Level(
                    power > 0 ? Math.max(FLOOR_DB, Physics.decibels(power)) : FLOOR_DB, OptionalDouble.empty());
        }
    }

    Level receive(double frequencyHz);
}
