package org.hornbench.efficiency.screening;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hornbench.core.Physics;
import org.hornbench.efficiency.internal.Roughness;
import org.hornbench.numerics.LinearFit;

/**
 * One quantity along a plane through the axis, in which to look for a sample that stands alone. A pattern is smooth
 * between its nulls, and falls toward a null or rises toward a lobe from both sides. A spike or a dropout does neither.
 *
 * @param power at each angle, on the pattern's own scale
 * @param resolved whether the step is fine enough for the main beam
 */
record LevelTrace(double[] angle, double[] power, boolean resolved) {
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

    /** The field of noise has a longer tail than a ripple has, so a departure must be this many times its scatter. */
    private static final double FIELD_SCATTERS = 14;

    private static final double[] IMPULSE = {1, -4, 6, -4, 1};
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
        double product = productBeside(index);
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
        double highest = 0;
        for (int i = from; i <= from + NEIGHBOURS; i++) {
            highest = i == index ? highest : Math.max(highest, power[i]);
        }
        // On the way into a null the level bends as much at each neighbour, and no parabola need be fitted.
        boolean bendsMost = (index < 2 || bend(index) > bend(index - 1))
                && (index + 2 >= power.length || bend(index) > bend(index + 1));
        OptionalDouble smooth = bendsMost ? fromSmoothNeighbours(index, from) : OptionalDouble.empty();
        if (smooth.isPresent()) {
            return smooth;
        } else if (!mayBeBeam && power[index] > highest * Physics.powerRatio(ABOVE_NOISE_DB)) {
            return OptionalDouble.of(fromFields(index));
        }
        return resolved ? fromSmoothPower(index) : OptionalDouble.empty();
    }

    /**
     * At coarse steps a null or a floor spoils the parabola in dB, but the power itself still runs smoothly. One wrong
     * sample then shows in its fourth differences as a multiple of 1, −4, 6, −4, 1, and leaves little else.
     */
    private OptionalDouble fromSmoothPower(int index) {
        int from = Math.max(2, index - 4);
        int to = Math.min(power.length - 3, index + 4);
        if (index == 0 || index == power.length - 1 || to - from < 4 || !isEven(from - 2, to + 2)) {
            return OptionalDouble.empty();
        }
        double along = 0;
        double norm = 0;
        double all = 0;
        for (int i = from; i <= to; i++) {
            double difference = Roughness.fourthDifference(power, i);
            double weight = Math.abs(i - index) <= 2 ? IMPULSE[i - index + 2] : 0;
            along += weight * difference;
            norm += weight * weight;
            all += difference * difference;
        }
        double excess = along / norm;
        double doubt = Math.sqrt(Math.max(0, all - along * excess) / norm);
        // Far under the beam the difference is lost in the doubt, and the neighbours' fields give the better value.
        double expected = power[index] - excess > 2 * doubt ? power[index] - excess : fromFields(index);
        boolean alone = Math.abs(excess) > SCATTERS * doubt
                && (power[index] - expected) * excess > 0
                && Math.abs(level(index) - Roughness.level(expected)) > LEAST_DB
                && !isWithinFieldNoise(index, expected);
        return alone ? OptionalDouble.of(expected) : OptionalDouble.empty();
    }

    // The cubic through the two magnitudes on either side, or the mean in dB of the nearest if that is higher.
    private double fromFields(int index) {
        double between = Math.sqrt(productBeside(index));
        if (index < 2 || index + 2 >= power.length) {
            return between;
        }
        double near = Math.sqrt(power[index - 1]) + Math.sqrt(power[index + 1]);
        double far = Math.sqrt(power[index - 2]) + Math.sqrt(power[index + 2]);
        return Math.max(between, Math.pow(Math.max(0, 4 * near - far) / 6, 2));
    }

    private boolean isEven(int from, int to) {
        double step = (angle[to] - angle[from]) / (to - from);
        return IntStream.rangeClosed(from, to)
                .allMatch(i -> Math.abs(angle[i] - angle[from] - (i - from) * step) < step / 20);
    }

    private double productBeside(int index) {
        return power[index == 0 ? 1 : index - 1] * power[index == power.length - 1 ? index - 1 : index + 1];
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
        double rippleDb = Roughness.decibels(around(index, expected), Math.min(index, NOISE_REACH));
        return Math.abs(level(index) - Physics.decibels(expected)) < SCATTERS * rippleDb
                || isWithinFieldNoise(index, expected);
    }

    private boolean isWithinFieldNoise(int index, double expected) {
        double[] fields = Arrays.stream(around(index, expected)).map(Math::sqrt).toArray();
        return Math.abs(Math.sqrt(power[index]) - Math.sqrt(expected))
                < FIELD_SCATTERS * Roughness.of(fields, Math.min(index, NOISE_REACH), NOISE_REACH);
    }

    private double[] around(int index, double expected) {
        int from = Math.max(0, index - NOISE_REACH);
        double[] near = Arrays.copyOfRange(power, from, Math.min(power.length, index + NOISE_REACH + 1));
        near[index - from] = expected;
        return near;
    }

    private double level(int index) {
        return Roughness.level(power[index]);
    }
}
