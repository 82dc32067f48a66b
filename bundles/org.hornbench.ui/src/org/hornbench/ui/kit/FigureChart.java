package org.hornbench.ui.kit;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.hornbench.report.chart.Choices;
import org.hornbench.report.chart.FigureView;
import org.hornbench.report.chart.Marks;
import org.hornbench.report.chart.Pointer;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.Figure;

/** Draws a figure, with the controls by which its reader chooses how to see it. The choices outlast the figure. */
public final class FigureChart extends Composite {
    /** While the chart's data has this key, a drag belongs to its owner and does not pan. */
    public static final String DRAGGING = "dragging";

    /** Below this size a chart cannot be read, and what holds it should scroll. */
    public static final int LEAST_WIDTH = 320;

    public static final int LEAST_HEIGHT = 240;

    private final ChartHeader header;
    private final ChartPlot plot;
    private final ChartAxes axes;
    private final ChartColourBar colourBar;
    private final ChartLegend legend;
    private final ChartOverlay overlay;
    private final ChartControls controls;
    private final Map<String, Choices> choicesByKind = new HashMap<>();
    private Choices choices = new Choices();
    private Optional<Figure> given = Optional.empty();

    /** The figure whose axes are in use: the last that was given, unless they are held. */
    private Optional<Figure> framing = Optional.empty();

    private Optional<FigureView> view = Optional.empty();
    private boolean stale;
    private boolean held;

    /** Hears of a click on the data. */
    @FunctionalInterface
    public interface PointListener {
        /** Takes the indices of a series in the figure that was given, and of its nearest point. */
        void clicked(int series, int point);
    }

    public FigureChart(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        axes = new ChartAxes(this);
        plot = new ChartPlot(this);
        colourBar = new ChartColourBar(this);
        overlay = new ChartOverlay(this);
        var menus = new ChartMenus(this);
        header = new ChartHeader(this, menus);
        legend = new ChartLegend(this, menus);
        controls = new ChartControls(this, overlay, menus);
        plot.addPainter(new ChartBackdrop(this, axes));
        plot.addPainter(overlay);
        addListener(SWT.Resize, event -> arrange());
        Site.of(this).on(Site.Change.APPEARANCE, this, this::refresh);
        refresh();
    }

    /** Returns the plot area, which takes the mouse. */
    public Control plot() {
        return plot.area();
    }

    /** Shows a figure, or nothing. Each set of quantities on the axes has its own ranges, markers and other choices. */
    public void show(Optional<Figure> figure) {
        Optional<String> kind = figure.map(Choices::kindOf);
        if (!held || !kind.equals(framing.map(Choices::kindOf))) {
            framing = figure;
        }
        kind.ifPresent(known -> choices = choicesByKind.computeIfAbsent(known, fresh -> new Choices()));
        given = figure;
        stale = false;
        refresh();
    }

    /** Greys the curves until the next figure comes. */
    public void markStale() {
        if (!stale && view.isPresent()) {
            stale = true;
            refresh();
        }
    }

    public boolean isStale() {
        return stale;
    }

    /** Returns what is on show, with the user's choices and markers. */
    public Optional<Figure> shown() {
        return view.map(known -> known.marked(
                choices.marks().read(known).stream().map(Marks.Reading::at).toList()));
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

    /** Keeps the axes where they are while new figures of the same quantities come, or lets them go. */
    public void holdAxes(boolean hold) {
        held = hold;
    }

    /** Adds a listener for a click on a line or a point. */
    public void onPointClicked(PointListener listener) {
        controls.onPointClicked(listener);
    }

    /** Picks out a series by its index in the figure that was given, until another is picked out. */
    public void highlight(int series) {
        highlight(series, -1);
    }

    /** Picks out one point of a series. */
    public void highlight(int series, int point) {
        overlay.highlight(series, point);
    }

    public void clearHighlight() {
        highlight(-1, -1);
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(
                widthHint == SWT.DEFAULT ? LEAST_WIDTH : widthHint,
                heightHint == SWT.DEFAULT ? LEAST_HEIGHT : heightHint);
    }

    /** Takes the choices for a kind of figure from an owner that outlives this chart. */
    void adopt(String kind, Choices kept) {
        choicesByKind.put(kind, kept);
    }

    ChartScale scale() {
        return plot.scale();
    }

    Optional<FigureView> view() {
        return view;
    }

    Choices choices() {
        return choices;
    }

    /** Returns what the mouse reads at a pixel of the plot area. */
    Optional<Pointer> pointer(Point pixel) {
        ChartScale scale = scale();
        double[] at = scale.at(pixel.x, pixel.y);
        return view.map(known -> new Pointer(
                known, at[0], at[1], scale.x().span() / scale.width(), scale.y().span() / scale.height()));
    }

    /** Changes the user's choices, and draws the figure by them. */
    void choose(Consumer<Choices> change) {
        change.accept(choices);
        refresh();
    }

    /** Scales the axes about a pixel, and shifts them. */
    void move(Point about, double factor, double shiftX, double shiftY) {
        view.ifPresent(known -> choose(chosen -> chosen.move(known, at(about.x, about.y), factor, shiftX, shiftY)));
    }

    void resetZoom() {
        framing = given;
        choose(Choices::clearRanges);
    }

    private void refresh() {
        view = given.map(figure -> framing.map(frame -> figure.withAxes(frame.x(), frame.y()))
                        .orElse(figure))
                .map(figure -> choices.apply(
                        figure.inLengthUnit(Site.of(this).settings().lengthUnit())));
        setBackground(Theme.of(this).paper());
        header.update();
        plot.show(view.map(FigureView::drawn), stale);
        arrange();
        legend.control().redraw();
        colourBar.control().redraw();
    }

    private void arrange() {
        Point size = getSize();
        int top = header.arrange(size.x);
        int bottom = legend.arrange(size.x, size.y / 4);
        int right = view.flatMap(known -> known.drawn().raster())
                .map(colourBar::width)
                .orElse(0);
        int height = Math.max(0, size.y - top - bottom);
        legend.control().setBounds(0, top + height, size.x, bottom);
        legend.control().setVisible(bottom > 0);
        colourBar.control().setBounds(size.x - right, top, right, height);
        colourBar.control().setVisible(right > 0);
        plot.place(axes.arrange(view.map(FigureView::drawn), new Rectangle(0, top, size.x - right, height)));
    }
}
