package org.hornbench.horn;

import org.hornbench.core.units.Dimension;

/**
 * A number that only some solvers give, such as a reflector's spillover.
 *
 * @param key its name in JSON, ending in its unit there: degrees, millimetres, decibels, or none for a fraction
 * @param value in SI units
 */
public record Finding(String key, String label, Dimension dimension, double value) {}
