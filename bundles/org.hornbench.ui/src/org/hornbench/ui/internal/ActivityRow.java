package org.hornbench.ui.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.ToolBar;
import org.hornbench.ui.kit.Activity;
import org.hornbench.ui.kit.Widgets;

/** Work that is under way: its words, a bar and a button that stops it. */
public final class ActivityRow {
    private static final int BAR_WIDTH = 140;
    private static final int STEPS = 1000;

    private final Composite row;
    private final Label words;
    private final ProgressBar measured;
    private final ProgressBar unmeasured;
    private List<Activity> shown = List.of();

    public ActivityRow(Composite parent, int alignment) {
        row = Widgets.bar(parent, 3);
        words = Widgets.wide(new Label(row, alignment));
        measured = bar(SWT.NONE);
        measured.setMaximum(STEPS);
        unmeasured = bar(SWT.INDETERMINATE);
        Widgets.tool(new ToolBar(row, SWT.FLAT), "stop", "Stop", () -> shown.forEach(Activity::stop));
    }

    private ProgressBar bar(int style) {
        var bar = new ProgressBar(row, style);
        bar.setLayoutData(new GridData(BAR_WIDTH, SWT.DEFAULT));
        Widgets.reveal(bar, false);
        return bar;
    }

    public Control control() {
        return row;
    }

    /** Shows some work as one. The bar is that of the least advanced. */
    public void show(List<Activity> activities) {
        shown = activities;
        String text = Widgets.plain(
                activities.stream().map(Activity::describe).sorted().collect(Collectors.joining("; ")));
        words.setText(text);
        words.setToolTipText(text);
        OptionalDouble share = activities.stream()
                .mapToDouble(Activity::share)
                .filter(Double::isFinite)
                .min();
        measured.setSelection((int) (STEPS * share.orElse(0)));
        Widgets.reveal(measured, share.isPresent());
        Widgets.reveal(unmeasured, share.isEmpty() && !activities.isEmpty());
    }
}
