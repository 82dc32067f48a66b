package org.hornbench.reflectometer.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.hornbench.numerics.LinearFit;
import org.hornbench.reflectometer.Bench;
import org.hornbench.reflectometer.Measurement;

/**
 * The wave P = D + A cos φ + B sin φ, with φ = 2βd, fitted to probes by weighted least squares (NASA CR-2133, equations
 * 9 to 11). For three probes this is the solution of its equations 13 to 15.
 *
 * @param fit D, A and B, with their covariance and χ²
 */
public record StandingWave(LinearFit fit) {
    /** A normal variable passes this many standard deviations 27 times in 10,000. Every test here is at that level. */
    private static final double SIGMAS = 3;

    private static final double Z_95 = 1.959964;
    private static final double[] MISFIT_LIMITS = IntStream.rangeClosed(1, Bench.MOST_PROBES)
            .mapToDouble(freedom -> new ChiSquaredDistribution(null, freedom).inverseCumulativeProbability(0.9973))
            .toArray();

    static Optional<StandingWave> fit(ProbeSet probes, double beta) {
        double strongest = Arrays.stream(probes.powers()).max().orElseThrow();
        double[][] rows = new double[probes.size()][];
        double[] deviations = new double[probes.size()];
        for (int i = 0; i < rows.length; i++) {
            double phase = 2 * beta * probes.distancesM()[i];
            rows[i] = new double[] {1, Math.cos(phase), Math.sin(phase)};
            deviations[i] = probes.noise() * Math.max(probes.powers()[i], 1e-8 * strongest);
        }
        return strongest > 0 && spansTheWave(rows)
                ? Optional.of(new StandingWave(LinearFit.of(rows, probes.powers(), deviations)))
                : Optional.empty();
    }

    // Whether any three probes give the denominator of equations 13 to 15 a size above rounding in their distances.
    private static boolean spansTheWave(double[][] rows) {
        for (int j = 1; j < rows.length; j++) {
            for (int k = j + 1; k < rows.length; k++) {
                double area = (rows[j][1] - rows[0][1]) * (rows[k][2] - rows[0][2])
                        - (rows[k][1] - rows[0][1]) * (rows[j][2] - rows[0][2]);
                if (Math.abs(area) > 1e-3) {
                    return true;
                }
            }
        }
        return false;
    }

    private double mean() {
        return fit.values()[0];
    }

    private double amplitude() {
        return Math.hypot(fit.values()[1], fit.values()[2]);
    }

    private double phase() {
        return Math.atan2(fit.values()[2], fit.values()[1]);
    }

    public double maximum() {
        return mean() + amplitude();
    }

    // The standard deviation of D + factor × amplitude.
    private double deviation(double factor) {
        double[] gradient = {1, factor * Math.cos(phase()), factor * Math.sin(phase())};
        return Math.sqrt(fit.covariance(gradient, gradient));
    }

    private double phaseDeviation() {
        double[] gradient = {0, -Math.sin(phase()) / amplitude(), Math.cos(phase()) / amplitude()};
        return Math.sqrt(fit.covariance(gradient, gradient));
    }

    /** Returns χ². */
    double misfit() {
        return fit.misfit();
    }

    /** Returns whether the readings agree within their noise, given so many degrees of freedom. */
    public boolean agrees(int freedom) {
        return misfit() <= MISFIT_LIMITS[freedom - 1];
    }

    /** Returns whether spare readings agree a million times better than their noise allows, as computed ones do. */
    public boolean isExact() {
        return misfit() < 1e-12;
    }

    /** Returns whether the wave stays above zero, within the noise. */
    public boolean isPassive() {
        return mean() > 0 && mean() - amplitude() > -SIGMAS * deviation(-1);
    }

