package org.hornbench.efficiency.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.hornbench.numerics.Curve;
import org.hornbench.numerics.Quadrature;

/** ∫ U sin θ dθ of a power averaged over φ, through a cubic spline: the trapezoid rule is a point out at 5° steps. */
public final class PowerIntegral {
    private static final Quadrature RULE = new Quadrature(3);

    /** Samples mirrored about a pole, where the mean is even, to keep the spline's free end away from it. */
    private static final int MIRRORED = 12;

    private final Curve power;
    private final double[] edges;
    private final double[] sums;

    PowerIntegral(HalfPlane mean, double[] values) {
        double[] theta = mean.theta();
        var samples = new TreeMap<Double, Double>();
        for (int i = 0; i < theta.length; i++) {
            samples.put(theta[i], values[i]);
            if (i <= MIRRORED && theta[i] > 0) {
                samples.put(-theta[i], values[i]);
            }
            if (i >= theta.length - 1 - MIRRORED && mean.reachesBack()) {
                samples.put(2 * Math.PI - theta[i], values[i]);
            }
        }
        power = new Curve(unbox(samples.keySet()), unbox(samples.values()));
        double reach = mean.reachesBack() ? Math.PI : mean.lastTheta();
        edges = DoubleStream.concat(Arrays.stream(theta), DoubleStream.of(0, reach))
                .sorted()
                .distinct()
                .toArray();
        sums = new double[edges.length];
        for (int i = 1; i < edges.length; i++) {
            sums[i] = sums[i - 1] + RULE.integrate(this::density, edges[i - 1], edges[i]);
        }
    }

    private static double[] unbox(Collection<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    Curve power() {
        return power;
    }

    /** Returns U sin θ. */
    double density(double thetaRad) {
        return power.applyAsDouble(thetaRad) * Math.sin(thetaRad);
    }

    double reachRad() {
        return edges[edges.length - 1];
    }

    double upTo(double thetaRad) {
        double limit = Math.clamp(thetaRad, 0, reachRad());
        int found = Arrays.binarySearch(edges, limit);
        int below = found >= 0 ? found : -found - 2;
        return sums[below] + RULE.integrate(this::density, edges[below], limit);
    }
}
