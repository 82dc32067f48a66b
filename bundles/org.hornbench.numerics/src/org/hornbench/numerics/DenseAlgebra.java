package org.hornbench.numerics;

import org.hornbench.numerics.internal.JavaAlgebra;
import org.hornbench.numerics.internal.OpenBlasAlgebra;

/**
 * Matrix products and linear solves. Each call runs on the calling thread alone, so callers get their parallelism
 * from independent problems. Implementations are safe to share between threads.
 */
public interface DenseAlgebra {
    /** Returns OpenBLAS where its native library loads, else {@link #pureJava()}. The first call loads it. */
    static DenseAlgebra fastest() {
        return OpenBlasAlgebra.load().orElseGet(DenseAlgebra::pureJava);
    }

    /** Returns the implementation that needs no native code. */
    static DenseAlgebra pureJava() {
        return new JavaAlgebra();
    }

    /** Returns the library's name, for the record of a result. */
    String name();

    /** Adds {@code factor} AᵀB to C. */
    void addTransposedProduct(double factor, RealMatrix a, RealMatrix b, RealMatrix c);

    /** Adds {@code factor} AᵀB to C, with no conjugate. */
    default void addTransposedProduct(double factor, ComplexMatrix a, ComplexMatrix b, ComplexMatrix c) {
        // It is one real product of twice the size.
        var left = new RealMatrix(2 * a.rows(), 2 * a.columns());
        for (int column = 0; column < a.columns(); column++) {
            for (int row = 0; row < a.rows(); row++) {
                left.set(2 * row, 2 * column, a.re(row, column));
                left.set(2 * row + 1, 2 * column, -a.im(row, column));
                left.set(2 * row, 2 * column + 1, a.im(row, column));
                left.set(2 * row + 1, 2 * column + 1, a.re(row, column));
            }
        }
        var right = new RealMatrix(2 * b.rows(), b.columns());
        System.arraycopy(b.data(), 0, right.data(), 0, right.size());
        var sum = new RealMatrix(2 * c.rows(), c.columns());
        System.arraycopy(c.data(), 0, sum.data(), 0, sum.size());
        addTransposedProduct(factor, left, right, sum);
        System.arraycopy(sum.data(), 0, c.data(), 0, sum.size());
    }

    /**
     * Overwrites B with A⁻¹B, by LU decomposition with row pivoting. A is destroyed.
     *
     * @throws ArithmeticException if A is singular
     */
    void solve(RealMatrix a, RealMatrix b);

    /** The complex counterpart of {@link #solve(RealMatrix, RealMatrix)}. */
    void solve(ComplexMatrix a, ComplexMatrix b);
}
