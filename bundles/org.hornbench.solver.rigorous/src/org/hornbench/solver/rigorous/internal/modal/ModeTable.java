package org.hornbench.solver.rigorous.internal.modal;

import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.ModeKind;
import org.hornbench.numerics.Bessel;
import org.hornbench.numerics.RealMatrix;

/**
 * The modes of azimuthal order m = 1, polarised along x, in order of cut-off: TE11, TM11, TE12, TM12 and so on.
 * With x = χ r/a and N = χ/(a √π ν), their orthonormal fields are
 *
 * <pre>
 * TE: e = N (r̂ J₁(x)/x cos φ − φ̂ J₁′(x) sin φ)
 * TM: e = N (r̂ J₁′(x) cos φ − φ̂ J₁(x)/x sin φ)
 * </pre>
 */
final class ModeTable {
    /** The roots of more modes would pass {@link Bessel#LARGEST_ARGUMENT}. */
    static final int MOST_PAIRS = 3000;

    /** Closer to a root than this, a quotient that tends to 0/0 comes from its Taylor series. */
    private static final double NEAR_ROOT = 1e-5;

    private final double[] roots;

    /** J₁(χ)/ν for TE and χ J₁′(χ)/ν for TM, which is a √π times the radial field at the wall. */
    private final double[] wall;

    private final double[] norms;

    ModeTable(int pairs) {
        roots = new double[2 * pairs];
        wall = new double[2 * pairs];
        norms = new double[2 * pairs];
        for (int i = 0; i < roots.length; i++) {
            double root = mode(i, 1).root();
            double edge = isTe(i) ? Bessel.j(1, root) : root * Bessel.slope(1, root);
            roots[i] = root;
            norms[i] = Math.abs(edge) * Math.sqrt((isTe(i) ? root * root - 1 : 1) / 2);
            wall[i] = edge / norms[i];
        }
    }

    static boolean isTe(int index) {
        return index % 2 == 0;
    }

    static CircularMode mode(int index, double radiusM) {
        return new CircularMode(isTe(index) ? ModeKind.TE : ModeKind.TM, 1, index / 2 + 1, radiusM);
    }

    double root(int index) {
        return roots[index];
    }

    /** Returns a mode's factors of r̂ cos φ and of φ̂ sin φ. */
    double[] field(int index, double rM, double radiusM) {
        var wave = new Wave(roots[index] * rM / radiusM);
        double scale = roots[index] / (radiusM * Math.sqrt(Math.PI) * norms[index]);
        return isTe(index)
                ? new double[] {scale * wave.ratio, -scale * wave.slope}
                : new double[] {scale * wave.slope, -scale * wave.ratio};
    }

    /** Returns the radial electric field at the wall, at φ = 0. */
    double wallField(int index, double radiusM) {
        return wall[index] / (radiusM * Math.sqrt(Math.PI));
    }

    /** Returns ∫ e_large · e_small dS over the smaller guide, with a row for each of the larger guide's modes. */
    RealMatrix overlap(double radiusRatio, int largeCount, int smallCount) {
        var overlap = new RealMatrix(largeCount, smallCount);
        for (int row = 0; row < largeCount; row++) {
            var wave = new Wave(roots[row] * radiusRatio);
            double scale = wave.y / norms[row];
            for (int column = 0; column < smallCount; column++) {
                overlap.set(row, column, scale * (isTe(row) ? withTe(column, wave) : withTm(column, wave)));
            }
        }
        return overlap;
    }

    /**
     * A cylindrical wave J₁(y r/a) across a guide: a mode of a wider guide, or plane waves with y = k a sin θ.
     *
     * @param ratio J₁(y)/y
     * @param slope J₁′(y)
     */
    record Wave(double y, double ratio, double slope) {
        Wave(double y) {
            this(y, Bessel.upTo(2, y));
        }

        private Wave(double y, double[] j) {
            this(y, (j[0] + j[2]) / 2, (j[0] - j[2]) / 2);
        }
    }

    /** Returns Lommel's integral of a mode with a TE wave, over y. */
    double withTe(int index, Wave wave) {
        if (!isTe(index)) {
            return 0;
        }
        double x = roots[index];
        double gap = wave.y - x;
        double quotient = wave.slope / gap;
        if (Math.abs(gap) < NEAR_ROOT) {
            double value = wall[index] * norms[index];
            double second = -(1 - 1 / (x * x)) * value;
            quotient = second - gap / 2 * (second / x + 2 * value / (x * x * x));
        }
        return -wall[index] * x * x * quotient / (x + wave.y);
    }

    /** Returns Lommel's integral of a mode with a TM wave, over y. */
    double withTm(int index, Wave wave) {
        if (isTe(index)) {
            return wall[index] * wave.ratio;
        }
        double x = roots[index];
        double gap = wave.y - x;
        double quotient = Math.abs(gap) < NEAR_ROOT
                ? wall[index] * norms[index] / x * (1 - gap / (2 * x))
                : wave.ratio * wave.y / gap;
        return wall[index] * wave.y * quotient / (x + wave.y);
    }
}
