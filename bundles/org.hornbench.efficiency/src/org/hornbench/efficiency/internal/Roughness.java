package org.hornbench.efficiency.internal;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hornbench.core.Physics;

/** Tells noise from pattern by how much a trace jumps from sample to sample. */
public final class Roughness {
    private static final int REACH = 6;

    /** The median size of the fourth difference of unit Gaussian noise: 0.6745 √70. */
    private static final double UNIT_NOISE = 5.643;

    private Roughness() {}

    /** Returns the standard deviation of the noise near one sample. The median passes over the kink of a null. */
    public static double decibels(double[] power, int index) {
        return of(i -> Physics.decibels(power[i] + Double.MIN_NORMAL), power.length, index, REACH);
    }

    /** Returns the same of any values, from so many samples on either side. */
    public static double of(IntToDoubleFunction value, int size, int index, int reach) {
        double[] jumps = IntStream.range(Math.max(2, index - reach), Math.min(size - 2, index + reach + 1))
                .mapToDouble(i -> Math.abs(value.applyAsDouble(i - 2)
                        + value.applyAsDouble(i + 2)
                        + 6 * value.applyAsDouble(i)
                        - 4 * (value.applyAsDouble(i - 1) + value.applyAsDouble(i + 1))))
                .sorted()
                .toArray();
        return jumps.length == 0 ? 0 : jumps[jumps.length / 2] / UNIT_NOISE;
    }
}
