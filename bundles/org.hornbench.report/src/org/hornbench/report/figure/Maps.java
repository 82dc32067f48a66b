package org.hornbench.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.Symmetry;

/** Levels over a plane, in colour. */
public final class Maps {
    /** The bands of a map, each this many decibels wide, from the peak down. */
    private static final int BANDS = 8;

    /** Samples further apart than this say too little of what lies between them. */
    private static final double WIDEST_STEP_DEG = 30.1;

    /** Half the width of the stripe that shows a cut with no neighbour. */
    private static final double STRIPE_DEG = 2;

    private Maps() {}

    /**
     * Returns a series of rectangles for each band. The last takes all that is lower, and NaN stays blank.
     *
     * @param levelsDb against the peak, by row from the bottom and then by column, over the two axes
     * @deprecated give the figure a {@link Raster}, which is smooth and has a colour bar
     */
    @Deprecated
    public static List<Series> bands(Axis x, Axis y, double[][] levelsDb, double bandDb) {
        List<Series> series = new ArrayList<>();
        for (int band = 0; band < BANDS; band++) {
            DoubleStream.Builder xs = DoubleStream.builder();
            DoubleStream.Builder ys = DoubleStream.builder();
            for (int row = 0; row < levelsDb.length; row++) {
                double[] levels = levelsDb[row];
                int wanted = band;
                IntPredicate inside = i -> i >= 0
                        && i < levels.length
                        && Math.floor(Math.clamp(-levels[i] / bandDb, 0, BANDS - 1)) == wanted;
                for (int i = 0; i <= levels.length; i++) {
                    if (inside.test(i) != inside.test(i - 1)) {
                        xs.add(x.min() + x.span() * i / levels.length);
                        ys.add(y.min() + y.span() * (row + (inside.test(i) ? 0 : 1)) / levelsDb.length);
                    }
                }
            }
            series.add(new Series(
                    band + 1 < BANDS ? "to −" + Text.number((band + 1) * bandDb, 3) : "lower",
                    Series.Style.AREA,
                    band,
                    xs.build().toArray(),
                    ys.build().toArray()));
        }
        return series;
    }

    /**
     * Returns a pattern's total power against θ and φ. It is interpolated between neighbouring samples and across the
     * symmetry that the pattern states. A hole in the grid stays blank, and a lone cut is a stripe.
     */
    public static Figure sphere(Pattern pattern) {
        double peak = pattern.cuts().stream()
                .flatMapToDouble(cut -> IntStream.range(0, cut.size()).mapToDouble(cut::totalPower))
                .max()
                .orElseThrow();
        NavigableMap<Double, double[]> meridians = meridians(pattern);
        double[] phis =
                meridians.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        List<double[]> powers = List.copyOf(meridians.values());
        double[][] levels = new double[180][360];
        for (int column = 0; column < 360; column++) {
            double place = pattern.info().symmetry() == Symmetry.ROTATIONAL ? 0 : place(phis, column + 0.5, STRIPE_DEG);
            for (int row = 0; row < 180; row++) {
                int at = row;
                double power = between(place, i -> powers.get(i)[at]);
                levels[row][column] =
                        Double.isNaN(power) ? Double.NaN : Physics.decibels(Math.max(power / peak, 1e-30));
            }
        }
        var x = new Axis("φ (deg)", 0, 360);
        var y = new Axis("θ (deg)", 0, 180);
        return new Figure("Total power", Figure.Frame.CARTESIAN, x, y, List.of(), List.of())
                .withRaster(new Raster(
                        x, y, levels, new Axis("Level (dB)", Figure.POLAR_FLOOR_DB, 0), Raster.Scale.SEQUENTIAL));
    }

    // The power at each degree of θ, by φ in degrees. A turn is added on both sides, to close the circle.
    private static NavigableMap<Double, double[]> meridians(Pattern pattern) {
        NavigableMap<Double, double[]> sampled = new TreeMap<>();
        for (Cut cut : pattern.cuts()) {
            double[] thetas = IntStream.range(0, cut.size())
                    .mapToDouble(i -> Math.toDegrees(cut.thetaRad(i)))
                    .toArray();
            sampled.put(
                    Math.toDegrees(cut.phiRad()),
                    IntStream.range(0, 180)
                            .mapToDouble(row -> between(place(thetas, row + 0.5, 0.51), cut::totalPower))
                            .toArray());
        }
        NavigableMap<Double, double[]> all = new TreeMap<>();
        BiConsumer<Double, double[]> put = (phi, powers) -> IntStream.of(-720, -360, 0, 360, 720)
                .forEach(turn -> all.putIfAbsent(Math.round(100 * (phi + turn)) / 100.0, powers));
        sampled.forEach(put);
        if (pattern.info().symmetry() != Symmetry.NONE) {
            sampled.forEach((phi, powers) ->
                    DoubleStream.of(-phi, 180 - phi, 180 + phi).forEach(image -> put.accept(image, powers)));
        }
        return all;
    }

    // Returns where an angle lies among rising ones, as an index with a fraction, or NaN where none stands for it.
    private static double place(double[] angles, double angle, double reach) {
        int found = Arrays.binarySearch(angles, angle);
        if (found >= 0) {
            return found;
        }
        int above = -found - 1;
        IntToDoubleFunction gap = i -> i > 0 && i < angles.length ? angles[i] - angles[i - 1] : 0;
        double step = gap.applyAsDouble(above);
        if (step > 0
                && step <= WIDEST_STEP_DEG
                && step <= 1.5 * Math.max(gap.applyAsDouble(above - 1), gap.applyAsDouble(above + 1))) {
            return above - (angles[above] - angle) / step;
        }
        int nearest = above == angles.length || above > 0 && angle - angles[above - 1] < angles[above] - angle
                ? above - 1
                : above;
        return nearest >= 0 && Math.abs(angles[nearest] - angle) <= reach ? nearest : Double.NaN;
    }

    private static double between(double place, IntToDoubleFunction value) {
        if (Double.isNaN(place)) {
            return place;
        }
        int below = (int) place;
        double first = value.applyAsDouble(below);
        return place == below ? first : first + (place - below) * (value.applyAsDouble(below + 1) - first);
    }
}
