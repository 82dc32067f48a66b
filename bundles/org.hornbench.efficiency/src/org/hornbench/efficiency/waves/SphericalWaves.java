package org.hornbench.efficiency.waves;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;

/**
 * A far field as TICRA's coefficients Q′: Hansen's, for exp(−iωt), divided by √(8π). With 1 for TE and 2 for TM, and
 * F in exp(+jωt),
 *
 * <pre>
 * c   = √(2/(n (n + 1))) (−i)ⁿ exp(imφ), times (−1)ᵐ where m is positive
 * F_θ = conj Σ c   (Q′₁ m P̄/sin θ + Q′₂ dP̄/dθ)
 * F_φ = conj Σ c i (Q′₁ dP̄/dθ + Q′₂ m P̄/sin θ)
 * </pre>
 *
 * The mean of |F|² over the sphere is Σ|Q′|².
 */
public final class SphericalWaves {
    /** The highest degree that is handled: that of an antenna over 1000 wavelengths across. */
    public static final int HIGHEST_DEGREE = 3600;

    private final int degree;
    private final int order;
    /** For m + order, four values for each n from 0: the real and imaginary parts of Q′₁ and of Q′₂. */
    private final double[][] values;

    private SphericalWaves(int degree, double[][] values) {
        this.degree = degree;
        this.order = values.length / 2;
        this.values = values;
    }

    /**
     * Returns the waves with the given coefficients.
     *
     * @param orders for each m from −M to M, four values for each n from 0 to N: the real and imaginary parts of Q′₁
     *     and of Q′₂. Those with n below 1 or |m| stand for no wave, and are taken as zero
     */
    public static SphericalWaves of(List<double[]> orders) {
        int degree = orders.getFirst().length / 4 - 1;
        if (orders.size() % 2 == 0
                || degree < Math.max(1, orders.size() / 2)
                || degree > HIGHEST_DEGREE
                || orders.stream().anyMatch(row -> row.length != 4 * degree + 4)) {
            throw new IllegalArgumentException("Waves need orders from −M to M, each with the same N of at least M");
        }
        double[][] values = new double[orders.size()][];
        for (int i = 0; i < values.length; i++) {
            values[i] = orders.get(i).clone();
            Arrays.fill(values[i], 0, 4 * Math.max(1, Math.abs(i - values.length / 2)), 0);
        }
        return new SphericalWaves(degree, values);
    }

    /** Returns the highest n. */
    public int degree() {
        return degree;
    }

    /** Returns the highest |m|. */
    public int order() {
        return order;
    }

    /** Returns the number of waves, TE and TM. */
    public int count() {
        return 2 * (degree + order * (2 * degree - order + 1));
    }

    /** Returns Q′ of a TE wave, where {@code kind} is 1, or of a TM wave, where it is 2. */
    public Complex coefficient(int kind, int m, int n) {
        return new Complex(values[m + order][4 * n + 2 * kind - 2], values[m + order][4 * n + 2 * kind - 1]);
    }

    /** Returns Σ|Q′|²: the radiated power over 4π watts. */
    public double power() {
        return IntStream.rangeClosed(0, order).mapToDouble(this::powerOfOrder).sum();
    }

    /** Returns Σ|Q′|² of the orders m and −m. */
    public double powerOfOrder(int m) {
        return squares(m, 0, degree) + (m == 0 ? 0 : squares(-m, 0, degree));
    }

    private double powerOfDegree(int n) {
        return IntStream.rangeClosed(-order, order)
                .mapToDouble(m -> squares(m, n, n))
                .sum();
    }

    private double squares(int m, int firstDegree, int lastDegree) {
        double sum = 0;
        for (int i = 4 * firstDegree; i < 4 * lastDegree + 4; i++) {
            sum += values[m + order][i] * values[m + order][i];
        }
        return sum;
    }

    public SphericalWaves scaled(double factor) {
        return new SphericalWaves(
                degree,
                Arrays.stream(values)
                        .map(row ->
                                Arrays.stream(row).map(value -> factor * value).toArray())
                        .toArray(double[][]::new));
    }

