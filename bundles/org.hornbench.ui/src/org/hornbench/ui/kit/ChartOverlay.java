package org.hornbench.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swtchart.ICustomPaintListener;
import org.hornbench.core.Text;
import org.hornbench.report.chart.Choices;
import org.hornbench.report.chart.Curve;
import org.hornbench.report.chart.FigureView;
import org.hornbench.report.chart.Marks;
import org.hornbench.report.chart.Pointer;
import org.hornbench.report.chart.Symbols;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Marker;
import org.hornbench.report.figure.Series;

/** Paints what lies over a chart's lines: labels, markers, what is picked out, and what the cursor reads. */
final class ChartOverlay implements ICustomPaintListener {
    private static final int PAD = 5;
    private static final String HINT = "Double-click for a marker";

    private final FigureChart chart;
    private Optional<Point> cursor = Optional.empty();
    private int litSeries = -1;
    private int litPoint = -1;

    /** A line in a box of text, with a sample of its series at the left and a value at the right. */
    private record Row(Optional<Series> series, String words, String value, boolean faint) {
        Row(String words, boolean faint) {
            this(Optional.empty(), words, "", faint);
        }
    }

    ChartOverlay(FigureChart chart) {
        this.chart = chart;
    }

    void aim(Optional<Point> pixel) {
        cursor = pixel;
        chart.plot().redraw();
    }

    void highlight(int series, int point) {
        litSeries = series;
        litPoint = point;
        chart.plot().redraw();
    }

    @Override
    public void paintControl(@Nullable PaintEvent event) {
        GC gc = Objects.requireNonNull(event).gc;
        chart.view().ifPresent(view -> {
            gc.setAntialias(SWT.ON);
            gc.setLineStyle(SWT.LINE_SOLID);
            gc.setFont(ChartFonts.small());
            view.curves().forEach(curve -> decorate(gc, curve));
            gc.setLineWidth(1);
            view.drawn()
                    .markers()
                    .forEach(marker -> label(gc, marker, view.drawn().frame()));
            marks(gc, view);
            cursor.flatMap(chart::pointer)
                    .filter(any -> chart.getData(FigureChart.DRAGGING) == null)
                    .ifPresent(pointer -> read(gc, pointer));
            gc.setFont(chart.plot().getFont());
        });
    }

    private void decorate(GC gc, Curve curve) {
        Series series = curve.drawn();
        ChartScale scale = chart.scale();
        Color colour = Theme.of(chart).of(series, chart.isStale());
        gc.setBackground(colour);
        gc.setForeground(colour);
        for (int i = 0; series.variant() > 0 && i < series.x().length; i++) {
            if (Symbols.isOn(series, i) && Double.isFinite(series.y()[i])) {
                Point at = scale.pixel(series.x()[i], series.y()[i]);
                gc.fillPolygon(Symbols.corners(series.variant(), at.x, at.y));
            }
        }
        if (litSeries < 0 || curve.index() != litSeries) {
            return;
        }
        if (litPoint < 0 && series.style() != Series.Style.POINTS) {
            int[] points = scale.polyline(series);
            gc.setLineJoin(SWT.JOIN_ROUND);
            gc.setAlpha(70);
            gc.setLineWidth(ChartPlot.width(series) + 8);
            gc.drawPolyline(points);
            gc.setAlpha(255);
            gc.setLineWidth(3);
            gc.drawPolyline(points);
            return;
        }
        gc.setForeground(Theme.of(chart).ink());
        gc.setLineWidth(2);
        for (int i = 0; i < series.x().length; i++) {
            if ((litPoint < 0 || i == litPoint) && Double.isFinite(series.y()[i])) {
                Point at = scale.pixel(series.x()[i], series.y()[i]);
                gc.fillOval(at.x - 4, at.y - 4, 8, 8);
                gc.drawOval(at.x - 8, at.y - 8, 16, 16);
            }
        }
    }

