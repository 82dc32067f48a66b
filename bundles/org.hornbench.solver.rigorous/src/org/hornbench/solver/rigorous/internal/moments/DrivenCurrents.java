package org.hornbench.solver.rigorous.internal.moments;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;

/** The currents that unit incident power drives, and what returns to the feed. */
record DrivenCurrents(Complex[] currents, Complex s11, double reflected) {
    /** Solves with the first so many of the wall's unknowns. The matrix is left as it was. */
    static DrivenCurrents of(ComplexMatrix matrix, ContourMesh mesh, int size, WaveguidePort feed) {
        int modes = feed.modes().size();
        double[][] shapes = IntStream.range(0, modes).mapToObj(feed::shape).toArray(double[][]::new);
        var system = new ComplexMatrix(size, size);
        for (int column = 0; column < size; column++) {
            System.arraycopy(matrix.data(), 2 * column * matrix.rows(), system.data(), 2 * column * size, 2 * size);
        }
        var fields = new ComplexMatrix(matrix.rows(), modes); // of each mode's sheet, on every function
        var walls = new ComplexMatrix(size, modes);
        for (int mode = 0; mode < modes; mode++) {
            for (int row = 0; row < matrix.rows(); row++) {
                for (int i = 0; i < shapes[mode].length; i++) {
                    fields.add(
                            row,
                            mode,
                            shapes[mode][i] * matrix.re(row, mesh.wall() + i),
                            shapes[mode][i] * matrix.im(row, mesh.wall() + i));
                }
                if (row < size) {
                    walls.add(row, mode, -fields.re(row, mode), -fields.im(row, mode));
                }
            }
        }
        DenseAlgebra.fastest().solve(system, walls);
        BiFunction<Integer, Integer, Complex> current = (row, mode) -> row < size
                ? walls.get(row, mode)
                : new Complex(row < mesh.wall() ? 0 : shapes[mode][row - mesh.wall()]);
        Complex[][] impedance = new Complex[modes][modes];
        for (int m = 0; m < modes; m++) {
            int tested = m;
            Arrays.setAll(
                    impedance[m],
                    mode -> sum(matrix.rows(), row -> fields.get(row, tested).multiply(current.apply(row, mode))));
        }
        WaveguidePort.Excitation excitation = feed.excitation(impedance);
        return new DrivenCurrents(
                IntStream.range(0, matrix.rows())
                        .mapToObj(row -> sum(
                                modes,
                                mode -> current.apply(row, mode)
                                        .multiply(excitation.currents()[mode])))
                        .toArray(Complex[]::new),
                excitation.s11(),
                excitation.reflected());
    }

    private static Complex sum(int count, IntFunction<Complex> term) {
        return IntStream.range(0, count).mapToObj(term).reduce(Complex.ZERO, Complex::add);
    }
}
