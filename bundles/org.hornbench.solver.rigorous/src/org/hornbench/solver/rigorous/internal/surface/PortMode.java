package org.hornbench.solver.rigorous.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.guide.ModeKind;
import org.hornbench.core.guide.RectangularMode;
import org.hornbench.horn.CrossSection;
import org.hornbench.numerics.Bessel;

/**
 * A mode that has the feed's symmetry, in a guide of any section that a port may have. Its field comes from a potential
 * ψ: e = ∇ψ × ẑ for TE, and ∇ψ for TM. It has unit square integral, and points along +x on the axis.
 */
record PortMode(GuideMode mode, Potential potential, double scale) {
    /** Gives ψ and its slopes with x and y. */
    @FunctionalInterface
    interface Potential {
        double[] at(double xM, double yM);
    }

    /**
     * Returns the modes up to a cut-off wavenumber, the feed's own first.
     *
     * @throws InputException if the section has no modes in closed form
     */
    static List<PortMode> of(CrossSection section, double highestK) {
        boolean even = Math.abs(section.widthM() / section.heightM() - 1) < 1e-6;
        if (section.shape() != CrossSection.Shape.RECTANGLE && !even) {
            throw new InputException(
                    "The feed guide is neither a rectangle, a circle nor a square on its corner.",
                    "Give it one of those sections.");
        }
        List<PortMode> modes = new ArrayList<>();
        for (int m = 1; m == 1 || of(section, ModeKind.TE, m, 0).cutoffK() <= highestK; m += 2) {
            for (ModeKind kind : ModeKind.values()) {
                for (int n = kind == ModeKind.TM ? 1 : 0;
                        modes.isEmpty() || of(section, kind, m, n).cutoffK() <= highestK;
                        n++) {
                    modes.add(of(section, kind, m, n));
                }
            }
        }
        return modes;
    }

    // The n-th of a family, counted from 0 for TE and from 1 for TM.
    private static PortMode of(CrossSection section, ModeKind kind, int m, int n) {
        return switch (section.shape()) {
            case RECTANGLE -> upright(new RectangularMode(kind, m, 2 * n, section.widthM(), section.heightM()));
            case DIAMOND ->
                diagonal(new RectangularMode(
                        kind, m, 2 * n, section.widthM() / Math.sqrt(2), section.widthM() / Math.sqrt(2)));
            case ELLIPSE -> round(new CircularMode(kind, m, kind == ModeKind.TE ? n + 1 : n, section.widthM() / 2));
        };
    }

    private static PortMode upright(RectangularMode mode) {
        double p = mode.m() * Math.PI / mode.widthM();
        double q = mode.n() * Math.PI / mode.heightM();
        Potential potential = (x, y) -> {
            double cosX = Math.cos(q * x);
            double sinX = Math.sin(q * x);
            double cosY = Math.cos(p * y);
            double sinY = Math.sin(p * y);
            return mode.kind() == ModeKind.TE
                    ? new double[] {cosX * sinY, -q * sinX * sinY, p * cosX * cosY}
                    : new double[] {sinX * cosY, q * cosX * cosY, -p * sinX * sinY};
        };
        return new PortMode(
                mode,
                potential,
                Math.sqrt((mode.n() > 0 ? 4 : 2) / (mode.widthM() * mode.heightM())) / mode.cutoffWavenumber());
    }

    // The sum of a mode of the square turned by 45°, and its image in y = 0.
    private static PortMode diagonal(RectangularMode mode) {
        PortMode square = upright(mode);
        double half = Math.sqrt(0.5);
        double sign = mode.kind() == ModeKind.TE ? -1 : 1;
        Potential potential = (x, y) -> {
            double[] one = square.potential.at(half * (x + y), half * (y - x));
            double[] image = square.potential.at(half * (x - y), half * (-y - x));
            return new double[] {
                one[0] + sign * image[0],
                half * (one[1] - one[2] + sign * (image[1] - image[2])),
                half * (one[1] + one[2] - sign * (image[1] + image[2]))
            };
        };
        return new PortMode(mode, potential, half * square.scale);
    }

    private static PortMode round(CircularMode mode) {
        double cutoff = mode.cutoffWavenumber();
        int m = mode.m();
        boolean te = mode.kind() == ModeKind.TE;
        Potential potential = (x, y) -> {
            double r = Math.max(1e-9 / cutoff, Math.hypot(x, y));
            double phi = Math.atan2(y, x);
            double[] j = Bessel.upTo(m + 1, cutoff * r);
            double around = te ? Math.sin(m * phi) : Math.cos(m * phi);
            double outward = cutoff * (j[m - 1] - j[m + 1]) / 2 * around;
            double sideways = m * j[m] / r * (te ? Math.cos(m * phi) : -Math.sin(m * phi));
            return new double[] {
                j[m] * around,
                outward * Math.cos(phi) - sideways * Math.sin(phi),
                outward * Math.sin(phi) + sideways * Math.cos(phi)
            };
        };
        double root = cutoff * mode.radiusM();
        double[] j = Bessel.upTo(m + 1, root);
        double square = te ? (root * root - m * m) * j[m] * j[m] : root * root * j[m + 1] * j[m + 1];
        return new PortMode(mode, potential, Math.sqrt(2 / (Math.PI * square)));
    }

    double cutoffK() {
        return mode.cutoffWavenumber();
    }

    /** Returns e_x, e_y, the divergence of e, and the z part of its curl. */
    double[] field(double xM, double yM) {
        double[] psi = potential.at(xM, yM);
        double source = scale * cutoffK() * cutoffK() * psi[0];
        return mode.kind() == ModeKind.TE
                ? new double[] {scale * psi[2], -scale * psi[1], 0, source}
                : new double[] {scale * psi[1], scale * psi[2], -source, 0};
    }

    /** Returns β, which is negative imaginary below cut-off. */
    Complex phaseConstant(double k) {
        double square = (k - cutoffK()) * (k + cutoffK());
        double size = Math.max(1e-7 * k, Math.sqrt(Math.abs(square)));
        return square > 0 ? new Complex(size) : new Complex(0, -size);
    }

    /** Returns the wave admittance, in units of 1/η₀. */
    Complex admittance(double k) {
        return mode.kind() == ModeKind.TE
                ? phaseConstant(k).divide(k)
                : phaseConstant(k).reciprocal().multiply(k);
    }
}
