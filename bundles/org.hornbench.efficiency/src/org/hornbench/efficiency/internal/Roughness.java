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
        IntToDoubleFunction db = i -> Physics.decibels(power[i] + Double.MIN_NORMAL);
        double[] jumps = IntStream.range(Math.max(2, index - REACH), Math.min(power.length - 2, index + REACH + 1))
                .mapToDouble(i -> Math.abs(db.applyAsDouble(i - 2)
                        + db.applyAsDouble(i + 2)
                        + 6 * db.applyAsDouble(i)
                        - 4 * (db.applyAsDouble(i - 1) + db.applyAsDouble(i + 1))))
                .sorted()
                .toArray();
        return jumps.length == 0 ? 0 : jumps[jumps.length / 2] / UNIT_NOISE;
    }
}
