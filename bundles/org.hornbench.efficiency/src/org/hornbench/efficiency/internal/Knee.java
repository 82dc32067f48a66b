package org.hornbench.efficiency.internal;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The sharpest bend of an efficiency curve as it is plotted (NASA CR-2133, section IV.D): the most negative
 *
 * <pre>y″/(1 + y′²)^1.5, with y the efficiency and x = θ/(4 HPBW),</pre>
 *
 * after Gaussian smoothing with σ = HPBW/25. The report's "highest second derivative", taken literally, would pick the
 * 78 % point of a Gaussian beam and not the 97 % that it shows.
 *
 * @param halfAngleRad that of the sharpest bend
 * @param rivalRad that of another bend which is nearly as sharp, so that a small change of the beam moves the knee
 *     there
 */
public record Knee(double halfAngleRad, OptionalDouble rivalRad) {
    private static final int STEPS_PER_SIGMA = 4;
    private static final int HALF_KERNEL = 5 * STEPS_PER_SIGMA;

    /** The Gaussian from its middle outward, and its sum over both sides. */
    private static final double[] KERNEL = IntStream.rangeClosed(0, HALF_KERNEL)
            .mapToDouble(j -> Math.exp(-Math.pow(j / (double) STEPS_PER_SIGMA, 2) / 2))
            .toArray();

    private static final double KERNEL_SUM = 2 * Arrays.stream(KERNEL).sum() - KERNEL[0];

    /**
     * A bend competes if it has this share of the sharpest one's curvature, and a lower or higher efficiency by this.
     */
    private static final double RIVAL_SHARE = 0.8;

    private static final double RIVAL_EFFICIENCY = 0.005;

    /**
     * Where two bends have merged, the curvature falls by less than this share within so many beamwidths of its
     * top. The
     * one bend of a Gaussian beam loses that share in a third of the distance.
     */
    private static final double MERGED_FALL = 0.05;

    private static final double MERGED_WIDTHS = 0.15;

    public static Knee of(AveragedPattern.Share share, double hpbwRad) {
        double step = hpbwRad / 25 / STEPS_PER_SIGMA;
        double reach = share.integral().reachRad();
        int count = (int) (reach / step) + 1 - (reach < Math.PI ? HALF_KERNEL : 0);
        double[] bend = bends(slopes(share, count + 2 * HALF_KERNEL, step, hpbwRad));
        int best = GreatCircle.highest(bend);
        double knee = step * summit(bend, best);
        OptionalDouble rival = OptionalDouble.empty();
        double widestGap = RIVAL_EFFICIENCY * share.whole();
        for (int i = 1; i + 1 < count; i++) {
            if (bend[i] < RIVAL_SHARE * bend[best]) {
                continue;
            }
            boolean separate = bend[i] > bend[i - 1] && bend[i] >= bend[i + 1];
            double widths = Math.abs(step * i - knee) / hpbwRad;
            boolean merged = widths > MERGED_WIDTHS / 3
                    && bend[i] >= (1 - MERGED_FALL * Math.min(1, Math.pow(widths / MERGED_WIDTHS, 2))) * bend[best];
            if (separate || merged) {
                double other = step * (separate ? summit(bend, i) : i);
                double gap =
                        Math.abs(share.integral().upTo(other) - share.integral().upTo(knee));
                rival = gap > widestGap ? OptionalDouble.of(other) : rival;
                widestGap = Math.max(widestGap, gap);
            }
        }
        return new Knee(knee, rival);
    }

    // y′ at even steps, from half a kernel before the axis.
    private static double[] slopes(AveragedPattern.Share share, int count, double stepRad, double hpbwRad) {
        double[] slope = new double[count];
        for (int i = 0; i < count; i++) {
            slope[i] = slopeAt(share, (i - HALF_KERNEL) * stepRad) * 4 * hpbwRad;
        }
        return slope;
    }

    private static double[] bends(double[] slope) {
        double[] bend = new double[slope.length - 2 * HALF_KERNEL];
        for (int i = 0; i < bend.length; i++) {
            bend[i] = bendAt(slope, i + HALF_KERNEL);
        }
        return bend;
    }

    private static double bendAt(double[] slope, int middle) {
        double first = KERNEL[0] * slope[middle];
        double second = 0; // but for a constant factor, which does not move the extreme
        for (int j = 1; j <= HALF_KERNEL; j++) {
            first += KERNEL[j] * (slope[middle + j] + slope[middle - j]);
            second += KERNEL[j] * j * (slope[middle + j] - slope[middle - j]);
        }
        double stretch = 1 + first * first / (KERNEL_SUM * KERNEL_SUM);
        return -second / (stretch * Math.sqrt(stretch));
    }

    // The top of the parabola through a maximum and its neighbours, as a fractional index.
    private static double summit(double[] values, int index) {
        if (index == 0 || index == values.length - 1) {
            return index;
        }
        double curvature = values[index - 1] - 2 * values[index] + values[index + 1];
        return index + (curvature < 0 ? (values[index - 1] - values[index + 1]) / (2 * curvature) : 0);
    }

    // dη/dθ, which is odd about both poles.
    private static double slopeAt(AveragedPattern.Share share, double thetaRad) {
        double folded = GreatCircle.wrapped(thetaRad);
        return Math.signum(folded) * share.integral().density(Math.abs(folded)) / share.whole();
    }
}
