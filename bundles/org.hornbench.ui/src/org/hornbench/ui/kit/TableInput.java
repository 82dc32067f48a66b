package org.hornbench.ui.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.units.Dimension;

/** A table of quantities, with a field in each cell. One that is too long for that is edited as lines of text. */
final class TableInput implements FormInput {
    private static final int MOST_ROWS = 60;

    private final TableParameter table;
    private final Consumer<String> tell;
    private final BiConsumer<Integer, Integer> focused;
    private final Runnable resized;
    private final Composite panel;
    private final Composite grid;
    private final Composite buttons;
    private final List<List<EntryInput>> cells = new ArrayList<>();
    private Optional<org.eclipse.swt.widgets.Text> lines = Optional.empty();
    private int chosenRow = Integer.MAX_VALUE;
    private boolean filling;

    TableInput(
            Composite parent,
            TableParameter table,
            Consumer<String> tell,
            BiConsumer<Integer, Integer> focused,
            Runnable resized) {
        this.table = table;
        this.tell = tell;
        this.focused = focused;
        this.resized = resized;
        panel = Widgets.bar(parent, 1);
        grid = Widgets.bar(panel, table.columns().size() + 1);
        buttons = Widgets.bar(panel, 3);
        Widgets.button(buttons, "Add row", this::addRow).setToolTipText("Add a row after the one that was last edited");
        Widgets.button(buttons, "Remove", this::removeRow).setToolTipText("Remove the row that was last edited");
        Widgets.button(buttons, "Paste", this::paste)
                .setToolTipText("Replace the table with rows copied from a spreadsheet");
    }

    @Override
    public Control control() {
        return panel;
    }

    @Override
    public void show(String text) {
        List<List<String>> rows = text.isBlank()
                ? Collections.nCopies(
                        table.fewestRows(), Collections.nCopies(table.columns().size(), ""))
                : table.cells(text);
        filling = true;
        if (rows.size() > MOST_ROWS
                || rows.stream().anyMatch(row -> row.size() != table.columns().size())) {
            showLines(text);
        } else if (lines.filter(Control::isFocusControl).isEmpty()) {
            if (rows.size() != cells.size()) {
                buildCells(rows.size());
            }
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < table.columns().size(); column++) {
                    cells.get(row).get(column).show(rows.get(row).get(column).strip());
                }
            }
        } else {
            showLines(text);
        }
        filling = false;
    }

    private void clear() {
        Arrays.stream(grid.getChildren()).forEach(Control::dispose);
        cells.clear();
        lines = Optional.empty();
    }

    private void buildCells(int count) {
        clear();
        Widgets.label(grid, "");
        table.columns()
                .forEach(column ->
                        Widgets.label(grid, Wording.label(column.key())).setToolTipText(Widgets.plain(column.help())));
        for (int i = 0; i < count; i++) {
            int row = i;
            Widgets.label(grid, Integer.toString(row + 1))
                    .setForeground(Theme.of(grid).faint());
            List<EntryInput> entries = new ArrayList<>();
            for (QuantityParameter parameter : table.columns()) {
                int column = entries.size();
                var entry = new EntryInput(grid, parameter, text -> told(joined(rows())));
                entry.control().setData(table.rowKey(row) + "." + parameter.key());
                entry.control().addListener(SWT.FocusIn, event -> {
                    chosenRow = row;
                    focused.accept(row, column);
                });
                entries.add(entry);
            }
            cells.add(entries);
        }
        Widgets.reveal(buttons, true);
        resized.run();
    }

    private void showLines(String text) {
        if (lines.isEmpty()) {
            clear();
            var box = Widgets.wide(new org.eclipse.swt.widgets.Text(grid, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL));
            ((GridData) box.getLayoutData()).heightHint = 10 * box.getLineHeight();
            box.addListener(SWT.Modify, event -> told(typed(box)));
            lines = Optional.of(box);
            Widgets.reveal(buttons, false);
            resized.run();
        }
        lines.filter(box -> !FieldText.same(typed(box), text)).ifPresent(box -> box.setText(text.replace("; ", "\n")));
    }

    private static String typed(org.eclipse.swt.widgets.Text box) {
        return box.getText().lines().filter(line -> !line.isBlank()).collect(Collectors.joining("; "));
    }

    private void told(String text) {
        if (!filling) {
            tell.accept(text);
        }
    }

    private List<List<String>> rows() {
        return cells.stream()
                .map(row -> row.stream().map(EntryInput::text).toList())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static String joined(List<List<String>> rows) {
        return rows.stream().map(row -> String.join(", ", row)).collect(Collectors.joining("; "));
    }

    private void replace(List<List<String>> rows) {
        show(joined(rows));
        tell.accept(joined(rows));
    }

    // The new row lies midway to the next, so that a wall keeps its shape.
    private void addRow() {
        List<List<String>> rows = rows();
        int after = Math.min(chosenRow, rows.size() - 1);
        List<String> one = rows.get(after);
        List<String> next = rows.get(Math.min(after + 1, rows.size() - 1));
        rows.add(
                after + 1,
                IntStream.range(0, one.size())
                        .mapToObj(i -> midway(table.columns().get(i).dimension(), one.get(i), next.get(i)))
                        .toList());
        replace(rows);
        focus(after + 1, 0);
    }

    private static String midway(Dimension dimension, String one, String other) {
        try {
            double middle = (dimension.parse(one) + dimension.parse(other)) / 2;
            return dimension
                    .unitOf(one)
                    .map(unit -> org.hornbench.core.Text.number(unit.fromSi(middle), 8) + " " + unit.symbol())
                    .orElse(one)
                    .strip();
        } catch (InputException e) {
            return one;
        }
    }

    private void removeRow() {
        List<List<String>> rows = rows();
        if (rows.size() <= Math.max(1, table.fewestRows())) {
            throw new InputException("This table cannot have fewer than " + rows.size() + " rows.", "");
        }
        rows.remove(Math.min(chosenRow, rows.size() - 1));
        replace(rows);
    }

    // A spreadsheet's bare numbers take the unit of their column.
    private void paste() {
        var clipboard = new Clipboard(panel.getDisplay());
        String copied = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
        clipboard.dispose();
        List<String> first = rows().getFirst();
        List<List<String>> rows = new ArrayList<>();
        for (String line : copied.lines().filter(line -> !line.isBlank()).toList()) {
            List<String> parts = line.matches(".*[\t;].*")
                    ? List.of(line.split("[\t;]"))
                    : table.cells(line).getFirst();
            if (parts.size() != first.size() || !parts.stream().allMatch(part -> part.matches("\\s*[-+.\\d].*"))) {
                throw new InputException(
                        org.hornbench.core.Text.quote(line) + " is not a row of " + first.size() + " values.",
                        "Copy the numbers without their headings.");
            }
            rows.add(IntStream.range(0, parts.size())
                    .mapToObj(i -> FieldText.completed(
                            parts.get(i).strip(),
                            FieldText.unit(table.columns().get(i), first.get(i)).orElse("")))
                    .toList());
        }
        if (rows.isEmpty()) {
            throw new InputException("There is nothing to paste.", "Copy the rows first.");
        }
        replace(rows);
    }

    @Override
    public void focus(int row, int column) {
        if (row < cells.size()) {
            cells.get(row).get(column).focus(0, 0);
        } else {
            grid.setFocus();
        }
    }
}
