package org.hornbench.report.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.Symmetry;

/** Levels over a plane, in bands of colour. */
public final class Maps {
    /** The bands of a map, each this many decibels wide, from the peak down. */
    private static final int BANDS = 8;

    private Maps() {}

    /**
     * Returns a series of rectangles for each band. The last takes all that is lower, and NaN stays blank.
     *
     * @param levelsDb against the peak, by row from the bottom and then by column, over the two axes
     */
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

    /** Returns a pattern's total power against θ and φ, each direction from its nearest sample. */
    public static Figure sphere(Pattern pattern) {
        boolean mirrored = pattern.info().symmetry() != Symmetry.NONE;
        double peak = pattern.cuts().stream()
                .flatMapToDouble(cut -> IntStream.range(0, cut.size()).mapToDouble(cut::totalPower))
                .max()
                .orElseThrow();
        double[][] levels = new double[180][180];
        for (int column = 0; column < 180; column++) {
            double around = Math.toRadians(2 * column + 1);
            double phi = mirrored ? Math.acos(Math.abs(Math.cos(around))) : around;
            ToDoubleFunction<Cut> distance = cut -> Math.abs(Math.IEEEremainder(cut.phiRad() - phi, 2 * Math.PI));
            Cut cut = Collections.min(pattern.cuts(), Comparator.comparingDouble(distance));
            boolean known = distance.applyAsDouble(cut) < Math.toRadians(23)
                    || pattern.info().symmetry() == Symmetry.ROTATIONAL;
            for (int row = 0, at = 0; row < 180; row++) {
                double theta = Math.toRadians(row + 0.5);
                while (at + 1 < cut.size() && cut.thetaRad(at) + cut.thetaRad(at + 1) < 2 * theta) {
                    at++;
                }
                levels[row][column] = known && Math.abs(cut.thetaRad(at) - theta) < Math.toRadians(5)
                        ? Physics.decibels(cut.totalPower(at) / peak)
                        : Double.NaN;
            }
        }
        var x = new Axis("φ (deg)", 0, 360);
        var y = new Axis("θ (deg)", 0, 180);
        return new Figure("Total power (dB)", Figure.Frame.CARTESIAN, x, y, bands(x, y, levels, 7.5), List.of());
    }
}
