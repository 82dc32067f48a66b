package org.hornbench.ui.design.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.hornbench.horn.Surface;
import org.hornbench.horn.WallPoint;
import org.hornbench.ui.kit.Theme;

/** Paints a horn's section and its dimension lines. */
final class SectionPainter {
    private static final int ARROW = 8;
    private static final int GAP = 14;
    private static final int DOT = 4;
    private static final int ARC_PIECES = 24;
    private static final int RIM_RADIUS = 18;

    private final GC gc;
    private final Theme theme;
    private final View view;
    private final Rectangle room;
    private final List<WallPoint> wall;
    private final List<WallPoint> outline;

    /**
     * Where the section lies on the screen.
     *
     * @param x the pixel of z = 0
     * @param y the pixel of the axis
     */
    record View(double x, double y, double pixelsPerM) {
        float x(WallPoint point) {
            return (float) (x + pixelsPerM * point.zM());
        }

        float y(WallPoint point) {
            return (float) (y - pixelsPerM * point.rM());
        }

        WallPoint at(double pixelX, double pixelY) {
            return new WallPoint((pixelX - x) / pixelsPerM, (y - pixelY) / pixelsPerM);
        }
    }

    SectionPainter(GC gc, Theme theme, View view, Rectangle room, List<WallPoint> wall, List<WallPoint> outline) {
        this.gc = gc;
        this.theme = theme;
        this.view = view;
        this.room = room;
        this.wall = wall;
        this.outline = outline;
        gc.setAntialias(SWT.ON);
    }

    void metal(boolean stale) {
        // Where slots lean, only the outline has their shape.
        int feed = outline.indexOf(wall.getFirst());
        int rim = outline.indexOf(wall.getLast());
        List<WallPoint> inside = feed >= 0 && rim > feed ? outline.subList(feed, rim + 1) : wall;
        List<WallPoint> bore = new ArrayList<>(inside);
        bore.addAll(mirrored(inside).reversed());
        gc.setBackground(theme.accent());
        gc.setAlpha(stale ? 0 : 20);
        draw(bore, true, false);
        gc.setAlpha(stale ? 80 : 255);
        gc.setBackground(theme.dark() ? new Color(0x87, 0x91, 0x9E) : new Color(0x9A, 0xA5, 0xB3));
        gc.setForeground(theme.dark() ? new Color(0xC8, 0xCF, 0xD8) : new Color(0x3C, 0x45, 0x50));
        draw(outline, true, true);
        draw(mirrored(outline), true, true);
        gc.setAlpha(255);
        gc.setForeground(theme.faint());
        gc.setLineDash(new int[] {12, 3, 2, 3});
        line(view.x(wall.getFirst()) - GAP, view.y(), view.x(wall.getLast()) + GAP / 2, view.y());
        gc.setLineStyle(SWT.LINE_SOLID);
    }

    private static List<WallPoint> mirrored(List<WallPoint> points) {
        return points.stream()
                .map(point -> new WallPoint(point.zM(), -point.rM()))
                .toList();
    }

    private void draw(List<WallPoint> points, boolean closed, boolean edged) {
        var path = new Path(gc.getDevice());
        path.moveTo(view.x(points.getFirst()), view.y(points.getFirst()));
        points.forEach(point -> path.lineTo(view.x(point), view.y(point)));
        if (closed) {
            path.close();
            gc.fillPath(path);
        }
        if (edged) {
            gc.drawPath(path);
        }
        path.dispose();
    }

    private void line(double x1, double y1, double x2, double y2) {
        draw(List.of(view.at(x1, y1), view.at(x2, y2)), false, true);
    }

    private void pen(Color colour, int width) {
        gc.setForeground(colour);
        gc.setBackground(colour);
        gc.setLineWidth(width);
    }

    /** Paints a small view of the rim from the front, whose shape no section shows, from one quadrant of it. */
    void rim(List<Surface.Point> quadrant) {
        double scale = RIM_RADIUS
                / quadrant.stream()
                        .mapToDouble(point -> Math.max(point.xM(), point.yM()))
                        .max()
                        .orElseThrow();
        double x = room.x + GAP + RIM_RADIUS;
        double y = room.y + DOT + RIM_RADIUS;
        pen(theme.faint(), 1);
        for (int across : new int[] {-1, 1}) {
            for (int up : new int[] {-1, 1}) {
                draw(
                        quadrant.stream()
                                .map(point -> view.at(x + across * scale * point.yM(), y + up * scale * point.xM()))
                                .toList(),
                        false,
                        true);
            }
        }
        gc.drawString("Rim", (int) x + RIM_RADIUS + 2 * DOT, (int) y - gc.textExtent("Rim").y / 2, true);
    }

    /** Paints the overall length, faintly. */
    void length(String text) {
        pen(theme.faint(), 1);
        double y = along(mirrored(wall).getFirst(), mirrored(wall).getLast());
        label(text, (view.x(wall.getFirst()) + view.x(wall.getLast())) / 2, y, false);
    }

    /** Paints the size of the aperture, faintly. */
    void aperture(String text) {
        pen(theme.faint(), 1);
        WallPoint rim = wall.getLast();
        double x = view.x(rim) + GAP;
        double bottom = 2 * view.y() - view.y(rim);
        line(view.x(rim), view.y(rim), x + DOT, view.y(rim));
        line(view.x(rim), bottom, x + DOT, bottom);
        arrows(x, view.y(rim), x, bottom);
        int width = gc.textExtent(text).x;
        gc.drawString(
                text,
                (int) (x + GAP + width < room.width ? x + 2 * DOT : view.x(rim) - width - DOT),
                (int) view.y() + 2,
                true);
    }

