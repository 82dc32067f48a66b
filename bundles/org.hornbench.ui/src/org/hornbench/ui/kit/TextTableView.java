package org.hornbench.ui.kit;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.report.TextTable;

/** Shows a table of finished text. Ctrl+C copies it. */
public final class TextTableView {
    private final Table table;
    private TextTable content = new TextTable(List.of(), List.of());

    public TextTableView(Composite parent) {
        table = Widgets.fill(new Table(parent, SWT.FULL_SELECTION));
        table.setHeaderVisible(true);
        table.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                var clipboard = new Clipboard(table.getDisplay());
                clipboard.setContents(new Object[] {content.plain()}, new Transfer[] {TextTransfer.getInstance()});
                clipboard.dispose();
            }
        });
        Site.of(table).on(Site.Change.APPEARANCE, table, () -> show(content));
    }

    public Table table() {
        return table;
    }

    /** Replaces the content. A row that tells of a miss or a fault stands out. */
    public void show(TextTable shown) {
        content = shown;
        Unit unit = Site.of(table).settings().lengthUnit();
        if (!shown.headings()
                .equals(Arrays.stream(table.getColumns())
                        .limit(Math.max(0, table.getColumnCount() - 1))
                        .map(TableColumn::getText)
                        .toList())) {
            table.removeAll();
            Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
            shown.headings().forEach(heading -> new TableColumn(table, SWT.LEFT).setText(heading));
            new TableColumn(table, SWT.LEFT).setText(""); // takes the room that is left, which the last column would
        }
        for (int column = 1; column < shown.headings().size(); column++) {
            table.getColumn(column).setAlignment(shown.isWords(column) ? SWT.LEFT : SWT.RIGHT);
        }
        table.setForeground(Theme.of(table).ink());
        table.setItemCount(shown.rows().size());
        for (int i = 0; i < shown.rows().size(); i++) {
            List<String> row = shown.rows().get(i);
            table.getItem(i)
                    .setText(row.stream()
                            .map(cell -> unit.symbol().equals("mm") || !cell.matches("-?\\d+\\.\\d mm")
                                    ? cell
                                    : Text.number(unit.fromSi(Dimension.LENGTH.parse(cell)), 4) + " " + unit.symbol())
                            .toArray(String[]::new));
            table.getItem(i)
                    .setForeground(
                            row.stream().anyMatch(cell -> cell.matches("MISSED|DISAGREE|without probe.*"))
                                    ? Theme.of(table).bad()
                                    : Theme.of(table).ink());
        }
        Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    }

    /** Greys the text until the next content comes. */
    public void markStale() {
        table.setForeground(Theme.of(table).faint());
        Arrays.stream(table.getItems())
                .forEach(item -> item.setForeground(Theme.of(table).faint()));
    }
}
