package org.hornbench.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Levels against angle on a round grid, with +z upward. */
final class PolarChart {
    private static final int RING_DB = 20;

    private PolarChart() {}

    /** Redraws a Cartesian figure of levels in dB against angles in degrees. Its lowest level is the centre. */
    static Figure of(Figure levels) {
        double floor = levels.y().min();
        List<Series> series = new ArrayList<>();
        List<Marker> labels = new ArrayList<>();
        double[] around =
                IntStream.rangeClosed(0, 120).mapToDouble(i -> 3.0 * i).toArray();
        for (int level = 0; level > floor; level -= RING_DB) {
            double[] ring = new double[around.length];
            Arrays.fill(ring, level);
            series.add(bend(new Series("", Series.Style.GUIDE, 0, around, ring), floor));
            labels.add(new Marker(0.71 * (1 - level / floor), -0.71 * (1 - level / floor), level + " dB", false));
        }
        for (int degrees = -150; degrees <= 180; degrees += 30) {
            double sin = Math.sin(Math.toRadians(degrees));
            double cos = Math.cos(Math.toRadians(degrees));
            series.add(Series.segment("", Series.Style.GUIDE, 0, 0, sin, cos));
            labels.add(new Marker(1.1 * sin, 1.08 * cos, degrees + "°", false));
        }
        levels.series().forEach(line -> series.add(bend(line, floor)));
        return new Figure(
                levels.title(),
                Figure.Frame.POLAR,
                new Axis("", -1.15, 1.15),
                new Axis("", -1.15, 1.15),
                series,
                labels);
    }

    private static Series bend(Series line, double floor) {
        Function<DoubleUnaryOperator, double[]> along = project -> IntStream.range(0, line.x().length)
                .mapToDouble(
                        i -> Math.max(0, 1 - line.y()[i] / floor) * project.applyAsDouble(Math.toRadians(line.x()[i])))
                .toArray();
        return new Series(line.name(), line.style(), line.colour(), along.apply(Math::sin), along.apply(Math::cos));
    }
}
