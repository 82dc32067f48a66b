package org.hornbench.report.figure;

import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Text;
import org.hornbench.core.units.Unit;
import org.hornbench.formats.CsvTable;

/**
 * What a figure shows, with no word on how it is drawn. Values are in the units of the axes.
 *
 * @param raster a map behind the series
 */
public record Figure(
        String title,
        Frame frame,
        Axis x,
        Axis y,
        List<Series> series,
        List<Marker> markers,
        Optional<Raster> raster,
        Cuts cuts) {
    public Figure {
        series = List.copyOf(series);
        markers = List.copyOf(markers);
    }

    public Figure(String title, Frame frame, Axis x, Axis y, List<Series> series, List<Marker> markers) {
        this(title, frame, x, y, series, markers, Optional.empty(), Cuts.NONE);
    }

    /** Returns a plain chart whose axes hold all of its series. Empty ones are left out. */
    public static Figure around(String title, String xLabel, String yLabel, List<Series> series) {
        return new Figure(
                title,
                Frame.CARTESIAN,
                Axis.around(xLabel, series.stream().flatMapToDouble(each -> Arrays.stream(each.x()))),
                Axis.around(yLabel, series.stream().flatMapToDouble(each -> Arrays.stream(each.y()))),
                series.stream().filter(each -> each.x().length > 0).toList(),
                List.of());
    }

    /** How the axes behave. */
    public enum Frame {
        CARTESIAN,
        /** The y axis only orders bars, and is hidden. */
        BARS,
        /** A unit is equally long on both axes, as in a drawing. */
        TO_SCALE,
        /** To scale and with hidden axes; the figure brings its own lines, as a dimensioned drawing does. */
        BARE,
        /** As {@link #BARE}, with Γ on the axes. */
        SMITH,
        /** As {@link #BARE}, with +z upward, 0 dB at a radius of 1, and {@link #POLAR_FLOOR_DB} at the centre. */
        POLAR;

        public boolean hasAxes() {
            return this != BARE && this != SMITH && this != POLAR;
        }
    }

    /** The lowest level of a pattern that is drawn. */
    public static final double POLAR_FLOOR_DB = -60;

    public Figure with(List<Series> otherSeries, List<Marker> otherMarkers) {
        // What was known of the old curves says nothing of others, and a polar figure cannot be unbent with new ones.
        boolean outdated = !cuts.equals(Cuts.NONE)
                && (cuts.cartesian().isPresent() ? !otherSeries.equals(series) : !otherSeries.containsAll(series));
        return new Figure(title, frame, x, y, otherSeries, otherMarkers, raster, outdated ? Cuts.NONE : cuts);
    }

    public Figure withTitle(String otherTitle) {
        return new Figure(otherTitle, frame, x, y, series, markers, raster, cuts);
    }

    /** Returns this figure with a map behind its series. */
    public Figure withRaster(Raster map) {
        return new Figure(title, frame, x, y, series, markers, Optional.of(map), cuts);
    }

    public Figure withCuts(Cuts otherCuts) {
        return new Figure(title, frame, x, y, series, markers, raster, otherCuts);
    }

    public Figure withAxes(Axis otherX, Axis otherY) {
        return new Figure(title, frame, otherX, otherY, series, markers, raster, cuts);
    }

    /** Returns this figure of levels against angles in degrees on a round grid, with its lowest level at the centre. */
    public Figure polar() {
        return PolarChart.of(this);
    }

    /** Returns a place in words, as a crosshair reads it. */
    public String describe(double atX, double atY) {
        var gamma = new Complex(atX, atY);
        Complex z = gamma.add(1).divide(gamma.negate().add(1));
        return switch (frame) {
            case SMITH ->
                Text.format(
                        "|Γ| %.4f at %.1f°, z = %.3f%+.3fj",
                        gamma.abs(), Math.toDegrees(gamma.getArgument()), z.getReal(), z.getImaginary());
            case POLAR ->
                Text.format(
                                "%.1f°, %.1f dB",
                                Math.toDegrees(Math.atan2(atX, atY)),
                                cuts.cartesian()
                                        .map(flat -> PolarChart.radial(flat).min()
                                                + gamma.abs()
                                                        * PolarChart.radial(flat)
                                                                .span())
                                        .orElse(POLAR_FLOOR_DB * (1 - gamma.abs())))
                        + (cuts.cartesian()
                                        .filter(flat -> flat.y.label().endsWith("(dBi)"))
                                        .isPresent()
                                ? "i"
                                : "");
            default ->
                x.describe(atX) + ", " + y.describe(atY)
                        + raster.filter(map -> Double.isFinite(map.valueAt(atX, atY)))
                                .map(map -> ": " + map.levels().describe(map.valueAt(atX, atY)))
                                .orElse("");
        };
    }

    /** Writes every point of the data, and every marker. Of a map it writes each cell that has a value. */
    public void writeCsv(Writer out) {
        if (raster.isPresent()) {
            writeCells(raster.get(), out);
            return;
        } else if (cuts.cartesian().isPresent()) {
            cuts.cartesian().get().writeCsv(out);
            return;
        }
        var table = new CsvTable(
                out,
                List.of(
                        "series",
                        x.label().isEmpty() ? "x" : x.label(),
                        y.label().isEmpty() ? "y" : y.label()));
        for (Series each : series.stream()
                .filter(data -> data.style() != Series.Style.GUIDE)
                .toList()) {
            IntStream.range(0, each.x().length).forEach(i -> table.row(List.of(each.name(), each.x()[i], each.y()[i])));
        }
        markers.stream()
                .filter(marker -> marker.dot() || frame == Frame.BARS)
                .forEach(marker -> table.row(List.of("Marker: " + marker.label(), marker.x(), marker.y())));
    }

    /** Returns this figure with its axes of millimetres in another unit. */
    public Figure inLengthUnit(Unit unit) {
        ToDoubleFunction<Axis> factor = axis -> axis.label().endsWith("(mm)") ? unit.fromSi(1e-3) : 1;
        UnaryOperator<Axis> converted = axis -> new Axis(
                axis.label().replace("(mm)", "(" + unit.symbol() + ")"),
                axis.min() * factor.applyAsDouble(axis),
                axis.max() * factor.applyAsDouble(axis));
        double alongX = factor.applyAsDouble(x);
        double alongY = factor.applyAsDouble(y);
        return alongX == 1 && alongY == 1
                ? this
                : new Figure(
                        title,
                        frame,
                        converted.apply(x),
                        converted.apply(y),
                        series.stream()
                                .map(each -> each.withPoints(
                                        Arrays.stream(each.x())
                                                .map(value -> value * alongX)
                                                .toArray(),
                                        Arrays.stream(each.y())
                                                .map(value -> value * alongY)
                                                .toArray()))
                                .toList(),
                        markers.stream()
                                .map(marker -> new Marker(
                                        marker.x() * alongX, marker.y() * alongY, marker.label(), marker.dot()))
                                .toList(),
                        raster.map(map -> new Raster(
                                converted.apply(map.x()),
                                converted.apply(map.y()),
                                map.values(),
                                map.levels(),
                                map.scale())),
                        cuts);
    }

    /** Returns this figure with one axis widened, so that it is to scale in a plot area of the given size. */
    public Figure fittedTo(double width, double height) {
        if (frame == Frame.CARTESIAN || frame == Frame.BARS || !(width > 0 && height > 0)) {
            return this;
        }
        double unitsPerPixel = Math.max(x.span() / width, y.span() / height);
        return withAxes(x.withSpan(unitsPerPixel * width), y.withSpan(unitsPerPixel * height));
    }

    private void writeCells(Raster map, Writer out) {
        var table = new CsvTable(out, List.of(x.label(), y.label(), map.levels().label()));
        double[][] values = map.values();
        for (int row = 0; row < values.length; row++) {
            for (int column = 0; column < values[row].length; column++) {
                if (Double.isFinite(values[row][column])) {
                    table.row(List.of(
                            map.x().min() + map.x().span() * (column + 0.5) / values[row].length,
                            map.y().min() + map.y().span() * (row + 0.5) / values.length,
                            values[row][column]));
                }
            }
        }
    }
}
