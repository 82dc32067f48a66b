package org.hornbench.ui.range.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.measurement.LivePoint;
import org.hornbench.measurement.Plan;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.BenchFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;

/** What a running measurement has shown so far. The worker adds to it, and the window takes from it. */
final class Live {
    private static final int MOST_LINES = 500;

    private final Deque<String> lines = new ArrayDeque<>();
    private final Map<String, List<LivePoint>> traces = new LinkedHashMap<>();
    private Optional<LivePoint.Chart> chart = Optional.empty();
    private boolean plotting = true;
    private boolean fresh;
    private int samples;

    synchronized void log(String line) {
        lines.add(line);
        if (lines.size() > MOST_LINES) {
            lines.removeFirst();
        }
        fresh = true;
    }

    /** Counts a sample, and plots it as its procedure says. A plot that fails does not end the measurement. */
    void add(Plan plan, List<String> key, double[] values) {
        int number = count();
        try {
            if (plotting) {
                plan.routine().plot(plan.values(), number, key, values.clone()).ifPresent(this::plot);
            }
        } catch (InputException e) {
            plotting = false;
            log("The samples are recorded, but not plotted. " + e.getMessage());
        }
    }

    private synchronized int count() {
        fresh = true;
        return ++samples;
    }

    private synchronized void plot(LivePoint point) {
        if (!chart.equals(Optional.of(point.chart()))) {
            chart = Optional.of(point.chart());
            traces.clear();
        }
        if (Double.isFinite(point.x()) && Double.isFinite(point.y())) {
            traces.computeIfAbsent(point.trace(), name -> new ArrayList<>()).add(point);
        }
        fresh = true;
    }

    /** Returns whether anything has come since the last call. */
    synchronized boolean takeNews() {
        boolean had = fresh;
        fresh = false;
        return had;
    }

    synchronized int samples() {
        return samples;
    }

    synchronized String wire() {
        return String.join("\n", lines);
    }

    synchronized Figure figure() {
        if (traces.isEmpty()) {
            return Figure.around("The samples are drawn here as they are read", "Sample", "Level (dB)", List.of())
                    .withAxes(new Axis("Sample", 0, 100), new Axis("Level (dB)", -50, 0));
        }
        LivePoint.Chart shown = chart.orElseThrow();
        Series.Style style = shown.joined() ? Series.Style.LINE : Series.Style.POINTS;
        List<Series> series = new ArrayList<>();
        traces.forEach((name, points) ->
                series.add(BenchFigures.series(name, style, series.size(), points, LivePoint::x, LivePoint::y)));
        return Figure.around(shown.title(), shown.xLabel(), shown.yLabel(), series);
    }
}
