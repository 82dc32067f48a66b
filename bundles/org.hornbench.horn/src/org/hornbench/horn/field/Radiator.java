package org.hornbench.horn.field;

import org.apache.commons.math3.complex.Complex;

/**
 * The field in the space round an antenna that is fed with unit power along x. It is scaled so that √(4π) r |E| tends
 * to the root of the realised gain.
 */
@FunctionalInterface
public interface Radiator {
    /** Returns E_x, E_y and E_z at a point, measured from the centre of the aperture. */
    Complex[] electricField(double xM, double yM, double zM);

    /** Returns how far in front of the aperture a source stands, such as a reflector's feed. */
    default double forwardM() {
        return 0;
    }
}
