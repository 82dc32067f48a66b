package org.hornbench.horn;

import org.hornbench.core.InputException;
import org.hornbench.core.Physics;

/** What a horn is to be designed for: a frequency, and the full half-power width of its beam. */
public record Wish(double frequencyHz, double hpbwRad) {
    public Wish {
        if (!(frequencyHz > 0 && hpbwRad > 0 && Double.isFinite(frequencyHz + hpbwRad))) {
            throw new InputException(
                    "The frequency and the beamwidth must be above zero.", "Give them as in 3.8GHz and 25deg.");
        }
    }

    public double wavelengthM() {
        return Physics.LIGHT_SPEED / frequencyHz;
    }

    /** Returns the size across an aperture whose beamwidth is so many degrees times λ over that size. */
    public double apertureM(double degrees) {
        return wavelengthM() * Math.toRadians(degrees) / hpbwRad;
    }
}
