package org.hornbench.solver.rigorous.internal.moments;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hornbench.numerics.ComplexMatrix;

/**
 * What lies beyond the joint, at one frequency. Each matrix has a column for unit voltage in each of the joint's modes.
 * A change is the difference from a solution with one degree less and fewer modes.
 *
 * @param admittance the modes' currents, in units of 1/η₀
 * @param radiation the samples of a {@link FarField}
 * @param currents the unknowns of the mesh
 */
public record Exterior(
        ComplexMatrix admittance,
        ComplexMatrix admittanceChange,
        ComplexMatrix radiation,
        ComplexMatrix radiationChange,
        ComplexMatrix currents,
        ComplexMatrix coarseCurrents) {
    /** Returns the memory that it takes. */
    public double bytes() {
        return Stream.of(admittance, admittanceChange, radiation, radiationChange, currents, coarseCurrents)
                .mapToDouble(matrix -> (double) Double.BYTES * matrix.data().length)
                .sum();
    }

    /** Returns all that the inside and the far field see of it, as one vector. */
    public double[] outward() {
        double[] both = Arrays.copyOf(admittance.data(), admittance.data().length + radiation.data().length);
        System.arraycopy(radiation.data(), 0, both, admittance.data().length, radiation.data().length);
        return both;
    }
}
