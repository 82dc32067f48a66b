package org.hornbench.efficiency.screening;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.hornbench.core.Physics;
import org.hornbench.efficiency.internal.Roughness;
import org.hornbench.numerics.LinearFit;

/**
 * One quantity along a plane through the axis, in which to look for a sample that stands alone. A pattern is smooth
 * between its nulls, and falls toward a null or rises toward a lobe from both sides. A spike or a dropout does neither.
 *
 * @param power at each angle, on the pattern's own scale
 */
record LevelTrace(double[] angle, double[] power) {
    /** A sample is compared with this many of its nearest neighbours. */
    static final int NEIGHBOURS = 6;

    /** A smaller departure is not worth mending. */
    private static final double LEAST_DB = 1;

    /** Noise alone puts a sample this far above all of its neighbours once in two million times. */
    private static final double ABOVE_NOISE_DB = 15;

    /** Neighbours that stray farther from a parabola in dB are noise or fine lobes, and foretell nothing. */
    private static final double SMOOTH_DB = 1.2;

    /** A departure must be this many times the neighbours' own scatter. */
    private static final double SCATTERS = 8;

    private static final double IN_LINE = Physics.powerRatio(2 * 0.8);
    private static final int NOISE_REACH = 20;

    /**
     * A field that passes through zero is 6 dB lower one step away than two steps away. A part of that marks a null.
     */
    private static final double NULL_DB = 1.5;

    private static final double LOBE_DB = 3;

    /**
     * Returns whether a sample lies within 0.8 dB of the mean of those beside it, as nearly all do. It is a quick test.
     */
    boolean isInLine(int index) {
        double product = power[index == 0 ? 1 : index - 1] * power[index == power.length - 1 ? index - 1 : index + 1];
        double square = power[index] * power[index];
        return square <= IN_LINE * product && product <= IN_LINE * square;
    }

    /**
     * Returns the power that a sample should have, if it stands alone.
     *
     * @param mayBeBeam whether it could be a main beam that is narrower than the step
     */
    OptionalDouble expected(int index, boolean mayBeBeam) {
        int from = Math.clamp(index - NEIGHBOURS / 2, 0, power.length - NEIGHBOURS - 1);
        int before = index == 0 ? 1 : index - 1;
        int after = index == power.length - 1 ? index - 1 : index + 1;
        double between = Math.sqrt(power[before] * power[after]);
        double highest = 0;
        for (int i = from; i <= from + NEIGHBOURS; i++) {
            highest = i == index ? highest : Math.max(highest, power[i]);
        }
        // On the way into a null the level bends as much at each neighbour, and no parabola need be fitted.
        boolean bendsMost = (index < 2 || bend(index) > bend(index - 1))
                && (index + 2 >= power.length || bend(index) > bend(index + 1));
        OptionalDouble smooth = bendsMost ? fromSmoothNeighbours(index, from) : OptionalDouble.empty();
        boolean aboveAll = !mayBeBeam && power[index] > highest * Physics.powerRatio(ABOVE_NOISE_DB);
        return smooth.isEmpty() && aboveAll ? OptionalDouble.of(between) : smooth;
    }

    private double bend(int index) {
        return index == 0 || index == power.length - 1
                ? Double.POSITIVE_INFINITY
                : Math.abs(level(index - 1) + level(index + 1) - 2 * level(index));
    }

    private OptionalDouble fromSmoothNeighbours(int index, int from) {
        boolean inside = index >= 2 && index + 2 < power.length;
        double span = angle[from + NEIGHBOURS] - angle[from];
        double[][] rows = new double[NEIGHBOURS][];
        double[] levels = new double[NEIGHBOURS];
        for (int i = from, row = 0; i <= from + NEIGHBOURS; i++) {
            if (i != index) {
                double x = (angle[i] - angle[index]) / span;
                rows[row] = new double[] {1, x, x * x};
                levels[row++] = level(i);
            }
        }
        if (Arrays.stream(angle, from, from + NEIGHBOURS + 1).distinct().count() < 5) {
            return OptionalDouble.empty();
        }
        LinearFit fit = LinearFit.of(rows, levels);
        double expectedDb = fit.values()[0];
        double departure = level(index) - expectedDb;
        double scatter = Math.sqrt(fit.misfit() / (NEIGHBOURS - 3));
        double[] atSample = {1, 0, 0};
        // Near an end of the trace the parabola is carried outward, and is that much less sure.
        double leverage = Math.sqrt(1 + fit.covariance(atSample, atSample));
        if (scatter > SMOOTH_DB || Math.abs(departure) < Math.max(LEAST_DB, leverage * SCATTERS * scatter)) {
            return OptionalDouble.empty();
        }
        int inward = index < 2 ? 1 : -1;
        double approach = inside
                ? (level(index - 1) + level(index + 1) - level(index - 2) - level(index + 2)) / 2
                : level(index + inward) - level(index + 2 * inward);
        boolean approached = departure < 0 ? approach < -NULL_DB : approach > LOBE_DB;
        double expected = Physics.powerRatio(expectedDb);
        return approached || isWithinNoise(index, expected) ? OptionalDouble.empty() : OptionalDouble.of(expected);
    }

    // Six neighbours may be smooth by chance, so the noise is judged over more: as a ripple in dB, and as an added
    // field.
    private boolean isWithinNoise(int index, double expected) {
        int from = Math.max(0, index - NOISE_REACH);
        double[] near = Arrays.copyOfRange(power, from, Math.min(power.length, index + NOISE_REACH + 1));
        near[index - from] = expected;
        double fieldNoise = Roughness.of(Arrays.stream(near).map(Math::sqrt).toArray(), index - from, NOISE_REACH);
        return Math.abs(level(index) - Physics.decibels(expected)) < SCATTERS * Roughness.decibels(near, index - from)
                || Math.abs(Math.sqrt(power[index]) - Math.sqrt(expected)) < SCATTERS * fieldNoise;
    }

    private double level(int index) {
        return Roughness.level(power[index]);
    }
}
