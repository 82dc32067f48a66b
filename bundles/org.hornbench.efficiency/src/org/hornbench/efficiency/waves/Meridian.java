package org.hornbench.efficiency.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.numerics.Curve;

/**
 * The field of one half-plane at even steps of θ from 0 to π.
 *
 * @param field four values for each θ: the real and imaginary parts of Ludwig's x and y
 */
record Meridian(double phiRad, double[] field) {
    /** A field that ends short of the back pole is faded out over this angle, as a step would ring in every wave. */
    private static final double FADE_RAD = Math.toRadians(10);
    /** A field that ends above this share of the peak's power has too much beyond its end. */
    private static final double HIGHEST_EDGE = 0.1;

    private static final int MOST_STEPS = 2 * SphericalWaves.HIGHEST_DEGREE;
    private static final double SAME_ANGLE_RAD = 1e-8;

    /** Puts the cuts of a pattern in x and y on common steps, and says what that took. */
    static List<Meridian> of(Pattern pattern, double peakPower, Consumer<String> warnings) {
        int steps = steps(pattern);
        List<Meridian> meridians = new ArrayList<>();
        double shortest = Math.PI;
        double edge = 0;
        boolean interpolated = false;
        for (Cut cut : pattern.cuts()) {
            double[] thetas = distinctAngles(cut);
            int last = thetas.length - 1;
            if (last < 3 || thetas[0] > 1.01 * (thetas[1] - thetas[0])) {
                throw new InputException(
                        "The cut at φ = " + Text.degrees(cut.phiRad(), 1) + " does not run from the axis outward, so"
                                + " the pattern cannot be expanded in spherical waves.",
                        "Give cuts from θ = 0° to 180°, or write .cut.");
            }
            boolean whole = Math.PI - thetas[last] <= 1.01 * (thetas[last] - thetas[last - 1]);
            shortest = whole ? shortest : Math.min(shortest, thetas[last]);
            edge = whole ? edge : Math.max(edge, cut.totalPower(cut.size() - 1) / peakPower);
            interpolated |= IntStream.rangeClosed(0, last)
                    .anyMatch(i -> Math.abs(thetas[i] - Math.PI * i / steps) > 1e-3 * Math.PI / steps);
            meridians.add(resampled(cut, thetas, steps, whole ? Math.PI : thetas[last]));
        }
        if (shortest < Math.PI) {
            String end = Text.format(
                    "The samples end at θ = %s, at a level of up to %.1f dB",
                    Text.degrees(shortest, 1), Math.max(-200, Physics.decibels(edge)));
            if (edge > HIGHEST_EDGE) {
                throw new InputException(
                        end + ", and spherical waves need the whole sphere.",
                        "Give the pattern out to 180°, or write .cut.");
            }
            warnings.accept(end + ". Spherical waves need the whole sphere, so the field was faded to nothing over the"
                    + " next 10°. Spillover and back lobes from this file are too low.");
        }
        if (interpolated) {
            warnings.accept("The cuts were interpolated to even steps of " + Text.degrees(Math.PI / steps, 2) + ".");
        }
        return meridians;
    }

    // Where the steps vary, the finer ones are those of the main beam. The very finest may be a turntable's jitter.
    private static int steps(Pattern pattern) {
        double step = Math.PI / 4;
        for (Cut cut : pattern.cuts()) {
            double[] thetas = distinctAngles(cut);
            double[] gaps = IntStream.range(1, thetas.length)
                    .mapToDouble(i -> thetas[i] - thetas[i - 1])
                    .sorted()
                    .toArray();
            step = gaps.length == 0 ? step : Math.min(step, gaps[gaps.length / 8]);
        }
        return (int) Math.min(MOST_STEPS, Math.round(Math.PI / step));
    }

    private static double[] distinctAngles(Cut cut) {
        return IntStream.range(0, cut.size())
                .filter(i -> i == 0 || cut.thetaRad(i) - cut.thetaRad(i - 1) > SAME_ANGLE_RAD)
                .mapToDouble(cut::thetaRad)
                .toArray();
    }

    // A direction that occurs twice is averaged. Any difference between the two shows in the expansion's error.
    private static Meridian resampled(Cut cut, double[] thetas, int steps, double reachRad) {
        double[][] parts = new double[4][thetas.length];
        int[] counts = new int[thetas.length];
        for (int i = 0, at = 0; i < cut.size(); i++) {
            at += at + 1 < thetas.length && cut.thetaRad(i) >= thetas[at + 1] ? 1 : 0;
            counts[at]++;
            for (int part = 0; part < 4; part++) {
                double value = part % 2 == 0 ? cut.re(i, part / 2) : cut.im(i, part / 2);
                parts[part][at] += (value - parts[part][at]) / counts[at];
            }
        }
        double[] field = new double[4 * steps + 4];
        double fadeRad = Math.min(FADE_RAD, Math.PI - reachRad);
        for (int part = 0; part < 4; part++) {
            var curve = new Curve(thetas, parts[part]);
            for (int i = 0; i <= steps; i++) {
                double theta = Math.PI * i / steps;
                double beyond = theta > reachRad + SAME_ANGLE_RAD ? Math.min(1, (theta - reachRad) / fadeRad) : 0;
                field[4 * i + part] = curve.applyAsDouble(theta) * (1 + Math.cos(Math.PI * beyond)) / 2;
            }
        }
        return new Meridian(cut.phiRad(), field);
    }

    /** Returns this field in another half-plane, with x and y each multiplied by a sign. */
    Meridian image(double otherPhiRad, int signX, int signY) {
        double[] copy = new double[field.length];
        Arrays.setAll(copy, i -> field[i] * (i % 4 < 2 ? signX : signY));
        return new Meridian(otherPhiRad - 2 * Math.PI * Math.floor(otherPhiRad / (2 * Math.PI)), copy);
    }

    /** Returns the sum over the samples of the power of x, for component 0, or of y. */
    double power(int component) {
        return IntStream.range(0, field.length)
                .filter(i -> i % 4 / 2 == component)
                .mapToDouble(i -> field[i] * field[i])
                .sum();
    }

    /** Returns four values for each θ: the real and imaginary parts of F_θ and of F_φ. */
    double[] spherical() {
        double cos = Math.cos(phiRad);
        double sin = Math.sin(phiRad);
        double[] turned = new double[field.length];
        Arrays.setAll(turned, i -> field[i] * cos + (i % 4 < 2 ? field[i + 2] : -field[i - 2]) * sin);
        return turned;
    }
}
