package org.hornbench.efficiency.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The waves in a field that is known at even steps of θ from 0 to π. The waves are orthogonal, so with x = cos θ
 *
 * <pre>
 * Q′₁ = ½ conj c ∫ (g_θ m P̄/sin θ − i g_φ dP̄/dθ) dx
 * Q′₂ = ½ conj c ∫ (g_θ dP̄/dθ − i g_φ m P̄/sin θ) dx
 * </pre>
 *
 * Over a whole great circle g is periodic, so J steps fix it up to degree J. Each integrand is then a polynomial in x
 * of degree 2J, which the Clenshaw–Curtis rule on 2J steps integrates exactly.
 *
 * @param power the mean of |F|² over the sphere, with whatever lies in no wave
 */
record Projection(SphericalWaves waves, double power) {
    /** An order with less than this share of the power is rounding. */
    private static final double NOTHING = 1e-22;

    static Projection of(Harmonics field) {
        int steps = field.angles() - 1;
        int degree = Math.min(steps, SphericalWaves.HIGHEST_DEGREE);
        int order = Math.min(field.order(), degree);
        double[] thetas = Harmonics.evenAngles(2 * steps);
        double[] weights = weights(2 * steps);
        double[] kernel = midpointKernel(steps);
        double floor = NOTHING
                * Arrays.stream(field.orders()).mapToDouble(Projection::squares).sum();
        List<double[]> coefficients = new ArrayList<>();
        double power = 0;
        for (int m = -field.order(); m <= field.order(); m++) {
            double[] given = field.orders()[m + field.order()];
            double[] g = squares(given) > floor ? doubled(given, m, kernel) : new double[0];
            for (int i = 0; i < g.length; i++) {
                power += weights[i / 4] * g[i] * g[i] / 2;
            }
            if (Math.abs(m) <= order) {
                coefficients.add(project(g, m, degree, thetas, weights));
            }
        }
        return new Projection(SphericalWaves.of(coefficients), power);
    }

    private static double squares(double[] values) {
        return Arrays.stream(values).map(value -> value * value).sum();
    }

    private static double[] project(double[] g, int m, int degree, double[] thetas, double[] weights) {
        var legendre = new Legendre(Math.abs(m), degree);
        int first = Math.max(1, Math.abs(m));
        double[] q = new double[4 * degree + 4];
        for (int at = 0; at < g.length; at += 4) {
            legendre.moveTo(thetas[at / 4]);
            double weight = weights[at / 4] / 2;
            for (int n = first; n <= degree; n++) {
                double u = weight * Integer.signum(m) * legendre.overSine(n);
                double d = weight * legendre.slope(n);
                q[4 * n] += g[at] * u + g[at + 3] * d;
                q[4 * n + 1] += g[at + 1] * u - g[at + 2] * d;
                q[4 * n + 2] += g[at] * d + g[at + 3] * u;
                q[4 * n + 3] += g[at + 1] * d - g[at + 2] * u;
            }
        }
        for (int at = 4 * first; at < q.length; at += 2) {
            Complex value = SphericalWaves.factor(m, at / 4).conjugate().multiply(new Complex(q[at], q[at + 1]));
            q[at] = value.getReal();
            q[at + 1] = value.getImaginary();
        }
        return q;
    }

    // The trigonometric interpolant of 2J samples round a circle, i + ½ steps from a sample: (−1)ⁱ cot(angle/2)/2J.
    private static double[] midpointKernel(int steps) {
        double[] kernel = new double[2 * steps];
        Arrays.setAll(kernel, i -> (i % 2 == 0 ? 1 : -1) / Math.tan((i + 0.5) * Math.PI / (2 * steps)) / (2 * steps));
        return kernel;
    }

    // Past a pole the unit vectors reverse and φ moves by π, so g(−θ) = −(−1)ᵐ g(θ).
    private static double[] doubled(double[] g, int m, double[] kernel) {
        int steps = kernel.length / 2;
        double parity = m % 2 == 0 ? -1 : 1;
        double[] fine = new double[8 * steps + 4];
        for (int j = 0; j <= steps; j++) {
            boolean pole = j == 0 || j == steps;
            if (pole && parity < 0) {
                continue; // an odd function is zero there
            }
            System.arraycopy(g, 4 * j, fine, 8 * j, 4);
            for (int i = 0; i < steps; i++) {
                double weight = kernel[i >= j ? i - j : j - i - 1] + (pole ? 0 : parity * kernel[i + j]);
                for (int part = 0; part < 4; part++) {
                    fine[8 * i + 4 + part] += weight * g[4 * j + part];
                }
            }
        }
        return fine;
    }

    // Clenshaw–Curtis, for an even number of steps: each cos 2kθ has the integral −2/(4k² − 1) over x.
    private static double[] weights(int steps) {
        double[] cosines = new double[steps];
        Arrays.setAll(cosines, i -> Math.cos(2 * Math.PI * i / steps));
        double[] weights = new double[steps + 1];
        for (int i = 0; i <= steps; i++) {
            double sum = 1;
            for (int k = 1; 2 * k <= steps; k++) {
                sum -= (2 * k == steps ? 1 : 2) * cosines[k * i % steps] / (4.0 * k * k - 1);
            }
            weights[i] = (i == 0 || i == steps ? 1 : 2) * sum / steps;
        }
        return weights;
    }
}
