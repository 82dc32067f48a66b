package org.hornbench.horn.conical.internal;

import org.hornbench.core.InputException;
import org.hornbench.horn.Wish;

/**
 * The beams of a type that works only between two sizes of aperture, as full wave finds them.
 *
 * @param name starts a sentence
 * @param smallest the aperture's diameter in wavelengths, which gives the widest beam
 * @param largest likewise, for the narrowest
 */
record BeamRange(String name, double smallest, int widestDeg, double largest, int narrowestDeg) {
    /** A wish within this factor of the range gets the nearer end, since the caller trims it by simulation. */
    private static final double NEARLY = 1.2;

    /** Returns the aperture's radius, from a beamwidth that is taken as linear in λ/D. */
    double radiusM(Wish wish) {
        double degrees = Math.toDegrees(wish.hpbwRad());
        if (degrees > NEARLY * widestDeg || degrees < narrowestDeg / NEARLY) {
            throw new InputException(
                    name + " makes a beam of about " + words() + ".",
                    "Ask for a beamwidth in that range, or choose another type.");
        }
        double share = Math.clamp((degrees - narrowestDeg) / (widestDeg - narrowestDeg), 0, 1);
        return wish.wavelengthM() / 2 / (share / smallest + (1 - share) / largest);
    }

    String words() {
        return narrowestDeg + "° to " + widestDeg + "°";
    }
}
