package org.hornbench.ui;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.hornbench.report.TextTable;

/** Shows a table of finished text. */
public final class TextTableView extends Composite {
    private final Table table;

    public TextTableView(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        table = new Table(this, SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
    }

    /** Replaces the content. */
    public void show(TextTable content) {
        table.removeAll();
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        for (String heading : content.headings()) {
            new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT).setText(heading);
        }
        content.rows().forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
        Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    }
}
