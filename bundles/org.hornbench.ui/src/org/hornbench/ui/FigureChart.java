package org.hornbench.ui;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Marker;
import org.hornbench.report.figure.Series;

/** Draws the description of a figure with SWTChart. */
public final class FigureChart extends Composite {
    private static final Color INK = colour(0x1C1C1C);
    private static final Color PAPER = colour(0xFFFFFF);

    private final Chart chart;
    private Optional<Figure> shown = Optional.empty();

    public FigureChart(Composite parent) {
        super(parent, SWT.NONE);
        var layout = new FillLayout();
        layout.marginWidth = 6;
        setLayout(layout);
        setBackground(PAPER);
        chart = new Chart(this, SWT.NONE);
        chart.setBackground(PAPER);
        chart.getPlotArea().setBackground(PAPER);
        chart.getTitle().setForeground(INK);
        chart.getTitle().setFont(JFaceResources.getBannerFont());
        chart.getLegend().setPosition(SWT.BOTTOM);
        chart.getLegend().setBackground(PAPER);
        chart.getLegend().setForeground(INK);
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setForeground(INK);
            axis.getTitle().setFont(JFaceResources.getDefaultFont());
            axis.getTick().setForeground(INK);
            axis.getTick().setFormat(new DecimalFormat("0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
            axis.getGrid().setForeground(colour(0xE2E2E2));
        }
        chart.getAxisSet().getYAxis(0).getTick().setTickMarkStepHint(32);
        chart.getPlotArea().addCustomPaintListener(this::paintMarkers);
        chart.getPlotArea()
                .getControl()
                .addListener(SWT.Resize, event -> getDisplay().asyncExec(this::fitAxes));
        chart.setVisible(false);
    }

    /** Shows a figure, or nothing. */
    public void show(Optional<Figure> figure) {
        shown = figure;
        chart.suspendUpdate(true);
        for (ISeries<?> old : chart.getSeriesSet().getSeries()) {
            chart.getSeriesSet().deleteSeries(old.getId());
        }
        figure.ifPresent(this::fill);
        chart.suspendUpdate(false);
        chart.setVisible(figure.isPresent());
        fitAxes();
    }

    private void fill(Figure figure) {
        chart.getTitle().setText(figure.title());
        chart.getLegend()
                .setVisible(figure.series().stream()
                        .anyMatch(series -> !series.name().isEmpty()));

        chart.getAxisSet().getXAxis(0).getTitle().setText(figure.x().label());
        chart.getAxisSet().getYAxis(0).getTitle().setText(figure.y().label());
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            boolean framed = figure.frame() != Figure.Frame.ROUND
                    && (figure.frame() != Figure.Frame.BARS || axis.getDirection() == IAxis.Direction.X);
            axis.getTitle().setVisible(framed);
            axis.getTick().setVisible(framed);
            axis.getGrid().setStyle(framed ? LineStyle.SOLID : LineStyle.NONE);
        }
        figure.series().forEach(this::add);
    }

    private void add(Series series) {
        String id = Integer.toString(chart.getSeriesSet().getSeries().length);
        ILineSeries<?> line = (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, id);
        line.setXSeries(series.x());
        line.setYSeries(series.y());
        line.setDescription(series.name());
        line.setVisibleInLegend(!series.name().isEmpty());
        line.setAntialias(SWT.ON);
        line.setLineColor(colour(series.rgb()));
        line.setSymbolColor(colour(series.rgb()));
        line.setLineWidth(series.style() == Series.Style.GUIDE ? 1 : series.style() == Series.Style.BAR ? 18 : 2);
        line.setSymbolType(
                series.style() == Series.Style.POINTS
                        ? ILineSeries.PlotSymbolType.CIRCLE
                        : ILineSeries.PlotSymbolType.NONE);
        line.setLineStyle(
                switch (series.style()) {
                    case LINE, GUIDE, BAR -> LineStyle.SOLID;
                    case DASHED, LIMIT -> LineStyle.DOT;
                    case POINTS -> LineStyle.NONE;
                });
    }

    private void fitAxes() {
        if (isDisposed() || shown.isEmpty()) {
            return;
        }
        Point size = chart.getPlotArea().getSize();
        Figure fitted = shown.get().fittedTo(size.x, size.y);
        chart.getAxisSet()
                .getXAxis(0)
                .setRange(new Range(fitted.x().min(), fitted.x().max()));
        chart.getAxisSet()
                .getYAxis(0)
                .setRange(new Range(fitted.y().min(), fitted.y().max()));
        chart.redraw();
    }

    private void paintMarkers(@Nullable PaintEvent event) {
        var gc = Objects.requireNonNull(event).gc;
        gc.setAntialias(SWT.ON);
        gc.setBackground(INK);
        for (Marker marker : shown.map(Figure::markers).orElse(List.of())) {
            int x = chart.getAxisSet().getXAxis(0).getPixelCoordinate(marker.x());
            int y = chart.getAxisSet().getYAxis(0).getPixelCoordinate(marker.y());
            gc.setForeground(marker.dot() ? INK : colour(0x808080));
            Point extent = gc.stringExtent(marker.label());
            if (marker.dot()) {
                gc.fillOval(x - 3, y - 3, 7, 7);
                gc.drawString(
                        marker.label(), Math.min(x + 6, chart.getPlotArea().getSize().x - extent.x), y + 1, true);
            } else {
                gc.drawString(marker.label(), x - extent.x / 2, y - extent.y / 2, true);
            }
        }
    }

    private static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
