package org.hornbench.efficiency.internal;

import java.util.Arrays;

/**
 * The co-polar power on one side of a beam, from the main beam's highest sample outward.
 *
 * @param computed whether the samples are free of noise and rounding, and are given as they are
 */
record Flank(double[] theta, double[] power, double[] levelDb, boolean computed) {
    /** Computed samples are smoother than this. Rounding to 0.01 dB alone gives three times as much. */
    private static final double COMPUTED_DB = 0.001;

    /** Other samples are averaged in cells of this share of the beamwidth, which shows up slow ripple as noise. */
    private static final double CELL = 1.0 / 20;

    private static final int SPARE = 12;

    /** Takes a ray that runs out from the beam's axis. */
    static Flank of(HalfPlane ray, double hpbwRad) {
        int top = 0;
        for (int i = 1; i < ray.size() && ray.theta()[i] <= hpbwRad / 2; i++) {
            top = ray.main()[i] > ray.main()[top] ? i : top;
        }
        boolean computed = isComputed(ray.main(), top);
        double cellRad = computed ? 0 : CELL * hpbwRad;
        double[] theta = new double[ray.size()];
        double[] power = new double[ray.size()];
        // Lobes count up to 90°, and the noise there is judged from a few cells more.
        int last = top + 1;
        while (last < ray.size()
                && (ray.theta()[last] < Math.PI / 2 + SPARE * cellRad
                        || ray.theta()[Math.max(0, last - SPARE)] < Math.PI / 2)) {
            last++;
        }
        int count = 0;
        for (int first = top, end = top + 1; first < last; first = end, end++, count++) {
            while (end < ray.size() && ray.theta()[end] - ray.theta()[first] < 0.75 * cellRad) {
                end++;
            }
            theta[count] = HalfPlane.mean(ray.theta(), first, end);
            power[count] = HalfPlane.mean(ray.main(), first, end);
        }
        double[] levelDb = new double[count];
        for (int i = 0; i < count; i++) {
            levelDb[i] = Roughness.level(power[i]);
        }
        return new Flank(Arrays.copyOf(theta, count), Arrays.copyOf(power, count), levelDb, computed);
    }

    // Levels that are rounded coarsely stand still from one sample to the next, and would pass for smooth.
    private static boolean isComputed(double[] power, int top) {
        for (int i = top + 1; i + 1 < power.length && power[i] >= MainBeam.TENTH_POWER * power[top]; i++) {
            if (power[i] == power[i + 1]) {
                return false;
            }
        }
        return Roughness.decibels(power, top) < COMPUTED_DB;
    }

    /** Returns the standard deviation of the levels near one of them. */
    double noiseDb(int index) {
        return computed ? 0 : Roughness.of(levelDb, index, Roughness.REACH);
    }

    /** Returns the angle from which the level stays within half a decibel, if that is before 75°, and else infinity. */
    double floorFromRad() {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        int first = theta.length;
        while (first > 0) {
            lowest = Math.min(lowest, levelDb[first - 1]);
            highest = Math.max(highest, levelDb[first - 1]);
            if (highest - lowest >= 0.5) {
                break;
            }
            first--;
        }
        // Later than that it may be the top of a broad lobe.
        return theta[first] < Math.toRadians(75) ? theta[Math.max(0, first - 1)] : Double.POSITIVE_INFINITY;
    }
}
