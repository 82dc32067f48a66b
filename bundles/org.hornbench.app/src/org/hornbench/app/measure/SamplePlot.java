package org.hornbench.app.measure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hornbench.measurement.LivePoint;
import org.hornbench.measurement.Plan;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.BenchFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;

/** The samples of any procedure, as it plots them itself. */
final class SamplePlot implements LivePlot {
    private static final String BY_NUMBER = "Sample";

    private final Plan plan;
    private final Map<String, List<LivePoint>> traces = new LinkedHashMap<>();
    private LivePoint.Chart chart;
    private Axis x = new Axis(BY_NUMBER, 0, 100);
    private Axis y = new Axis("Level (dB)", -50, 0);

    SamplePlot(Plan plan) {
        this.plan = plan;
        chart = new LivePoint.Chart(plan.procedure().label(), x.label(), y.label(), false);
    }

    @Override
    public void add(int number, int expected, List<String> key, double[] values) {
        plan.routine()
                .plot(plan.values(), number, key, values.clone())
                .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
                .ifPresent(point -> plot(point, expected));
    }

    private synchronized void plot(LivePoint point, int expected) {
        if (traces.isEmpty() || !chart.equals(point.chart())) {
            chart = point.chart();
            traces.clear();
            x = chart.xLabel().equals(BY_NUMBER)
                    ? new Axis(BY_NUMBER, 0, expected + 1)
                    : about(chart.xLabel(), point.x());
            y = about(chart.yLabel(), point.y());
        }
        x = holding(x, point.x());
        y = holding(y, point.y());
        traces.computeIfAbsent(point.trace(), name -> new ArrayList<>()).add(point);
    }

    private static Axis about(String label, double value) {
        double margin = label.endsWith("(dB)") ? 5 + 1e-9 * Math.abs(value) : Math.max(0.1 * Math.abs(value), 1e-9);
        return new Axis(label, value - margin, value + margin);
    }

    // It grows by half its span more than is needed, so that it seldom does.
    private static Axis holding(Axis axis, double value) {
        return new Axis(
                axis.label(),
                value < axis.min() ? value - axis.span() / 2 : axis.min(),
                value > axis.max() ? value + axis.span() / 2 : axis.max());
    }

    @Override
    public synchronized Figure figure(Prediction prediction) {
        Series.Style style = chart.joined() ? Series.Style.LINE : Series.Style.POINTS;
        List<Series> series = new ArrayList<>();
        traces.forEach((name, points) ->
                series.add(BenchFigures.series(name, style, series.size(), points, LivePoint::x, LivePoint::y)));
        return new Figure(chart.title(), Figure.Frame.CARTESIAN, x, y, series, List.of());
    }
}