    private void label(GC gc, Marker marker, Figure.Frame frame) {
        Theme theme = Theme.of(chart);
        Point at = chart.pixel(marker.x(), marker.y());
        Point size = chart.plot().getSize();
        Point extent = gc.stringExtent(marker.label());
        boolean grid = !marker.dot() && (frame == Figure.Frame.SMITH || frame == Figure.Frame.POLAR);
        int left = marker.dot() ? at.x + 7 : frame == Figure.Frame.BARS ? at.x : at.x - extent.x / 2;
        double radius = Math.hypot(marker.x(), marker.y());
        if (grid
                && frame == Figure.Frame.SMITH
                && radius > Choices.rimOf(chart.view().orElseThrow().flat())) {
            left += (int) (marker.x() / radius * 0.45 * extent.x); // clear of the rim, however small the chart
        }
        // A number that lost its sign or its first digit at the edge would read as another number.
        int inside = Math.max(0, Math.min(left, size.x - extent.x));
        int top = marker.dot() ? Math.min(at.y + 3, size.y - extent.y) : at.y - extent.y / 2;
        if (marker.dot()
                ? !new Rectangle(-1, -1, size.x + 3, size.y + 3).contains(at)
                : Math.abs(inside - left) >= extent.x) {
            return;
        }
        if (frame != Figure.Frame.BARS
                && (frame != Figure.Frame.SMITH || marker.dot())
                && !marker.label().isEmpty()) {
            gc.setAlpha(190);
            gc.setBackground(theme.paper());
            gc.fillRoundRectangle(inside - 1, top + 1, extent.x + 2, extent.y - 2, 4, 4);
            gc.setAlpha(255);
        }
        gc.setForeground(grid || chart.isStale() ? theme.faint() : theme.ink());
        gc.drawString(marker.label(), inside, top, true);
        if (marker.dot()) {
            gc.setBackground(gc.getForeground());
            gc.fillOval(at.x - 3, at.y - 3, 7, 7);
        }
    }

    private void marks(GC gc, FigureView view) {
        Theme theme = Theme.of(chart);
        List<Marks.Reading> readings = chart.choices().marks().read(view);
        List<Row> rows = new ArrayList<>();
        if (chart.isStale()) {
            rows.add(new Row("Out of date", true));
        }
        for (Marks.Reading reading : readings) {
            Point at = chart.pixel(reading.drawn().x(), reading.drawn().y());
            Point extent = gc.stringExtent(reading.drawn().label());
            int side = at.y > extent.y + 10 ? -1 : 1;
            gc.setBackground(theme.ink());
            gc.setForeground(theme.ink());
            gc.fillPolygon(new int[] {at.x, at.y, at.x - 5, at.y + 9 * side, at.x + 5, at.y + 9 * side});
            gc.drawString(
                    reading.drawn().label(), at.x - extent.x / 2, side < 0 ? at.y - 9 - extent.y : at.y + 9, true);
            rows.add(new Row(reading.text(), chart.isStale()));
        }
        readings.stream()
                .map(Marks.Reading::difference)
                .filter(text -> !text.isEmpty())
                .forEach(text -> rows.add(new Row(text, chart.isStale())));
        if (!rows.isEmpty()) {
            // The list keeps to the half of the plot that has fewer of the markers.
            int middle = chart.plot().getSize().y / 2;
            long high = readings.stream()
                    .filter(reading ->
                            chart.pixel(reading.drawn().x(), reading.drawn().y()).y < middle)
                    .count();
            box(gc, rows, size -> new Point(3, 2 * high > readings.size() ? 2 * middle - size.y - 4 : 3));
        }
    }

