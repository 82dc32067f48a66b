package org.hornbench.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.Text;

/**
 * Circles of constant normalised resistance and reactance.
 *
 * @param rim the |Γ| at which the chart ends
 */
record SmithGrid(double rim) {
    private static final int POINTS = 120;

    List<Series> lines() {
        List<Series> lines = new ArrayList<>();
        lines.add(curve(t -> ComplexUtils.polar2Complex(rim, Math.PI * t)));
        lines.add(Series.segment("", Series.Style.GUIDE, -rim, 0, rim, 0));
        // The chart is a disc in the impedance plane too, so each line is a chord of it.
        for (double r : resistances()) {
            double reach = Math.atan(rim < 1 ? chord(r - centre()) / (1 + r) : 1e6);
            lines.add(curve(t -> gamma(r, (1 + r) * Math.tan(reach * t))));
        }
        for (double x : reactances()) {
            double from = Math.atan(rim < 1 ? centre() - chord(x) : 0);
            double to = Math.atan(rim < 1 ? centre() + chord(x) : 1e6);
            lines.add(curve(t -> gamma(Math.tan(from + (to - from) * (t + 1) / 2), x)));
        }
        return lines;
    }

    List<Marker> labels() {
        List<Marker> labels = new ArrayList<>();
        for (double r : resistances()) {
            if (rim > 0.35 || Math.round((r - 1) / step()) % 2 == 0) { // every other one, where they crowd
                labels.add(new Marker(gamma(r, 0).getReal(), 0.05 * rim, Text.number(r, 4), false));
            }
        }
        for (double x : reactances()) {
            Complex end = gamma(rim < 1 ? centre() - chord(x) : 0, x).multiply(1.07);
            labels.add(new Marker(
                    end.getReal(), end.getImaginary(), (x > 0 ? "+j" : "−j") + Text.number(Math.abs(x), 4), false));
        }
        return labels;
    }

    private double[] resistances() {
        DoubleStream all = rim > 0.35
                ? DoubleStream.of(0.2, 0.5, 1, 2, 5)
                : IntStream.rangeClosed(-6, 8).mapToDouble(i -> 1 + i * step());
        return all.filter(r -> r > 0 && gamma(r, 0).abs() < 0.97 * rim).toArray();
    }

    private double[] reactances() {
        DoubleStream all = rim > 0.35
                ? DoubleStream.of(0.2, 0.5, 1, 2, 5)
                : IntStream.rangeClosed(1, 8).mapToDouble(i -> i * step());
        return all.filter(x -> rim >= 1 || x < 0.97 * radius())
                .flatMap(x -> DoubleStream.of(x, -x))
                .toArray();
    }

    private double step() {
        double decade = Math.pow(10, Math.floor(Math.log10(rim) + 1e-9));
        return decade
                * DoubleStream.of(0.5, 1, 2, 5)
                        .filter(step -> step * decade >= 0.45 * rim)
                        .findFirst()
                        .orElse(5);
    }

    private double centre() {
        return (1 + rim * rim) / (1 - rim * rim);
    }

    private double radius() {
        return 2 * rim / (1 - rim * rim);
    }

    private double chord(double offset) {
        return Math.sqrt(radius() * radius() - offset * offset);
    }

    private static Complex gamma(double r, double x) {
        return new Complex(r - 1, x).divide(new Complex(r + 1, x));
    }

    // Samples a curve for t from −1 to 1.
    private static Series curve(DoubleFunction<Complex> point) {
        List<Complex> points = IntStream.rangeClosed(0, POINTS)
                .mapToObj(i -> point.apply(2.0 * i / POINTS - 1))
                .toList();
        return new Series(
                "",
                Series.Style.GUIDE,
                0,
                points.stream().mapToDouble(Complex::getReal).toArray(),
                points.stream().mapToDouble(Complex::getImaginary).toArray());
    }
}
