package org.hornbench.ui.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.hornbench.formats.CsvTable;
import org.hornbench.report.TextTable;
import org.hornbench.report.chart.Lengths;

/** Shows a table of finished text, with its lengths in the chosen unit. Only the rows in sight are made. */
public final class TextTableView {
    /** The columns' alignment is judged from this many rows, spread over the table. */
    private static final int SAMPLE_ROWS = 200;

    private static final int CELL_PADDING = 20;
    private static final int LAST_COLUMN = 14;
    private static final int WIDEST_COLUMN = 720;
    private static final Set<String> MISSES = Set.of("MISSED", "DISAGREE");

    private final Table table;
    private final Background export;
    private TextTable content = new TextTable(List.of(), List.of());
    private Lengths lengths;
    private boolean stale;
    private int contentWidth;

    public TextTableView(Composite parent) {
        table = Widgets.fill(new Table(parent, SWT.FULL_SELECTION | SWT.VIRTUAL));
        table.setHeaderVisible(true);
        lengths = new Lengths(Site.of(table).settings().lengthUnit());
        table.setScrollbarsMode(SWT.NONE); // a bar that shows only under the mouse hides that there are more rows
        export = new Background(table, "Exporting a table");
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        table.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                copy(selectedRow().isPresent());
            }
        });
        var menu = new Menu(table);
        MenuItem row = item(menu, "Copy the row", () -> copy(true));
        item(menu, "Copy the table", () -> copy(false));
        item(menu, "Copy the table as CSV", () -> prepare(TextTableView::csv, this::toClipboard));
        new MenuItem(menu, SWT.SEPARATOR);
        item(
                menu,
                "Export as CSV…",
                () -> Site.of(table)
                        .chooseFileToSave("table.csv")
                        .ifPresent(target -> prepare(
                                shown -> ChartExport.write(target, csv(shown).getBytes(UTF_8)),
                                file -> Site.of(table).showStatus("Saved " + file))));
        menu.addListener(SWT.Show, event -> row.setEnabled(selectedRow().isPresent()));
        table.setMenu(menu);
        Site.of(table).on(Site.Change.APPEARANCE, table, this::refresh);
    }

    public Table table() {
        return table;
    }

    /** Replaces the content. A row that tells of a miss or a fault stands out. */
    public void show(TextTable shown) {
        content = shown;
        stale = false;
        refresh();
    }

    /** Greys the text until the next content comes. */
    public void markStale() {
        if (!stale) {
            stale = true;

            table.clearAll();
        }
    }

    /** Adds a listener that takes the index of each row that the user selects. */
    public void onRowSelected(IntConsumer listener) {
        table.addListener(SWT.Selection, event -> selectedRow().ifPresent(listener));
    }

    public OptionalInt selectedRow() {
        return table.getSelectionIndex() < 0 ? OptionalInt.empty() : OptionalInt.of(table.getSelectionIndex());
    }

    /** Selects a row and scrolls to it, and tells no listener. A row that is not there clears the selection. */
    public void selectRow(int row) {
        table.setSelection(row);
    }

    /** Returns the size that shows every column, and the rows up to a number. */
    public Point contentSize(int mostRows) {
        boolean scrolls = table.getItemCount() > mostRows;
        return new Point(
                contentWidth + 4 + (scrolls ? 16 : 0),
                table.getHeaderHeight() + table.getItemHeight() * Math.min(mostRows, table.getItemCount()) + 4);
    }

    private void refresh() {
        lengths = new Lengths(Site.of(table).settings().lengthUnit());
        List<String> headings = lengths.headings(content.headings());
        if (table.getColumnCount() != headings.size() + 1) {
            table.removeAll();
            Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
            // One more takes the room that is left, which the last column would.
            IntStream.rangeClosed(0, headings.size())
                    .forEach(column -> new TableColumn(table, SWT.LEFT).setWidth(LAST_COLUMN));
        }
        // Each row has its own colour. With one for the whole table, GTK writes the selected row in white.
        table.setItemCount(content.rows().size());
        table.clearAll();
        fitColumns(headings);
    }

    private void fitColumns(List<String> headings) {
        List<List<String>> rows = content.rows();
        Set<Integer> measured = new TreeSet<>();
        for (int i = 0; i < Math.min(SAMPLE_ROWS, rows.size()); i++) {
            measured.add((int) ((long) i * rows.size() / Math.min(SAMPLE_ROWS, rows.size())));
        }
        for (int column = 0; column < headings.size() && !rows.isEmpty(); column++) {
            int longest = 0;
            for (int row = 1; row < rows.size(); row++) {
                longest = cell(rows.get(row), column).length()
                                > cell(rows.get(longest), column).length()
                        ? row
                        : longest;
            }
            measured.add(longest);
        }
        var sample = new TextTable(
                headings,
                measured.stream().map(row -> shownRow(content, lengths, row)).toList());
        var gc = new GC(table);
        contentWidth = LAST_COLUMN;
        for (int column = 0; column < headings.size(); column++) {
            int at = column;
            gc.setFont(ChartFonts.bold(0));
            int width = gc.stringExtent(headings.get(column)).x;
            gc.setFont(table.getFont());
            width = Math.max(
                    width,
                    sample.rows().stream()
                            .map(row -> row.get(at))
                            .distinct()
                            .sorted(Comparator.comparingInt(text -> -text.length()))
                            .limit(12)
                            .mapToInt(text -> gc.stringExtent(text).x)
                            .max()
                            .orElse(0));
            width = Math.min(WIDEST_COLUMN, width + CELL_PADDING);
            TableColumn shown = table.getColumn(column);
            shown.setText(headings.get(column).replace("&", "&&"));
            shown.setAlignment(sample.isWords(column) ? SWT.LEFT : SWT.RIGHT);
            shown.setWidth(width);
            contentWidth += width;
        }
        gc.dispose();
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    private static List<String> shownRow(TextTable given, Lengths unit, int index) {
        List<String> row = IntStream.range(0, given.headings().size())
                .mapToObj(column -> cell(given.rows().get(index), column))
                .toList();
        return unit.row(given.headings(), row);
    }

    private void fill(TableItem item, int index) {
        if (index >= content.rows().size()) {
            return;
        }
        List<String> row = shownRow(content, lengths, index);
        Theme theme = Theme.of(table);
        boolean missed = row.stream().anyMatch(cell -> MISSES.contains(cell) || cell.startsWith("without probe"));
        item.setText(row.toArray(String[]::new));
        item.setForeground(stale ? theme.faint() : missed ? theme.bad() : theme.ink());
        for (int column = 0; column < row.size() && !stale; column++) {
            if (row.get(column).equals("met") || row.get(column).equals("missed")) {
                item.setForeground(column, row.get(column).equals("met") ? theme.good() : theme.warning());
            }
        }
    }

    private MenuItem item(Menu menu, String text, Runnable action) {
        var item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, event -> Widgets.attempt(table, action));
        return item;
    }

    private void copy(boolean rowOnly) {
        if (rowOnly) {
            selectedRow().ifPresent(row -> toClipboard(String.join("\t", shownRow(content, lengths, row))));
        } else {
            prepare(TextTable::plain, this::toClipboard);
        }
    }

    // A long table takes too long to write out on the window's thread.
    private <T> void prepare(Function<TextTable, T> work, Consumer<T> use) {
        TextTable given = content;
        Lengths unit = lengths;
        export.run(
                0,
                progress -> work.apply(new TextTable(
                        unit.headings(given.headings()),
                        IntStream.range(0, given.rows().size())
                                .mapToObj(row -> shownRow(given, unit, row))
                                .toList())),
                use,
                problem -> Widgets.tell(table, problem));
    }

    private static String csv(TextTable shown) {
        var text = new StringWriter();
        var csv = new CsvTable(text, shown.headings());
        shown.rows()
                .forEach(row -> csv.row(row.stream()
                        .<Object>map(
                                cell -> cell.matches("-?\\d{1,15}(\\.\\d+)?") ? new java.math.BigDecimal(cell) : cell)
                        .toList()));
        return text.toString();
    }

    private void toClipboard(String text) {
        if (!text.isEmpty()) {
            var clipboard = new Clipboard(table.getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
