package org.hornbench.solver.rigorous.internal.moments;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The part of the rings' kernels that is not smooth: ∫ cos nφ (1/R − k²R/2) dφ from 0 to π, for n = 0, 1 and 2. */
final class StaticKernel {
    /** Past this χ the recurrence loses digits, and a few points round the ring are exact. */
    private static final double FAR = 8;

    private static final double[] COSINES = IntStream.range(0, 7)
            .mapToDouble(i -> Math.cos(Math.PI * (i + 0.5) / 7))
            .toArray();

    private StaticKernel() {}

    /**
     * With χ = 1 + d²/2rr′, the integrals of 1/R are Legendre's Q of order n − ½ over √(rr′), and those of R follow.
     * Calling them I_n, Legendre's recurrence is (2n + 1) I_(n+1) = 4nχ I_n − (2n − 1) I_(n−1). Since
     * R = 2rr′ (χ − cos φ)/R, the integral of R cos nφ is rr′ (2χ I_n − I_(n−1) − I_(n+1)).
     *
     * @param gapSquared d², between the rings in their common half-plane
     * @param radii rr′
     */
    static void exact(double gapSquared, double radii, double k, double[] out) {
        double chi = 1 + gapSquared / (2 * radii);
        if (!(chi < FAR)) {
            Arrays.fill(out, 0);
            for (double cos : COSINES) {
                add(Math.sqrt(gapSquared + 2 * radii * (1 - cos)), cos, Math.PI / COSINES.length, k, out);
            }
            return;
        }
        // Both elliptic integrals, by the arithmetic-geometric mean.
        double across = gapSquared + 4 * radii;
        double a = Math.sqrt(across);
        double b = Math.sqrt(Math.max(gapSquared, 1e-30 * radii));
        double lost = 2 * radii;
        for (double scale = 0.25; a - b > 1e-7 * a; scale *= 2) {
            lost += scale * (a - b) * (a - b);
            double mean = (a + b) / 2;
            b = Math.sqrt(a * b);
            a = mean;
        }
        double i0 = 2 * Math.PI / (a + b);
        double i1 = i0 * (lost / (2 * radii) - 1);
        double i2 = (4 * chi * i1 - i0) * (1.0 / 3);
        double i3 = (8 * chi * i2 - 3 * i1) * 0.2;
        double scale = k * k * radii;
        out[0] = i0 - scale * (chi * i0 - i1);
        out[1] = i1 - scale * (chi * i1 - (i0 + i2) / 2);
        out[2] = i2 - scale * (chi * i2 - (i1 + i3) / 2);
    }

    /** Adds one point of a rule round the ring. */
    static void add(double distanceM, double cos, double weight, double k, double[] out) {
        double value = weight * (1 / distanceM - k * k * distanceM / 2);
        out[0] += value;
        out[1] += value * cos;
        out[2] += value * (2 * cos * cos - 1);
    }
}
