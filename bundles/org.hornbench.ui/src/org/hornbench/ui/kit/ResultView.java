package org.hornbench.ui.kit;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.hornbench.core.InputException;
import org.hornbench.report.Page;
import org.hornbench.report.figure.Figure;
import org.hornbench.ui.ResultPane;

/** A page or a lone chart, whichever was shown last. */
final class ResultView implements ResultPane {
    private final StackLayout layout = new StackLayout();
    private final Composite both;
    private final Composite pageHolder;
    private final PageView pageView;
    private final FigureChart chart;

    ResultView(Composite parent) {
        both = Widgets.fill(new Composite(parent, SWT.NONE));
        both.setLayout(layout);
        pageHolder = Widgets.panel(both, 1, 0);
        pageView = new PageView(pageHolder);
        chart = new FigureChart(both);
        raise(pageHolder);
    }

    private void raise(Control top) {
        layout.topControl = top;
        both.layout();
    }

    @Override
    public Control control() {
        return both;
    }

    @Override
    public void show(Page page) {
        raise(pageHolder);
        pageView.show(page);
    }

    @Override
    public void show(Figure figure) {
        raise(chart);
        chart.show(Optional.of(figure));
    }

    @Override
    public void explain(InputException problem) {
        raise(pageHolder);
        pageView.explain(problem);
    }

    @Override
    public void markStale() {
        pageView.markStale();
        chart.markStale();
    }
}
