package org.hornbench.core.guide;

import org.hornbench.core.Physics;
import org.hornbench.numerics.Bessel;

/**
 * A mode of a circular guide.
 *
 * @param m periods around the axis, from 0
 * @param n the radial order, from 1
 */
public record CircularMode(ModeKind kind, int m, int n, double radiusM) implements GuideMode {
    public CircularMode {
        if (m < 0 || n < 1 || !(radiusM > 0)) {
            throw new IllegalArgumentException("A circular mode needs m ≥ 0, n ≥ 1 and a positive radius");
        }
    }

    /** Returns TE11. */
    public static CircularMode fundamental(double radiusM) {
        return new CircularMode(ModeKind.TE, 1, 1, radiusM);
    }

    /** Returns χ = k_c a: a root of J′ for TE, of J for TM. */
    public double root() {
        return kind == ModeKind.TE ? Bessel.slopeRoot(m, n) : Bessel.root(m, n);
    }

    @Override
    public String name() {
        return kind.name() + m + (Math.max(m, n) > 9 ? "," : "") + n;
    }

    @Override
    public double cutoffWavenumber() {
        return root() / radiusM;
    }

    /** α = R_s k/(a η β) for TM, and that times (k_c/k)² + m²/(χ² − m²) for TE. */
    @Override
    public double attenuation(double frequencyHz, Metal metal) {
        double k = Physics.wavenumber(frequencyHz);
        double tm = metal.surfaceResistance(frequencyHz)
                * k
                / (radiusM * Physics.FREE_SPACE_IMPEDANCE * phaseConstant(frequencyHz));
        if (kind == ModeKind.TM) {
            return tm;
        }
        return tm * (Math.pow(cutoffWavenumber() / k, 2) + m * m / (root() * root() - m * m));
    }
}
