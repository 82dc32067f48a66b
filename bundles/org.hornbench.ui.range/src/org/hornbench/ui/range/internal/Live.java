package org.hornbench.ui.range.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hornbench.core.Physics;
import org.hornbench.measurement.Procedure;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.BenchFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;

/** What a running measurement has shown so far. The worker adds to it, and the window takes from it. */
final class Live {
    private static final int MOST_LINES = 500;

    private final Deque<String> lines = new ArrayDeque<>();
    private final Map<String, List<double[]>> traces = new LinkedHashMap<>();
    private String cut = "";
    private String frequency = "";
    private String title = "";
    private boolean pattern = true;
    private boolean fresh;
    private int samples;

    synchronized void log(String line) {
        lines.add(line);
        if (lines.size() > MOST_LINES) {
            lines.removeFirst();
        }
        fresh = true;
    }

    /** Keeps the passes of the present cut at the first frequency, or every reading of another procedure. */
    synchronized void add(Procedure procedure, List<String> key, double[] values) {
        samples++;
        fresh = true;
        pattern = procedure.id().equals("pattern");
        Function<String, String> part = column -> key.get(procedure.keyColumns().indexOf(column));
        if (!pattern) {
            double power = procedure.id().equals("sweep")
                    ? values[1] * values[1] + values[2] * values[2]
                    : values[0] * Physics.powerRatio(values[1]);
            title = procedure.label();
            if (power > 0 && !key.getFirst().equals("zero")) {
                traces.computeIfAbsent("", name -> new ArrayList<>())
                        .add(new double[] {samples, Physics.decibels(power)});
            }
            return;
        }
        frequency = frequency.isEmpty() ? part.apply("frequency_hz") : frequency;
        if (part.apply("frequency_hz").equals(frequency) && !key.getFirst().matches("calibration|before|after.*")) {
            if (!cut.equals(part.apply("roll_deg"))) {
                cut = part.apply("roll_deg");
                traces.clear();
            }
            title = "As read, at a roll of " + cut + "°";
            traces.computeIfAbsent(
                            key.getFirst() + ", " + part.apply("attenuation_db") + " dB in", name -> new ArrayList<>())
                    .add(new double[] {values[2], values[0]});
        }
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
        List<Series> series = new ArrayList<>();
        traces.forEach((name, points) -> series.add(BenchFigures.series(
                name,
                pattern ? Series.Style.LINE : Series.Style.POINTS,
                series.size(),
                points,
                at -> at[0],
                at -> at[1])));
        Figure figure = Figure.around(
                series.isEmpty() ? "The cut is drawn here as it is read" : title,
                pattern ? "Azimuth (deg)" : "Sample",
                "Level (dB)",
                series);
        return series.isEmpty()
                ? figure.withAxes(new Axis("Azimuth (deg)", -180, 180), new Axis("Level (dB)", -50, 0))
                : figure;
    }
}
