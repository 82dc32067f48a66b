package org.hornbench.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.core.InputException;
import org.hornbench.report.figure.Figure;

/**
 * Figures side by side, or a message in their place. Charts are kept from one set to the next, and so is their zoom.
 */
public final class FigureRow {
    private final Composite row;
    private final Label message;
    private final List<FigureChart> charts = new ArrayList<>();

    public FigureRow(Composite parent) {
        Composite panel = Widgets.panel(parent, 1, 0);
        message = Widgets.wide(Widgets.label(panel, ""));
        Widgets.reveal(message, false);
        row = Widgets.panel(panel, 1, 0);
    }

    public void show(List<Figure> figures) {
        if (charts.size() != figures.size()) {
            while (charts.size() > figures.size()) {
                charts.removeLast().dispose();
            }
            while (charts.size() < figures.size()) {
                charts.add(Widgets.fill(new FigureChart(row)));
            }
            ((GridLayout) row.getLayout()).numColumns = figures.size() == 4 ? 2 : Math.clamp(figures.size(), 1, 3);
            row.layout();
        }
        Widgets.reveal(message, false);
        IntStream.range(0, figures.size()).forEach(i -> charts.get(i).show(Optional.of(figures.get(i))));
    }

    public void markStale() {
        charts.forEach(FigureChart::markStale);
    }

    /** Says why there is nothing to show. */
    public void explain(InputException problem) {
        show(List.of());
        Widgets.say(message, String.valueOf(problem.getMessage()), true);
        Widgets.reveal(message, true);
    }
}
