package org.hornbench.horn.field;

/**
 * The size of the electric field in and round a horn, on the scale of a {@link Radiator}. The arrays must not be
 * changed.
 *
 * @param cellM the side of its square cells
 * @param ePlane by row from the axis, and then by column from z = 0; NaN in the metal
 */
public record FieldMap(double cellM, double[][] ePlane, double[][] hPlane) {}
