package org.hornbench.ui.design.internal;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hornbench.core.Text;
import org.hornbench.core.units.Unit;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Surface;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.facets.Facets;
import org.hornbench.ui.design.internal.SectionPainter.View;
import org.hornbench.ui.kit.Form;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Theme;

/** A horn's section in filled metal. It zooms and pans, lights one dimension, and has a handle to drag for each. */
final class SectionView {
    private static final int REACH_PIXELS = 9;
    /** Room for the faint dimensions. */
    private static final int MARGIN = 30;

    private static final double ZOOM_STEP = 1.4;
    private static final double MOST_ZOOM = 300;

    private final Canvas canvas;
    private final ToolBar tools;

    private final Editing editing;
    private Optional<Geometry> geometry = Optional.empty();
    private DimensionLines.Planes lines = new DimensionLines.Planes();
    private Optional<Form.Cell> focused = Optional.empty();
    private Optional<Form.Cell> hovered = Optional.empty();
    private Optional<View> zoomed = Optional.empty();
    private Optional<Grab> grab = Optional.empty();
    private Optional<ToolItem> plane = Optional.empty();
    private List<Surface.Point> rim = List.of();
    private boolean ePlane = true;
    private boolean stale;

    /** What the section needs of the form. */
    interface Editing {
        /** Returns a dimension's name and value. */
        String caption(DimensionLine line);

        /** Returns whether a dimension has a handle even while its field has not the focus. */
        boolean hasHandle(DimensionLine line);

        /** Tells that a handle has been taken. */
        void grabbed(DimensionLine line);

        /** Asks for a dimension to be changed, as finely as a move of so many metres warrants. */
        void dragged(DimensionLine line, double value, double pixelM);
    }

    /** A drag of a handle, or else of the view. */
    private record Grab(View view, Point start, Optional<DimensionLine> line) {}

