package org.hornbench.core.guide;

import org.hornbench.core.Physics;

/**
 * A mode of a rectangular guide.
 *
 * @param m half waves across the width
 * @param n half waves across the height
 */
public record RectangularMode(ModeKind kind, int m, int n, double widthM, double heightM) implements GuideMode {
    public RectangularMode {
        boolean exists = Math.min(m, n) >= (kind == ModeKind.TM ? 1 : 0) && m + n > 0;
        if (!exists || !(widthM > 0 && heightM > 0)) {
            throw new IllegalArgumentException(
                    "A rectangular guide needs positive sides, one index above 0 for TE and both for TM");
        }
    }

    /** Returns TE10, whose electric field lies along the height. */
    public static RectangularMode fundamental(double widthM, double heightM) {
        return new RectangularMode(ModeKind.TE, 1, 0, widthM, heightM);
    }

    @Override
    public String name() {
        return kind.name() + m + (Math.max(m, n) > 9 ? "," : "") + n;
    }

    @Override
    public double cutoffWavenumber() {
        return Math.PI * Math.hypot(m / widthM, n / heightM);
    }

    /** α = R_s ∮|H|² dl / (2 Z ∫|H_t|² dS), with the integrals in closed form. */
    @Override
    public double attenuation(double frequencyHz, Metal metal) {
        double k = Physics.wavenumber(frequencyHz);
        double beta = phaseConstant(frequencyHz);
        double kx2 = Math.pow(m * Math.PI / widthM, 2);
        double ky2 = Math.pow(n * Math.PI / heightM, 2);
        double kc2 = kx2 + ky2;
        double resistance = metal.surfaceResistance(frequencyHz) / Physics.FREE_SPACE_IMPEDANCE;
        if (kind == ModeKind.TM) {
            return 2 * resistance * k / beta * (kx2 / widthM + ky2 / heightM) / kc2;
        }
        // H_z = cos(k_x x) cos(k_y y); a cosine of order 0 has twice the mean square of the others.
        double alongX = m == 0 ? widthM : widthM / 2;
        double alongY = n == 0 ? heightM : heightM / 2;
        double transverse = beta * beta / (kc2 * kc2);
        double walls = 2 * (alongX * (1 + transverse * kx2) + alongY * (1 + transverse * ky2));
        return resistance * walls * kc2 / (2 * k * beta * alongX * alongY);
    }
}
