package org.hornbench.ui.kit;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Marker;

/** Paints what SWTChart has no series for: maps, labels and the crosshair. */
record ChartOverlay(FigureChart chart, GC gc, Theme theme) {
    void paint(Figure figure, Optional<Point> crosshair) {
        gc.setAntialias(SWT.ON);
        gc.setLineWidth(1);
        figure.markers().forEach(marker -> label(marker, figure.frame()));
        Point size = chart.plot().getSize();
        gc.setForeground(theme.faint());
        gc.setBackground(theme.paper());
        if (chart.isStale()) {
            gc.drawString("Out of date", 4, 2, true);
        }
        crosshair.ifPresent(at -> {
            gc.drawLine(at.x, 0, at.x, size.y);
            gc.drawLine(0, at.y, size.x, at.y);
            String words = figure.describe(chart.at(at.x, at.y)[0], chart.at(at.x, at.y)[1]);
            gc.setForeground(theme.ink());
            gc.drawString(words, Math.max(0, size.x - gc.stringExtent(words).x - 4), 2);
        });
    }

    private void label(Marker marker, Figure.Frame frame) {
        Point at = chart.pixel(marker.x(), marker.y());
        Point extent = gc.stringExtent(marker.label());
        gc.setBackground(theme.ink());
        gc.setForeground(
                marker.dot() || frame == Figure.Frame.BARE || frame == Figure.Frame.BARS ? theme.ink() : theme.faint());
        if (marker.dot()) {
            gc.fillOval(at.x - 3, at.y - 3, 7, 7);
            gc.drawString(
                    marker.label(),
                    Math.min(at.x + 6, chart.plot().getSize().x - extent.x),
                    Math.min(at.y + 1, chart.plot().getSize().y - extent.y),
                    true);
        } else {
            // A dimension that lost its first digit at the edge would read as another number.
            int left = at.x - extent.x / 2;
            int inside = Math.max(0, Math.min(left, chart.plot().getSize().x - extent.x));
            boolean partlyShown = Math.abs(inside - left) < extent.x;
            gc.drawString(marker.label(), partlyShown ? inside : left, at.y - extent.y / 2, true);
        }
    }
}
