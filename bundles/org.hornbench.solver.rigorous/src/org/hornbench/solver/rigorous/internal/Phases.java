package org.hornbench.solver.rigorous.internal;

/** Cosines and sines of long rows, in loops that the compiler turns into vector instructions. They are good to 1e-9. */
public final class Phases {
    private Phases() {}

    /** Fills in the cosine and sine of each value times a factor. */
    public static void of(double factor, double[] values, double[] cosines, double[] sines, int count) {
        halve(factor / (2 * Math.PI), values, cosines, count);
        sineSeries(cosines, sines, count);
        cosineSeries(cosines, count);
        twice(cosines, sines, count);
    }

    private static void halve(double turnsPerUnit, double[] values, double[] halves, int count) {
        for (int i = 0; i < count; i++) {
            double turns = turnsPerUnit * values[i];
            halves[i] = Math.PI * (turns - Math.rint(turns));
        }
    }

    private static void sineSeries(double[] angles, double[] sines, int count) {
        for (int i = 0; i < count; i++) {
            double x = angles[i] * angles[i];
            double tail = 1.0 / 362_880 + x * (-1.0 / 39_916_800 + x * (1.0 / 6_227_020_800L));
            sines[i] = angles[i] * (1 + x * (-1.0 / 6 + x * (1.0 / 120 + x * (-1.0 / 5040 + x * tail))));
        }
    }

    private static void cosineSeries(double[] angles, int count) {
        for (int i = 0; i < count; i++) {
            double x = angles[i] * angles[i];
            double tail = -1.0 / 3_628_800 + x * (1.0 / 479_001_600 + x * (-1.0 / 87_178_291_200L));
            angles[i] = 1 + x * (-0.5 + x * (1.0 / 24 + x * (-1.0 / 720 + x * (1.0 / 40_320 + x * tail))));
        }
    }

    private static void twice(double[] cosines, double[] sines, int count) {
        for (int i = 0; i < count; i++) {
            double sine = sines[i];
            sines[i] = 2 * sine * cosines[i];
            cosines[i] = 1 - 2 * sine * sine;
        }
    }
}
