package org.hornbench.ui.kit;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.hornbench.core.Text;
import org.hornbench.report.chart.Ticks;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.Figure;

/**
 * A chart's ticks, numbers, grid and labels. SWTChart's own ticks know only steps of 1, 2 and 5, and drift from its
 * lines by some pixels when a label makes it shrink the plot. These come from the scale that the cursor reads.
 */
final class ChartAxes {
    private static final int TICK = 4;
    private static final int MARGIN = 6;
    private static final int PIXELS_PER_Y_TICK = 26;

    private final FigureChart chart;
    private Optional<Frame> frame = Optional.empty();

    /** Where the plot lies in the chart, and the ticks of the axes that are on show. */
    private record Frame(Rectangle plot, Ticks across, Optional<Ticks> up) {}

    ChartAxes(FigureChart chart) {
        this.chart = chart;
        chart.addPaintListener(event -> frame.ifPresent(known -> paint(event.gc, known)));
    }

    /** Returns what is left of some room for the plot, once the axes of a figure have theirs. */
    Rectangle arrange(Optional<Figure> shown, Rectangle room) {
        Optional<Frame> old = frame;
        frame = shown.filter(figure -> figure.frame().hasAxes()).map(figure -> measure(figure, room));
        if (frame.isPresent() || old.isPresent()) {
            chart.redraw();
        }
        return frame.map(Frame::plot)
                .orElse(new Rectangle(room.x + 2, room.y, Math.max(1, room.width - 4), Math.max(1, room.height - 2)));
    }

    private Frame measure(Figure figure, Rectangle room) {
        var gc = new GC(chart);
        gc.setFont(ChartFonts.small());
        int line = gc.getFontMetrics().getHeight();
        int top = line / 2;
        int height = Math.max(1, room.height - top - TICK - (figure.x().label().isEmpty() ? line : 2 * line) - MARGIN);
        // To scale, the ranges depend on the width that the numbers leave, so those are measured on a guess at it.
        Figure guess = figure.fittedTo(room.width - 5.0 * line, height);
        boolean hasY = figure.frame() != Figure.Frame.BARS;
        int left = hasY ? MARGIN + line + 5 + widest(gc, guess.y(), upward(guess.y(), height)) + TICK + 2 : 3 * MARGIN;
        int number = widest(gc, guess.x(), Ticks.of(guess.x(), 10));
        int width = Math.max(
                1,
                room.width - left - (figure.raster().isPresent() ? 2 * MARGIN : Math.max(2 * MARGIN, number / 2 + 2)));
        Figure fitted = figure.fittedTo(width, height);
        boolean compass = Ticks.isAngle(fitted.x()) && fitted.x().span() >= 60;
        Ticks across = Ticks.of(fitted.x(), Math.min(compass ? 24 : 14, width / (number + (compass ? 6.0 : 22.0))));
        gc.dispose();
        return new Frame(
                new Rectangle(room.x + left, room.y + top, width, height),
                across,
                hasY ? Optional.of(upward(fitted.y(), height)) : Optional.empty());
    }

    private static Ticks upward(Axis axis, int height) {
        return Ticks.of(axis, Math.min(14, (double) height / PIXELS_PER_Y_TICK));
    }

    private static int widest(GC gc, Axis axis, Ticks ticks) {
        return Arrays.stream(ticks.on(axis))
                .mapToInt(tick -> gc.stringExtent(ticks.label(tick)).x)
                .max()
                .orElse(0);
    }

    /** Paints the grid into the plot area. */
    void paintGrid(GC gc) {
        frame.ifPresent(known -> {
            ChartScale scale = chart.scale();
            gc.setAntialias(SWT.OFF);
            gc.setLineStyle(SWT.LINE_SOLID);
            gc.setLineWidth(1);
            gc.setForeground(Theme.of(chart).grid());
            for (double tick : known.across.on(scale.x())) {
                gc.drawLine((int) scale.across(tick), 0, (int) scale.across(tick), scale.height());
            }
            known.up.ifPresent(up -> Arrays.stream(up.on(scale.y()))
                    .forEach(tick -> gc.drawLine(0, (int) scale.down(tick), scale.width(), (int) scale.down(tick))));
        });
    }

    private void paint(GC gc, Frame known) {
        Theme theme = Theme.of(chart);
        ChartScale scale = chart.scale();
        Rectangle plot = known.plot;
        int bottom = plot.y + plot.height;
        gc.setFont(ChartFonts.small());
        int line = gc.getFontMetrics().getHeight();
        gc.setForeground(theme.rule());
        gc.drawRectangle(plot.x - 1, plot.y - 1, plot.width + 1, plot.height + 1);
        gc.setForeground(theme.ink());
        for (double tick : known.across.on(scale.x())) {
            int x = plot.x + (int) scale.across(tick);
            String label = known.across.label(tick);
            gc.drawLine(x, bottom, x, bottom + TICK - 1);
            gc.drawString(label, x - gc.stringExtent(label).x / 2, bottom + TICK + 1, true);
        }
        String name = ChartFonts.fitted(gc, Text.oneLine(scale.x().label()), plot.width);
        gc.drawString(name, plot.x + (plot.width - gc.stringExtent(name).x) / 2, bottom + TICK + line + 2, true);
        known.up.ifPresent(up -> {
            for (double tick : up.on(scale.y())) {
                int y = plot.y + (int) scale.down(tick);
                gc.drawLine(plot.x - TICK, y, plot.x - 1, y);
                gc.drawString(
                        up.label(tick), plot.x - TICK - 2 - gc.stringExtent(up.label(tick)).x, y - line / 2, true);
            }
            upright(gc, Text.oneLine(scale.y().label()), MARGIN, plot.y + plot.height / 2, plot.height + line);
        });
    }

    /** Draws a label that reads upward, about a height. If it is too long it loses words, and keeps its unit. */
    static void upright(GC gc, String label, int left, int middle, int room) {
        String unit = label.endsWith(")") && label.contains(" (") ? label.substring(label.lastIndexOf(" (")) : "";
        String text = ChartFonts.fitted(
                        gc, label.substring(0, label.length() - unit.length()), room - gc.stringExtent(unit).x)
                + unit;
        var turned = new Transform(gc.getDevice());
        turned.translate(left, middle + gc.stringExtent(text).x / 2);
        turned.rotate(-90);
        gc.setTransform(turned);
        gc.drawString(text, 0, 0, true);
        gc.setTransform(null);
        turned.dispose();
    }
}
