package org.hornbench.efficiency.internal;

import java.util.Arrays;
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
        power = mirrored(mean, values);
        int first = theta[0] > 0 ? 1 : 0;
        boolean onToPole = mean.reachesBack() && mean.lastTheta() < Math.PI;
        edges = new double[first + theta.length + (onToPole ? 1 : 0)];
        edges[edges.length - 1] = Math.PI;
        System.arraycopy(theta, 0, edges, first, theta.length);
        sums = new double[edges.length];
        for (int i = 1; i < edges.length; i++) {
            sums[i] = sums[i - 1] + between(edges[i - 1], edges[i]);
        }
    }

    private static Curve mirrored(HalfPlane mean, double[] values) {
        double[] theta = mean.theta();
        int last = theta.length - 1;
        double[] x = new double[theta.length + 2 * (MIRRORED + 1)];
        double[] y = new double[x.length];
        int count = 0;
        for (int i = Math.min(MIRRORED, last); i >= 0 && theta[i] > 0; i--) {
            x[count] = -theta[i];
            y[count++] = values[i];
        }
        System.arraycopy(theta, 0, x, count, theta.length);
        System.arraycopy(values, 0, y, count, theta.length);
        count += theta.length;
        for (int i = last; mean.reachesBack() && i >= Math.max(0, last - MIRRORED); i--) {
            if (2 * Math.PI - theta[i] > x[count - 1]) {
                x[count] = 2 * Math.PI - theta[i];
                y[count++] = values[i];
            }
        }
        return new Curve(Arrays.copyOf(x, count), Arrays.copyOf(y, count));
    }

    private double between(double fromRad, double toRad) {
        double sum = 0;
        for (int i = 0; i < RULE.size(); i++) {
            sum += RULE.weight(i) * density(fromRad + RULE.node(i) * (toRad - fromRad));
        }
        return sum * (toRad - fromRad);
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
        return sums[below] + between(edges[below], limit);
    }
}
