package org.hornbench.efficiency.waves;

/**
 * The two functions of θ in a spherical wave, for one order m and every degree n up to a limit. P̄ is the associated
 * Legendre function with ∫ P̄² d(cos θ) = 1 and no Condon–Shortley sign. The recurrence runs upward in n, which is
 * stable, and on u = P̄/sin θ, so the poles need no special case:
 *
 * <pre>
 * u(n)   = a(n) (cos θ u(n − 1) − u(n − 2)/a(n − 1)),  a(n) = √((4n² − 1)/(n² − m²))
 * dP̄/dθ = n cos θ u(n) − (2n + 1) u(n − 1)/a(n)
 * </pre>
 */
final class Legendre {
    /** The first u holds sin θ to the power m − 1, which may underflow, so it is carried in multiples of this. */
    private static final double RESCALE = 1e-200;

    private final int order;
    private final int first;
    private final double seed;
    private final double[] factor;
    private final double[] overSine;
    private final double[] slope;

    Legendre(int order, int highestDegree) {
        this.order = order;
        first = Math.max(1, order);
        double square = 0.5;
        for (int k = 1; k <= first; k++) {
            square *= (2.0 * k + 1) / (2.0 * k);
        }
        seed = Math.sqrt(square);
        factor = new double[highestDegree + 2];
        for (int n = first + 1; n < factor.length; n++) {
            factor[n] = Math.sqrt((4.0 * n * n - 1) / ((double) (n - first) * (n + first)));
        }
        overSine = new double[highestDegree + 1];
        slope = new double[highestDegree + 1];
    }

    /** Evaluates every degree at an angle from 0 to π. */
    void moveTo(double thetaRad) {
        double cos = Math.cos(thetaRad);
        double sin = Math.abs(Math.sin(thetaRad));
        double logSize = first == 1 ? 0 : (first - 1) * Math.log(Math.max(sin, Double.MIN_NORMAL));
        int owed = (int) (logSize / Math.log(RESCALE));
        double u = seed * Math.exp(logSize - owed * Math.log(RESCALE));
        double lower = 0; // u(n − 1)/a(n)
        for (int n = first; n < slope.length; n++) {
            if (owed > 0 && Math.abs(u) > 1) {
                u *= RESCALE;
                lower *= RESCALE;
                owed--;
            }
            double kept = owed > 0 ? 0 : 1;
            overSine[n] = kept * order * u;
            // For m = 0 the recurrence is that of m = 1, since dP̄(n, 0)/dθ = −√(n (n + 1)) P̄(n, 1).
            slope[n] = order == 0 ? -Math.sqrt(n * (n + 1.0)) * sin * u : kept * (n * cos * u - (2 * n + 1) * lower);
            double next = factor[n + 1] * (cos * u - lower);
            lower = u / factor[n + 1];
            u = next;
        }
    }

    /** Returns |m| P̄/sin θ. */
    double overSine(int degree) {
        return overSine[degree];
    }

    /** Returns dP̄/dθ. */
    double slope(int degree) {
        return slope[degree];
    }
}