    SectionView(Composite parent, Editing editing, Consumer<Boolean> enlarge) {
        this.editing = editing;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        canvas.setData("section");
        tools = new ToolBar(canvas, SWT.FLAT);

        tool(SWT.PUSH, "−", "Zoom out (or turn the wheel)", () -> zoom(1 / ZOOM_STEP, centre()));
        tool(SWT.PUSH, "+", "Zoom in (or turn the wheel)", () -> zoom(ZOOM_STEP, centre()));
        tool(SWT.PUSH, "Fit", "Show the whole horn (or double-click)", this::fit);
        ToolItem large = tool(SWT.CHECK, "Enlarge", "Give the section the whole page", () -> {});
        large.addListener(SWT.Selection, event -> enlarge.accept(large.getSelection()));
        tools.pack();
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> fit());
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, event -> release());
        canvas.addListener(SWT.MouseExit, event -> hover(Optional.empty()));
        canvas.addListener(SWT.MouseDoubleClick, event -> fit());
        canvas.addListener(
                SWT.MouseWheel,
                event -> zoom(Math.pow(ZOOM_STEP, Math.signum(event.count)), new Point(event.x, event.y)));
        Site.of(canvas).on(Site.Change.APPEARANCE, canvas, this::refresh);
    }

    private ToolItem tool(int style, String text, String tip, Runnable action) {
        var item = new ToolItem(tools, style);
        item.setText(" " + text + " ");
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    Control control() {
        return canvas;
    }

    void show(Geometry shown, DimensionLines.Planes found) {
        geometry = Optional.of(shown);
        lines = found;
        rim = shown.surface().isPresent()
                ? Facets.of(shown, Facets.COARSE).rim().stream().findFirst().orElse(List.of())
                : List.of();
        stale = false;
        if (plane.isEmpty() && !shown.round()) {
            plane = Optional.of(tool(SWT.PUSH, "", "Show the other plane", () -> turn(!ePlane)));
        }
        light(focused);
    }

    /** Fades the section, while the design has an error. */
    void markStale() {
        stale = true;
        lines = new DimensionLines.Planes();
        refresh();
    }

    /** Lights a field's dimension, in the plane that shows it. */
    void light(Optional<Form.Cell> cell) {
        focused = cell;
        turn(find(focused, ePlane).isEmpty() && find(focused, !ePlane).isPresent() ? !ePlane : ePlane);
    }

    private void turn(boolean toEPlane) {
        ePlane = toEPlane;
        String name = ePlane ? " E-plane ⇄ " : " H-plane ⇄ ";
        plane.filter(item -> !item.getText().equals(name)).ifPresent(item -> {
            item.setText(name);
            tools.pack();
        });
        refresh();
    }

    private Optional<DimensionLine> find(Optional<Form.Cell> cell, boolean inEPlane) {
        return lines.in(inEPlane).stream()
                .filter(line -> cell.equals(Optional.of(line.cell())))
                .findFirst();
    }

    private Optional<DimensionLine> lit() {
        return find(hovered, ePlane).or(() -> find(focused, ePlane));
    }

    // Handles may lie on each other, as those of a feed and of a length of zero do, and then the lit one is taken.
    private List<DimensionLine> handles() {
        return lines.in(ePlane).stream()
                .filter(line -> editing.hasHandle(line) || focused.equals(Optional.of(line.cell())))
                .sorted(Comparator.comparing(line -> !focused.equals(Optional.of(line.cell()))))
                .toList();
    }

    // The data say what is on show, by name, for whatever works the window without seeing it.
    private void refresh() {
        View view = view();
        Map<String, Point> places = new HashMap<>();
        handles()
                .forEach(line -> places.put(
                        editing.caption(line),
                        new Point(Math.round(view.x(line.handle())), Math.round(view.y(line.handle())))));
        canvas.setData("handles", places);
        canvas.setData(
                "lit",
                lit().map(line -> editing.caption(line) + ", " + line.kind()).orElse(""));
        canvas.setBackground(Theme.of(canvas).paper());
        tools.setBackground(Theme.of(canvas).paper());
        canvas.redraw();
    }

    private List<WallPoint> outline(Geometry horn) {
        return ePlane ? horn.outline() : horn.hPlaneOutline();
    }

    private View view() {
        return grab.filter(held -> held.line.isPresent())
                .map(Grab::view)
                .or(() -> zoomed)
                .orElseGet(this::fitted);
    }

    private View fitted() {
        Rectangle area = canvas.getClientArea();
        List<WallPoint> points = geometry.map(this::outline).orElse(List.of(new WallPoint(0, 1), new WallPoint(1, 1)));
        DoubleSummaryStatistics z = points.stream().mapToDouble(WallPoint::zM).summaryStatistics();
        double r = points.stream().mapToDouble(WallPoint::rM).max().orElseThrow();
        int top = tools.getSize().y / 2;
        double width = Math.max(MARGIN, area.width - 1.7 * MARGIN);
        double height = Math.max(MARGIN, area.height - top - MARGIN - 4);
        double scale = Math.min(width / (z.getMax() - z.getMin()), height / (2 * r));
        return new View(0.7 * MARGIN + width / 2 - scale * (z.getMax() + z.getMin()) / 2, top + height / 2, scale);
    }

    private Point centre() {
        View view = view();
        return lit().map(line -> new Point(Math.round(view.x(line.handle())), Math.round(view.y(line.handle()))))
                .filter(canvas.getClientArea()::contains)
                .orElse(new Point(canvas.getSize().x / 2, canvas.getSize().y / 2));
    }

    private void fit() {
        zoomed = Optional.empty();
        refresh();
    }

    private void zoom(double factor, Point about) {
        View view = view();
        double times = factor * view.pixelsPerM() / fitted().pixelsPerM();
        if (grab.isEmpty() && times < MOST_ZOOM && times > 1 / (1.1 * ZOOM_STEP * ZOOM_STEP)) {
            zoomed = Optional.of(new View(
                    about.x + factor * (view.x() - about.x),
                    about.y + factor * (view.y() - about.y),
                    factor * view.pixelsPerM()));
            refresh();
        }
    }

    private Optional<DimensionLine> under(Event event) {
        View view = view();
        ToDoubleFunction<DimensionLine> pixels =
                line -> Math.rint(Math.hypot(view.x(line.handle()) - event.x, view.y(line.handle()) - event.y));
        return handles().stream()
                .filter(line -> pixels.applyAsDouble(line) < REACH_PIXELS)
                .min(Comparator.comparingDouble(pixels));
    }

    private void press(Event event) {
        if (event.button == 1) {
            Optional<DimensionLine> line = under(event);
            grab = Optional.of(new Grab(view(), new Point(event.x, event.y), line));
            line.ifPresent(editing::grabbed);
        }
    }

    private void move(Event event) {
        if (grab.isEmpty()) {
            hover(under(event).map(DimensionLine::cell));
            return;
        }
        Grab held = grab.get();
        View view = held.view;
        if (held.line.isPresent()) {
            WallPoint end =
                    view.at(Math.clamp(event.x, 0, canvas.getSize().x), Math.clamp(event.y, 0, canvas.getSize().y));
            DimensionLine line = held.line.get();
            editing.dragged(line, line.dragged(view.at(held.start.x, held.start.y), end), 1 / view.pixelsPerM());
        } else if (zoomed.isPresent()) {
            zoomed = Optional.of(
                    new View(view.x() + event.x - held.start.x, view.y() + event.y - held.start.y, view.pixelsPerM()));
            refresh();
        }
    }

    private void release() {
        grab = Optional.empty();
        refresh();
    }

    private void hover(Optional<Form.Cell> cell) {
        if (!cell.equals(hovered) && grab.isEmpty()) {
            hovered = cell;
            canvas.setCursor(cell.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL) : null);
            refresh();
        }
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(canvas);
        Rectangle area = canvas.getClientArea();
        if (geometry.isEmpty()) {
            String text = stale ? "The horn is drawn once its dimensions are complete." : "";
            gc.setForeground(theme.faint());
            gc.drawString(text, Math.max(4, (area.width - gc.textExtent(text).x) / 2), area.height / 2, true);
            return;
        }
        Geometry horn = geometry.get();
        List<WallPoint> wall = ePlane ? horn.wall() : horn.hPlaneWall();
        var painter = new SectionPainter(
                gc, theme, view(), new Rectangle(0, tools.getSize().y, area.width, area.height), wall, outline(horn));
        painter.metal(stale);
        if (!stale && !rim.isEmpty()) {
            painter.rim(rim);
        }
        Optional<DimensionLine> lit = lit();
        if (!stale
                && lit.filter(line -> line.kind() == DimensionLine.Kind.ALONG).isEmpty()) {
            painter.length(length(wall.getLast().zM() - wall.getFirst().zM()));
        }
        if (!stale
                && lit.filter(line -> line.kind() == DimensionLine.Kind.ACROSS).isEmpty()) {
            painter.aperture(
                    (horn.round() ? "Ø" : "") + length(2 * wall.getLast().rM()));
        }
        handles().forEach(line -> painter.handle(line.handle(), false));
        lit.ifPresent(line -> {
            painter.dimension(line, editing.caption(line));
            painter.handle(line.handle(), true);
        });
    }

    private String length(double metres) {
        Unit unit = Site.of(canvas).settings().lengthUnit();
        return Text.number(unit.fromSi(metres), 5) + " " + unit.symbol();
    }
}
