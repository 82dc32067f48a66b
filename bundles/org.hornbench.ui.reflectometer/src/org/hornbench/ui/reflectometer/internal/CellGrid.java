package org.hornbench.ui.reflectometer.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;

/** A table that edits as a spreadsheet does. It asks only for the rows that are in view. */
final class CellGrid {
    private static final String MARK = "⚠ ";
    private static final int WIDEST = 220;

    private final Table table;
    private final TableEditor editor;
    private final Source source;
    private List<Column> columns = List.of();
    private int row;
    private int column = 1;

    /** @param sample a text as wide as its cells */
    record Column(String title, String sample, boolean editable) {}

    /** @param suspect whether it is marked, by a sign as well as a colour */
    record Cell(String text, boolean suspect) {
        Cell(String text) {
            this(text, false);
        }
    }

    /** What is behind the table. */
    interface Source {
        List<Cell> cells(int row);

        /** Takes a block of texts, or throws an {@link InputException}. */
        void put(int row, int column, List<List<String>> block);

        /** Hears that the cursor has moved. */
        default void moved() {
            // most have no use for it
        }
    }

    CellGrid(Composite parent, String id, Source source) {
        this.source = source;
        table = Widgets.fill(new Table(parent, SWT.BORDER | SWT.FULL_SELECTION | SWT.MULTI | SWT.VIRTUAL));
        table.setData(id);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        table.addListener(SWT.PaintItem, this::paintCursor);
        table.addListener(SWT.Selection, event -> {
            if (event.item instanceof TableItem item) {
                place(table.indexOf(item), column);
            }
        });
        table.addListener(SWT.MouseDown, this::click);
        table.addListener(SWT.DefaultSelection, event -> open(Optional.empty()));
        table.addListener(SWT.KeyDown, event -> Widgets.attempt(table, () -> key(event)));
        table.addListener(SWT.Traverse, this::traverse);
        Site.of(table).on(Site.Change.APPEARANCE, table, table::clearAll);
        table.setMenu(new Menu(table));
        offer("Copy\tCtrl+C", this::copy);
        offer("Paste\tCtrl+V", this::paste);
        offer("Clear\tDelete", this::clear);
    }

    /** Adds an entry to the menu of the right button. */
    void offer(String label, Runnable action) {
        var item = new MenuItem(table.getMenu(), SWT.PUSH);
        item.setText(label);
        item.addListener(SWT.Selection, event -> Widgets.attempt(table, action));
    }

    int row() {
        return row;
    }

    int column() {
        return column;
    }

    BitSet selectedRows() {
        var rows = new BitSet();
        IntStream.of(table.getSelectionIndices()).forEach(rows::set);
        return rows;
    }

    /** Draws the cells afresh. */
    void show(List<Column> wanted, int rows) {
        if (!wanted.equals(columns)) {
            closeEditor();
            table.setItemCount(0);
            Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
            columns = List.copyOf(wanted);
            columns.forEach(this::add);
            new TableColumn(table, SWT.LEFT).setWidth(12); // takes the room that is left, which the last column would
        }
        table.setItemCount(rows);
        table.clearAll();
        row = Math.clamp(row, 0, Math.max(0, rows - 1));
        column = Math.min(column, columns.size() - 1);
        if (table.getSelectionCount() == 0) {
            table.select(row);
        }
    }

