package org.hornbench.solver.rigorous.internal.modal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;
import org.hornbench.numerics.RealMatrix;
import org.hornbench.solver.rigorous.internal.Products;

/**
 * What lies beyond the last section, if that is not a matched guide.
 *
 * @param admittance Y of I = Y V, for the first so many modes, in units of 1/η₀. It is symmetric. Higher modes die
 *     away before they meet anything, and so see the guide run on
 */
record Load(ComplexMatrix admittance) {
    private int coupled(int modes) {
        return Math.min(modes, admittance.rows());
    }

    /** Adds j Y to the system of the last opening, whose real and imaginary parts are given. */
    void addTo(RealMatrix re, RealMatrix im, ModalLines line, ModeCoupling opening, DenseAlgebra algebra) {
        int count = coupled(line.size());
        double[] higher = line.semiInfinite();
        Arrays.fill(higher, 0, count, 0);
        opening.addCoupling(higher, opening, re, new RealMatrix(0, 0), algebra);
        var seen = new RealMatrix(count, opening.size());
        for (int column = 0; column < opening.size(); column++) {
            for (int row = 0; row < count; row++) {
                seen.set(row, column, opening.get(row, column));
            }
        }
        var susceptance = new RealMatrix(count, count);
        var conductance = new RealMatrix(count, count);
        for (int column = 0; column < count; column++) {
            for (int row = 0; row < count; row++) {
                susceptance.set(row, column, admittance.im(row, column));
                conductance.set(row, column, admittance.re(row, column));
            }
        }
        var half = new RealMatrix(count, opening.size());
        algebra.addTransposedProduct(1, susceptance, seen, half);
        algebra.addTransposedProduct(-1, seen, half, re);
        algebra.addTransposedProduct(1, conductance, seen, half.clear(count, opening.size()));
        algebra.addTransposedProduct(1, seen, half, im);
    }

    /** Returns the forward and backward waves that make up the voltages: (V ± I/y)/2. */
    ModalField.Waves waves(ModalLines line, Voltages voltages) {
        double[] currents = Products.times(admittance, Voltages.joined(List.of(voltages)));
        Voltages forward = voltages.map(double[]::clone);
        Voltages backward = Voltages.zero(line.size());
        for (int i = 0; i < coupled(line.size()); i++) {
            Complex back = voltages.get(i)
                    .subtract(new Complex(currents[2 * i], currents[2 * i + 1]).divide(line.y(i)))
                    .divide(2);
            backward.re()[i] = back.getReal();
            backward.im()[i] = back.getImaginary();
            forward.re()[i] -= back.getReal();
            forward.im()[i] -= back.getImaginary();
        }
        return new ModalField.Waves(forward, backward);
    }

    /** Returns the power that some voltages send into it. */
    double power(Voltages voltages) {
        return mutualPower(voltages, voltages).getReal();
    }

    /** Returns the distance between the fields that two sets of voltages radiate, as {@link Aperture} has it. */
    double distance(Voltages one, Voltages other) {
        double scale = Math.sqrt(power(one) * power(other));
        return scale > 0 ? Math.sqrt(Math.max(0, 2 - 2 * mutualPower(one, other).abs() / scale)) : 0;
    }

    // Vᴴ G V′, where G is the real part of Y.
    private Complex mutualPower(Voltages one, Voltages other) {
        double re = 0;
        double im = 0;
        for (int column = 0; column < coupled(other.re().length); column++) {
            double sumRe = 0;
            double sumIm = 0;
            for (int row = 0; row < coupled(one.re().length); row++) {
                sumRe += admittance.re(row, column) * one.re()[row];
                sumIm -= admittance.re(row, column) * one.im()[row];
            }
            re += sumRe * other.re()[column] - sumIm * other.im()[column];
            im += sumRe * other.im()[column] + sumIm * other.re()[column];
        }
        return new Complex(re, im);
    }
}
