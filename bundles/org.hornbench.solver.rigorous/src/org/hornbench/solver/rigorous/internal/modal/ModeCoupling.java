package org.hornbench.solver.rigorous.internal.modal;

import java.util.Optional;
import org.hornbench.numerics.DenseAlgebra;
import org.hornbench.numerics.RealMatrix;

/**
 * How the field in a junction's opening appears in the guide on one side: V = X u.
 *
 * @param size the number of modes that describe the opening
 * @param overlap X, or nothing where this guide is itself the opening and X is the identity
 */
record ModeCoupling(int size, Optional<RealMatrix> overlap) {
    /** Returns the guide's mode voltages for the opening's. */
    Voltages voltages(Voltages opening) {
        return overlap.isPresent() ? opening.times(overlap.get()) : opening;
    }

    /** Returns the element of X for a mode of the guide and one of the opening. */
    double get(int guideMode, int openingMode) {
        if (overlap.isPresent()) {
            return overlap.get().get(guideMode, openingMode);
        }
        return guideMode == openingMode ? 1 : 0;
    }

    /**
     * Adds Xᵀ diag(d) X_other to the leading columns of {@code sum}. Both openings face the same guide.
     *
     * @param work is overwritten
     */
    void addCoupling(double[] d, ModeCoupling other, RealMatrix sum, RealMatrix work, DenseAlgebra algebra) {
        if (other.overlap.isPresent()) {
            RealMatrix scaled = overlap.isPresent() ? work.clear(d.length, sum.columns()) : sum;
            double[] from = other.overlap.get().data();
            double[] to = scaled.data();
            for (int start = 0; start < from.length; start += d.length) {
                addScaledColumn(d, from, to, start);
            }
            if (overlap.isPresent()) {
                algebra.addTransposedProduct(1, overlap.get(), scaled, sum);
            }
        } else if (overlap.isPresent()) {
            RealMatrix x = overlap.get();
            for (int column = 0; column < d.length; column++) {
                for (int row = 0; row < size; row++) {
                    sum.add(row, column, d[column] * x.get(column, row));
                }
            }
        } else {
            for (int i = 0; i < size; i++) {
                sum.add(i, i, d[i]);
            }
        }
    }

    private static void addScaledColumn(double[] d, double[] from, double[] to, int start) {
        for (int row = 0; row < d.length; row++) {
            to[start + row] += d[row] * from[start + row];
        }
    }
}
