package org.hornbench.ui.kit;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.hornbench.core.Text;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Marker;
import org.hornbench.report.figure.MatchFigures;
import org.hornbench.report.figure.Raster;
import org.hornbench.report.figure.Series;

/** Draws the description of a figure with SWTChart. */
public final class FigureChart extends Composite {
    /** While the chart's data has this key, a drag belongs to its owner and does not pan. */
    public static final String DRAGGING = "dragging";

    private final Chart chart;
    private final List<Marker> placed = new ArrayList<>();
    private Optional<Figure> given = Optional.empty();

    /** The figure as the user has zoomed or regridded it. */
    private Optional<Figure> view = Optional.empty();

    private Optional<Point> crosshair = Optional.empty();
    private boolean moved;
    private boolean stale;
    private boolean admittance;
    private boolean fitting;
    private boolean held;
    private final ChartColourBar colourBar;
    private int litSeries = -1;
    private int litPoint = -1;

    /** Hears of a click on the data. */
    @FunctionalInterface
    public interface PointListener {
        /** Takes the indices of a series in the figure that was given, and of its nearest point. */
        void clicked(int series, int point);
    }

    public FigureChart(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(org.eclipse.jface.layout.GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(0, 0)
                .create());
        chart = Widgets.fill(new Chart(this, SWT.NONE));
        colourBar = new ChartColourBar(this);
        colourBar.control().setLayoutData(new GridData(SWT.FILL, SWT.FILL, false, true));
        chart.getPlotArea().addCustomPaintListener(new ChartBackdrop(this));
        chart.getTitle().setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        chart.getLegend().setPosition(SWT.BOTTOM);
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setFont(JFaceResources.getDefaultFont());
            axis.getTick().setFormat(new DecimalFormat("0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        }
        chart.getAxisSet().getYAxis(0).getTick().setTickMarkStepHint(32);
        chart.getPlotArea().addCustomPaintListener(event -> paintOver(Objects.requireNonNull(event).gc));
        plot().addListener(SWT.Resize, event -> {
            if (!fitting) {
                getDisplay().asyncExec(this::fitAxes);
            }
        });
        chart.setVisible(false);
        new ChartControls(this);
        Site.of(this).on(Site.Change.APPEARANCE, this, this::reset);
        reset();
    }

    /** Returns the plot area, which takes the mouse. */
    public Control plot() {
        return chart.getPlotArea().getControl();
    }

    /** Shows a figure, or nothing. Zoom and markers stay while the axes are of the same quantities. */
    public void show(Optional<Figure> figure) {
        boolean alike = figure.isPresent()
                && given.filter(old -> old.frame() == figure.get().frame()
                                && old.x().label().equals(figure.get().x().label())
                                && old.y().label().equals(figure.get().y().label()))
                        .isPresent();
        Optional<Figure> old = view.filter(known -> alike && (moved || held));
        given = figure;
        stale = false;
        moved &= alike;
        admittance &= alike;
        if (!alike) {
            placed.clear();
        }
        view = figure.map(fresh -> fresh.inLengthUnit(Site.of(this).settings().lengthUnit()))
                .map(fresh -> old.map(zoomed -> fresh.withAxes(zoomed.x(), zoomed.y()))
                        .orElse(fresh));
        rebuild();
    }

    /** Greys the curves until the next figure comes. */
    public void markStale() {
        if (!stale && view.isPresent()) {
            stale = true;
            ISeries<?>[] lines = chart.getSeriesSet().getSeries();
            for (int i = 0; i < lines.length; i++) {
                colour((ILineSeries<?>) lines[i], view.get().series().get(i));
            }
            chart.redraw();
        }
    }

    public boolean isStale() {
        return stale;
    }

    /** Returns what is on show, with the user's zoom and markers. */
    public Optional<Figure> shown() {
        return view.map(figure -> figure.with(
                figure.series(),
                Stream.concat(figure.markers().stream(), placed.stream()).toList()));
    }

    /** Returns a pixel of the plot area in the units of the axes on show. */
    public double[] at(int x, int y) {
        return scale().at(x, y);
    }

    /** Returns the pixel of a place that is in the units of the axes on show. */
    public Point pixel(double x, double y) {
        return scale().pixel(x, y);
    }

    /** Returns a pixel of the plot area in the units of the figure that was given, whichever are on show. */
    public double[] dataAt(double x, double y) {
        double[] shown = scale().at(x, y);
        return new double[] {shown[0] / unitFactor(Figure::x), shown[1] / unitFactor(Figure::y)};
    }

    /** Returns the exact pixel of a place in the figure that was given. It is the inverse of {@link #dataAt}. */
    public double[] pixelOf(double x, double y) {
        return new double[] {scale().across(x * unitFactor(Figure::x)), scale().down(y * unitFactor(Figure::y))};
    }

    private double unitFactor(Function<Figure, Axis> axis) {
        return given.map(axis).filter(known -> known.label().endsWith("(mm)")).isPresent()
                ? Site.of(this).settings().lengthUnit().fromSi(1e-3)
                : 1;
    }

    ChartScale scale() {
        Range x = chart.getAxisSet().getXAxis(0).getRange();
        Range y = chart.getAxisSet().getYAxis(0).getRange();
        Point size = plot().getSize();
        return new ChartScale(
                new Axis("", x.lower, x.upper),
                new Axis("", y.lower, y.upper),
                Math.max(1, size.x),
                Math.max(1, size.y));
    }

    /** Keeps the axes where they are while new figures of the same quantities come, or lets them go. */
    public void holdAxes(boolean hold) {
        held = hold;
    }

    /** Adds a listener for a click on a line or a point. */
    public void onPointClicked(PointListener listener) {
        plot().addListener(
                        SWT.MouseUp,
                        event -> given.ifPresent(figure -> {
                            double best = 12;
                            int[] found = {-1, -1};
                            for (int s = 0; s < figure.series().size(); s++) {
                                Series series = figure.series().get(s);
                                for (int i = 0; i < series.x().length && series.style() != Series.Style.GUIDE; i++) {
                                    double[] at = pixelOf(series.x()[i], series.y()[i]);
                                    double distance = Math.hypot(at[0] - event.x, at[1] - event.y);
                                    if (distance < best) {
                                        best = distance;
                                        found = new int[] {s, i};
                                    }
                                }
                            }
                            if (event.button == 1 && found[0] >= 0) {
                                listener.clicked(found[0], found[1]);
                            }
                        }));
    }

    /** Picks out a series by its index in the figure that was given, until another is picked out. */
    public void highlight(int series) {
        highlight(series, -1);
    }

    /** Picks out one point of a series. */
    public void highlight(int series, int point) {
        litSeries = series;
        litPoint = point;
        plot().redraw();
    }

    public void clearHighlight() {
        highlight(-1, -1);
    }

    void reset() {
        moved = false;
        view = Optional.empty();
        boolean wasStale = stale;
        show(given);
        if (wasStale) {
            markStale();
        }
    }

    /** Scales the axes about a place and shifts them. A Smith chart only expands, about its centre. */
    void move(double[] about, double factor, double shiftX, double shiftY) {
        view.ifPresent(figure -> {
            boolean smith = figure.frame() == Figure.Frame.SMITH;
            Axis x = moved(figure.x(), smith ? 0 : about[0], factor, smith ? 0 : shiftX);
            Axis y = moved(figure.y(), smith ? 0 : about[1], factor, smith ? 0 : shiftY);
            view = Optional.of(figure.withAxes(x, y));
            moved = true;
            if (smith) {
                rebuild();
            } else {
                fitAxes();
            }
        });
    }

    private static Axis moved(Axis axis, double about, double factor, double shift) {
        double span = factor * axis.span();
        return span < 1e-7 * Math.max(Math.abs(about), 1e-3) || span > 1e12
                ? axis
                : new Axis(
                        axis.label(),
                        about + factor * (axis.min() - about) + shift,
                        about + factor * (axis.max() - about) + shift);
    }

    boolean showsAdmittance() {
        return admittance;
    }

    void showAdmittance(boolean wanted) {
        admittance = wanted;
        moved = true;
        rebuild();
    }

    /** Marks the point of data that is nearest to a pixel. */
    void mark(Point near) {
        view.ifPresent(figure -> figure.series().stream()
                .filter(series -> series.style() != Series.Style.GUIDE && series.style() != Series.Style.AREA)
                .flatMap(series -> IntStream.range(0, series.x().length)
                        .mapToObj(i -> new double[] {series.x()[i], series.y()[i]}))
                .min(Comparator.comparingDouble(at ->
                        Math.hypot(pixel(at[0], at[1]).x - near.x, pixel(at[0], at[1]).y - near.y)))
                .ifPresent(at -> placed.add(new Marker(at[0], at[1], figure.describe(at[0], at[1]), true))));
        chart.redraw();
    }

    void clearMarkers() {
        placed.clear();
        chart.redraw();
    }

    void aim(Optional<Point> pixel) {
        crosshair = pixel;
        plot().redraw();
    }

    private void rebuild() {
        view = view.map(figure -> figure.frame() == Figure.Frame.SMITH && moved
                ? MatchFigures.regrid(
                        figure,
                        Math.clamp(Double.parseDouble(Text.number(figure.x().max() / 1.12, 2)), 1e-3, 1),
                        admittance)
                : figure);
        Theme theme = Theme.of(this);
        chart.suspendUpdate(true);
        Stream.of(this, chart, plot()).forEach(control -> control.setBackground(theme.paper()));
        chart.getPlotArea().setBackground(theme.paper());
        chart.getTitle().setForeground(theme.ink());
        chart.getLegend().setBackground(theme.paper());
        chart.getLegend().setForeground(theme.ink());
        for (ISeries<?> old : chart.getSeriesSet().getSeries()) {
            chart.getSeriesSet().deleteSeries(old.getId());
        }
        view.ifPresent(figure -> fill(figure, theme));
        chart.suspendUpdate(false);
        Optional<Raster> raster = view.flatMap(Figure::raster);
        ((GridData) colourBar.control().getLayoutData()).widthHint =
                raster.map(colourBar::width).orElse(0);
        Widgets.reveal(colourBar.control(), raster.isPresent());
        colourBar.control().redraw();
        chart.setVisible(view.isPresent());
        fitAxes();
    }

    private void fill(Figure figure, Theme theme) {
        chart.getTitle().setText(figure.title());
        chart.getLegend()
                .setVisible(figure.series().stream()
                        .anyMatch(series -> !series.name().isEmpty()));
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            boolean across = axis.getDirection() == IAxis.Direction.X;
            boolean framed = figure.frame().hasAxes() && (figure.frame() != Figure.Frame.BARS || across);
            axis.getTitle().setText((across ? figure.x() : figure.y()).label());
            axis.getTitle().setForeground(theme.ink());
            axis.getTitle().setVisible(framed);
            axis.getTick().setForeground(theme.ink());
            axis.getTick().setVisible(framed);
            axis.getGrid().setForeground(theme.grid());
            axis.getGrid().setStyle(framed ? LineStyle.SOLID : LineStyle.NONE);
        }
        figure.series().forEach(this::add);
    }

    private void add(Series series) {
        Series.Style style = series.style();
        ILineSeries<?> line = (ILineSeries<?>) chart.getSeriesSet()
                .createSeries(
                        ISeries.SeriesType.LINE,
                        Integer.toString(chart.getSeriesSet().getSeries().length));
        boolean painted = style == Series.Style.AREA || style == Series.Style.FILLED;
        line.setXSeries(painted ? new double[0] : series.x());
        line.setYSeries(painted ? new double[0] : series.y());
        line.setDescription(series.name());
        line.setVisibleInLegend(!series.name().isEmpty());
        line.setAntialias(SWT.ON);
        line.setLineWidth(
                style == Series.Style.GUIDE
                                || style == Series.Style.RAY
                                || view.orElseThrow().frame() == Figure.Frame.BARE
                        ? 1
                        : style == Series.Style.BAR ? 14 : 2);
        line.setSymbolType(
                switch (style) {
                    case POINTS -> ILineSeries.PlotSymbolType.CIRCLE;
                    case AREA -> ILineSeries.PlotSymbolType.SQUARE;
                    default -> ILineSeries.PlotSymbolType.NONE;
                });
        line.setLineStyle(
                switch (style) {
                    case LINE, GUIDE, RAY, BAR -> LineStyle.SOLID;
                    case DASHED, REFERENCE -> LineStyle.DOT;
                    case LIMIT -> LineStyle.DASHDOT;
                    case POINTS, AREA, FILLED -> LineStyle.NONE;
                });
        colour(line, series);
    }

    private void colour(ILineSeries<?> line, Series series) {
        line.setLineColor(Theme.of(this).of(series, stale));
        line.setSymbolColor(Theme.of(this).of(series, stale));
    }

    // To scale, the ranges follow the plot area, which follows the width of the ranges' labels. At some sizes that
    // never settles, so the passes are counted, and the scale may be out by the width of a digit.
    private void fitAxes() {
        if (isDisposed() || view.isEmpty()) {
            return;
        }
        fitting = true;
        Point size = new Point(-1, -1);
        for (int pass = 0; pass < 3 && !size.equals(plot().getSize()); pass++) {
            size = plot().getSize();
            Figure fitted = view.get().fittedTo(size.x, size.y);
            chart.getAxisSet()
                    .getXAxis(0)
                    .setRange(new Range(fitted.x().min(), fitted.x().max()));
            chart.getAxisSet()
                    .getYAxis(0)
                    .setRange(new Range(fitted.y().min(), fitted.y().max()));
        }
        fitting = false;
        chart.redraw();
    }

    private void paintOver(GC gc) {
        view.filter(figure -> litSeries >= 0 && litSeries < figure.series().size())
                .map(figure -> figure.series().get(litSeries))
                .ifPresent(series -> {
                    gc.setForeground(Theme.of(this).of(series, stale));
                    gc.setLineWidth(3);
                    if (litPoint < 0) {
                        gc.drawPolyline(scale().polyline(series));
                    } else if (litPoint < series.x().length) {
                        Point at = pixel(series.x()[litPoint], series.y()[litPoint]);
                        gc.drawOval(at.x - 7, at.y - 7, 14, 14);
                    }
                });
        shown().ifPresent(figure -> new ChartOverlay(this, gc, Theme.of(this)).paint(figure, crosshair));
    }
}
