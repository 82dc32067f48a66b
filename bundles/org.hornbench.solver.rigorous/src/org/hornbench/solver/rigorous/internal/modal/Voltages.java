package org.hornbench.solver.rigorous.internal.modal;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.numerics.RealMatrix;

/** Complex mode voltages, as two real vectors so that real matrices can act on them. */
record Voltages(double[] re, double[] im) {
    static Voltages zero(int modes) {
        return new Voltages(new double[modes], new double[modes]);
    }

    /** Returns several as one vector, with real and imaginary parts in turn. */
    static double[] joined(List<Voltages> all) {
        double[] joined =
                new double[2 * all.stream().mapToInt(each -> each.re.length).sum()];
        int at = 0;
        for (Voltages each : all) {
            for (int i = 0; i < each.re.length; i++) {
                joined[at++] = each.re[i];
                joined[at++] = each.im[i];
            }
        }
        return joined;
    }

    /** Returns a run of modes of such a vector. */
    static Voltages from(double[] joined, int start, int end) {
        Voltages part = zero(end - start);
        for (int i = start; i < end; i++) {
            part.re[i - start] = joined[2 * i];
            part.im[i - start] = joined[2 * i + 1];
        }
        return part;
    }

    /** Returns A times these, where A is the leading columns of a matrix. */
    Voltages times(RealMatrix matrix) {
        int rows = matrix.rows();
        double[] data = matrix.data();
        double[] sumRe = new double[rows];
        double[] sumIm = new double[rows];
        for (int row = 0; row < rows; row += 2) {
            // Two rows at a time keep four sums going, so that none waits for the last addition.
            int next = Math.min(1, rows - 1 - row);
            double x = 0;
            double y = 0;
            double nextX = 0;
            double nextY = 0;
            for (int column = 0, at = row; column < re.length; column++, at += rows) {
                x += data[at] * re[column];
                y += data[at] * im[column];
                nextX += data[at + next] * re[column];
                nextY += data[at + next] * im[column];
            }
            sumRe[row] = x;
            sumIm[row] = y;
            sumRe[row + next] = nextX;
            sumIm[row + next] = nextY;
        }
        return new Voltages(sumRe, sumIm);
    }

    Complex get(int mode) {
        return new Complex(re[mode], im[mode]);
    }

    Voltages map(UnaryOperator<double[]> realOperator) {
        return new Voltages(realOperator.apply(re), realOperator.apply(im));
    }
}