    /** Returns whether the fitted minimum is known to a tenth of itself. */
    public boolean showsItsMinimum() {
        double minimumDeviation = deviation(-1) + amplitude() * Math.pow(phaseDeviation(), 2) / 2;
        return amplitude() < mean() / 2 || mean() - amplitude() > 10 * minimumDeviation;
    }

    /**
     * Returns whether the minimum lies at a two-way phase, within the noise and a small allowance for the distances.
     */
    public boolean hasItsMinimumAt(double twoWayPhase) {
        return Math.abs(Math.IEEEremainder(phase() + Math.PI - twoWayPhase, 2 * Math.PI))
                < 5 * phaseDeviation() + 0.005;
    }

    /** Returns the standard deviation of (A + jB)/D, which unlike that of Γ stays finite at total reflection. */
    double contrastDeviation() {
        double[] a = {-fit.values()[1] / mean(), 1, 0};
        double[] b = {-fit.values()[2] / mean(), 0, 1};
        return Math.sqrt(fit.covariance(a, a) + fit.covariance(b, b)) / Math.abs(mean());
    }

    // Equations 17 and 21, for the contrast m = √(A² + B²)/D.
    private static double magnitude(double contrast) {
        double m = Math.clamp(contrast, 0, 1);
        return m / (1 + Math.sqrt((1 - m) * (1 + m)));
    }

    Complex s11() {
        return ComplexUtils.polar2Complex(magnitude(mean() > 0 ? amplitude() / mean() : 1), phase());
    }

    /** Returns the reflection, with its covariance by linear propagation. */
    public Measurement.Estimate estimate() {
        double contrast = amplitude() / mean();
        double size = magnitude(contrast);
        double[] ofContrast = {-contrast / mean(), Math.cos(phase()) / mean(), Math.sin(phase()) / mean()};
        double spread = Math.sqrt(fit.covariance(ofContrast, ofContrast));
        // The slope of the magnitude is infinite at total reflection, so a chord stands for it there.
        double slope = contrast + spread < 1
                ? (1 + size * size) / (2 * Math.sqrt(1 - contrast * contrast))
                : (1 - magnitude(1 - spread)) / spread;
        double[] radial = Arrays.stream(ofContrast).map(part -> slope * part).toArray();
        double scale = (1 + size * size) / (2 * mean());
        double[] tangential = {0, -scale * Math.sin(phase()), scale * Math.cos(phase())};
        return turned(
                size,
                new double[] {
                    fit.covariance(radial, radial),
                    fit.covariance(tangential, tangential),
                    fit.covariance(radial, tangential)
                },
                magnitude(contrast - Z_95 * spread),
                magnitude(contrast + Z_95 * spread));
    }

    /** Returns the reflection from this wave's maximum and phase and a minimum that was measured by itself. */
    public Measurement.Estimate estimate(NullDepth depth) {
        double ratio = Math.sqrt(depth.power() / maximum());
        double size = Math.abs(1 - ratio) / (1 + ratio);
        double spread = (1 - size * size) / 4 * Math.hypot(depth.noise(), deviation(1) / maximum());
        return turned(
                size,
                new double[] {spread * spread, Math.pow(size * phaseDeviation(), 2), 0},
                size - Z_95 * spread,
                Math.min(1, size + Z_95 * spread));
    }

    // From the radial variance, the tangential one and their covariance, to those of the real and imaginary parts.
    private Measurement.Estimate turned(double size, double[] polar, double lowest, double highest) {
        double cos = Math.cos(phase());
        double sin = Math.sin(phase());
        return new Measurement.Estimate(
                ComplexUtils.polar2Complex(size, phase()),
                cos * cos * polar[0] + sin * sin * polar[1] - 2 * cos * sin * polar[2],
                sin * sin * polar[0] + cos * cos * polar[1] + 2 * cos * sin * polar[2],
                cos * sin * (polar[0] - polar[1]) + (cos * cos - sin * sin) * polar[2],
                lowest,
                highest,
                mean() / (1 + size * size));
    }
}
