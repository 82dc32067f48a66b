package org.hornbench.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.units.Dimension;
import org.hornbench.reflectometer.Bench;
import org.hornbench.reflectometer.Measurement;
import org.hornbench.reflectometer.Reading;
import org.hornbench.reflectometer.Residual;
import org.hornbench.reflectometer.ResistiveLoss;

/** Figures of the reflectometer's measurements, and of budgets. */
public final class BenchFigures {
    private static final int CIRCLE_POINTS = 48;
    /** More error circles than this would hide the points. */
    private static final int MOST_CIRCLES = 201;

    private BenchFigures() {}

    /** Returns a Smith chart of measurements, each in its error circle, with the circles that spacers traced. */
    public static Figure smith(List<Measurement> measurements, List<Residual> residuals, OptionalDouble radius) {
        List<Reflection> points = measurements.stream()
                .flatMap(measurement -> measurement.reflection().stream())
                .toList();
        Figure chart = MatchFigures.smith(Map.of("", points), radius);
        List<Series> series = new ArrayList<>(chart.series());
        Series line = series.removeLast();
        // Several loads at one frequency lie on no curve.
        if (residuals.isEmpty()
                && points.stream()
                                .mapToDouble(Reflection::frequencyHz)
                                .distinct()
                                .count()
                        == points.size()) {
            series.add(line);
        }
        series.add(new Series("", Series.Style.POINTS, 0, line.x(), line.y()));
        for (Measurement measurement : measurements.size() > MOST_CIRCLES ? List.<Measurement>of() : measurements) {
            measurement
                    .check()
                    .errorRadius()
                    .ifPresent(
                            error -> series.add(circle(measurement.s11().orElseThrow(), error, Series.Style.RAY, 1)));
        }
        residuals.forEach(residual -> series.add(circle(residual.centre(), residual.radius(), Series.Style.DASHED, 2)));
        return new Figure(chart.title(), chart.frame(), chart.x(), chart.y(), series, chart.markers());
    }

    private static Series circle(Complex centre, double radius, Series.Style style, int colour) {
        double[] angles = IntStream.rangeClosed(0, CIRCLE_POINTS)
                .mapToDouble(i -> 2 * Math.PI * i / CIRCLE_POINTS)
                .toArray();
        return new Series(
                "",
                style,
                colour,
                Arrays.stream(angles)
                        .map(a -> centre.getReal() + radius * Math.cos(a))
                        .toArray(),
                Arrays.stream(angles)
                        .map(a -> centre.getImaginary() + radius * Math.sin(a))
                        .toArray());
    }

    /** Returns a series through items. */
    public static <T> Series series(
            String name, Series.Style style, int colour, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return new Series(
                name,
                style,
                colour,
                items.stream().mapToDouble(x).toArray(),
                items.stream().mapToDouble(y).toArray());
    }

    /** Returns the probes' readings on the standing wave that their result implies, with any suspect one apart. */
    public static Optional<Figure> standingWave(Bench bench, Reading.Probes reading, Measurement result) {
        return result.reflection().map(found -> {
            double beta = bench.guide().phaseConstant(found.frequencyHz());
            List<Double> places = bench.distancesM();
            ToDoubleFunction<Double> shape = at -> power(found.s11(), beta, at);
            Map<Boolean, List<Integer>> suspect = IntStream.range(0, places.size())
                    .boxed()
                    .collect(Collectors.partitioningBy(
                            i -> result.check().suspects().contains(i + 1)));
            double forward = suspect.get(false).stream()
                            .mapToDouble(i -> reading.powers()[i])
                            .sum()
                    / suspect.get(false).stream()
                            .map(places::get)
                            .mapToDouble(shape)
                            .sum();
            double reach = Math.max(1.1 * Collections.max(places), Math.PI / beta);
            return wave(
                    found,
                    beta,
                    reach,
                    List.of(
                            series(
                                    "Read",
                                    Series.Style.POINTS,
                                    2,
                                    suspect.get(false),
                                    i -> 1e3 * places.get(i),
                                    i -> reading.powers()[i] / forward),
                            series(
                                    "Suspect",
                                    Series.Style.POINTS,
                                    1,
                                    suspect.get(true),
                                    i -> 1e3 * places.get(i),
                                    i -> reading.powers()[i] / forward)));
        });
    }

