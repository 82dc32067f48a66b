package org.hornbench.core.network;

import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Physics;

/** The reflection coefficient of a port at one frequency. A measured magnitude may pass 1. */
public record Reflection(double frequencyHz, Complex s11) {
    public Reflection {
        if (!(frequencyHz >= 0 && Double.isFinite(frequencyHz) && Double.isFinite(s11.abs()))) {
            throw new IllegalArgumentException("A reflection must be finite; got " + s11 + " at " + frequencyHz);
        }
    }

    /** Returns (1 + |Γ|)/(1 − |Γ|), which has no meaning from |Γ| = 1 up. */
    public OptionalDouble vswr() {
        double size = s11.abs();
        return size < 1 ? OptionalDouble.of((1 + size) / (1 - size)) : OptionalDouble.empty();
    }

    /** Returns −20 log |Γ|: positive for a passive load, and infinite for a perfect match. */
    public double returnLossDb() {
        return -2 * Physics.decibels(s11.abs());
    }

    /** Returns −10 log (1 − |Γ|²), which has no meaning from |Γ| = 1 up. */
    public OptionalDouble mismatchLossDb() {
        double size = s11.abs();
        return size < 1 ? OptionalDouble.of(-10 / Math.log(10) * Math.log1p(-size * size)) : OptionalDouble.empty();
    }
}
