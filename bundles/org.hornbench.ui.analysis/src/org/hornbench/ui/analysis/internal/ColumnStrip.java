package org.hornbench.ui.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.formats.Grid;
import org.hornbench.formats.analysis.DataPreview;
import org.hornbench.ui.kit.Widgets;

/**
 * The first rows of a table, with the meaning of each column in a list above it. Other files show their first
 * lines.
 */
final class ColumnStrip {
    private static final int MOST_COLUMNS = 64;
    private static final int NARROWEST = 124;
    private static final int WIDEST = 330;
    private static final int LONGEST_CELL = 48;

    private final ScrolledComposite scroller;
    private final Composite content;
    private final BiConsumer<Integer, String> chosen;
    private final List<Choice> lists = new ArrayList<>();
    private final List<Composite> columns = new ArrayList<>();
    private final List<Integer> cellWidths = new ArrayList<>();
    private DataPreview shown = DataPreview.NONE;

    /** @param chosen is told a column's number and its new heading, which is empty to leave it to the reader */
    ColumnStrip(Composite parent, BiConsumer<Integer, String> chosen) {
        this.chosen = chosen;
        scroller = Widgets.fill(new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL));
        content = Widgets.panel(scroller, 1, 0);
        scroller.setContent(content);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setScrollbarsMode(SWT.NONE); // a bar that hides itself would hide that there are more columns
    }

    /**
     * @param understood by column, what the reader took it for
     * @param given by column, the headings that the user has chosen
     * @param mappable false if the reader has rearranged the table, as it does a matrix
     */
    void show(
            DataPreview preview,
            Map<Integer, String> understood,
            Map<String, String> given,
            boolean reflections,
            boolean mappable) {
        if (!preview.equals(shown)) {
            shown = preview;
            lists.clear();
            columns.clear();
            cellWidths.clear();
            Looks.empty(content);
            preview.table().ifPresentOrElse(this::addTable, () -> addLines(preview.lines()));
        }
        var measure = new GC(content);
        for (int i = 0; i < lists.size(); i++) {
            String own = given.getOrDefault(Integer.toString(i + 1), "");
            Map<String, String> items = new LinkedHashMap<>();
            items.put(
                    "",
                    own.isEmpty() && understood.containsKey(i + 1)
                            ? plain(understood.getOrDefault(i + 1, ""))
                            : "Automatic");
            items.putAll(Meanings.all(reflections));
            items.putIfAbsent(own, Meanings.words(own));
            lists.get(i).show(mappable ? items : Map.of(), mappable ? own : "");
            int list = mappable
                    ? Math.clamp(measure.textExtent(items.getOrDefault(own, "")).x + 48, NARROWEST, WIDEST)
                    : 0;
            // A number is never clipped, since its exponent would go first.
            ((GridData) columns.get(i).getLayoutData()).widthHint = Math.max(list, Math.max(80, cellWidths.get(i)));
        }
        measure.dispose();
        content.layout(true, true);
        scroller.setMinSize(content.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    }

    private static String plain(String meaning) {
        return Advice.capital(
                meaning.replaceFirst("^(the|its) ", "").replaceFirst("^level of the (.*) component", "$1 level"));
    }

    private void addTable(Grid grid) {
        int count = Math.min(grid.headings().size(), MOST_COLUMNS);
        ((GridLayout) content.getLayout()).numColumns = count + 1;
        for (int i = 0; i < count; i++) {
            int index = i;
            Composite column = Widgets.panel(content, 1, 0);
            column.setLayoutData(new GridData(SWT.FILL, SWT.FILL, false, true));
            columns.add(column);
            Looks.remark(column, "Column " + (i + 1));
            lists.add(new Choice(column, "", "column " + (i + 1), heading -> chosen.accept(index + 1, heading)));
            Composite cells = Widgets.panel(column, 1, 6);
            ((GridData) cells.getLayoutData()).heightHint = SWT.DEFAULT;
            Label heading = Widgets.wide(new Label(cells, SWT.RIGHT));
            heading.setText(Widgets.plain(grid.headings().get(i)));
            heading.setToolTipText(heading.getText());
            heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
            Widgets.wide(new Label(cells, SWT.SEPARATOR | SWT.HORIZONTAL));
            Label values = Widgets.wide(lines(
                    cells,
                    grid.rows().stream().map(row -> shortened(row.get(index))).toList(),
                    SWT.RIGHT));
            cellWidths.add(16
                    + Math.max(
                            values.computeSize(SWT.DEFAULT, SWT.DEFAULT).x,
                            Math.min(WIDEST, heading.computeSize(SWT.DEFAULT, SWT.DEFAULT).x)));
            onPaper(cells);
        }
        if (count < grid.headings().size()) {
            Widgets.label(content, "and " + (grid.headings().size() - count) + " more columns")
                    .setLayoutData(new GridData(SWT.LEFT, SWT.TOP, false, false));
        }
    }

    private static String shortened(String cell) {
        return cell.length() > LONGEST_CELL ? cell.substring(0, LONGEST_CELL) + "…" : cell;
    }

    private void addLines(List<String> lines) {
        if (!lines.isEmpty()) {
            Composite sheet = Widgets.panel(content, 1, 8);
            sheet.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
            lines(sheet, lines, SWT.LEFT);
            onPaper(sheet);
        }
    }

    private static Label lines(Composite parent, List<String> lines, int alignment) {
        var label = new Label(parent, alignment);
        label.setFont(JFaceResources.getTextFont());
        label.setText(lines.stream().map(Widgets::plain).collect(Collectors.joining("\n")));
        return label;
    }

    private static void onPaper(Composite panel) {
        Widgets.themed(
                panel,
                theme -> Stream.concat(
                                Stream.of(panel),
                                Arrays.stream(panel.getChildren())
                                        .filter(child -> (child.getStyle() & SWT.SEPARATOR) == 0))
                        .forEach(control -> {
                            control.setBackground(theme.paper());
                            control.setForeground(theme.ink());
                        }));
    }
}
