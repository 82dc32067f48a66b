package org.hornbench.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.hornbench.core.Text;
import org.hornbench.report.chart.FigureView;
import org.hornbench.report.figure.Figure;

/** A chart's title, and the slim buttons beside it. Where room is short they give way, and the menu still has them. */
final class ChartHeader {
    private static final int MARGIN = 8;
    private static final int PADDING = 6;

    private final FigureChart chart;
    private final Canvas title;

    /** From right to left, which is also the order in which they are given room. */
    private final List<Tool> tools = new ArrayList<>();

    private String text = "";
    private int textWidth;
    private int height;

    ChartHeader(FigureChart chart, ChartMenus menus) {
        this.chart = chart;
        title = new Canvas(chart, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        title.setFont(ChartFonts.bold(0));
        title.addPaintListener(event -> paintTitle(event.gc));
        new Tool("•••", "Markers, zoom, copy and export", view -> true, view -> false, menus::dropAll);
        new Tool(
                "Axes",
                "Type the ranges of the axes",
                view -> view.flat().frame() != Figure.Frame.BARE,
                view -> false,
                button -> menus.askRanges());
        new Tool(
                "Polar",
                "Draw the pattern on a round grid",
                FigureView::pattern,
                FigureView::isPolar,
                button -> menus.togglePolar());
        new Tool(
                "dBi",
                "Show directivity in dBi, in place of dB against the peak",
                FigureView::offersDbi,
                FigureView::isDbi,
                button -> menus.toggleDbi());
        new Tool("Cuts ▾", "Choose the cuts to draw", menus::hasCuts, view -> false, menus::dropCuts);
        new Tool(
                "Admittance",
                "Draw circles of conductance and susceptance",
                view -> view.flat().frame() == Figure.Frame.SMITH,
                view -> chart.choices().showsAdmittance(),
                button -> menus.toggleAdmittance());
        new Tool(
                "Reset",
                "Go back to the automatic ranges",
                view -> chart.choices().hasRanges(),
                view -> true,
                button -> chart.resetZoom());
    }

    void update() {
        String now =
                chart.view().map(view -> Text.oneLine(view.drawn().title())).orElse("");
        if (!now.equals(text) || height == 0) {
            text = now;
            var gc = new GC(title);
            textWidth = gc.stringExtent(text).x;
            height = gc.getFontMetrics().getHeight() + 10;
            gc.dispose();
            title.setToolTipText(Widgets.plain(text));
        }
        title.redraw();
        tools.forEach(tool -> tool.canvas.redraw());
    }

    /** Places the title and the buttons along the top, and returns their height. */
    int arrange(int width) {
        int right = width - 4;
        int kept = MARGIN + Math.min(textWidth, (int) (0.42 * width));
        for (Tool tool : tools) {
            boolean shown = chart.view().filter(tool.offered).isPresent()
                    && (right - tool.width >= kept || tool == tools.getFirst());
            tool.canvas.setVisible(shown);
            if (shown) {
                right -= tool.width + 1;
                tool.canvas.setBounds(right, 3, tool.width, height - 6);
            }
        }
        title.setBounds(0, 0, Math.max(0, right), height);
        return height;
    }

    private void paintTitle(GC gc) {
        Theme theme = Theme.of(title);
        gc.setBackground(theme.paper());
        gc.fillRectangle(title.getClientArea());
        gc.setForeground(chart.isStale() ? theme.faint() : theme.ink());
        gc.drawString(ChartFonts.fitted(gc, text, title.getSize().x - MARGIN), MARGIN, 5, true);
    }

    /** A flat button. The platform's own are half as tall again, and twice as wide. */
    private final class Tool {
        private final Canvas canvas = new Canvas(chart, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        private final Predicate<FigureView> offered;
        private final int width;
        private boolean hovered;

        Tool(
                String label,
                String tip,
                Predicate<FigureView> offered,
                Predicate<FigureView> on,
                Consumer<Control> action) {
            this.offered = offered;
            canvas.setFont(ChartFonts.small());
            canvas.setData(label);
            canvas.setToolTipText(tip);
            canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            canvas.getAccessible()
                    .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = tip));
            var gc = new GC(canvas);
            width = gc.stringExtent(label).x + 2 * PADDING;
            gc.dispose();
            canvas.addPaintListener(
                    event -> paint(event.gc, label, chart.view().filter(on).isPresent()));
            canvas.addListener(SWT.MouseEnter, event -> hover(true));
            canvas.addListener(SWT.MouseExit, event -> hover(false));
            canvas.addListener(SWT.MouseUp, event -> {
                if (event.button == 1 && canvas.getClientArea().contains(event.x, event.y)) {
                    hover(false); // a menu or a dialog takes the mouse, and no event tells of it
                    Widgets.attempt(chart, () -> action.accept(canvas));
                }
            });
            tools.add(this);
        }

        private void hover(boolean over) {
            hovered = over;
            canvas.redraw();
        }

        private void paint(GC gc, String label, boolean on) {
            Theme theme = Theme.of(canvas);
            Point size = canvas.getSize();
            gc.setBackground(theme.paper());
            gc.fillRectangle(canvas.getClientArea());
            gc.setAntialias(SWT.ON);
            gc.setBackground(on || hovered ? theme.tint(theme.accent()) : theme.paper());
            gc.fillRoundRectangle(0, 0, size.x - 1, size.y - 1, 6, 6);
            gc.setForeground(on || hovered ? theme.accent() : theme.grid());
            gc.drawRoundRectangle(0, 0, size.x - 1, size.y - 1, 6, 6);
            gc.setForeground(on || hovered ? theme.accent() : theme.faint());
            gc.drawString(label, PADDING, (size.y - gc.stringExtent(label).y) / 2, true);
        }
    }
}
