package org.hornbench.ui.kit;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.hornbench.report.chart.FigureView;
import org.hornbench.report.chart.Ticks;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Raster;

/** The scale of a map, beside the plot and as tall as it. */
final class ChartColourBar {
    private static final int STRIP = 14;

    private final FigureChart chart;
    private final Canvas canvas;

    ChartColourBar(FigureChart chart) {
        this.chart = chart;
        canvas = new Canvas(chart, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        canvas.setFont(ChartFonts.small());
        canvas.addPaintListener(event -> chart.view()
                .map(FigureView::drawn)
                .flatMap(Figure::raster)
                .ifPresent(raster -> paint(event.gc, raster)));
    }

    Control control() {
        return canvas;
    }

    /** Returns the room that the strip, its numbers and its label need. */
    int width(Raster raster) {
        var gc = new GC(canvas);
        Ticks ticks = Ticks.of(raster.levels(), 8);
        int numbers = Arrays.stream(ticks.on(raster.levels()))
                .mapToInt(tick -> gc.stringExtent(ticks.label(tick)).x)
                .max()
                .orElse(0);
        int label = gc.getFontMetrics().getHeight();
        gc.dispose();
        return STRIP + numbers + label + 18;
    }

    private void paint(GC gc, Raster raster) {
        Theme theme = Theme.of(canvas);
        Axis levels = raster.levels();
        int line = gc.getFontMetrics().getHeight();
        int plotTop = canvas.toControl(chart.plot().toDisplay(0, 0)).y;
        int top = Math.max(line / 2, plotTop);
        int height = Math.max(2, plotTop + chart.plot().getSize().y - top);
        gc.setBackground(theme.paper());
        gc.fillRectangle(canvas.getClientArea());
        for (int i = 0; i < height; i++) {
            gc.setBackground(Theme.colour(raster.scale().rgb(1 - i / (height - 1.0))));
            gc.fillRectangle(2, top + i, STRIP, 1);
        }
        gc.setForeground(theme.faint());
        gc.drawRectangle(2, top, STRIP, height - 1);
        gc.setForeground(theme.ink());
        Ticks ticks = Ticks.of(levels, Math.min(8, height / (1.6 * line)));
        for (double tick : ticks.on(levels)) {
            int y = top + (int) Math.round((levels.max() - tick) / levels.span() * (height - 1));
            gc.drawLine(STRIP + 2, y, STRIP + 5, y);
            gc.drawString(ticks.label(tick), STRIP + 8, y - line / 2, true);
        }
        ChartAxes.upright(gc, levels.label(), canvas.getSize().x - line - 4, top + height / 2, height);
    }
}
