package org.hornbench.efficiency.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hornbench.core.pattern.Cut;

/**
 * Power against angle along one line of directions, with the angles rising strictly.
 *
 * @param main the co-polar power, or the total where they cannot be told apart
 * @param cross the rest of the power
 */
public record HalfPlane(double phiRad, double[] theta, double[] main, double[] cross, boolean hasCross) {
    /** Averages repeated directions in power. */
    public static HalfPlane of(Cut cut, PolarSplit split) {
        int size = cut.size();
        var plane = new HalfPlane(cut.phiRad(), new double[size], new double[size], new double[size], split.hasCross());
        for (int i = 0; i < size; i++) {
            plane.theta[i] = cut.thetaRad(i);
            plane.main[i] = split.mainPower(cut, i);
            plane.cross[i] = split.crossPower(cut, i);
        }
        return plane.merged();
    }

    /**
     * Averages samples at the same angle, and any that lie far closer than their neighbours do: from a turntable's
     * uneven read-out those carry only noise, which a spline would magnify.
     */
    HalfPlane merged() {
        return mergedWithin(false).mergedWithin(true);
    }

    private HalfPlane mergedWithin(boolean near) {
        int size = size();
        IntPredicate joinsPrevious = near ? this::crowded : i -> theta[i] == theta[i - 1];
        if (IntStream.range(1, size).noneMatch(joinsPrevious)) {
            return this;
        }
        var out = new HalfPlane(phiRad, new double[size], new double[size], new double[size], hasCross);
        int count = 0;
        for (int first = 0, end = 1; first < size; first = end, end++, count++) {
            while (end < size && joinsPrevious.test(end)) {
                end++;
            }
            boolean atEnd = first == 0 || end == size; // the range that is covered stays as it is
            out.theta[count] = near && !atEnd ? mean(theta, first, end) : theta[first == 0 ? 0 : end - 1];
            out.main[count] = mean(main, first, end);
            out.cross[count] = mean(cross, first, end);
        }
        int kept = count;
        return out.select(IntStream.range(0, kept).toArray());
    }

    // A change of step, as from a fine main beam to coarse far angles, has a wide gap on one side only.
    private boolean crowded(int i) {
        double gap = theta[i] - theta[i - 1];
        double before = i > 1 ? theta[i - 1] - theta[i - 2] : Double.POSITIVE_INFINITY;
        double after = i + 1 < size() ? theta[i + 1] - theta[i] : Double.POSITIVE_INFINITY;
        return size() > 2 && 4 * gap < Math.min(before, after);
    }

    private static double mean(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum / (to - from);
    }

    /** Returns the samples with the given indices. */
    HalfPlane select(int[] indices) {
        UnaryOperator<double[]> pick =
                values -> Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
        return new HalfPlane(phiRad, pick.apply(theta), pick.apply(main), pick.apply(cross), hasCross);
    }

    public int size() {
        return theta.length;
    }

    public double total(int i) {
        return main[i] + cross[i];
    }

    public double[] totals() {
        double[] totals = new double[size()];
        Arrays.setAll(totals, this::total);
        return totals;
    }

    public double lastTheta() {
        return theta[theta.length - 1];
    }

    /** Returns the median step between samples. */
    public double step() {
        double[] steps = IntStream.range(1, size())
                .mapToDouble(i -> theta[i] - theta[i - 1])
                .sorted()
                .toArray();
        return steps.length == 0 ? 0 : steps[steps.length / 2];
    }

    /** Returns whether the samples come within a step of θ = 0. */
    public boolean reachesFront() {
        return size() > 1 && theta[0] <= 1.01 * (theta[1] - theta[0]);
    }

    /** Returns whether the samples come within a step of θ = π. */
    public boolean reachesBack() {
        return size() > 1 && Math.PI - lastTheta() <= 1.01 * (lastTheta() - theta[size() - 2]);
    }
}
