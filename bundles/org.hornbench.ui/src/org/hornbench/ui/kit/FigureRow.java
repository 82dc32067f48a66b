package org.hornbench.ui.kit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.core.InputException;
import org.hornbench.report.figure.Figure;

/**
 * Figures side by side, or a message in their place. They wrap to get the best shape, and scroll before they get too
 * small to read. Charts are kept from one set to the next, and so are the user's choices in them.
 */
public final class FigureRow {
    /** The width over the height at which a chart reads best. */
    private static final double SHAPE = 1.3;

    /** When charts scroll, they are at most this tall. */
    private static final int SCROLLED_HEIGHT = 340;

    private final ScrollingPanel panel;
    private final PageBanner message;
    private final List<FigureChart> charts = new ArrayList<>();

    public FigureRow(Composite parent) {
        panel = new ScrollingPanel(parent, this::arrange);
        message = new PageBanner(panel.content());
        message.control().setVisible(false);
        Site.of(parent).on(Site.Change.APPEARANCE, panel.content(), this::colour);
        colour();
    }

    private void colour() {
        panel.setBackground(Theme.of(panel.content()).paper());
    }

    public void show(List<Figure> figures) {
        boolean same = charts.size() == figures.size();
        while (charts.size() > figures.size()) {
            charts.removeLast().dispose();
        }
        while (charts.size() < figures.size()) {
            charts.add(new FigureChart(panel.content()));
        }
        if (!same || message.control().getVisible()) {
            message.control().setVisible(false);
            panel.arrange();
        }
        IntStream.range(0, figures.size()).forEach(i -> charts.get(i).show(Optional.of(figures.get(i))));
    }

    /** Returns the charts, one for each figure that was last shown. */
    public List<FigureChart> charts() {
        return List.copyOf(charts);
    }

    public void markStale() {
        charts.forEach(FigureChart::markStale);
    }

    /** Says why there is nothing to show. */
    public void explain(InputException problem) {
        show(List.of());
        message.show(false, Wording.of(String.valueOf(problem.getMessage())));
        message.control().setVisible(true);
        panel.arrange();
    }

    private int arrange(int width, int height, boolean place) {
        if (charts.isEmpty()) {
            int tall = message.control().getVisible() ? message.control().computeSize(width - 24, SWT.DEFAULT).y : 0;
            message.control().setBounds(12, 12, width - 24, tall);
            return tall + 24;
        }
        int columns = columns(charts.size(), width, height);
        int rows = Math.ceilDiv(charts.size(), columns);
        // The top of the next row shows that there is more.
        int tall = height / rows >= FigureChart.LEAST_HEIGHT
                ? height / rows
                : Math.clamp(height - 36, FigureChart.LEAST_HEIGHT, SCROLLED_HEIGHT);
        for (int i = 0; i < charts.size() && place; i++) {
            int beside = Math.min(columns, charts.size() - i / columns * columns);
            charts.get(i).setBounds(i % columns * width / beside, i / columns * tall, width / beside, tall);
        }
        return rows * tall;
    }

    /** Returns the number of columns that gives the largest charts of a good shape, or else the most that fit. */
    static int columns(int count, int width, int height) {
        int most = Math.clamp(width / FigureChart.LEAST_WIDTH, 1, count);
        return IntStream.rangeClosed(1, most)
                .boxed()
                .filter(columns -> height / Math.ceilDiv(count, columns) >= FigureChart.LEAST_HEIGHT)
                .max(Comparator.comparingDouble(
                        columns -> Math.min(width / SHAPE / columns, (double) height / Math.ceilDiv(count, columns))))
                .orElse(Math.ceilDiv(count, Math.ceilDiv(count, most)));
    }
}
