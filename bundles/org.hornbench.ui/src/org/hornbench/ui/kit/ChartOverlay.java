package org.hornbench.ui.kit;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Marker;
import org.hornbench.report.figure.Series;

/** Paints what SWTChart has no series for: maps, labels and the crosshair. */
record ChartOverlay(FigureChart chart, GC gc, Theme theme) {
    void paint(Figure figure, Optional<Point> crosshair) {
        boolean mapped = false;
        for (Series series : figure.series()) {
            mapped |= series.style() == Series.Style.AREA;
            if (mapped) {
                overMap(series);
            }
        }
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

    // A map covers the lines that SWTChart has drawn, so those that follow it are drawn again.
    private void overMap(Series series) {
        gc.setBackground(theme.of(series, chart.isStale()));
        gc.setForeground(theme.of(series, chart.isStale()));
        gc.setAntialias(series.style() == Series.Style.AREA ? SWT.OFF : SWT.ON);
        gc.setLineWidth(2);
        for (int i = 1; i < series.x().length; i++) {
            Point from = chart.pixel(series.x()[i - 1], series.y()[i - 1]);
            Point to = chart.pixel(series.x()[i], series.y()[i]);
            if (series.style() != Series.Style.AREA) {
                gc.drawLine(from.x, from.y, to.x, to.y);
            } else if (i % 2 == 1) {
                gc.fillRectangle(from.x, to.y, to.x - from.x + 1, from.y - to.y + 1);
            }
        }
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
