package org.hornbench.solver.modematching.internal;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;

/** Complex mode voltages, as two real vectors so that real matrices can act on them. */
record Voltages(double[] re, double[] im) {
    Complex get(int mode) {
        return new Complex(re[mode], im[mode]);
    }

    Voltages map(UnaryOperator<double[]> realOperator) {
        return new Voltages(realOperator.apply(re), realOperator.apply(im));
    }
}
