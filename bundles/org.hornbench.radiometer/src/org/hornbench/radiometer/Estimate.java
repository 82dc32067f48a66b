package org.hornbench.radiometer;

import org.hornbench.core.InputException;

/**
 * A value and its standard deviation, in SI units.
 *
 * @param origin where they came from, in a few words
 */
public record Estimate(double value, double deviation, String origin) {
    public Estimate {
        if (!(Double.isFinite(value) && deviation >= 0 && Double.isFinite(deviation))) {
            throw new InputException("An uncertainty cannot be negative.", "Give its size alone, after ±.");
        }
    }
}