    /** Returns these waves without the highest orders and degrees, which together hold at most a share of the power. */
    public SphericalWaves truncated(double share) {
        double allowed = share * power();
        double dropped = 0;
        int m = order;
        // The orders get half of the allowance, and the degrees what is then left. GRASP's feeds need |m| = 1.
        while (m > 1 && dropped + powerOfOrder(m) <= allowed / 2) {
            dropped += powerOfOrder(m--);
        }
        SphericalWaves narrow = upTo(degree, m);
        int n = degree;
        while (n > 1 && dropped + narrow.powerOfDegree(n) <= allowed) {
            dropped += narrow.powerOfDegree(n--);
        }
        return upTo(n, Math.min(m, n));
    }

    private SphericalWaves upTo(int n, int m) {
        return new SphericalWaves(
                n,
                Arrays.stream(values, order - m, order + m + 1)
                        .map(row -> Arrays.copyOf(row, 4 * n + 4))
                        .toArray(double[][]::new));
    }

    /** Returns c without exp(imφ). */
    static Complex factor(int m, int n) {
        double size = Math.sqrt(2 / (n * (n + 1.0))) * (m > 0 && m % 2 == 1 ? -1 : 1) * (n % 4 < 2 ? 1 : -1);
        return n % 2 == 0 ? new Complex(size, 0) : new Complex(0, -size);
    }

    /** Returns F_θ and F_φ in one direction, with θ from 0 to π. */
    public List<Complex> field(double thetaRad, double phiRad) {
        double[] field = harmonics(new double[] {thetaRad}).at(phiRad)[0];
        return List.of(new Complex(field[0], field[1]), new Complex(field[2], field[3]));
    }

    /**
     * Returns the far field on a grid over the whole sphere.
     *
     * @param info what is known of the field, apart from its components
     * @param thetaSteps the number of steps from θ = 0 to π
     * @param planes the number of half-planes, the first at φ = 0
     */
    public Pattern pattern(PatternInfo info, int thetaSteps, int planes) {
        double[] thetas = Harmonics.evenAngles(thetaSteps);
        Harmonics harmonics = harmonics(thetas);
        var builder = new PatternBuilder(info.withComponents(Components.THETA_PHI, Phase.ABSOLUTE));
        for (int plane = 0; plane < planes; plane++) {
            double phi = 2 * Math.PI * plane / planes;
            double[][] cut = harmonics.at(phi);
            for (int i = 0; i < thetas.length; i++) {
                builder.add(thetas[i], phi, cut[i][0], cut[i][1], cut[i][2], cut[i][3]);
            }
        }
        return builder.build();
    }

    /** Sums over n, at each of the given angles. */
    Harmonics harmonics(double[] thetas) {
        double[][] sums = new double[2 * order + 1][4 * thetas.length];
        for (int size = 0; size <= order; size++) {
            var legendre = new Legendre(size, degree);
            double[] plus = weighted(size);
            double[] minus = weighted(-size);
            for (int i = 0; i < thetas.length; i++) {
                legendre.moveTo(thetas[i]);
                sum(legendre, size, plus, sums[order + size], 4 * i);
                if (size > 0) {
                    sum(legendre, -size, minus, sums[order - size], 4 * i);
                }
            }
        }
        return new Harmonics(sums);
    }

    private double[] weighted(int m) {
        double[] row = new double[4 * degree + 4];
        for (int n = Math.max(1, Math.abs(m)); n <= degree; n++) {
            for (int kind = 1; kind <= 2; kind++) {
                Complex product = coefficient(kind, m, n).multiply(factor(m, n));
                row[4 * n + 2 * kind - 2] = product.getReal();
                row[4 * n + 2 * kind - 1] = product.getImaginary();
            }
        }
        return row;
    }

    private void sum(Legendre legendre, int m, double[] q, double[] sums, int at) {
        for (int n = Math.max(1, Math.abs(m)); n <= degree; n++) {
            double u = Integer.signum(m) * legendre.overSine(n);
            double d = legendre.slope(n);
            sums[at] += q[4 * n] * u + q[4 * n + 2] * d;
            sums[at + 1] += q[4 * n + 1] * u + q[4 * n + 3] * d;
            sums[at + 2] -= q[4 * n + 1] * d + q[4 * n + 3] * u;
            sums[at + 3] += q[4 * n] * d + q[4 * n + 2] * u;
        }
    }
}
