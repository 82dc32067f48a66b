package org.hornbench.horn.field;

import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * The field in the space round an antenna that is fed with unit power along x. It is scaled so that √(4π) r |E| tends
 * to the root of the realised gain.
 */
@FunctionalInterface
public interface Radiator {
    /** Returns E_x, E_y and E_z at a point, measured from the centre of the aperture. */
    Complex[] electricField(double xM, double yM, double zM);

    /** Returns E_x, E_y and E_z of a spherical wave, from its far field along θ and along φ. */
    static Complex[] sphericalWave(
            Complex eTheta, Complex ePhi, double thetaRad, double phiRad, double distanceM, double k) {
        Complex wave = ComplexUtils.polar2Complex(1 / (Math.sqrt(4 * Math.PI) * distanceM), -k * distanceM);
        Complex outward = eTheta.multiply(Math.cos(thetaRad));
        return Stream.of(
                        outward.multiply(Math.cos(phiRad)).subtract(ePhi.multiply(Math.sin(phiRad))),
                        outward.multiply(Math.sin(phiRad)).add(ePhi.multiply(Math.cos(phiRad))),
                        eTheta.multiply(-Math.sin(thetaRad)))
                .map(wave::multiply)
                .toArray(Complex[]::new);
    }

    /** Returns how far in front of the aperture a source stands, such as a reflector's feed. */
    default double forwardM() {
        return 0;
    }
}
