package org.hornbench.ui.reflectometer.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.hornbench.formats.Grid;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;

/** Cells that can be typed into or pasted over, with an empty row at the end. */
final class GridView {
    private final Table table;
    private final TableEditor editor;
    private final Consumer<UnaryOperator<Grid>> edit;
    private int column;

    GridView(Composite parent, Consumer<UnaryOperator<Grid>> edit, Runnable selected) {
        this.edit = edit;
        table = Widgets.fill(new Table(parent, SWT.BORDER | SWT.FULL_SELECTION));
        table.setData("readings");
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        table.addListener(SWT.Selection, event -> selected.run());
        table.addListener(
                SWT.MouseUp,
                event -> Optional.ofNullable(table.getItem(new Point(event.x, event.y)))
                        .ifPresent(item -> IntStream.range(0, table.getColumnCount())
                                .filter(i -> item.getBounds(i).contains(event.x, event.y))
                                .forEach(i -> open(table.indexOf(item), i))));
        table.addListener(SWT.DefaultSelection, event -> open(row(), 0));
        table.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'v') {
                column = 0;
                Widgets.attempt(table, this::paste);
            }
        });
    }

    int row() {
        return Math.max(0, table.getSelectionIndex());
    }

    void show(Grid grid) {
        if (!grid.headings()
                .equals(Arrays.stream(table.getColumns())
                        .map(TableColumn::getText)
                        .toList())) {
            Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
            grid.headings().forEach(heading -> new TableColumn(table, SWT.LEFT).setText(heading));
            Arrays.stream(table.getColumns())
                    .forEach(each ->
                            each.setWidth(Math.max(76, 8 * each.getText().length() + 10)));
        }
        table.setItemCount(grid.rows().size() + 1);
        for (int i = 0; i < table.getItemCount(); i++) {
            table.getItem(i)
                    .setText((i < grid.rows().size()
                                    ? grid.rows().get(i)
                                    : Collections.nCopies(grid.headings().size(), ""))
                            .toArray(String[]::new));
            for (int j = 0; j < table.getColumnCount(); j++) {
                table.getItem(i).setForeground(j, null);
            }
        }
    }

    /** Marks a probe's cell, by a sign as well as a colour. */
    void suspect(int row, int probe) {
        IntStream.range(0, table.getColumnCount())
                .filter(i -> table.getColumn(i).getText().matches("\\D*" + probe + "(\\D.*)?"))
                .forEach(i -> {
                    table.getItem(row)
                            .setText(i, "⚠ " + table.getItem(row).getText(i).replace("⚠ ", ""));
                    table.getItem(row).setForeground(i, Theme.of(table).bad());
                    table.getColumn(i).pack();
                });
    }

    /** Pastes a spreadsheet's cells, or lines of CSV, at the selected row. A row of headings is passed over. */
    void paste() {
        var clipboard = new Clipboard(table.getDisplay());
        Object contents = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        put(row(), column, contents instanceof String text ? text : "");
    }

    private void put(int row, int from, String text) {
        String separator = text.contains("\t")
                ? "\t"
                : text.contains(";") ? ";" : text.strip().matches("(?s).*(\n|,.*,|\\..*,).*") ? "," : "\n";
        List<List<String>> block = text.lines()
                .filter(line -> !line.isBlank() && !line.matches("(?i)#.*|.*freq.*"))
                .map(line -> List.of(line.split(separator, -1)))
                .toList();
        edit.accept(grid -> grid.withCells(row, from, text.isBlank() ? List.of(List.of("")) : block));
    }

    private void open(int row, int at) {
        Optional.ofNullable(editor.getEditor()).ifPresent(Control::dispose);
        if (row >= table.getItemCount()) {
            return;
        }
        column = at;
        table.setSelection(row);
        table.notifyListeners(SWT.Selection, null);
        String before = table.getItem(row).getText(at).replace("⚠ ", "");
        var cell = new Text(table, SWT.NONE);
        cell.setText(before);
        cell.selectAll();
        var open = new AtomicBoolean(true);
        Consumer<String> close = typed -> {
            if (open.getAndSet(false)) {
                cell.dispose();
                Widgets.attempt(
                        table,
                        () -> Optional.of(typed)
                                .filter(text -> !text.equals(before))
                                .ifPresent(text -> put(row, at, text)));
            }
        };
        cell.addListener(SWT.Dispose, event -> open.set(false));
        cell.addListener(SWT.FocusOut, event -> close.accept(cell.getText()));
        cell.addListener(SWT.Verify, event -> {
            if (event.text.matches("(?s).*[\t\n].*")) { // a pasted block
                event.doit = false;
                String block = event.text;
                table.getDisplay().asyncExec(() -> close.accept(block));
            }
        });
        cell.addListener(SWT.Traverse, event -> {
            int way = event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                    ? -1
                    : event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_RETURN ? 1 : 0;
            if (way != 0 || event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                close.accept(way == 0 ? before : cell.getText());
                int next = Math.max(0, row * table.getColumnCount() + at + way);
                open(way == 0 ? Integer.MAX_VALUE : next / table.getColumnCount(), next % table.getColumnCount());
            }
        });
        editor.setEditor(cell, table.getItem(row), at);
        cell.setFocus();
    }
}
