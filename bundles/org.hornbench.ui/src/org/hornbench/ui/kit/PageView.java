package org.hornbench.ui.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.hornbench.core.InputException;
import org.hornbench.report.Page;
import org.hornbench.report.figure.Figure;

/** Draws a report's page with live charts and tables. */
public final class PageView {
    private static final int CHART_HEIGHT = 340;
    private static final int MOST_ROWS_SHOWN = 26;

    private final Composite content;
    private final List<FigureChart> charts = new ArrayList<>();
    private final List<TextTableView> tables = new ArrayList<>();

    public PageView(Composite parent) {
        content = Widgets.scrolled(parent, 2);
        ((GridLayout) content.getLayout()).makeColumnsEqualWidth = true;
    }

    public void show(Page page) {
        content.setRedraw(false);
        Arrays.stream(content.getChildren()).forEach(Control::dispose);
        charts.clear();
        tables.clear();
        page.blocks().forEach(this::add);
        Widgets.refit(content);
        content.setRedraw(true);
    }

    /** Shows a problem in place of the page. */
    public void explain(InputException problem) {
        show(new Page("").banner(false, String.valueOf(problem.getMessage())));
    }

    private static String sentence(String message) {
        return message.split("(?<=:)\n", 2)[0];
    }

    // A question sets out a table's first rows and the options for it, in columns and to be copied.
    private void addRows(String message) {
        if (message.contains(":\n")) {
            var rows = new Text(content, SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL);
            rows.setFont(JFaceResources.getTextFont());
            rows.setText(message.substring(sentence(message).length() + 1) + "\n"); // GTK clips the last line
            across(rows, SWT.DEFAULT);
        }
    }

    public void markStale() {
        charts.forEach(FigureChart::markStale);
        tables.forEach(TextTableView::markStale);
    }

    private void add(Page.Block block) {
        switch (block) {
            case Page.Heading heading ->
                across(Widgets.heading(content, heading.text()), SWT.DEFAULT).verticalIndent = 8;
            case Page.Paragraph paragraph -> across(Widgets.label(content, paragraph.text()), SWT.DEFAULT);
            case Page.Items list ->
                list.items().forEach(item -> {
                    across(Widgets.label(content, "• " + sentence(item)), SWT.DEFAULT);
                    addRows(item);
                });
            case Page.Banner banner -> {
                Label label = Widgets.heading(content, sentence(banner.text()));
                Runnable colour = () -> label.setForeground(
                        banner.good() ? Theme.of(label).good() : Theme.of(label).bad());
                Site.of(label).on(Site.Change.APPEARANCE, label, colour);
                colour.run();
                across(label, SWT.DEFAULT);
                addRows(banner.text());
            }
            case Page.Rows rows -> {
                tables.add(new TextTableView(content));
                tables.getLast().show(rows.table());
                Table table = tables.getLast().table();
                across(table, table.getItemHeight() * (Math.min(MOST_ROWS_SHOWN, table.getItemCount()) + 2));
            }
            case Page.Plot plot -> chart(plot.figure()).horizontalSpan = 1;
            case Page.Sheet sheet -> chart(sheet.drawing().figure("Section")).heightHint = 2 * CHART_HEIGHT;
        }
    }

    private GridData chart(Figure figure) {
        charts.add(new FigureChart(content));
        charts.getLast().show(Optional.of(figure));
        return across(charts.getLast(), CHART_HEIGHT);
    }

    private static GridData across(Control control, int height) {
        var data = (GridData) Widgets.wide(control).getLayoutData();
        data.horizontalSpan = 2;
        data.heightHint = height;
        return data;
    }
}
