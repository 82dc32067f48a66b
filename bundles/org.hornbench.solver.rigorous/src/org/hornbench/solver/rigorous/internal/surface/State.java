package org.hornbench.solver.rigorous.internal.surface;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The field for unit power incident at z = 0, at the mesh's degree and at one lower. Each is the voltages of the port's
 * modes and then the unknowns, with real and imaginary parts in turn.
 */
record State(double[] fine, double[] coarse) {
    double[] both() {
        return DoubleStream.concat(Arrays.stream(fine), Arrays.stream(coarse)).toArray();
    }
}
