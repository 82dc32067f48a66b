package org.hornbench.report.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.hornbench.core.Text;
import org.hornbench.report.chart.Symbols;
import org.hornbench.report.chart.Ticks;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Marker;
import org.hornbench.report.figure.Raster;
import org.hornbench.report.figure.Series;
import org.hornbench.report.internal.image.Mark;
import org.hornbench.report.internal.image.Recorder;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Turns the description of a figure into a JFreeChart. */
public final class ChartBuilder {
    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final Color GRID = new Color(0xE2E2E2);

    private static final int COLOUR_STEPS = 64;

    private static final double LEAST_PLOT_WIDTH = 500;

    static {
        TextUtils.setUseDrawRotatedStringWorkaround(false); // which would draw an upright label as outlines
    }

    private ChartBuilder() {}

    /** Fails in words where Java cannot draw text, as on a bare server. */
    public static void requireFonts() {
        try {
            TEXT.getStringBounds("dB", new FontRenderContext(null, true, true));
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new UncheckedIOException(
                    "Figures cannot be drawn, as Java finds no fonts. Install fontconfig and a font such as"
                            + " DejaVu Sans.",
                    new IOException(e));
        }
    }

    /** Lays a figure out, with its text measured as it will be at so many pixels to a unit. */
    public static List<Mark> draw(Figure figure, int width, int height, int scale) {
        var whole = new Rectangle2D.Double(0, 0, width, height);
        Figure fitted = figure;
        if (figure.frame() != Figure.Frame.CARTESIAN && figure.frame() != Figure.Frame.BARS) {
            var layout = new ChartRenderingInfo(null); // only a first drawing tells how much room the axes leave
            chart(figure).draw(new Recorder(scale), whole, layout);
            Rectangle2D area = layout.getPlotInfo().getDataArea();
            fitted = figure.fittedTo(area.getWidth(), area.getHeight());
        }
        var recorder = new Recorder(scale);
        chart(fitted).draw(recorder, whole);
        return recorder.marks();
    }

