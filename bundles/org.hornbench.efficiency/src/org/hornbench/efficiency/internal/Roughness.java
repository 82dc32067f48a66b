package org.hornbench.efficiency.internal;

import java.util.Arrays;
import org.hornbench.core.Physics;

/** Tells noise from pattern by how much a trace jumps from sample to sample. */
public final class Roughness {
    static final int REACH = 6;

    /** The median size of the fourth difference of unit Gaussian noise: 0.6745 √70. */
    private static final double UNIT_NOISE = 5.643;

    private Roughness() {}

    /** Returns the standard deviation of the noise near one sample. The median passes over the kink of a null. */
    public static double decibels(double[] power, int index) {
        int from = Math.max(0, index - REACH - 2);
        double[] levels = new double[Math.min(power.length, index + REACH + 3) - from];
        Arrays.setAll(levels, i -> level(power[from + i]));
        return of(levels, index - from, REACH);
    }

    /** Returns a power in dB, which stays a number at an exact null. */
    public static double level(double power) {
        return Physics.decibels(power + Double.MIN_NORMAL);
    }

    /** Returns the same of any values, from so many samples on either side. */
    public static double of(double[] values, int index, int reach) {
        int from = Math.max(2, index - reach);
        double[] jumps = new double[Math.max(0, Math.min(values.length - 2, index + reach + 1) - from)];
        for (int j = 0, i = from; j < jumps.length; j++, i++) {
            jumps[j] = Math.abs(fourthDifference(values, i));
        }
        Arrays.sort(jumps);
        return jumps.length == 0 ? 0 : jumps[jumps.length / 2] / UNIT_NOISE;
    }

    public static double fourthDifference(double[] values, int index) {
        return values[index - 2] + values[index + 2] + 6 * values[index] - 4 * (values[index - 1] + values[index + 1]);
    }
}
