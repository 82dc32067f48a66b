package org.hornbench.ui.kit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.hornbench.core.Text;
import org.hornbench.report.chart.FigureView;
import org.hornbench.report.chart.Symbols;
import org.hornbench.report.figure.Series;

/** The names of a chart's traces, under it. A click on one hides its trace, or brings it back. */
final class ChartLegend {
    /** The width of a sample of a line, with the gap after it. */
    static final int SAMPLE = 27;

    private static final int GAP = 12;
    private static final int MARGIN = 8;
    private static final String MORE = "More…";

    private final FigureChart chart;
    private final Canvas canvas;
    private final List<Entry> entries = new ArrayList<>();

    /** A series' place; or, with none, that of the link to those for which there is no room. */
    private record Entry(Optional<Series> series, Rectangle bounds) {}

    ChartLegend(FigureChart chart, ChartMenus menus) {
        this.chart = chart;
        canvas = new Canvas(chart, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        canvas.setData("legend");
        canvas.setFont(ChartFonts.small());
        canvas.setToolTipText("Click a name to hide or show its trace");
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(
                SWT.MouseMove,
                event -> canvas.setCursor(
                        entryAt(event).isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
        canvas.addListener(
                SWT.MouseUp,
                event -> entryAt(event)
                        .filter(any -> event.button == 1)
                        .ifPresent(entry -> entry.series.ifPresentOrElse(
                                series -> chart.choose(choices -> choices.toggle(series.name())),
                                () -> menus.dropTraces(canvas))));
    }

    Control control() {
        return canvas;
    }

    private Optional<Entry> entryAt(Event event) {
        return entries.stream()
                .filter(entry -> entry.bounds.contains(event.x, event.y))
                .findFirst();
    }

    /** Sets the names out in centred rows, and returns their height. */
    int arrange(int width, int mostHeight) {
        entries.clear();
        List<Series> named = chart.view().map(FigureView::legend).orElse(List.of());
        if (named.isEmpty()) {
            return 0;
        }
        var gc = new GC(canvas);
        int line = gc.getFontMetrics().getHeight() + 2;
        int room = Math.max(2 * SAMPLE, width - 2 * MARGIN);
        int x = 0;
        int y = 0;
        for (Series series : named) {
            int own = Math.min(room, SAMPLE + gc.stringExtent(Text.oneLine(series.name())).x);
            if (x > 0 && x + own > room && y + 2 * line > Math.max(mostHeight, 2 * line)) {
                int link = gc.stringExtent(MORE).x;
                while (x > 0 && x + link > room) {
                    x = entries.removeLast().bounds.x;
                }
                entries.add(new Entry(Optional.empty(), new Rectangle(x, y, link, line)));
                break;
            } else if (x > 0 && x + own > room) {
                x = 0;
                y += line;
            }
            entries.add(new Entry(Optional.of(series), new Rectangle(x, y, own, line)));
            x += own + GAP;
        }
        gc.dispose();
        Map<Integer, Integer> ends = new HashMap<>();
        entries.forEach(entry -> ends.put(entry.bounds.y, entry.bounds.x + entry.bounds.width));
        entries.forEach(entry -> entry.bounds.x += (width - ends.getOrDefault(entry.bounds.y, 0)) / 2);
        return y + line + 4;
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(canvas);
        gc.setBackground(theme.paper());
        gc.fillRectangle(canvas.getClientArea());
        for (Entry entry : entries) {
            Rectangle box = entry.bounds;
            if (entry.series.isEmpty()) {
                gc.setForeground(theme.accent());
                gc.drawString(MORE, box.x, box.y + 1, true);
                continue;
            }
            Series series = entry.series.get();
            boolean hidden = chart.choices().isHidden(series.name());
            int middle = box.y + box.height / 2;
            sample(gc, series, theme.of(series, hidden || chart.isStale()), box.x, middle);
            gc.setForeground(hidden ? theme.faint() : theme.ink());
            gc.drawString(
                    ChartFonts.fitted(gc, Text.oneLine(series.name()), box.width - SAMPLE),
                    box.x + SAMPLE,
                    box.y + 1,
                    true);
            if (hidden) {
                gc.drawLine(box.x + SAMPLE, middle, box.x + box.width, middle);
            }
        }
    }

    /** Draws a short piece of a series. */
    static void sample(GC gc, Series series, Color colour, int left, int middle) {
        int length = SAMPLE - 5;
        gc.setAntialias(SWT.ON);
        gc.setForeground(colour);
        gc.setBackground(colour);
        gc.setLineWidth(Math.min(2, ChartPlot.width(series)));
        switch (series.style()) {
            case POINTS -> gc.fillOval(left + length / 2 - 4, middle - 4, 8, 8);
            case AREA, FILLED, BAR -> gc.fillRectangle(left + 3, middle - 5, length - 6, 10);
            case DASHED, REFERENCE -> gc.setLineDash(new int[] {6, 2});
            case LIMIT -> gc.setLineDash(new int[] {8, 2, 2, 2});
            default -> gc.setLineStyle(SWT.LINE_SOLID);
        }
        if (!EnumSet.of(Series.Style.POINTS, Series.Style.AREA, Series.Style.FILLED, Series.Style.BAR)
                .contains(series.style())) {
            gc.drawLine(left, middle, left + length, middle);
        }
        if (series.variant() > 0 && series.style() == Series.Style.LINE) {
            gc.fillPolygon(Symbols.corners(series.variant(), left + length / 2, middle));
        }
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.setLineWidth(1);
    }
}
