package org.hornbench.efficiency.internal;

import java.util.Arrays;

/**
 * The sharpest bend of an efficiency curve as it is plotted (NASA CR-2133, section IV.D): the most negative
 *
 * <pre>y″/(1 + y′²)^1.5, with y the efficiency and x = θ/(4 HPBW),</pre>
 *
 * after Gaussian smoothing with σ = HPBW/25. The report's "highest second derivative", taken literally, would pick the
 * 78 % point of a Gaussian beam and not the 97 % that it shows.
 */
public final class Knee {
    private static final int STEPS_PER_SIGMA = 4;
    private static final int HALF_KERNEL = 5 * STEPS_PER_SIGMA;

    private Knee() {}

    /** Returns the half-angle of the knee. */
    public static double of(AveragedPattern.Share share, double hpbwRad) {
        double step = hpbwRad / 25 / STEPS_PER_SIGMA;
        double reach = share.integral().reachRad();
        int count = (int) (reach / step) + 1 - (reach < Math.PI ? HALF_KERNEL : 0);
        double[] slope = new double[count + 2 * HALF_KERNEL];
        Arrays.setAll(slope, i -> slopeAt(share, (i - HALF_KERNEL) * step) * 4 * hpbwRad);
        double[] kernel = new double[2 * HALF_KERNEL + 1];
        Arrays.setAll(kernel, j -> Math.exp(-Math.pow((j - HALF_KERNEL) / (double) STEPS_PER_SIGMA, 2) / 2));
        double norm = Arrays.stream(kernel).sum();
        double[] bend = new double[count];
        for (int i = 0; i < count; i++) {
            double first = 0;
            double second = 0; // but for a constant factor, which does not move the extreme
            for (int j = 0; j < kernel.length; j++) {
                first += kernel[j] * slope[i + j] / norm;
                second += kernel[j] * (j - HALF_KERNEL) * slope[i + j];
            }
            double stretch = 1 + first * first;
            bend[i] = -second / (stretch * Math.sqrt(stretch));
        }
        int best = GreatCircle.highest(bend);
        if (best == 0 || best == count - 1) {
            return best * step;
        }
        double curvature = bend[best - 1] - 2 * bend[best] + bend[best + 1];
        return step * (best + (curvature < 0 ? (bend[best - 1] - bend[best + 1]) / (2 * curvature) : 0));
    }

    // dη/dθ, which is odd about both poles.
    private static double slopeAt(AveragedPattern.Share share, double thetaRad) {
        double folded = Math.IEEEremainder(thetaRad, 2 * Math.PI);
        return Math.signum(folded) * share.integral().density(Math.abs(folded)) / share.whole();
    }
}
