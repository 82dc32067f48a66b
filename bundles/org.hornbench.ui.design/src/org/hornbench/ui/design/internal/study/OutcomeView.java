package org.hornbench.ui.design.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.report.TextTable;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Tabs;
import org.hornbench.ui.kit.TextTableView;
import org.hornbench.ui.kit.Widgets;

/** The charts and tables of a study, or what it would do if it has not been run. */
final class OutcomeView {
    /** Below this height there is room for only one chart that can be read. */
    private static final int TWO_CHARTS_PIXELS = 500;

    private final Composite stack;
    private final StackLayout layout = new StackLayout();
    private final SashForm results;
    private final List<ChartPane> panes;
    private final List<TextTableView> tables = new ArrayList<>();
    private int offered;

    /** @param chosen is run when a row of the first table is chosen */
    OutcomeView(Composite parent, Study.Words words, Runnable chosen) {
        stack = Widgets.fill(new Composite(parent, SWT.NONE));
        stack.setLayout(layout);
        Composite empty = Widgets.panel(stack, 1, 12);
        var invitation = new Label(empty, SWT.WRAP | SWT.CENTER);
        invitation.setText(words.empty());
        var centred = new GridData(SWT.CENTER, SWT.CENTER, true, true);
        centred.widthHint = 480;
        invitation.setLayoutData(centred);
        layout.topControl = empty;
        results = new SashForm(stack, SWT.HORIZONTAL);
        Composite charts = Widgets.panel(results, 1, 0);
        panes = List.of(new ChartPane(charts, 0), new ChartPane(charts, 1));
        var tabs = new Tabs(results);
        words.tables().forEach(title -> tables.add(new TextTableView(tabs.add(title))));
        tables.getFirst().table().setData("results");
        tables.getFirst().table().addListener(SWT.Selection, event -> chosen.run());
        stack.addListener(SWT.Resize, event -> arrange());
        Widgets.remember(results, "study.results", 45, 55);
    }

    private void arrange() {
        Widgets.reveal(panes.getLast().panel, offered > 1 && stack.getSize().y >= TWO_CHARTS_PIXELS);
    }

    /** Returns the chosen row of the first table, or −1. */
    int chosenRow() {
        return tables.getFirst().table().getSelectionIndex();
    }

    void forgetChoice() {
        tables.getFirst().table().deselectAll();
        mark(OptionalDouble.empty());
    }

    /** Draws an upright line across the charts, at the chosen row's place. */
    void mark(OptionalDouble x) {
        panes.forEach(pane -> pane.mark(x));
    }

    void show(Study.Outcome outcome, boolean stale) {
        offered = outcome.charts().size();
        arrange();
        panes.forEach(pane -> pane.show(outcome.charts(), stale));
        List<TextTable> contents =
                outcome.tables().apply(Site.of(stack).settings().lengthUnit());
        for (int i = 0; i < tables.size(); i++) {
            tables.get(i).show(contents.get(i));
            if (stale) {
                tables.get(i).markStale();
            }
        }
        layout.topControl = results;
        stack.layout();
    }
}
