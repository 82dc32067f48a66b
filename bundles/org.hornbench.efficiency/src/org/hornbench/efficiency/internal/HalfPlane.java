package org.hornbench.efficiency.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;

/**
 * Power against angle along one line of directions, with the angles rising strictly.
 *
 * @param main the co-polar power, or the total where they cannot be told apart
 * @param cross the rest of the power
 */
public record HalfPlane(double phiRad, double[] theta, double[] main, double[] cross, boolean hasCross) {
    /**
     * Averages repeated directions in power.
     *
     * @param likelyAngles those of another plane, which are shared and not sorted through again if they are the same
     */
    private static HalfPlane of(Cut cut, PolarSplit split, double[] likelyAngles) {
        int size = cut.size();
        double[] main = new double[size];
        double[] cross = new double[size];
        boolean same = likelyAngles.length == size;
        for (int i = 0; i < size; i++) {
            same = same && likelyAngles[i] == cut.thetaRad(i);
            main[i] = split.mainPower(cut, i);
            cross[i] = split.crossPower(cut, i);
        }
        double[] theta = same ? likelyAngles : new double[size];
        for (int i = 0; !same && i < size; i++) {
            theta[i] = cut.thetaRad(i);
        }
        var plane = new HalfPlane(cut.phiRad(), theta, main, cross, split.hasCross());
        return same ? plane : plane.merged();
    }

    /** Converts every cut of a pattern. */
    static List<HalfPlane> of(Pattern pattern, PolarSplit split) {
        List<HalfPlane> all = new ArrayList<>();
        for (Cut cut : pattern.cuts()) {
            all.add(of(cut, split, all.isEmpty() ? new double[0] : all.getLast().theta));
        }
        return List.copyOf(all);
    }

    /**
     * Averages samples at the same angle, and any that lie far closer than their neighbours do: from a turntable's
     * uneven read-out those carry only noise, which a spline would magnify.
     */
    HalfPlane merged() {
        return distinct().mergedWithin(true);
    }

    /** Averages samples at the same angle. */
    HalfPlane distinct() {
        return mergedWithin(false);
    }

    private HalfPlane mergedWithin(boolean near) {
        int size = size();

        int unchanged = 1;
        while (unchanged < size && !joinsPrevious(unchanged, near)) {
            unchanged++;
        }
        if (unchanged == size) {
            return this;
        }
        HalfPlane out = first(size);
        int count = unchanged - 1;
        for (int first = count, end = unchanged; first < size; first = end, end++, count++) {
            while (end < size && joinsPrevious(end, near)) {
                end++;
            }
            boolean atEnd = first == 0 || end == size; // the range that is covered stays as it is
            out.theta[count] = near && !atEnd ? mean(theta, first, end) : theta[first == 0 ? 0 : end - 1];
            out.main[count] = mean(main, first, end);
            out.cross[count] = mean(cross, first, end);
        }
        return out.first(count);
    }

    private boolean joinsPrevious(int i, boolean near) {
        return near ? crowded(i) : theta[i] == theta[i - 1];
    }

    // A change of step, as from a fine main beam to coarse far angles, has a wide gap on one side only.
    private boolean crowded(int i) {
        double gap = theta[i] - theta[i - 1];
        double before = i > 1 ? theta[i - 1] - theta[i - 2] : Double.POSITIVE_INFINITY;
        double after = i + 1 < size() ? theta[i + 1] - theta[i] : Double.POSITIVE_INFINITY;
        return 4 * gap < before && 4 * gap < after && size() > 2;
    }

    static double mean(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum / (to - from);
    }

    /** Returns the samples with the given indices. */
    HalfPlane select(int[] indices) {
        int size = indices.length;
        var picked = new HalfPlane(phiRad, new double[size], new double[size], new double[size], hasCross);
        for (int i = 0; i < size; i++) {
            picked.theta[i] = theta[indices[i]];
            picked.main[i] = main[indices[i]];
            picked.cross[i] = cross[indices[i]];
        }
        return picked;
    }

    /** Returns a copy of the first so many samples. */
    HalfPlane first(int count) {
        return new HalfPlane(
                phiRad, Arrays.copyOf(theta, count), Arrays.copyOf(main, count), Arrays.copyOf(cross, count), hasCross);
    }

    public int size() {
        return theta.length;
    }

    public double total(int i) {
        return main[i] + cross[i];
    }

    public double[] totals() {
        double[] totals = new double[size()];
        for (int i = 0; i < totals.length; i++) {
            totals[i] = main[i] + cross[i];
        }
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

    static double[] phis(List<HalfPlane> planes) {
        double[] phis = new double[planes.size()];
        for (int i = 0; i < phis.length; i++) {
            phis[i] = planes.get(i).phiRad;
        }
        return phis;
    }
}
