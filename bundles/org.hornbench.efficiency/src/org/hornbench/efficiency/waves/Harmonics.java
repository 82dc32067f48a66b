package org.hornbench.efficiency.waves;

import java.util.stream.IntStream;

/**
 * A far field as a Fourier series in φ at each of some angles θ: conj F = Σ g(m) exp(imφ). The conjugate is the field
 * for exp(−iωt), in which the waves are defined.
 *
 * @param orders for each m from −M to M, four values for each θ: the real and imaginary parts of g_θ and of g_φ
 */
record Harmonics(double[][] orders) {
    /** Returns the angles from 0 to π in so many steps. */
    static double[] evenAngles(int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> Math.PI * i / steps)
                .toArray();
    }

    int order() {
        return orders.length / 2;
    }

    int angles() {
        return orders[0].length / 4;
    }

    /** Returns, for each θ in a half-plane, the real and imaginary parts of F_θ and of F_φ. */
    double[][] at(double phiRad) {
        return at(phiRad, IntStream.range(0, angles()).toArray());
    }

    /** Returns the same for only the angles θ that have the given indices. */
    double[][] at(double phiRad, int[] indices) {
        double[][] fields = new double[indices.length][4];
        for (int m = -order(); m <= order(); m++) {
            double cos = Math.cos(m * phiRad);
            double sin = Math.sin(m * phiRad);
            double[] g = orders[m + order()];
            for (int i = 0; i < indices.length; i++) {
                int at = 4 * indices[i];
                for (int part = 0; part < 4; part += 2) {
                    fields[i][part] += g[at + part] * cos - g[at + part + 1] * sin;
                    fields[i][part + 1] -= g[at + part] * sin + g[at + part + 1] * cos;
                }
            }
        }
        return fields;
    }
}
