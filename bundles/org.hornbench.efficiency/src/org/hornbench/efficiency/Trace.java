package org.hornbench.efficiency;

/**
 * A quantity against angle, for plotting. The arrays belong to the caller.
 *
 * @param values in dB, or in radians for a phase
 */
public record Trace(double[] anglesRad, double[] values) {}
