package org.hornbench.reflectometer;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.InputException;
import org.hornbench.core.units.Dimension;
import org.hornbench.numerics.Interpolation;
import org.hornbench.numerics.LinearFit;

/**
 * The probe section's own reflection at one frequency, from a load behind a series of spacers (NASA CR-2133, figure
 * 42).
 *
 * @param s11 what a perfect load would seem to reflect
 * @param centre of the circle that the spacers trace
 * @param scatter the RMS distance of the points from that circle
 * @param arcRad how much of the circle they cover
 */
public record Residual(double frequencyHz, Complex s11, Complex centre, double radius, double scatter, double arcRad) {
    /** A residual serves for frequencies within this share of those at which it was measured. */
    private static final double REACH = 0.005;

    /**
     * Fits a circle to three or more reflections.
     *
     * @throws InputException if they do not make one
     */
    public static Residual fit(double frequencyHz, List<Complex> points) {
        var tooFew = new InputException(
                "The spacers at " + Dimension.FREQUENCY.format(frequencyHz, 6) + " do not trace a circle.",
                "Use a load that reflects, and three or more spacers over half a guide wavelength.");
        double[] c;
        try { // x² + y² = 2 a x + 2 b y + c
            c = LinearFit.of(
                            points.stream()
                                    .map(p -> new double[] {2 * p.getReal(), 2 * p.getImaginary(), 1})
                                    .toArray(double[][]::new),
                            points.stream()
                                    .mapToDouble(p -> Math.pow(p.abs(), 2))
                                    .toArray())
                    .values();
        } catch (ArithmeticException inLine) {
            throw tooFew;
        }
        var centre = new Complex(c[0], c[1]);
        double radius = Math.sqrt(c[2] + Math.pow(centre.abs(), 2));
        double scatter = Math.sqrt(points.stream()
                .mapToDouble(p -> Math.pow(p.subtract(centre).abs() - radius, 2))
                .average()
                .orElseThrow());
        double[] angles = points.stream()
                .mapToDouble(p -> p.subtract(centre).getArgument())
                .sorted()
                .toArray();
        double gap = IntStream.range(0, angles.length)
                .mapToDouble(
                        i -> i == 0 ? angles[0] + 2 * Math.PI - angles[angles.length - 1] : angles[i] - angles[i - 1])
                .max()
                .orElseThrow();
        if (!(centre.abs() + radius < 1 && scatter < radius / 4)) {
            throw tooFew;
        }
        // A lossless two-port does not take the circle's centre to the chart's. The report's √(VSWR max/VSWR min) is
        // exact.
        double vswr = Math.sqrt(ratio(centre.abs() + radius) * ratio(centre.abs() - radius));
        return new Residual(
                frequencyHz,
                ComplexUtils.polar2Complex(Math.abs(vswr - 1) / (vswr + 1), centre.getArgument()),
                centre,
                radius,
                scatter,
                2 * Math.PI - gap);
    }

    private static double ratio(double signedSize) {
        return (1 + signedSize) / (1 - signedSize);
    }

    public double vswr() {
        return ratio(s11.abs());
    }

    /** Returns a measurement without the residual, which is interpolated between the frequencies given. */
    public static Measurement remove(List<Residual> residuals, Measurement raw) {
        NavigableMap<Double, Complex> known = new TreeMap<>();
        residuals.forEach(residual -> known.put(residual.frequencyHz, residual.s11));
        double frequency = raw.frequencyHz().orElse(0);
        if (raw.s11().isEmpty()) {
            return raw;
        } else if (frequency < (1 - REACH) * known.firstKey() || frequency > (1 + REACH) * known.lastKey()) {
            List<String> warnings = Stream.concat(
                            raw.warnings().stream(),
                            Stream.of("The residual was not measured near this frequency, so it is not removed."))
                    .toList();
            return new Measurement(
                    raw.frequencyHz(),
                    raw.s11(),
                    raw.method(),
                    raw.check(),
                    raw.estimate(),
                    raw.foundFrequency(),
                    warnings);
        }
        Complex e = Interpolation.linear(known, frequency);
        UnaryOperator<Complex> undo = seen ->
                seen.subtract(e).divide(Complex.ONE.subtract(e.conjugate().multiply(seen)));
        var check = new Measurement.SelfCheck(
                raw.check().triples().stream()
                        .map(triple -> new Measurement.Triple(
                                triple.probes(), triple.s11().map(undo), triple.used()))
                        .toList(),
                raw.check().errorRadius(),
                raw.check().consistent(),
                raw.check().suspects());
        Optional<Measurement.Estimate> estimate = raw.estimate().map(seen -> {
            double change = undo.apply(seen.s11()).abs() - seen.s11().abs();
            return new Measurement.Estimate(
                    undo.apply(seen.s11()),
                    seen.varianceRe(),
                    seen.varianceIm(),
                    seen.covariance(),
                    Math.max(0, seen.lowest() + change),
                    Math.min(1, seen.highest() + change),
                    seen.forwardPower());
        });
        return new Measurement(
                raw.frequencyHz(),
                raw.s11().map(undo),
                raw.method(),
                check,
                estimate,
                raw.foundFrequency(),
                raw.warnings());
    }
}
