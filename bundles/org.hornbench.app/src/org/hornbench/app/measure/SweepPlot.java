package org.hornbench.app.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.units.Frequencies;
import org.hornbench.instrument.Antenna;
import org.hornbench.measurement.Plan;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.BenchFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;

/** An analyser's S11 over the planned span. */
final class SweepPlot implements LivePlot {
    private static final double FLOOR_DB = -60;
    private static final int PREDICTED_POINTS = 31;

    private final List<Double> frequenciesHz;
    private final List<Reflection> points = new ArrayList<>();

    SweepPlot(Plan plan) {
        frequenciesHz = Frequencies.parse(plan.values().describe().get("frequency"));
    }

    @Override
    public synchronized void add(int number, int expected, List<String> key, double[] values) {
        points.add(new Reflection(values[0], new Complex(values[1], values[2])));
    }

    private static Series curve(String name, Series.Style style, int colour, List<Reflection> sweep) {
        return BenchFigures.series(
                name,
                style,
                colour,
                sweep,
                point -> point.frequencyHz() / 1e9,
                point -> Math.max(2 * FLOOR_DB, -point.returnLossDb()));
    }

    @Override
    public synchronized Figure figure(Prediction prediction) {
        List<Series> series = new ArrayList<>(prediction.curves(0));
        if (!points.isEmpty()) {
            series.add(curve("As read", Series.Style.LINE, 0, points));
        }
        return new Figure(
                "Reflection",
                Figure.Frame.CARTESIAN,
                Axis.around("Frequency (GHz)", frequenciesHz.stream().mapToDouble(hertz -> hertz / 1e9)),
                new Axis("S11 (dB)", FLOOR_DB, 5),
                series,
                List.of());
    }

    @Override
    public List<String> predictionInputs() {
        return List.of(
                frequenciesHz.getFirst().toString(), frequenciesHz.getLast().toString());
    }

    @Override
    public Prediction predict(Antenna antenna) {
        double start = frequenciesHz.getFirst();
        double step = (frequenciesHz.getLast() - start) / (PREDICTED_POINTS - 1);
        List<Reflection> sweep = IntStream.range(0, PREDICTED_POINTS)
                .mapToObj(i -> new Reflection(start + i * step, antenna.reflection(start + i * step)))
                .toList();
        List<Series> curves = List.of(curve("Prediction", Series.Style.DASHED, Series.NEUTRAL, sweep));
        return rollDeg -> curves;
    }
}
