package org.hornbench.solver.rigorous.internal.surface;

import org.hornbench.solver.rigorous.internal.Phases;

/** The distances and phases from one point to a row of others. One thread uses an instance. */
final class Waves {
    /** So much is added to every distance, so that sin(kR)/R has its limit at R = 0. */
    private static final double TINY_SQUARED = 1e-40;

    final double[][] places;
    final int count;
    final double[] distances;
    final double[] inverses;
    final double[] cosines;
    final double[] sines;

    /** Takes the row's places, by coordinate. */
    Waves(double[][] places) {
        this.places = places;
        count = places[0].length;
        distances = new double[count];
        inverses = new double[count];
        cosines = new double[count];
        sines = new double[count];
    }

    /** Fills in R, 1/R, cos kR and sin kR. */
    void from(double xM, double yM, double zM, double k) {
        measure(xM, yM, zM);
        invert();
        Phases.of(k, distances, cosines, sines, count);
    }

    private void measure(double xM, double yM, double zM) {
        double[] xs = places[0];
        double[] ys = places[1];
        double[] zs = places[2];
        double[] found = distances;
        for (int i = 0; i < found.length; i++) {
            double x = xs[i] - xM;
            double y = ys[i] - yM;
            double z = zs[i] - zM;
            found[i] = Math.sqrt(x * x + y * y + z * z + TINY_SQUARED);
        }
    }

    private void invert() {
        double[] from = distances;
        double[] to = inverses;
        for (int i = 0; i < to.length; i++) {
            to[i] = 1 / from[i];
        }
    }
}