    private void add(Column added) {
        var created = new TableColumn(table, added.sample.matches("\\p{L}.*") ? SWT.LEFT : SWT.RIGHT);
        created.setText(added.title);
        created.setWidth(Math.max(
                width(added.sample, table.getFont()),
                width(added.title, JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT))));
    }

    private int width(String text, Font font) {
        var gc = new GC(table);
        gc.setFont(font);
        int pixels = gc.stringExtent(text).x + 14;
        gc.dispose();
        return pixels;
    }

    // A number that is cut short would be misread. Columns cannot be sized while a row is being filled.
    private void widen(TableColumn shown, String text) {
        int needed = Math.min(WIDEST, width(text, table.getFont()) - 2);
        if (needed > shown.getWidth()) {
            table.getDisplay().asyncExec(() -> {
                if (!shown.isDisposed() && needed > shown.getWidth()) {
                    shown.setWidth(needed);
                }
            });
        }
    }

    private void fill(TableItem item, int index) {
        if (index < 0) {
            return; // GTK asks for a row while it removes it
        }
        List<Cell> cells = source.cells(index);
        Color bad = Theme.of(table).bad();
        Color paper = Theme.of(table).paper();
        var tint = new Color(
                (bad.getRed() + 2 * paper.getRed()) / 3,
                (bad.getGreen() + 2 * paper.getGreen()) / 3,
                (bad.getBlue() + 2 * paper.getBlue()) / 3);
        for (int i = 0; i < Math.min(cells.size(), columns.size()); i++) {
            Cell cell = cells.get(i);
            item.setText(i, cell.suspect ? MARK + cell.text : cell.text);
            if (cell.suspect || cell.text.length() > columns.get(i).sample.length()) {
                widen(table.getColumn(i), (cell.suspect ? MARK : "") + cell.text);
            }

            item.setBackground(
                    i,
                    cell.suspect
                            ? tint
                            : columns.get(i).editable
                                    ? null
                                    : table.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
        }
    }

    private void paintCursor(Event event) {
        if (event.index == column && event.item instanceof TableItem item && table.indexOf(item) == row) {
            Rectangle cell = item.getBounds(column);
            event.gc.setForeground(Theme.of(table).accent());
            event.gc.setLineWidth(2);
            event.gc.drawRectangle(cell.x + 1, event.y + 1, cell.width - 2, event.height - 2);
        }
    }

    private void place(int toRow, int toColumn) {
        row = Math.clamp(toRow, 0, Math.max(0, table.getItemCount() - 1));
        column = Math.clamp(toColumn, 0, columns.size() - 1);
        table.redraw();
        source.moved();
    }

    /** Moves the cursor and the selection to a cell, and brings it into view. */
    void select(int toRow, int toColumn) {
        place(toRow, toColumn);
        table.setSelection(row);
        table.showColumn(table.getColumn(column));
    }

    private void click(Event event) {
        Optional.ofNullable(table.getItem(new Point(event.x, event.y)))
                .ifPresent(item -> IntStream.range(0, columns.size())
                        .filter(i -> item.getBounds(i).x <= event.x)
                        .max()
                        .ifPresent(i -> place(table.indexOf(item), i)));
    }

    private void key(Event event) {
        boolean command = (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == SWT.MOD1;
        event.doit = false;
        if (command && event.keyCode == 'c') {
            copy();
        } else if (command && event.keyCode == 'v') {
            paste();
        } else if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
            select(row, column + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
        } else if (event.keyCode == SWT.DEL || event.keyCode == SWT.BS) {
            clear();
        } else if (event.keyCode == SWT.F2) {
            open(Optional.empty());
        } else if ((event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0 && event.character > ' ') {
            open(Optional.of(String.valueOf(event.character)));
        } else {
            event.doit = true;
        }
    }

    // Ctrl+Tab leaves the table.
    private void traverse(Event event) {
        boolean tab = event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
        if (tab && (event.stateMask & SWT.MOD1) == 0) {
            step(event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
        }
    }

    /** Goes to the next cell that can be edited, or the one before, round the end of a row. */
    private void step(int way) {
        int width = columns.size();
        for (int at = row * width + column + way; at >= 0 && at < width * table.getItemCount(); at += way) {
            if (columns.get(at % width).editable) {
                select(at / width, at % width);
                return;
            }
        }
    }

    private int firstEditable() {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).editable)
                .findFirst()
                .orElse(0);
    }

    /** Copies the cell at the cursor, or whole rows if several are selected or the cursor is on a row's number. */
    private void copy() {
        String text = table.getSelectionCount() > 1 || column == 0
                ? selectedRows().stream()
                        .mapToObj(source::cells)
                        .map(cells ->
                                cells.stream().skip(1).map(Cell::text).collect(Collectors.joining("\t", "", "\n")))
                        .collect(Collectors.joining())
                : table.getItemCount() == 0 ? "" : source.cells(row).get(column).text;
        if (!text.isEmpty()) {
            var clipboard = new Clipboard(table.getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    /** Pastes at the cursor. */
    void paste() {
        var clipboard = new Clipboard(table.getDisplay());
        Object contents = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        if (contents instanceof String text && !text.isBlank()) {
            put(PastedCells.of(text));
        }
    }

    // Rows that were copied here bring their results, which are not for typing over.
    private void put(List<List<String>> block) {
        int from = column == 0 ? firstEditable() : column;
        int editable = (int) columns.stream().filter(Column::editable).count();
        if (columns.get(from).editable && table.getItemCount() > 0) {
            source.put(
                    row,
                    from,
                    block.stream()
                            .map(cells -> cells.size() == columns.size() - 1 && from == 1
                                    ? cells.subList(0, editable)
                                    : cells)
                            .toList());
        }
    }

    private void clear() {
        BitSet rows = selectedRows();
        int first = rows.nextSetBit(0);
        if (first >= 0 && columns.get(column).editable) {
            source.put(
                    first,
                    column,
                    IntStream.range(first, rows.length())
                            .mapToObj(i ->
                                    List.of(rows.get(i) ? "" : source.cells(i).get(column).text))
                            .toList());
        }
    }

    private void closeEditor() {
        Optional.ofNullable(editor.getEditor()).ifPresent(Control::dispose);
    }

    /** Edits the cell at the cursor, in place of whose text a first key may stand. */
    private void open(Optional<String> typed) {
        closeEditor();
        if (table.getItemCount() == 0 || !columns.get(column).editable) {
            return;
        }
        int[] place = {row, column};
        String before = source.cells(row).get(column).text;
        var entry = new Text(table, SWT.NONE);
        entry.setText(typed.orElse(before));
        var open = new AtomicBoolean(true);
        Predicate<String> close = text -> {
            boolean changed = open.getAndSet(false) && !text.equals(before);
            entry.dispose();
            return !changed
                    || Widgets.attempt(
                            table,
                            () -> source.put(
                                    place[0],
                                    place[1],
                                    text.contains("\t") || text.contains("\n")
                                            ? PastedCells.of(text)
                                            : List.of(List.of(text.strip()))));
        };
        entry.addListener(SWT.Dispose, event -> open.set(false));
        entry.addListener(SWT.FocusOut, event -> close.test(entry.getText()));
        entry.addListener(SWT.Verify, event -> {
            String block = event.text;
            if (block.contains("\t") || block.contains("\n")) {
                event.doit = false;
                table.getDisplay().asyncExec(() -> close.test(block));
            }
        });
        entry.addListener(
                SWT.Traverse,
                event ->
                        leave(event, () -> close.test(event.detail == SWT.TRAVERSE_ESCAPE ? before : entry.getText())));
        editor.setEditor(entry, table.getItem(row), column);
        entry.setFocus();
        entry.setSelection(typed.map(String::length).orElse(0), entry.getCharCount());
    }

    private void leave(Event event, BooleanSupplier close) {
        int across = event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : event.detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
        int down = event.detail == SWT.TRAVERSE_RETURN || event.keyCode == SWT.ARROW_DOWN
                ? 1
                : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        if (across != 0 || down != 0 || event.detail == SWT.TRAVERSE_ESCAPE) {
            boolean taken = close.getAsBoolean();
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            table.setFocus();
            if (taken && across != 0) {
                step(across);
            } else if (taken) {
                select(row + down, column);
            }
        }
    }
}
