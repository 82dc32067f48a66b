package org.hornbench.core.guide;

import org.hornbench.core.Physics;

/** One mode of a uniform guide of a given size. */
public sealed interface GuideMode permits CircularMode, RectangularMode {
    ModeKind kind();

    /** Returns a name such as TE11; an index above 9 brings a comma, as in TE1,12. */
    String name();

    /** Returns k_c in rad/m. */
    double cutoffWavenumber();

    /**
     * Returns the attenuation in Np/m that the walls give a propagating mode, by the power-loss method.
     *
     * @throws IllegalArgumentException at or below cut-off
     */
    double attenuation(double frequencyHz, Metal metal);

    default double cutoffHz() {
        return cutoffWavenumber() * Physics.LIGHT_SPEED / (2 * Math.PI);
    }

    /**
     * Returns the phase constant β = √(k² − k_c²) in rad/m.
     *
     * @throws IllegalArgumentException at or below cut-off
     */
    default double phaseConstant(double frequencyHz) {
        double k = Physics.wavenumber(frequencyHz);
        double cutoff = cutoffWavenumber();
        if (!(k > cutoff)) {
            throw new IllegalArgumentException(name() + " is cut off at " + frequencyHz + " Hz");
        }
        return Math.sqrt((k - cutoff) * (k + cutoff));
    }

    default double guideWavelengthM(double frequencyHz) {
        return 2 * Math.PI / phaseConstant(frequencyHz);
    }
}
