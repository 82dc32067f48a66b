package org.hornbench.report.chart;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.hornbench.core.Text;
import org.hornbench.report.figure.Axis;

/** The ticks of an axis, which fall on the multiples of a step. */
public record Ticks(double step) {
    private static final double[] DEGREES = {15, 30, 45, 90, 180, 360};

    /** Returns the closest round ticks that cut an axis into at most so many parts. Angles keep to the compass. */
    public static Ticks of(Axis axis, double mostParts) {
        double least = axis.span() / Math.max(2, mostParts) * (1 - 1e-9);
        if (isAngle(axis) && (least > 5 || axis.span() >= 60) && least <= 360) {
            return new Ticks(Arrays.stream(DEGREES)
                    .filter(step -> step >= least)
                    .findFirst()
                    .orElseThrow());
        }
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return new Ticks(decade
                * DoubleStream.of(1, 2, 5)
                        .filter(step -> step * decade >= least)
                        .findFirst()
                        .orElse(10));
    }

    public static boolean isAngle(Axis axis) {
        return axis.label().endsWith("(deg)") || axis.label().endsWith("(°)");
    }

    /** Returns the ticks that lie on an axis. */
    public double[] on(Axis axis) {
        return LongStream.rangeClosed(
                        (long) Math.ceil(axis.min() / step - 1e-9), (long) Math.floor(axis.max() / step + 1e-9))
                .mapToDouble(i -> i * step)
                .toArray();
    }

    /** Returns a tick's number, with the decimals that the step needs and a true minus sign. */
    public String label(double value) {
        int decimals = Math.clamp((int) Math.ceil(-Math.log10(step) - 1e-9), 0, 15);
        return Text.format("%." + decimals + "f", Math.abs(value) < step / 2 ? 0 : value)
                .replace('-', '−');
    }
}
