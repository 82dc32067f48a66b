package org.hornbench.ui.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;

/** The lines of a figure, in an SWTChart that is all plot area. {@link ChartAxes} stand round it. */
final class ChartPlot {
    private final Chart chart;
    private Optional<Figure> figure = Optional.empty();
    private ChartScale scale = new ChartScale(new Axis("", 0, 1), new Axis("", 0, 1), 1, 1);

    ChartPlot(Composite parent) {
        chart = new Chart(parent, SWT.NONE);
        chart.setLayout(new ByHand());
        // These paint the axes, which then have no place.
        Arrays.stream(chart.getListeners(SWT.Paint)).forEach(axes -> chart.removeListener(SWT.Paint, axes));
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setVisible(false);
            axis.getTick().setVisible(false);
            axis.getGrid().setStyle(LineStyle.NONE);
        }
    }

    Control area() {
        return chart.getPlotArea().getControl();
    }

    void addPainter(ICustomPaintListener painter) {
        chart.getPlotArea().addCustomPaintListener(painter);
    }

    ChartScale scale() {
        return scale;
    }

    /** Takes the lines of a figure. They are drawn once the plot has been placed. */
    void show(Optional<Figure> shown, boolean stale) {
        figure = shown;
        Theme theme = Theme.of(chart);
        chart.suspendUpdate(true);
        if (!theme.paper().equals(chart.getPlotArea().getBackground())
                || !theme.paper().equals(chart.getBackground())) {
            chart.setBackground(theme.paper());
            chart.getPlotArea().setBackground(theme.paper());
        }
        List<Series> lines = shown.stream()
                .flatMap(known -> known.series().stream())
                .filter(series -> series.style() != Series.Style.AREA && series.style() != Series.Style.FILLED)
                .flatMap(ChartPlot::finiteRuns)
                .toList();
        for (int i = chart.getSeriesSet().getSeries().length - 1; i >= lines.size(); i--) {
            chart.getSeriesSet().deleteSeries(Integer.toString(i));
        }
        for (int i = 0; i < lines.size(); i++) {
            set(Integer.toString(i), lines.get(i), theme.of(lines.get(i), stale));
        }
        chart.setVisible(shown.isPresent());
    }

    void place(Rectangle bounds) {
        chart.suspendUpdate(true); // its axes take the new size only as this is undone

        figure.map(known -> known.fittedTo(bounds.width, bounds.height)).ifPresent(fitted -> {
            scale = new ChartScale(fitted.x(), fitted.y(), bounds.width, bounds.height);
            chart.getAxisSet()
                    .getXAxis(0)
                    .setRange(new Range(fitted.x().min(), fitted.x().max()));
            chart.getAxisSet()
                    .getYAxis(0)
                    .setRange(new Range(fitted.y().min(), fitted.y().max()));
        });
        chart.setBounds(bounds);
        area().setBounds(0, 0, bounds.width, bounds.height); // which thins the lines out to what the pixels can show
        chart.suspendUpdate(false);
        area().redraw();
    }

    // SWTChart would draw a line to the corner for a point that has no value.
    private static Stream<Series> finiteRuns(Series series) {
        List<Series> runs = new ArrayList<>();
        int count = series.x().length;
        for (int i = 0, start = 0; i <= count; i++) {
            if (i == count || !Double.isFinite(series.x()[i] + series.y()[i])) {
                if (i > start) {
                    runs.add(
                            i - start == count
                                    ? series
                                    : series.withPoints(
                                            Arrays.copyOfRange(series.x(), start, i),
                                            Arrays.copyOfRange(series.y(), start, i)));
                }
                start = i + 1;
            }
        }
        return runs.stream();
    }

    private void set(String id, Series series, Color colour) {
        ISeries<?> old = chart.getSeriesSet().getSeries(id);
        ILineSeries<?> line =
                (ILineSeries<?>) (old != null ? old : chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, id));

        line.setXSeries(series.x());
        line.setYSeries(series.y());
        line.setVisibleInLegend(false);
        line.setAntialias(SWT.ON);
        line.setLineWidth(figure.orElseThrow().frame() == Figure.Frame.BARE ? 1 : width(series));
        line.setSymbolType(
                series.style() == Series.Style.POINTS
                        ? ILineSeries.PlotSymbolType.CIRCLE
                        : ILineSeries.PlotSymbolType.NONE);
        line.setSymbolSize(series.x().length > 200 ? 2 : 4);
        line.setLineStyle(
                switch (series.style()) {
                    case LINE, GUIDE, RAY, BAR -> LineStyle.SOLID;
                    case DASHED, REFERENCE -> LineStyle.DASH;
                    case LIMIT -> LineStyle.DASHDOT;
                    case POINTS, AREA, FILLED -> LineStyle.NONE;
                });
        line.setLineColor(colour);
        line.setSymbolColor(colour);
    }

    static int width(Series series) {
        return switch (series.style()) {
            case GUIDE, RAY, REFERENCE -> 1;
            case DASHED -> series.x().length > 100 ? 1 : 2; // or noise in it hides the solid lines

            case BAR -> 14;
            default -> 2;
        };
    }

    /** Moves nothing. A chart has asked for a layout by the time that it is made, so it cannot be left with none. */
    @NonNullByDefault({})
    private static final class ByHand extends Layout {
        @Override
        protected Point computeSize(Composite chart, int width, int height, boolean flush) {
            return chart.getSize();
        }

        @Override
        protected void layout(Composite chart, boolean flush) {
            // the plot area is placed together with the chart
        }
    }
}
