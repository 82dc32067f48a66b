package org.hornbench.radiometer;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hornbench.efficiency.EfficiencyCurve;

/** How much of a pattern falls on the sky, taking the pattern as its mean over φ. */
public final class SceneWeights {
    private static final int RINGS = 1440;

    private final double[] theta = new double[RINGS];
    private final double[] share = new double[RINGS];
    private final double horizonRad;

    /**
     * Weighs the power outside the target's cone.
     *
     * @param horizonRad the horizon's angle from straight down: π/2 on the ground, and less from a height
     */
    public SceneWeights(EfficiencyCurve curve, double targetRad, double horizonRad) {
        this.horizonRad = horizonRad;
        DoubleUnaryOperator edge = i -> targetRad + (curve.reachRad() - targetRad) * i / RINGS;
        DoubleUnaryOperator inside =
                i -> curve.at(edge.applyAsDouble(i)).total().orElseThrow();
        Arrays.setAll(theta, i -> edge.applyAsDouble(i + 0.5));
        Arrays.setAll(share, i -> inside.applyAsDouble(i + 1) - inside.applyAsDouble(i));
    }

    /** Returns the share of all power that is outside the target's cone and above the horizon. */
    public double skyShare(double pointingRad) {
        double sum = 0;
        for (int i = 0; i < RINGS; i++) {
            // By the spherical cosine rule, a ring crosses the horizon at this cosine of its azimuth.
            double crossing = (Math.cos(horizonRad) - Math.cos(pointingRad) * Math.cos(theta[i]))
                    / (Math.abs(Math.sin(pointingRad) * Math.sin(theta[i])) + 1e-300);
            sum += share[i] * (1 - Math.acos(Math.clamp(crossing, -1, 1)) / Math.PI);
        }
        return sum;
    }
}
