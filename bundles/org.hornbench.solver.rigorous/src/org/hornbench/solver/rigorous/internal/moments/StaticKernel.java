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
        addOrders(weight * (1 / distanceM - k * k * distanceM / 2), cos, out);
    }

    private static void addOrders(double value, double cos, double[] out) {
        out[0] += value;
        out[1] += value * cos;
        out[2] += value * (2 * cos * cos - 1);
    }

    /**
     * Gives the same for the kernel of {@link RingKernel#ofSlope}: ∫ cos nφ (1/R³ + k²/2R − k⁴R/8) dφ. The first term
     *     is the
     * slope of I_n against χ, which is (n − ½)(χ I_n − I_(n−1))/(χ² − 1), over −rr′.
     */
    static void exactSlope(double gapSquared, double radii, double k, double[] out) {
        exact(gapSquared, radii, 0, out);
        double excess = gapSquared / (2 * radii);
        double scale = 1 / (excess * (2 + excess) * radii);
        double zero = 0.5 * scale * ((1 + excess) * out[0] - out[1]);
        double one = -0.5 * scale * ((1 + excess) * out[1] - out[0]);
        double two = -1.5 * scale * ((1 + excess) * out[2] - out[1]);
        exact(gapSquared, radii, k * Math.sqrt(0.5), out);
        out[0] = zero + k * k / 2 * out[0];
        out[1] = one + k * k / 2 * out[1];
        out[2] = two + k * k / 2 * out[2];
    }

    /** Adds one point of a rule round the ring, for {@link #exactSlope}. */
    static void addSlope(double distanceM, double cos, double weight, double k, double[] out) {
        double phase = k * k * distanceM * distanceM;
        addOrders(weight * (1 + phase / 2 - phase * phase / 8) / (distanceM * distanceM * distanceM), cos, out);
    }
}
