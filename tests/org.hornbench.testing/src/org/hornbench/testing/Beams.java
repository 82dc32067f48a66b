package org.hornbench.testing;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;

/** Analytic beams, and their efficiencies by means that share nothing with the product. */
public final class Beams {
    public static final double WIDTH = Math.toRadians(25);

    /** The power of cos θ that gives a 25° beam. */
    public static final double COSINE_POWER = Math.log(0.5) / Math.log(Math.cos(WIDTH / 2));

    private Beams() {}

    public static double cosine(double theta) {
        return Math.pow(Math.max(0, Math.cos(theta)), COSINE_POWER);
    }

    public static DoubleUnaryOperator gaussian(double widthRad, double floor) {
        return theta -> Math.exp(-4 * Math.log(2) * Math.pow(theta / widthRad, 2)) + floor;
    }

    /** Returns a pattern polarised along x with the same power in every plane, on a grid of whole steps in degrees. */
    public static Pattern grid(DoubleUnaryOperator power, double thetaStep, double thetaEnd, double phiStep) {
        var builder = new PatternBuilder(
                PatternInfo.of(Components.X_Y, Phase.ABSOLUTE).withFrequencyHz(3.8e9));
        for (double phi = 0; phi < 360; phi += phiStep) {
            for (double theta = 0; theta <= thetaEnd + 1e-9; theta += thetaStep) {
                double field = Math.sqrt(power.applyAsDouble(Math.toRadians(theta)));
                builder.add(Math.toRadians(theta), Math.toRadians(phi), field, 0, 0, 0);
            }
        }
        return builder.build();
    }

    /** Returns one cut at whole degrees from 0 to 359, with its beam at the given angle in degrees. */
    public static Pattern cut(double centre, DoubleUnaryOperator power) {
        var builder = new PatternBuilder(PatternInfo.of(Components.CO_ONLY, Phase.NONE));
        for (int angle = 0; angle < 360; angle++) {
            builder.addPower(
                    Math.toRadians(angle),
                    0,
                    power.applyAsDouble(Math.toRadians(Math.abs(Math.IEEEremainder(angle - centre, 360)))),
                    0);
        }
        return builder.build();
    }

    /** Returns the share of power within a cone, by the midpoint rule in very small steps. */
    public static double efficiency(DoubleUnaryOperator power, double halfAngleRad) {
        return integral(power, halfAngleRad) / integral(power, Math.PI);
    }

    private static double integral(DoubleUnaryOperator power, double limit) {
        double step = limit / 20_000;
        return step
                * IntStream.range(0, 20_000)
                        .mapToDouble(i -> (i + 0.5) * step)
                        .map(theta -> power.applyAsDouble(theta) * Math.sin(theta))
                        .sum();
    }
}