    void dimension(DimensionLine line, String text) {
        pen(theme.accent(), 2);
        double x = view.x(line.to());
        double y = view.y(line.to());
        double fromX = view.x(line.from());
        double fromY = view.y(line.from());
        double aside = gc.textExtent(text).x / 2.0 + GAP;
        switch (line.kind()) {
            case ACROSS -> {
                arrows(fromX, fromY, x, y);
                boolean tall = view.y() - y > 3 * GAP;
                label(text, x + (x > room.width / 2.0 ? -aside : aside), tall ? (view.y() + y) / 2 : y - 2 * GAP, true);
            }
            case ALONG -> {
                double level = along(line.from(), line.to());
                boolean wide = Math.abs(x - fromX) > 2 * aside + 2 * ARROW;
                double left = Math.min(fromX, x) - aside - ARROW;
                label(
                        text,
                        wide ? (fromX + x) / 2 : left > aside - GAP ? left : Math.max(fromX, x) + aside + ARROW,
                        level,
                        true);
            }
            case BETWEEN -> {
                arrows(fromX, fromY, x, y);
                label(text, Math.min(fromX, x) - aside + GAP, Math.max(fromY, y) + 1.5 * GAP, true);
            }
            case HALF_ANGLE, FULL_ANGLE -> angle(line, text, aside);
            case POINTER -> {
                double side = x > 2 * aside + GAP ? -1 : 1;
                double level = Math.max(y - GAP, room.y + GAP);
                line(x, y, x + side * 3 * GAP, level);
                label(text, x + side * (aside + 1.5 * GAP), level, true);
            }
        }
    }

    /** Paints a length under the metal, and returns the pixel of its line. */
    private double along(WallPoint from, WallPoint to) {
        double lowest = outline.stream()
                .filter(point -> (point.zM() - from.zM()) * (point.zM() - to.zM()) <= 0)
                .mapToDouble(WallPoint::rM)
                .reduce(Math.max(-from.rM(), -to.rM()), Math::max);
        double y = Math.min(view.y() + view.pixelsPerM() * lowest + GAP + DOT, room.height - GAP);
        int width = gc.getLineWidth();
        gc.setLineWidth(1);
        line(view.x(from), view.y(from), view.x(from), y + DOT);
        line(view.x(to), view.y(to), view.x(to), y + DOT);
        gc.setLineWidth(width);
        arrows(view.x(from), y, view.x(to), y);
        return y;
    }

    // The arc is about the apex, where the wall's line meets the axis.
    private void angle(DimensionLine line, String text, double aside) {
        WallPoint handle = line.handle();
        boolean full = line.kind() == DimensionLine.Kind.FULL_ANGLE;
        double top = line.value() / (full ? 2 : 1);
        double bottom = full ? -top : 0;
        double radius = handle.rM() / Math.sin(top);
        List<WallPoint> arc = new ArrayList<>();
        for (int i = 0; i <= ARC_PIECES; i++) {
            double angle = bottom + (top - bottom) * i / ARC_PIECES;
            arc.add(new WallPoint(handle.zM() + radius * (Math.cos(angle) - Math.cos(top)), radius * Math.sin(angle)));
        }
        draw(List.of(line.from(), line.to()), false, true);
        draw(arc, false, true);
        head(view.x(arc.getFirst()), view.y(arc.getFirst()), Math.PI / 2 - bottom);
        head(view.x(handle), view.y(handle), -Math.PI / 2 - top);
        label(text, view.x(handle) - aside + 2 * GAP, view.y(handle) - 2 * GAP, true);
    }

    // Where there is no room for the heads inside, they point in from outside.
    private void arrows(double x1, double y1, double x2, double y2) {
        double bearing = x1 == x2 && y1 == y2 ? 0 : Math.atan2(y2 - y1, x2 - x1);
        double turn = Math.hypot(x2 - x1, y2 - y1) < 3 * ARROW ? Math.PI : 0;
        line(x1, y1, x2, y2);
        head(x2, y2, bearing + turn);
        head(x1, y1, bearing + Math.PI + turn);
    }

    private void head(double x, double y, double bearing) {
        double spread = 0.38;
        double size = ARROW + gc.getLineWidth();
        draw(
                List.of(
                        view.at(x, y),
                        view.at(x - size * Math.cos(bearing - spread), y - size * Math.sin(bearing - spread)),
                        view.at(x - size * Math.cos(bearing + spread), y - size * Math.sin(bearing + spread))),
                true,
                false);
    }

    /** Paints a text about a pixel, moved so that all of it can be seen. */
    void label(String text, double x, double y, boolean lit) {
        Point size = gc.textExtent(text);
        int left = (int) Math.max(6, Math.min(x - size.x / 2.0, room.width - size.x - 6));
        int top = (int) Math.max(room.y + 2, Math.min(y - size.y / 2.0, room.height - size.y - 2));
        gc.setBackground(lit ? theme.accent() : theme.paper());
        gc.fillRoundRectangle(left - 4, top - 1, size.x + 8, size.y + 2, 6, 6);
        gc.setForeground(lit ? theme.paper() : theme.faint());
        gc.drawString(text, left, top, true);
    }

    void handle(WallPoint point, boolean lit) {
        int radius = lit ? DOT + 1 : DOT;
        int x = Math.round(view.x(point)) - radius;
        int y = Math.round(view.y(point)) - radius;
        pen(theme.accent(), 1);
        gc.setBackground(lit ? theme.accent() : theme.paper());
        gc.fillOval(x, y, 2 * radius, 2 * radius);
        gc.drawOval(x, y, 2 * radius, 2 * radius);
    }
}
