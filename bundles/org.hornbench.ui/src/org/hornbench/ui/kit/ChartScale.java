package org.hornbench.ui.kit;

import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.Series;

/** Where the values of two axes lie in a plot area of so many pixels. */
record ChartScale(Axis x, Axis y, int width, int height) {
    /** Keeps a point far outside the plot within what the graphics library can draw. */
    private static final int FARTHEST = 1_000_000;

    double across(double value) {
        return (value - x.min()) / x.span() * width;
    }

    double down(double value) {
        return (y.max() - value) / y.span() * height;
    }

    Point pixel(double atX, double atY) {
        return new Point(whole(across(atX)), whole(down(atY)));
    }

    double[] at(double across, double down) {
        return new double[] {x.min() + x.span() * across / width, y.max() - y.span() * down / height};
    }

    /** Returns the pixels of a series' finite points, as x and y in turn. */
    int[] polyline(Series series) {
        return IntStream.range(0, series.x().length)
                .filter(i -> Double.isFinite(series.x()[i] + series.y()[i]))
                .flatMap(i -> IntStream.of(whole(across(series.x()[i])), whole(down(series.y()[i]))))
                .toArray();
    }

    // Rounded down, as SWTChart does for its lines.
    private static int whole(double pixels) {
        return Math.clamp((long) Math.floor(pixels), -FARTHEST, FARTHEST);
    }
}
