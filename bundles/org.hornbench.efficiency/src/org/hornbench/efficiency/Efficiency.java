package org.hornbench.efficiency;

import java.util.OptionalDouble;

/**
 * The share of all radiated power inside a cone about +z. A share that the data cannot support is empty.
 *
 * @param co counting cross-polar power as unwanted
 * @param total counting both polarisations
 */
public record Efficiency(double halfAngleRad, OptionalDouble co, OptionalDouble total) {}
