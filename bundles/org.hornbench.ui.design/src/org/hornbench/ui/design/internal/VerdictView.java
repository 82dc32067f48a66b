package org.hornbench.ui.design.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.hornbench.report.SimulationTables;
import org.hornbench.report.chart.Lengths;
import org.hornbench.ui.kit.Icons;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** A design's requirements with their results, and its chief warning. An estimate is shown without a verdict. */
final class VerdictView {
    private static final int NAME = 0;
    private static final int WORST = 2;
    private static final int MARGIN = 3;
    private static final int VERDICT = 5;
    /** The icon says what the last column does. These go in this order as the table narrows. */
    private static final List<Integer> SPARE = List.of(VERDICT, 4, MARGIN);

    private static final int LONGEST_REMARK = 130;
    private static final int NARROWEST_NAME = 120;

    private final Composite panel;
    private final Table table;
    private final Link remark;
    private final List<Integer> widths = new ArrayList<>();
    private Optional<Solving.Outcome> shown = Optional.empty();
    private boolean stale;

    VerdictView(Composite parent, Runnable showNotes) {
        panel = Widgets.panel(parent, 1, 0);
        table = Widgets.fill(new Table(panel, SWT.FULL_SELECTION));
        table.setData("verdict");
        table.setHeaderVisible(true);
        for (String heading : List.of("Requirement", "Limit", "Worst", "Margin", "At", "Verdict")) {
            new TableColumn(table, table.getColumnCount() == NAME ? SWT.LEFT : SWT.RIGHT).setText(heading);
        }
        remark = Widgets.wide(new Link(panel, SWT.WRAP));
        remark.addListener(SWT.Selection, event -> showNotes.run());
        Widgets.reveal(remark, false);
        panel.addListener(SWT.Resize, event -> fit());
        table.addListener(SWT.MouseMove, event -> tip(Optional.ofNullable(table.getItem(new Point(event.x, event.y)))));
        Site.of(table).on(Site.Change.APPEARANCE, table, this::fill);
        fill();
    }

    void show(Solving.Outcome outcome) {
        shown = Optional.of(outcome);
        stale = false;
        fill();
    }

    /** Greys the figures and withdraws the verdicts, until the next result. */
    void markStale() {
        if (!stale) {
            stale = true;
            for (TableItem item : table.getItems()) {
                judge(item, "");
            }
            remark.setForeground(Theme.of(table).faint());
        }
    }

    private void fill() {
        boolean estimate = shown.flatMap(Solving.Outcome::awaited).isPresent();
        List<List<String>> rows = shown.map(outcome -> SimulationTables.verdict(outcome.simulation()).rows().stream()
                        .map(VerdictView::briefly)
                        .toList())
                .orElse(List.of());
        table.getColumn(WORST).setText(estimate ? "Estimate" : "Worst");
        table.setItemCount(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            TableItem item = table.getItem(i);
            item.setText(rows.get(i).stream().map(this::inUnit).toArray(String[]::new));
            judge(item, estimate || stale ? "" : rows.get(i).get(VERDICT));
        }
        var gc = new GC(table);
        widths.clear();
        for (int i = 0; i < table.getColumnCount(); i++) {
            int column = i;
            Stream<String> cells = rows.stream().map(row -> inUnit(row.get(column)));
            int widest = Stream.concat(
                            Stream.of(
                                    i == WORST ? "Estimate" : table.getColumn(i).getText()),
                            cells)
                    .mapToInt(text -> gc.textExtent(text).x)
                    .max()
                    .orElseThrow();
            widths.add(widest + (i == NAME ? 30 : 16));
        }
        gc.dispose();
        fit();
        shown.ifPresent(this::remark);
    }

    // A name's bracket would be cut off on a small screen, and the form has it in full.
    private static List<String> briefly(List<String> row) {
        List<String> brief = new ArrayList<>(row);
        brief.set(NAME, row.get(NAME).replace(" (E − H)", ""));
        return brief;
    }

    private String inUnit(String cell) {
        return new Lengths(Site.of(table).settings().lengthUnit()).text(cell);
    }

    private void judge(TableItem item, String verdict) {
        Theme theme = Theme.of(table);
        boolean met = verdict.equals("met");
        item.setText(VERDICT, verdict);
        item.setImage(Icons.get(verdict.isEmpty() ? "pending" : met ? "good" : "error"));
        item.setForeground(verdict.isEmpty() ? theme.faint() : met ? theme.ink() : theme.bad());
        if (verdict.isEmpty()) {
            item.setText(MARGIN, "");
        }
    }

    // An estimate's warnings go with it, and so are not shown while the accurate solver is at work.
    private void remark(Solving.Outcome outcome) {
        List<String> warnings =
                outcome.awaited().isPresent() && outcome.obstacle().isEmpty() ? List.of() : outcome.warnings();
        String text = "";
        if (!warnings.isEmpty()) {
            String first = Wording.of(warnings.getFirst())
                    .replaceFirst("(?<=\\.) [A-Z].*", "")
                    .replace("<", "‹");
            text = "⚠ "
                    + Widgets.plain(first.length() > LONGEST_REMARK ? first.substring(0, LONGEST_REMARK) + "…" : first)
                    + (warnings.size() > 1 ? " <a>All " + warnings.size() + " warnings</a>" : " <a>More</a>");
        } else if (table.getItemCount() == 0) {
            text = "Nothing is asked of this horn yet. Add requirements in the form.";
        } else if (!SimulationTables.footnote(outcome.simulation()).isEmpty()) {
            text = "* A usual target, since the design states none. <a>More</a>";
        }
        remark.setForeground(Theme.of(table).ink());
        remark.setLinkForeground(Theme.of(table).accent());
        if (!text.equals(remark.getText())) {
            remark.setText(text);
            Widgets.reveal(remark, !text.isEmpty());
            remark.requestLayout();
        }
    }

    private void fit() {
        int room = panel.getSize().x - 4;
        List<Integer> fitted = new ArrayList<>(widths);
        IntSupplier over = () -> fitted.stream().mapToInt(Integer::intValue).sum() - room;
        for (int column : SPARE) {
            if (over.getAsInt() > 0) {
                fitted.set(column, 0);
            }
        }
        fitted.set(NAME, Math.max(NARROWEST_NAME, fitted.get(NAME) - over.getAsInt()));
        for (int i = 0; i < fitted.size(); i++) {
            if (table.getColumn(i).getWidth() != fitted.get(i)) {
                table.getColumn(i).setWidth(fitted.get(i));
            }
        }
    }

    private void tip(Optional<TableItem> row) {
        table.setToolTipText(row.filter(item -> !item.getText(VERDICT).isEmpty())
                .map(item -> Widgets.plain(
                        item.getText(NAME) + ": " + item.getText(VERDICT).toLowerCase(Locale.ROOT)
                                + ", with a margin of " + item.getText(MARGIN) + " at " + item.getText(4)))
                .orElse(""));
    }
}
