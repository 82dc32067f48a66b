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

    /**
     * Overwrites B with A⁻¹B, by LU decomposition with row pivoting. A is destroyed.
     *
     * @throws ArithmeticException if A is singular
     */
    void solve(RealMatrix a, RealMatrix b);

    /** The complex counterpart of {@link #solve(RealMatrix, RealMatrix)}. */
    void solve(ComplexMatrix a, ComplexMatrix b);
}
