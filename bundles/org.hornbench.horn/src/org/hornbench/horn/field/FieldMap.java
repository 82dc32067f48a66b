package org.hornbench.horn.field;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * The size of the electric field in and round a horn, on the scale of a {@link Radiator}. The arrays must not be
 * changed.
 *
 * @param cellM the side of its square cells
 * @param ePlane by row from the axis, and then by column from z = 0; NaN in the metal
 * @param phasors the same field with its phase, where the solver gives that
 */
public record FieldMap(double cellM, double[][] ePlane, double[][] hPlane, Optional<Phasors> phasors) {
    /**
     * E_x in the same cells, for a time dependence of exp(+jωt). It is the whole field in the H-plane, and in the
     * E-plane all but the part along z.
     */
    public record Phasors(Complex[][] ePlane, Complex[][] hPlane) {}

    /** Makes a map of sizes alone. */
    public FieldMap(double cellM, double[][] ePlane, double[][] hPlane) {
        this(cellM, ePlane, hPlane, Optional.empty());
    }
}
