package org.hornbench.numerics.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_ZDRM;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;
import org.hornbench.numerics.RealMatrix;

/** Dense algebra on EJML. It stores rows where we store columns, so it sees each of our arrays as the transpose. */
public final class JavaAlgebra implements DenseAlgebra {
    @Override
    public String name() {
        return "EJML (pure Java)";
    }

    @Override
    public void addTransposedProduct(double factor, RealMatrix a, RealMatrix b, RealMatrix c) {
        Shapes.requireProduct(a, b, c);
        CommonOps_DDRM.multAdd(factor, transposed(b), upright(a), transposed(c)); // Cᵀ += BᵀA
    }

    @Override
    public void solve(RealMatrix a, RealMatrix b) {
        Shapes.requireSystem(a.rows(), a.columns(), b.rows());
        var solver = LinearSolverFactory_DDRM.lu(a.rows());
        var x = new DMatrixRMaj(b.rows(), b.columns());
        Shapes.requireRegular(solver.setA(upright(a)));
        solver.solve(upright(b), x);
        CommonOps_DDRM.transpose(x, transposed(b));
        Shapes.requireRegular(Arrays.stream(b.data(), 0, b.size()).allMatch(Double::isFinite));
    }

    @Override
    public void solve(ComplexMatrix a, ComplexMatrix b) {
        Shapes.requireSystem(a.rows(), a.columns(), b.rows());
        var solver = LinearSolverFactory_ZDRM.lu(a.rows());
        var x = new ZMatrixRMaj(b.rows(), b.columns());
        Shapes.requireRegular(solver.setA(CommonOps_ZDRM.transpose(transposed(a), null)));
        solver.solve(CommonOps_ZDRM.transpose(transposed(b), null), x);
        CommonOps_ZDRM.transpose(x, transposed(b));
        Shapes.requireRegular(Arrays.stream(b.data()).allMatch(Double::isFinite));
    }

    private static DMatrixRMaj upright(RealMatrix matrix) {
        return CommonOps_DDRM.transpose(transposed(matrix), null);
    }

    private static DMatrixRMaj transposed(RealMatrix matrix) {
        return DMatrixRMaj.wrap(matrix.columns(), matrix.rows(), matrix.data());
    }

    private static ZMatrixRMaj transposed(ComplexMatrix matrix) {
        var view = new ZMatrixRMaj(0, 0);
        view.numRows = matrix.columns();
        view.numCols = matrix.rows();
        view.data = matrix.data();
        return view;
    }
}