    private void read(GC gc, Pointer pointer) {
        Theme theme = Theme.of(chart);
        Point plot = chart.plot().getSize();
        Point mouse = cursor.orElseThrow();
        Pointer.Readout readout = pointer.read();
        if (readout.values().isEmpty()) {
            box(gc, List.of(new Row(readout.place(), false)), size -> new Point(plot.x - size.x - 3, 3));
            return;
        }
        List<Row> rows =
                new ArrayList<>(readout.place().isEmpty() ? List.of() : List.of(new Row(readout.place(), false)));
        int dots = 0;
        for (Pointer.Value value : readout.values()) {
            Series drawn = value.curve().drawn();
            rows.add(new Row(Optional.of(drawn), Text.oneLine(drawn.name()), value.text(), chart.isStale()));
            if (value.point() >= 0) {
                Point at = chart.pixel(drawn.x()[value.point()], drawn.y()[value.point()]);
                if (dots++ == 0) {
                    rule(gc, pointer.view(), value, at);
                }
                gc.setBackground(theme.of(drawn, chart.isStale()));
                gc.setForeground(theme.paper());
                gc.fillOval(at.x - 4, at.y - 4, 9, 9);
                gc.drawOval(at.x - 5, at.y - 5, 10, 10);
            }
        }
        if (chart.choices().marks().isEmpty()) {
            rows.add(new Row(HINT, true));
        }
        // Beside the cursor and at the far edge, it hides little of what is being read.
        box(
                gc,
                rows,
                size -> new Point(
                        mouse.x > plot.x / 2 ? mouse.x - size.x - 24 : mouse.x + 24,
                        mouse.y > plot.y / 2 ? 3 : plot.y - size.y - 4));
    }

    // The line along which the values were read.
    private void rule(GC gc, FigureView view, Pointer.Value value, Point at) {
        gc.setForeground(Theme.of(chart).faint());
        if (view.isPolar()) {
            double angle = Math.toRadians(value.curve().values().x()[value.point()]);
            Point centre = chart.pixel(0, 0);
            Point rim = chart.pixel(Math.sin(angle), Math.cos(angle));
            gc.drawLine(centre.x, centre.y, rim.x, rim.y);
        } else if (view.flat().frame() == Figure.Frame.CARTESIAN
                && value.curve().rising()) {
            gc.drawLine(at.x, 0, at.x, chart.plot().getSize().y);
        }
    }

    /** Paints rows of text in a box, which is placed by its size and kept inside the plot. */
    private void box(GC gc, List<Row> all, UnaryOperator<Point> corner) {
        Theme theme = Theme.of(chart);
        Point plot = chart.plot().getSize();
        int line = gc.getFontMetrics().getHeight();
        List<Row> rows = all.subList(0, Math.clamp((plot.y - 2 * PAD) / line, 1, all.size()));
        ToIntFunction<Row> fixed = row -> row.series.isPresent()
                ? ChartLegend.SAMPLE + gc.stringExtent(row.value).x + (row.words.isEmpty() ? 0 : 12)
                : 0;
        int width = Math.min(
                plot.x - 2,
                2 * PAD
                        + rows.stream()
                                .mapToInt(row -> fixed.applyAsInt(row) + gc.stringExtent(row.words).x)
                                .max()
                                .orElse(0));
        int height = rows.size() * line + PAD;
        Point wanted = corner.apply(new Point(width, height));
        int left = Math.max(0, Math.min(wanted.x, plot.x - width - 2));
        int top = Math.max(0, Math.min(wanted.y, plot.y - height - 2));
        gc.setAlpha(245);
        gc.setBackground(theme.paper());
        gc.fillRoundRectangle(left, top, width, height, 6, 6);
        gc.setAlpha(255);
        gc.setForeground(theme.rule());
        gc.drawRoundRectangle(left, top, width, height, 6, 6);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            int y = top + PAD / 2 + 1 + i * line;
            row.series.ifPresent(series ->
                    ChartLegend.sample(gc, series, theme.of(series, chart.isStale()), left + PAD, y + line / 2));
            gc.setForeground(row.faint ? theme.faint() : theme.ink());
            gc.drawString(
                    ChartFonts.fitted(gc, row.words, width - 2 * PAD - fixed.applyAsInt(row)),
                    left + PAD + (row.series.isPresent() ? ChartLegend.SAMPLE : 0),
                    y,
                    true);
            gc.drawString(row.value, left + width - PAD - gc.stringExtent(row.value).x, y, true);
        }
    }
}