    private static JFreeChart chart(Figure figure) {
        var data = new XYSeriesCollection();
        var renderer = new SeriesRenderer(figure.series());
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-11, 0, 11, 0));
        renderer.setDefaultLegendTextFont(TEXT);
        renderer.setLegendItemLabelGenerator(
                (dataset, index) -> Text.oneLine(figure.series().get(index).name()));
        figure.raster().ifPresent(map -> renderer.addAnnotation(new RasterLayer(map), Layer.BACKGROUND));
        figure.series().forEach(series -> add(series, data, renderer));
        Set<String> listed = new HashSet<>();
        for (int i = 0; i < figure.series().size(); i++) {
            if (!listed.add(figure.series().get(i).name())) { // the pieces of one line share their entry
                renderer.setSeriesVisibleInLegend(i, false);
            }
        }

        boolean framed = figure.frame().hasAxes();
        var plot = new XYPlot(
                data,
                axis(figure.x(), framed),
                axis(figure.y(), framed && figure.frame() != Figure.Frame.BARS),
                renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setOutlineVisible(framed);
        plot.setDomainGridlinesVisible(framed);
        plot.setRangeGridlinesVisible(plot.getRangeAxis().isVisible());
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.setDomainGridlineStroke(new BasicStroke(0.6f));
        plot.setRangeGridlineStroke(new BasicStroke(0.6f));
        plot.setInsets(new RectangleInsets(4, 6, 4, 18));
        for (Marker marker : figure.markers()) {
            if (marker.dot()) {
                add(
                        new Series("", Series.Style.POINTS, Series.NEUTRAL, new double[] {marker.x()}, new double[] {
                            marker.y()
                        }),
                        data,
                        renderer);
            }
            plot.addAnnotation(label(marker, figure));
        }
        boolean legend =
                figure.series().stream().anyMatch(series -> !series.name().isEmpty());
        var chart = new JFreeChart(Text.oneLine(figure.title()), TEXT.deriveFont(Font.BOLD, 14f), plot, legend);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(6, 0, 4, 0));
        figure.raster().ifPresent(map -> chart.addSubtitle(colourBar(map)));
        return chart;
    }

    private static PaintScaleLegend colourBar(Raster map) {
        Axis levels = map.levels();
        var scale = new LookupPaintScale(levels.min(), levels.max(), Color.WHITE);
        for (int i = 0; i < COLOUR_STEPS; i++) {
            scale.add(
                    levels.min() + levels.span() * i / COLOUR_STEPS,
                    new Color(map.scale().rgb((i + 0.5) / COLOUR_STEPS)));
        }
        var bar = new PaintScaleLegend(scale, axis(levels, true));
        bar.setPosition(RectangleEdge.RIGHT);
        bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        bar.setSubdivisionCount(COLOUR_STEPS);
        bar.setStripWidth(14);
        bar.setMargin(10, 0, 46, 8);
        return bar;
    }

    private static void add(Series series, XYSeriesCollection data, XYLineAndShapeRenderer renderer) {
        int index = data.getSeriesCount();
        var points = new XYSeries(index, false, true);
        if (series.style() == Series.Style.AREA) {
            var area = new Path2D.Double();
            for (int i = 0; i < series.x().length; i += 2) {
                area.append(
                        new Rectangle2D.Double(
                                series.x()[i],
                                series.y()[i],
                                series.x()[i + 1] - series.x()[i],
                                series.y()[i + 1] - series.y()[i]),
                        false);
            }
            var colour = new Color(series.rgb());
            renderer.addAnnotation(
                    new XYShapeAnnotation(area, new BasicStroke(0.6f), colour, colour), Layer.BACKGROUND);
        } else if (series.style() == Series.Style.FILLED && series.x().length > 0) {
            var outline = new Path2D.Double();
            outline.moveTo(series.x()[0], series.y()[0]);
            IntStream.range(1, series.x().length).forEach(i -> outline.lineTo(series.x()[i], series.y()[i]));
            outline.closePath();
            boolean metal = series.colour() == Series.NEUTRAL;
            renderer.addAnnotation(
                    new XYShapeAnnotation(
                            outline,
                            new BasicStroke(0.8f),
                            new Color(metal ? 0x39424D : series.rgb()),
                            new Color((metal ? 0xFF000000 : 0x40000000) | series.rgb(), true)),
                    Layer.BACKGROUND);
        }
        boolean painted = series.style() == Series.Style.AREA || series.style() == Series.Style.FILLED;
        for (int i = 0; i < series.x().length && !painted; i++) {
            points.add(series.x()[i], series.y()[i], false);
        }
        data.addSeries(points);
        renderer.setSeriesPaint(index, new Color(series.rgb()));
        renderer.setSeriesStroke(index, stroke(series.style()));
        if (series.variant() > 0 && series.style() == Series.Style.LINE) {
            var symbol = new java.awt.Polygon();
            int[] corners = Symbols.corners(series.variant(), 0, 0);
            IntStream.range(0, corners.length / 2).forEach(i -> symbol.addPoint(corners[2 * i], corners[2 * i + 1]));
            renderer.setSeriesShape(index, symbol);
        } else {
            renderer.setSeriesShape(index, new Ellipse2D.Double(-3, -3, 6, 6));
        }
        renderer.setSeriesShapesVisible(
                index,
                series.style() == Series.Style.POINTS || series.variant() > 0 && series.style() == Series.Style.LINE);
        renderer.setSeriesLinesVisible(index, series.style() != Series.Style.POINTS);
        renderer.setSeriesVisibleInLegend(index, !series.name().isEmpty());
    }

    private static Stroke stroke(Series.Style style) {
        return switch (style) {
            case LINE, POINTS -> new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
            case GUIDE, RAY -> new BasicStroke(0.7f);
            case AREA, FILLED -> new BasicStroke(9, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER); // in the legend
            case BAR -> new BasicStroke(18, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER);
            case LIMIT ->
                new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {10, 3, 2, 3}, 0);
            case DASHED, REFERENCE ->
                new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 3}, 0);
        };
    }

    private static XYTextAnnotation label(Marker marker, Figure figure) {
        boolean prominent = marker.dot() || figure.frame() == Figure.Frame.BARS || figure.frame() == Figure.Frame.BARE;
        String words = (marker.dot() ? "  " : "") + Text.oneLine(marker.label());
        Font font = TEXT.deriveFont(prominent ? 11f : 10f);
        // A label that would run off the right edge, and lose digits there, starts further left.
        double width = font.getStringBounds(words, new FontRenderContext(null, true, true))
                        .getWidth()
                / LEAST_PLOT_WIDTH
                * figure.x().span();
        boolean inside = marker.x() <= figure.x().max();
        var label = new XYTextAnnotation(
                words,
                marker.dot() && inside
                        ? Math.min(
                                marker.x(),
                                Math.max(figure.x().min(), figure.x().max() - width))
                        : marker.x(),
                marker.y() - (marker.dot() ? 0.01 * figure.y().span() : 0));
        label.setFont(font);
        if (marker.dot() && figure.frame() != Figure.Frame.SMITH || figure.frame() == Figure.Frame.POLAR) {
            label.setBackgroundPaint(new Color(0xC0FFFFFF, true)); // or a curve through a sign would hide it
        }
        label.setPaint(prominent ? Color.BLACK : new Color(0x666666));
        label.setTextAnchor(
                marker.dot()
                        ? TextAnchor.TOP_LEFT
                        : figure.frame() == Figure.Frame.BARS ? TextAnchor.CENTER_LEFT : TextAnchor.CENTER);
        return label;
    }

    private static NumberAxis axis(Axis described, boolean visible) {
        var axis = new NumberAxis(Text.oneLine(described.label()));
        axis.setRange(described.min(), described.max());
        axis.setVisible(visible);
        axis.setLabelFont(TEXT);
        axis.setTickLabelFont(TEXT.deriveFont(11f));
        axis.setTickUnit(new NumberTickUnit(
                Ticks.of(described, Ticks.isAngle(described) ? 13 : 11).step()));
        axis.setNumberFormatOverride(new DecimalFormat("0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }
}
