package org.hornbench.ui.kit;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IAxisTick;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.hornbench.core.Text;
import org.hornbench.report.chart.Ticks;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;

/**
 * The axes and lines of a figure, in an SWTChart. That library ticks only at 1, 2 and 5, so the lines lie on hidden
 * axes, and the axes on show count in steps of {@link Ticks}.
 */
final class ChartPlot {
    private static final int PIXELS_PER_X_TICK = 64;
    private static final int PIXELS_PER_ANGLE_TICK = 42;
    private static final int PIXELS_PER_Y_TICK = 28;

    private final Chart chart;
    private final IAxis across;
    private final IAxis up;
    private Optional<Figure> figure = Optional.empty();
    private Axis x = new Axis("", 0, 1);
    private Axis y = x;
    private Point fitted = new Point(0, 0);

    ChartPlot(Composite parent) {
        chart = new Chart(parent, SWT.NONE);
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        for (IAxis hidden : chart.getAxisSet().getAxes()) {
            frame(hidden, "", false);
        }
        across = chart.getAxisSet().getXAxis(chart.getAxisSet().createXAxis());
        up = chart.getAxisSet().getYAxis(chart.getAxisSet().createYAxis());
        Stream.of(across, up).forEach(axis -> {
            axis.getTitle().setFont(JFaceResources.getDefaultFont());
            axis.getTick().setFont(ChartFonts.small());
        });
    }

    Control area() {
        return chart.getPlotArea().getControl();
    }

    void addPainter(ICustomPaintListener painter) {
        chart.getPlotArea().addCustomPaintListener(painter);
    }

    ChartScale scale() {
        Point size = area().getSize();
        return new ChartScale(x, y, Math.max(1, size.x), Math.max(1, size.y));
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
        shown.ifPresent(known -> {
            frame(across, known.x().label(), known.frame().hasAxes());
            frame(up, known.y().label(), known.frame().hasAxes() && known.frame() != Figure.Frame.BARS);
        });
        chart.setVisible(shown.isPresent());
    }

    // The ticks, and to scale the ranges, follow the plot area, which follows the width of the ticks' labels. At some
    // sizes that never settles, so the passes are counted, and the scale may be out by the width of a digit.
    void place(int left, int top, int width, int height) {
        chart.setBounds(left, top, width, height);
        for (int pass = 0; pass < 4 && figure.isPresent() && (pass == 0 || !fitted.equals(area().getSize())); pass++) {
            fitted = area().getSize();
            Figure scaled = figure.get().fittedTo(fitted.x, fitted.y);
            x = scaled.x();
            y = scaled.y();
            chart.suspendUpdate(true);
            chart.getAxisSet().getXAxis(0).setRange(new Range(x.min(), x.max()));
            chart.getAxisSet().getYAxis(0).setRange(new Range(y.min(), y.max()));
            tick(across, x, fitted.x, Ticks.isAngle(x) && x.span() >= 60 ? PIXELS_PER_ANGLE_TICK : PIXELS_PER_X_TICK);
            tick(up, y, fitted.y, PIXELS_PER_Y_TICK);
            chart.suspendUpdate(false);
        }
        chart.redraw();
    }

    private static void tick(IAxis axis, Axis range, int pixels, int pixelsPerTick) {
        Ticks ticks = Ticks.of(range, Math.min(Ticks.isAngle(range) ? 24 : 14, (double) pixels / pixelsPerTick));
        // A hair more than the range keeps the ticks at its ends from being lost to rounding.
        axis.setRange(new Range(range.min() / ticks.step() - 1e-7, range.max() / ticks.step() + 1e-7));
        axis.getTick().setTickMarkStepHint((int)
                Math.max(IAxisTick.MIN_GRID_STEP_HINT, pixels * ticks.step() / range.span()));
        axis.getTick().setFormat(new StepFormat(ticks.step()));
    }

    private void frame(IAxis axis, String label, boolean shown) {
        Theme theme = Theme.of(chart);
        if (!Text.oneLine(label).equals(axis.getTitle().getText())) {
            axis.getTitle().setText(Text.oneLine(label));
        }
        axis.getTitle().setForeground(theme.ink());
        axis.getTitle().setVisible(shown && !label.isEmpty());
        axis.getTick().setForeground(theme.faint());
        axis.getTick().setVisible(shown);
        axis.getGrid().setForeground(theme.grid());
        axis.getGrid().setStyle(shown ? LineStyle.SOLID : LineStyle.NONE);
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
            case BAR -> 14;
            default -> 2;
        };
    }

    /** Writes a count of steps as the value that it stands for. */
    @NonNullByDefault({})
    private static final class StepFormat extends NumberFormat {
        private static final long serialVersionUID = 1;

        private final double step;

        StepFormat(double step) {
            this.step = step;
        }

        @Override
        public StringBuffer format(double count, StringBuffer text, FieldPosition position) {
            return text.append(
                    Math.abs(count - Math.rint(count)) < 1e-3 ? new Ticks(step).label(Math.rint(count) * step) : "");
        }

        @Override
        public StringBuffer format(long count, StringBuffer text, FieldPosition position) {
            return format((double) count, text, position);
        }

        // SWTChart reads its labels back, and hides one that does not stand for its tick.
        @Override
        public Number parse(String text, ParsePosition position) {
            position.setIndex(text.length());
            return text.isEmpty() ? Double.NaN : Math.rint(Double.parseDouble(text.replace('−', '-')) / step);
        }
    }
}
