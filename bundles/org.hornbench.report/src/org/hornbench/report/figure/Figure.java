package org.hornbench.report.figure;

import java.util.Arrays;
import java.util.List;

/** What a figure shows, with no word on how it is drawn. Values are in the units of the axes. */
public record Figure(String title, Frame frame, Axis x, Axis y, List<Series> series, List<Marker> markers) {
    public Figure {
        series = List.copyOf(series);
        markers = List.copyOf(markers);
    }

    /** Returns a plain chart whose axes hold all of its series. */
    public static Figure around(String title, String xLabel, String yLabel, List<Series> series) {
        return new Figure(
                title,
                Frame.CARTESIAN,
                Axis.around(xLabel, series.stream().flatMapToDouble(each -> Arrays.stream(each.x()))),
                Axis.around(yLabel, series.stream().flatMapToDouble(each -> Arrays.stream(each.y()))),
                series,
                List.of());
    }

    /** How the axes behave. */
    public enum Frame {
        CARTESIAN,
        /** The y axis only orders bars, and is hidden. */
        BARS,
        /** A unit is equally long on both axes, as in a drawing. */
        TO_SCALE,
        /** To scale and with hidden axes; the figure brings its own grid, as a Smith or polar chart does. */
        ROUND
    }

    /** Returns this figure with one axis widened, so that it is to scale in a plot area of the given size. */
    public Figure fittedTo(double width, double height) {
        if (frame == Frame.CARTESIAN || frame == Frame.BARS || !(width > 0 && height > 0)) {
            return this;
        }
        double unitsPerPixel = Math.max(x.span() / width, y.span() / height);
        return new Figure(
                title, frame, x.withSpan(unitsPerPixel * width), y.withSpan(unitsPerPixel * height), series, markers);
    }
}
