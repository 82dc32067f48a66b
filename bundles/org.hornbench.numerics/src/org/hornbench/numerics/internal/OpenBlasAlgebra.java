package org.hornbench.numerics.internal;

import java.util.Optional;
import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;
import org.hornbench.numerics.RealMatrix;

/** Dense algebra on OpenBLAS, held to one thread. */
public final class OpenBlasAlgebra implements DenseAlgebra {
    private static final Optional<DenseAlgebra> LOADED = tryToLoad();

    private OpenBlasAlgebra() {}

    /** Returns the library, or nothing where it has no native code that runs. */
    public static Optional<DenseAlgebra> load() {
        return LOADED;
    }

    private static Optional<DenseAlgebra> tryToLoad() {
        try {
            var algebra = new OpenBlasAlgebra();
            var one = new RealMatrix(1, 1);
            one.set(0, 0, 1);
            algebra.solve(one, new RealMatrix(1, 1)); // links LAPACK now, so that a failure cannot come later
            org.bytedeco.openblas.presets.openblas_nolapack.blas_set_num_threads(1);
            return Optional.of(algebra);
        } catch (LinkageError | RuntimeException unavailable) {
            return Optional.empty(); // results name the library that was used
        }
    }

    @Override
    public String name() {
        return "OpenBLAS";
    }

    @Override
    public void addTransposedProduct(double factor, RealMatrix a, RealMatrix b, RealMatrix c) {
        Shapes.requireProduct(a, b, c);
        if (NativeWorkspace.holds(a) && NativeWorkspace.holds(b) && NativeWorkspace.holds(c)) {
            NativeWorkspace room = NativeWorkspace.ofThread();
            openblas_nolapack.cblas_dgemm(
                    openblas_nolapack.CblasColMajor,
                    openblas_nolapack.CblasTrans,
                    openblas_nolapack.CblasNoTrans,
                    c.rows(),
                    c.columns(),
                    a.rows(),
                    factor,
                    room.put(0, a),
                    a.rows(),
                    room.put(1, b),
                    b.rows(),
                    1,
                    room.put(2, c),
                    c.rows());
            room.get(2, c);
            return;
        }
        openblas_nolapack.cblas_dgemm(
                openblas_nolapack.CblasColMajor,
                openblas_nolapack.CblasTrans,
                openblas_nolapack.CblasNoTrans,
                c.rows(),
                c.columns(),
                a.rows(),
                factor,
                a.data(),
                a.rows(),
                b.data(),
                b.rows(),
                1,
                c.data(),
                c.rows());
    }

    @Override
    public void addTransposedProduct(double factor, ComplexMatrix a, ComplexMatrix b, ComplexMatrix c) {
        Shapes.requireProduct(a, b, c);
        if (c.data().length > 0 && a.rows() > 0) {
            NativeTiles.addTransposedProduct(factor, a, b, c);
        }
    }

    @Override
    public void solve(RealMatrix a, RealMatrix b) {
        Shapes.requireSystem(a.rows(), a.columns(), b.rows());
        int n = a.rows();
        if (NativeWorkspace.holds(a) && NativeWorkspace.holds(b)) {
            NativeWorkspace room = NativeWorkspace.ofThread();
            Shapes.requireRegular(0
                    == openblas.LAPACKE_dgesv_work(
                            openblas.LAPACK_COL_MAJOR,
                            n,
                            b.columns(),
                            room.put(0, a),
                            n,
                            room.pivots,
                            room.put(1, b),
                            n));
            room.get(1, b);
            return;
        }
        int status = openblas.LAPACKE_dgesv_work(
                openblas.LAPACK_COL_MAJOR, n, b.columns(), a.data(), n, new int[n], b.data(), n);
        Shapes.requireRegular(status == 0);
    }

    @Override
    public void solve(ComplexMatrix a, ComplexMatrix b) {
        Shapes.requireSystem(a.rows(), a.columns(), b.rows());
        int n = a.rows();
        int status = openblas.LAPACKE_zgesv_work(
                openblas.LAPACK_COL_MAJOR, n, b.columns(), a.data(), n, new int[n], b.data(), n);
        Shapes.requireRegular(status == 0);
    }
}
