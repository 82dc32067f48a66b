package org.hornbench.solver.rigorous.internal.modal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.guide.ModeKind;
import org.hornbench.core.guide.RectangularMode;
import org.hornbench.numerics.RealMatrix;

/**
 * The modes of a rectangular guide that TE10 can excite in a centred horn: m odd across the width a, and n even across
 * the height b, in order of cut-off. With x along the height, p = mπ/a and q = nπ/b, their orthonormal fields are
 *
 * <pre>e = x̂ X cos py cos qx + ŷ Y sin py sin qx, where (X, Y) is N (p, q) for TE and N (q, −p) for TM.</pre>
 */
final class RectangularModes {
    final List<RectangularMode> modes = new ArrayList<>();
    final double width;
    final double height;
    final double[] x;
    final double[] y;

    /** The modes to keep: those within an ellipse whose half axes are these values of m and n. */
    record Limit(double m, double n) {
        int highestN(int forM) {
            return forM > m + 1e-9 ? -2 : 2 * (int) (n * Math.sqrt(Math.max(0, 1 - Math.pow(forM / m, 2))) / 2 + 1e-9);
        }

        /** Returns the number of modes, or for an absurd limit one that is too large to solve. */
        int count() {
            int count = 0;
            for (int each = 1; each <= m + 1e-9 && count < 1e8; each += 2) {
                count += Math.min(highestN(each), 100_000_000) + 1;
            }
            return count;
        }
    }

    RectangularModes(double width, double height, Limit limit) {
        this.width = width;
        this.height = height;
        for (int m = 1; m <= limit.m + 1e-9; m += 2) {
            for (int n = 0; n <= limit.highestN(m); n += 2) {
                modes.add(new RectangularMode(ModeKind.TE, m, n, width, height));
                if (n > 0) {
                    modes.add(new RectangularMode(ModeKind.TM, m, n, width, height));
                }
            }
        }
        modes.sort(Comparator.comparingDouble(RectangularMode::cutoffWavenumber));
        x = new double[size()];
        y = new double[size()];
        for (int i = 0; i < x.length; i++) {
            RectangularMode mode = modes.get(i);
            double norm = Math.sqrt((mode.n() > 0 ? 4 : 2) / (width * height)) / mode.cutoffWavenumber();
            x[i] = norm * (isTe(i) ? p(mode.m()) : q(mode.n()));
            y[i] = norm * (isTe(i) ? q(mode.n()) : -p(mode.m()));
        }
    }

    int size() {
        return modes.size();
    }

    boolean isTe(int index) {
        return modes.get(index).kind() == ModeKind.TE;
    }

    double p(int m) {
        return m * Math.PI / width;
    }

    double q(int n) {
        return n * Math.PI / height;
    }

    /** Returns the factor of sin py cos qx in the curl of a mode's field. */
    double curl(int index) {
        return x[index] * p(modes.get(index).m())
                + y[index] * q(modes.get(index).n());
    }

    /** Returns the x and y parts of a sum of the modes, at a point. */
    Complex[] sum(Complex[] amplitudes, double xM, double yM) {
        double[] sums = new double[4];
        for (int i = 0; i < amplitudes.length; i++) {
            double across = p(modes.get(i).m()) * yM;
            double up = q(modes.get(i).n()) * xM;
            double alongX = x[i] * Math.cos(across) * Math.cos(up);
            double alongY = y[i] * Math.sin(across) * Math.sin(up);
            sums[0] += alongX * amplitudes[i].getReal();
            sums[1] += alongX * amplitudes[i].getImaginary();
            sums[2] += alongY * amplitudes[i].getReal();
            sums[3] += alongY * amplitudes[i].getImaginary();
        }
        return new Complex[] {new Complex(sums[0], sums[1]), new Complex(sums[2], sums[3])};
    }

    /** The integrals of cos αt cos βt and of sin αt sin βt over a centred span. */
    record Integrals(double cosines, double sines) {
        static Integrals of(double alpha, double beta, double span) {
            double difference = sinc((alpha - beta) * span / 2);
            double sum = sinc((alpha + beta) * span / 2);
            return new Integrals(span / 2 * (difference + sum), span / 2 * (difference - sum));
        }

        private static double sinc(double t) {
            return t == 0 ? 1 : Math.sin(t) / t;
        }
    }

    /**
     * Fills each mode's integrals of X cos py cos qx and Y sin py sin qx with the like waves of other wavenumbers, over
     * a centred rectangle.
     */
    void project(double otherP, double otherQ, RectangularModes over, double[] ofX, double[] ofY) {
        List<Integrals> across = new ArrayList<>();
        List<Integrals> up = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            RectangularMode mode = modes.get(i);
            while (across.size() <= mode.m() / 2) {
                across.add(Integrals.of(p(2 * across.size() + 1), otherP, over.width));
            }
            while (up.size() <= mode.n() / 2) {
                up.add(Integrals.of(q(2 * up.size()), otherQ, over.height));
            }
            ofX[i] = x[i] * across.get(mode.m() / 2).cosines * up.get(mode.n() / 2).cosines;
            ofY[i] = y[i] * across.get(mode.m() / 2).sines * up.get(mode.n() / 2).sines;
        }
    }

    /** Returns the overlaps of these modes, in rows, with those of an opening that lies within this guide. */
    RealMatrix overlap(RectangularModes opening) {
        var overlap = new RealMatrix(size(), opening.size());
        double[] ofX = new double[size()];
        double[] ofY = new double[size()];
        for (int column = 0; column < opening.size(); column++) {
            RectangularMode mode = opening.modes.get(column);
            project(opening.p(mode.m()), opening.q(mode.n()), opening, ofX, ofY);
            for (int row = 0; row < ofX.length; row++) {
                overlap.set(row, column, ofX[row] * opening.x[column] + ofY[row] * opening.y[column]);
            }
        }
        return overlap;
    }
}
