package org.hornbench.solver.rigorous.internal;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;

/** Products of complex matrices and vectors. A vector has its real and imaginary parts in turn. */
public final class Products {
    private Products() {}

    /** Returns AᵀB over B's rows, which may be fewer than A's. */
    public static ComplexMatrix transposed(ComplexMatrix a, ComplexMatrix b) {
        var product = new ComplexMatrix(a.columns(), b.columns());
        DenseAlgebra.fastest()
                .addTransposedProduct(1, a.rows() == b.rows() ? a : corner(a, b.rows(), a.columns()), b, product);
        return product;
    }

    /** Returns the matrix whose columns follow one another in a vector. */
    public static ComplexMatrix matrix(int rows, double[] data) {
        var matrix = new ComplexMatrix(rows, data.length / (2 * rows));
        System.arraycopy(data, 0, matrix.data(), 0, data.length);
        return matrix;
    }

    /** Returns a copy of the first rows and columns. */
    public static ComplexMatrix corner(ComplexMatrix matrix, int rows, int columns) {
        var corner = new ComplexMatrix(rows, columns);
        for (int column = 0; column < columns; column++) {
            System.arraycopy(matrix.data(), 2 * column * matrix.rows(), corner.data(), 2 * column * rows, 2 * rows);
        }
        return corner;
    }

    /** Returns A x. Where A has fewer columns than x has entries, or more, the rest are left out. */
    public static double[] times(ComplexMatrix a, double[] x) {
        double[] data = a.data();
        double[] sum = new double[2 * a.rows()];
        for (int column = 0; column < Math.min(a.columns(), x.length / 2); column++) {
            double re = x[2 * column];
            double im = x[2 * column + 1];
            for (int i = 0, at = column * sum.length; i < sum.length; i += 2, at += 2) {
                sum[i] += re * data[at] - im * data[at + 1];
                sum[i + 1] += re * data[at + 1] + im * data[at];
            }
        }
        return sum;
    }

    /** Returns xᵀy over the entries that both have, with no conjugate. */
    public static Complex dot(double[] x, double[] y) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < Math.min(x.length, y.length); i += 2) {
            re += x[i] * y[i] - x[i + 1] * y[i + 1];
            im += x[i] * y[i + 1] + x[i + 1] * y[i];
        }
        return new Complex(re, im);
    }

    /** Returns a copy of one column. */
    public static double[] column(ComplexMatrix matrix, int column) {
        return Arrays.copyOfRange(matrix.data(), 2 * column * matrix.rows(), 2 * (column + 1) * matrix.rows());
    }
}
