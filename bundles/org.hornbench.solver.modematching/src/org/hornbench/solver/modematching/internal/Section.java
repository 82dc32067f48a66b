package org.hornbench.solver.modematching.internal;

/**
 * One uniform guide of a staircase.
 *
 * @param slope dr/dz of the wall that it stands for
 * @param afterStep whether a real step in the wall comes before it, and not only one of the staircase
 */
record Section(double lengthM, double radiusM, double slope, boolean afterStep) {}
