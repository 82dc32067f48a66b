package org.hornbench.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.units.Dimension;
import org.hornbench.report.internal.Shown;

/** Figures of reflection over frequency. */
public final class MatchFigures {
    private static final double HIGHEST_VSWR = 20;

    private MatchFigures() {}

    /** Returns the VSWR of named sweeps, with a limit if there is one. Points with no VSWR are left out. */
    public static Figure vswr(Map<String, List<Reflection>> sweeps, OptionalDouble limit) {
        List<Series> series = against(sweeps, Reflection::vswr);
        Axis x = frequencyAxis(series);
        limit.ifPresent(value -> series.add(Series.limit("Limit", x.min(), x.max(), value, Series.Side.ABOVE)));
        DoubleSummaryStatistics values =
                series.stream().flatMapToDouble(s -> Arrays.stream(s.y())).summaryStatistics();
        double top =
                values.getCount() == 0 ? 2 : Math.min(values.getMax(), Math.max(HIGHEST_VSWR, 2 * values.getMin()));
        return new Figure(
                "VSWR",
                Figure.Frame.CARTESIAN,
                x,
                new Axis("VSWR", 1, 1 + Math.max(0.01, 1.1 * (top - 1))),
                series,
                List.of());
    }

    /** Returns the return loss of named sweeps. */
    public static Figure returnLoss(Map<String, List<Reflection>> sweeps) {
        List<Series> series = against(sweeps, point -> OptionalDouble.of(Math.min(100, point.returnLossDb())));
        return new Figure(
                "Return loss",
                Figure.Frame.CARTESIAN,
                frequencyAxis(series),
                Axis.around("Return loss (dB)", series.stream().flatMapToDouble(s -> Arrays.stream(s.y()))),
                series,
                List.of());
    }

    private static List<Series> against(
            Map<String, List<Reflection>> sweeps, Function<Reflection, OptionalDouble> value) {
        List<Series> series = new ArrayList<>();
        sweeps.forEach((name, sweep) -> {
            List<Reflection> points = sorted(sweep).stream()
                    .filter(point -> value.apply(point).isPresent())
                    .toList();
            series.add(new Series(
                    name,
                    points.size() == 1 ? Series.Style.POINTS : Series.Style.LINE,
                    series.size(),
                    points.stream()
                            .mapToDouble(point -> point.frequencyHz() / 1e9)
                            .toArray(),
                    points.stream()
                            .mapToDouble(point -> value.apply(point).orElseThrow())
                            .toArray()));
        });
        return series;
    }

    private static Axis frequencyAxis(List<Series> series) {
        return Axis.around("Frequency (GHz)", series.stream().flatMapToDouble(s -> Arrays.stream(s.x())));
    }

    /**
     * Returns a Smith chart of named sweeps, with the ends of the first labelled by frequency.
     *
     * @param radius the |Γ| at the chart's rim; below 1 it expands about the centre. When empty, the data decide
     */
    public static Figure smith(Map<String, List<Reflection>> sweeps, OptionalDouble radius) {
        double largest = sweeps.values().stream()
                .flatMap(List::stream)
                .mapToDouble(point -> point.s11().abs())
                .max()
                .orElse(1);
        double rim = radius.orElse(DoubleStream.of(0.05, 0.1, 0.2, 0.5)
                .filter(r -> r >= 1.1 * largest)
                .findFirst()
                .orElse(1));
        var grid = new SmithGrid(rim);
        List<Series> series = new ArrayList<>(grid.lines());
        List<Marker> markers = new ArrayList<>(grid.labels());
        int colour = 0;
        for (Map.Entry<String, List<Reflection>> sweep : sweeps.entrySet()) {
            List<Reflection> points = sorted(sweep.getValue());
            series.add(new Series(
                            sweep.getKey(),
                            points.size() == 1 ? Series.Style.POINTS : Series.Style.LINE,
                            colour,
                            points.stream()
                                    .mapToDouble(point -> point.s11().getReal())
                                    .toArray(),
                            points.stream()
                                    .mapToDouble(point -> point.s11().getImaginary())
                                    .toArray())
                    .withNotes(points.stream()
                            .map(point -> Shown.frequency(point.frequencyHz()))
                            .toList()));
            if (colour++ == 0) {
                labelled(points, rim)
                        .forEach(point -> markers.add(new Marker(
                                point.s11().getReal(),
                                point.s11().getImaginary(),
                                Dimension.FREQUENCY.format(point.frequencyHz(), 4),
                                true)));
            }
        }
        double reach = 1.12 * (rim < 1 ? rim : Math.max(1, Math.min(largest, 2)));
        String title = rim < 1 ? "Smith chart, out to |Γ| = " + Text.number(rim, 3) : "Smith chart";
        return new Figure(
                title,
                Figure.Frame.SMITH,
                new Axis("Re Γ", -reach, reach),
                new Axis("Im Γ", -reach, reach),
                series,
                markers);
    }

    /**
     * Returns a Smith chart on another grid.
     *
     * @param rim the |Γ| at which it ends
     * @param admittance whether its circles are of conductance and susceptance
     */
    public static Figure regrid(Figure smith, double rim, boolean admittance) {
        Figure empty = smith(Map.of(), OptionalDouble.of(rim));
        double turn = admittance ? -1 : 1;
        UnaryOperator<double[]> turned =
                values -> Arrays.stream(values).map(value -> turn * value).toArray();
        return new Figure(
                empty.title().replace("Smith", admittance ? "Admittance" : "Smith"),
                empty.frame(),
                empty.x(),
                empty.y(),
                Stream.concat(
                                empty.series().stream()
                                        .map(line -> new Series(
                                                "", line.style(), 0, turned.apply(line.x()), turned.apply(line.y()))),
                                smith.series().stream().filter(line -> line.style() != Series.Style.GUIDE))
                        .toList(),
                Stream.concat(
                                empty.markers().stream()
                                        .map(label ->
                                                new Marker(turn * label.x(), turn * label.y(), label.label(), false)),
                                smith.markers().stream().filter(Marker::dot))
                        .toList());
    }

    // The ends, then a few between, as long as their labels stay clear of each other.
    private static List<Reflection> labelled(List<Reflection> points, double rim) {
        List<Reflection> inside =
                points.stream().filter(point -> point.s11().abs() <= 1.05 * rim).toList();
        List<Reflection> chosen = new ArrayList<>();
        for (double place : inside.isEmpty() ? new double[0] : new double[] {0, 1, 0.5, 0.25, 0.75}) {
            Reflection point = inside.get((int) Math.round(place * (inside.size() - 1)));
            if (chosen.stream()
                    .map(other -> other.s11().subtract(point.s11()))
                    .allMatch(gap -> Math.abs(gap.getReal()) > 0.4 * rim || Math.abs(gap.getImaginary()) > 0.1 * rim)) {
                chosen.add(point);
            }
        }
        return chosen;
    }

    private static List<Reflection> sorted(List<Reflection> points) {
        return points.stream()
                .sorted(Comparator.comparingDouble(Reflection::frequencyHz))
                .toList();
    }
}
