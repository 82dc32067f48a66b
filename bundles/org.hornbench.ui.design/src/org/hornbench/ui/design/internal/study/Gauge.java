package org.hornbench.ui.design.internal.study;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ProgressBar;
import org.hornbench.core.Progress;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.Widgets;

/** A progress bar on a page, which follows work that also reports to the window. It shows only while that runs. */
public final class Gauge {
    private static final int STEPS = 1000;

    private final ProgressBar bar;
    private final Display display;

    public Gauge(Composite parent) {
        bar = new ProgressBar(parent, SWT.HORIZONTAL | SWT.SMOOTH);
        display = bar.getDisplay();
        bar.setMaximum(STEPS);
        bar.setLayoutData(new GridData(120, SWT.DEFAULT));
        Widgets.reveal(bar, false);
    }

    public void reveal(boolean shown) {
        bar.setSelection(0);
        Widgets.reveal(bar, shown);
    }

    /**
     * Returns a progress that moves the bar as well. Any thread may call it.
     *
     * @param stage is given the name of each report on the UI thread
     */
    public Progress following(Progress progress, Consumer<String> stage) {

        return new Progress() {
            @Override
            public void report(String task, int done, int total) {
                progress.report(task, done, total);
                Background.post(display, () -> {
                    if (!bar.isDisposed() && bar.getVisible() && !progress.isCancelled()) {
                        bar.setSelection((int) ((long) STEPS * done / Math.max(1, total)));
                        stage.accept(task);
                    }
                });
            }

            @Override
            public void expect(double operations) {
                progress.expect(operations);
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }
}
