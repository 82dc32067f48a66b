package org.hornbench.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hornbench.report.chart.Ticks;

/** Levels against angle on a round grid, with +z upward. */
final class PolarChart {
    private static final int MOST_RINGS = 6;

    /** Leaves room at the sides for the whole of the label of −90°. */
    private static final double HALF_WIDTH = 1.34;

    private static final double HALF_HEIGHT = 1.19;

    private PolarChart() {}

    /** Redraws a Cartesian figure of levels against angles in degrees. Its series come last, in their order. */
    static Figure of(Figure levels) {
        Axis radial = radial(levels);
        List<Series> series = new ArrayList<>(List.of(ring(radial.max(), radial)));
        List<Marker> labels = new ArrayList<>();
        Ticks rings = Ticks.of(radial, MOST_RINGS);
        double[] ticks = rings.on(radial);
        String unit = radial.label().endsWith("(dBi)") ? " dBi" : " dB";
        for (int i = ticks.length - 1; i >= 0 && ticks[i] > radial.min(); i--) {
            series.add(ring(ticks[i], radial));
            if ((ticks.length - 1 - i) % 2 == 0 && ticks[i] > radial.min() + 0.2 * radial.span()) {
                labels.add(bend(new Marker(135, ticks[i], rings.label(ticks[i]) + unit, false), radial));
            }
        }
        boolean signed = levels.series().stream()
                .flatMapToDouble(line -> Arrays.stream(line.x()))
                .noneMatch(angle -> angle > 181);
        for (int degrees = -150; degrees <= 180; degrees += 30) {
            double sin = Math.sin(Math.toRadians(degrees));
            double cos = Math.cos(Math.toRadians(degrees));
            series.add(Series.segment("", Series.Style.GUIDE, 0, 0, sin, cos));
            String label = degrees >= 0 ? degrees + "°" : signed ? "−" + -degrees + "°" : degrees + 360 + "°";
            labels.add(new Marker(1.18 * sin, 1.1 * cos, label, false));
        }
        levels.series()
                .forEach(
                        line -> series.add(bend(line.style() == Series.Style.LIMIT ? subdivided(line) : line, radial)));
        levels.markers().forEach(marker -> labels.add(bend(marker, radial)));
        return new Figure(
                        levels.title(),
                        Figure.Frame.POLAR,
                        new Axis("", -HALF_WIDTH, HALF_WIDTH),
                        new Axis("", -HALF_HEIGHT, HALF_HEIGHT),
                        series,
                        labels)
                .withCuts(new Cuts(List.of(), Map.of(), Optional.of(levels)));
    }

    /** Returns the levels from the centre to the rim. The headroom that a Cartesian axis has above 0 dB is left off. */
    static Axis radial(Figure levels) {
        Axis y = levels.y();
        boolean headroom = y.max() > 0 && y.max() < 0.05 * y.span();
        return headroom ? new Axis(y.label(), y.min(), 0) : y;
    }

    private static Series ring(double level, Axis radial) {
        return bend(subdivided(Series.segment("", Series.Style.GUIDE, 0, level, 360, level)), radial);
    }

    // A straight line becomes an arc, which needs points along it.
    private static Series subdivided(Series line) {
        int parts = 120;
        UnaryOperator<double[]> finer = values -> IntStream.rangeClosed(0, parts * (values.length - 1))
                .mapToDouble(i ->
                        values[i / parts] + (values[Math.ceilDiv(i, parts)] - values[i / parts]) * (i % parts) / parts)
                .toArray();
        return line.withPoints(finer.apply(line.x()), finer.apply(line.y()));
    }

    private static Marker bend(Marker marker, Axis radial) {
        double radius = radius(marker.y(), radial);
        double angle = Math.toRadians(marker.x());
        return new Marker(radius * Math.sin(angle), radius * Math.cos(angle), marker.label(), marker.dot());
    }

    private static Series bend(Series line, Axis radial) {
        Function<DoubleUnaryOperator, double[]> along = project -> IntStream.range(0, line.x().length)
                .mapToDouble(i -> radius(line.y()[i], radial) * project.applyAsDouble(Math.toRadians(line.x()[i])))
                .toArray();
        return new Series(line.name(), line.style(), line.colour(), along.apply(Math::sin), along.apply(Math::cos))
                .withVariant(line.variant());
    }

    private static double radius(double level, Axis radial) {
        return Math.max(0, (level - radial.min()) / radial.span());
    }
}
