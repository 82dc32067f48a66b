package org.hornbench.numerics.internal;

import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.RealMatrix;

/** Checks of matrix sizes. Native code would read past its arrays instead of throwing. */
final class Shapes {
    private Shapes() {}

    static void requireProduct(RealMatrix a, RealMatrix b, RealMatrix c) {
        requireProduct(a.rows() == b.rows() && c.rows() == a.columns() && c.columns() == b.columns());
    }

    static void requireProduct(ComplexMatrix a, ComplexMatrix b, ComplexMatrix c) {
        requireProduct(a.rows() == b.rows() && c.rows() == a.columns() && c.columns() == b.columns());
    }

    private static void requireProduct(boolean fits) {
        if (!fits) {
            throw new IllegalArgumentException("The sizes of A, B and C do not fit C += AᵀB");
        }
    }

    static void requireSystem(int rows, int columns, int rightRows) {
        if (rows != columns || rows != rightRows) {
            throw new IllegalArgumentException("A must be square, with as many rows as B");
        }
    }

    static void requireRegular(boolean regular) {
        if (!regular) {
            throw new ArithmeticException("The matrix is singular");
        }
    }
}
