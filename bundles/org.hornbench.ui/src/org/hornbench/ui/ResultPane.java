package org.hornbench.ui;

import org.eclipse.swt.widgets.Control;
import org.hornbench.core.InputException;
import org.hornbench.report.Page;
import org.hornbench.report.figure.Figure;

/** Shows one result at a time, with live charts. It comes from {@link Workbench#createResultPane}. */
public interface ResultPane {
    /** Returns its control, to be given layout data. */
    Control control();

    /** Shows a report's page, which scrolls. */
    void show(Page page);

    /** Shows a figure that fills the pane. The user's zoom stays while the axes are of the same quantities. */
    void show(Figure figure);

    /** Shows a problem and its remedy in place of the result. */
    void explain(InputException problem);

    /** Greys the result until the next one comes. */
    void markStale();
}