    /** Returns the standing wave that a slotted line's reading implies, with its minimum nearest the load. */
    public static Optional<Figure> standingWave(Bench bench, Reading.SlottedLine reading, Measurement result) {
        return result.reflection().map(found -> {
            double beta = reading.guideWavelengthM().isPresent()
                    ? 2 * Math.PI / reading.guideWavelengthM().getAsDouble()
                    : bench.guide().phaseConstant(found.frequencyHz());
            double half = Math.PI / beta;
            double minimum = reading.minimumM() - half * Math.floor(reading.minimumM() / half);
            return wave(
                    found,
                    beta,
                    2 * half,
                    List.of(series(
                            "Minimum",
                            Series.Style.POINTS,
                            2,
                            List.of(minimum),
                            at -> 1e3 * at,
                            at -> power(found.s11(), beta, at))));
        });
    }

    /** Returns |1 + Γ exp(−2jβd)|². */
    private static double power(Complex s11, double beta, double distanceM) {
        return Math.pow(
                s11.multiply(ComplexUtils.polar2Complex(1, -2 * beta * distanceM))
                        .add(1)
                        .abs(),
                2);
    }

    private static Figure wave(Reflection found, double beta, double reachM, List<Series> read) {
        List<Double> places =
                IntStream.rangeClosed(0, 200).mapToObj(i -> reachM * i / 200).toList();
        List<Series> series = new ArrayList<>(read);
        series.addFirst(
                series("Implied", Series.Style.LINE, 0, places, at -> 1e3 * at, at -> power(found.s11(), beta, at)));
        return Figure.around(
                "Standing wave at " + Dimension.FREQUENCY.format(found.frequencyHz(), 6),
                "From the load (mm)",
                "Power / forward power",
                series);
    }

    /** Returns the one-way loss of each termination against frequency, with the outliers apart. */
    public static Figure loss(ResistiveLoss loss) {
        Map<String, List<ResistiveLoss.Point>> groups = loss.points().stream()
                .collect(Collectors.groupingBy(
                        point -> point.outlier() ? "flagged as resonant" : point.termination(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Series> series = new ArrayList<>();
        groups.forEach((name, points) -> series.add(series(
                name,
                Series.Style.POINTS,
                series.size(),
                points,
                point -> point.frequencyHz() / 1e9,
                ResistiveLoss.Point::oneWayDb)));
        return Figure.around("Half the return loss", "Frequency (GHz)", "One-way loss (dB)", series);
    }

    /** Returns named values in kelvin as bars, the first on top. */
    public static Figure bars(String title, Map<String, Double> kelvin, int colour) {
        Axis x = Axis.around(
                "Kelvin",
                DoubleStream.concat(DoubleStream.of(0), kelvin.values().stream().mapToDouble(k -> k)));
        List<Series> series = new ArrayList<>(List.of(Series.segment("", Series.Style.GUIDE, 0, -kelvin.size(), 0, 1)));
        List<Marker> labels = new ArrayList<>();
        kelvin.forEach((name, value) -> {
            double y = -labels.size();
            series.add(new Series("", Series.Style.BAR, colour, new double[] {0, value}, new double[] {y, y}));
            labels.add(new Marker(x.min() + x.span() / 100, y + 0.36, Text.format("%s: %.2f K", name, value), false));
        });
        return new Figure(title, Figure.Frame.BARS, x, new Axis("", 0.5 - kelvin.size(), 0.7), series, labels);
    }
}
