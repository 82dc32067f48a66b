package org.hornbench.ui.kit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hornbench.core.InputException;
import org.hornbench.report.Page;
import org.hornbench.report.chart.Choices;
import org.hornbench.report.figure.Figure;

/**
 * Draws a report's page with live charts and tables. Its controls are used again by the next page, so the place in it
 * and the user's choices in its charts stay as results arrive.
 */
public final class PageView {
    private static final int MARGIN = 18;
    private static final int GAP = 10;
    private static final int INDENT = 16;

    /** Longer lines of text are hard to read. */
    private static final int TEXT_WIDTH = 860;

    private static final int CHART_WIDTH = 390;
    private static final int WIDEST_CHART = 860;
    private static final int CHART_HEIGHT = 340;
    private static final int MOST_ROWS_SHOWN = 40;

    private final ScrollingPanel panel;
    private final Composite content;
    private final List<Part> parts = new ArrayList<>();

    /** The parts of the last page that this one has not taken yet. */
    private final List<Part> spare = new ArrayList<>();

    /** A chart that leaves the page, as while a problem is shown, finds its choices here when it comes back. */
    private final Map<String, Choices> choices = new HashMap<>();

    private enum Kind {
        TITLE,
        HEADING,
        PARAGRAPH,
        ITEM,
        BANNER,
        LISTING,
        TABLE,
        CHART,
        SHEET
    }

    /** A control of the page, and the object that fills it. Only a part with the same key can take its place. */
    private record Part(Kind kind, String key, Control control, Object owner) {}

    public PageView(Composite parent) {
        panel = new ScrollingPanel(parent, this::arrange);
        content = panel.content();
        content.addPaintListener(event -> decorate(event.gc));
        Site.of(content).on(Site.Change.APPEARANCE, content, () -> {
            recolour();
            content.getDisplay()
                    .asyncExec(
                            () -> { // once the tables have taken the new unit
                                if (!content.isDisposed()) {
                                    panel.arrange();
                                }
                            });
        });
        recolour();
    }

    public void show(Page page) {
        spare.addAll(parts);
        parts.clear();
        if (!page.title().isBlank()) {
            label(Kind.TITLE, page.title());
        }
        page.blocks().forEach(this::add);
        spare.forEach(part -> part.control.dispose());
        spare.clear();
        parts.forEach(part -> part.control.moveBelow(null));
        recolour();
        panel.arrange();
        content.redraw();
    }

    /** Shows a problem in place of the page. */
    public void explain(InputException problem) {
        show(new Page("").banner(false, String.valueOf(problem.getMessage())));
    }

    public void markStale() {
        for (Part part : parts) {
            if (part.owner instanceof FigureChart chart) {
                chart.markStale();
            } else if (part.owner instanceof TextTableView table) {
                table.markStale();
            }
        }
    }

    private void add(Page.Block block) {
        switch (block) {
            case Page.Heading heading -> label(Kind.HEADING, heading.text());
            case Page.Paragraph paragraph -> label(Kind.PARAGRAPH, paragraph.text());
            case Page.Items list ->
                list.items().forEach(item -> {
                    label(Kind.ITEM, sentence(item));
                    addListing(item);
                });
            case Page.Banner banner -> {
                take(Kind.BANNER, "", PageBanner.class, () -> new PageBanner(content), PageBanner::control)
                        .show(banner.good(), Wording.of(sentence(banner.text())));
                addListing(banner.text());
            }
            case Page.Rows rows ->
                take(Kind.TABLE, "", TextTableView.class, () -> new TextTableView(content), TextTableView::table)
                        .show(rows.table());
            case Page.Plot plot -> chart(Kind.CHART, plot.figure());
            case Page.Sheet sheet -> chart(Kind.SHEET, sheet.drawing().figure("Section"));
        }
    }

    private static String sentence(String message) {
        return message.split("(?<=:)\n", 2)[0];
    }

    // A question sets out a table's first rows, in columns and to be copied.
    private void addListing(String message) {
        if (message.contains(":\n")) {
            Text rows = take(
                    Kind.LISTING,
                    "",
                    Text.class,
                    () -> new Text(content, SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL),
                    text -> text);
            rows.setFont(JFaceResources.getTextFont());
            rows.setText(
                    Wording.of(message.substring(sentence(message).length() + 1)) + "\n"); // GTK clips the last line
        }
    }

    private void label(Kind kind, String text) {
        Label label = take(kind, "", Label.class, () -> new Label(content, SWT.WRAP), same -> same);
        if (kind == Kind.TITLE || kind == Kind.HEADING) {
            label.setFont(ChartFonts.bold(kind == Kind.TITLE ? 4 : 1));
        }
        label.setText(Widgets.plain(Wording.of(text)));
    }

    private void chart(Kind kind, Figure figure) {
        String quantities = Choices.kindOf(figure);
        String key = quantities
                + parts.stream().filter(part -> part.key.startsWith(quantities)).count();
        FigureChart chart = take(kind, key, FigureChart.class, () -> new FigureChart(content), same -> same);
        chart.adopt(quantities, choices.computeIfAbsent(key, fresh -> new Choices()));
        chart.show(Optional.of(figure));
    }

    private <T> T take(Kind kind, String key, Class<T> type, Supplier<T> maker, Function<T, Control> control) {
        Optional<Part> old = spare.stream()
                .filter(part -> part.kind == kind && part.key.equals(key))
                .findFirst();
        old.ifPresent(spare::remove);
        T owner = old.isPresent() ? Objects.requireNonNull(type.cast(old.get().owner)) : maker.get();
        parts.add(new Part(kind, key, control.apply(owner), Objects.requireNonNull(owner)));
        return owner;
    }

    private void recolour() {
        Theme theme = Theme.of(content);
        panel.setBackground(theme.paper());
        for (Part part : parts) {
            if (part.control instanceof Label || part.control instanceof Text) {
                part.control.setBackground(part.control instanceof Text ? theme.tint(theme.faint()) : theme.paper());
                part.control.setForeground(theme.ink());
            }
        }
    }

    // The rules under headings, the bullets of lists, and the frames of tables and charts.
    private void decorate(GC gc) {
        Theme theme = Theme.of(content);
        gc.setForeground(theme.grid());
        gc.setBackground(theme.faint());
        gc.setAntialias(SWT.ON);
        for (Part part : parts) {
            Rectangle box = part.control.getBounds();
            if (part.kind == Kind.HEADING) {
                gc.drawLine(MARGIN, box.y + box.height + 3, content.getSize().x - MARGIN, box.y + box.height + 3);
            } else if (part.kind == Kind.ITEM) {
                gc.fillOval(box.x - INDENT + 4, box.y + gc.getFontMetrics().getHeight() / 2 - 2, 5, 5);
            } else if (part.kind == Kind.TABLE || part.owner instanceof FigureChart) {
                gc.drawRectangle(box.x - 1, box.y - 1, box.width + 1, box.height + 1);
            }
        }
    }

    private int arrange(int pageWidth, int pageHeight, boolean place) {
        int width = Math.max(40, pageWidth - 2 * MARGIN);
        int y = MARGIN - GAP;
        for (int i = 0; i < parts.size(); ) {
            Part part = parts.get(i);
            Kind before = i == 0 ? Kind.TITLE : parts.get(i - 1).kind;
            y += part.kind == Kind.HEADING && i > 0
                    ? 2 * GAP
                    : part.kind == Kind.ITEM && before == Kind.ITEM ? GAP / 2 : before == Kind.HEADING ? GAP + 2 : GAP;
            List<Part> run = part.kind == Kind.CHART
                    ? parts.subList(i, parts.size()).stream()
                            .takeWhile(next -> next.kind == Kind.CHART)
                            .toList()
                    : List.of(part);
            if (part.kind == Kind.CHART) {
                y = arrangeCharts(run, y, width, pageHeight, place);
            } else {
                Point size = sizeOf(part, width, pageHeight);
                if (place) {
                    part.control.setBounds(MARGIN + (part.kind == Kind.ITEM ? INDENT : 0), y, size.x, size.y);
                }
                y += size.y;
            }
            i += run.size();
        }
        return y + MARGIN;
    }

    private static Point sizeOf(Part part, int width, int pageHeight) {
        if (part.owner instanceof TextTableView table) {
            Point size = table.contentSize(MOST_ROWS_SHOWN);
            return size.x <= width ? size : new Point(width, size.y + 16);
        } else if (part.kind == Kind.SHEET) {
            return new Point(width, Math.clamp(pageHeight - 2L * MARGIN, CHART_HEIGHT, 2 * CHART_HEIGHT));
        }
        int room = part.kind == Kind.BANNER || part.kind == Kind.LISTING
                ? width
                : Math.min(width, TEXT_WIDTH) - (part.kind == Kind.ITEM ? INDENT : 0);
        return new Point(room, part.control.computeSize(room, SWT.DEFAULT).y);
    }

    private static int arrangeCharts(List<Part> charts, int top, int width, int pageHeight, boolean place) {
        int most = Math.clamp((width + GAP) / (CHART_WIDTH + GAP), 1, 3);
        int rows = Math.ceilDiv(charts.size(), most);
        int columns = Math.ceilDiv(charts.size(), rows);
        int wide = Math.min(WIDEST_CHART, (width + GAP) / columns - GAP);
        int tall = Math.max(
                FigureChart.LEAST_HEIGHT, Math.min(pageHeight - GAP, Math.clamp(wide * 2L / 3, CHART_HEIGHT, 420)));
        for (int i = 0; i < charts.size() && place; i++) {
            charts.get(i)
                    .control
                    .setBounds(MARGIN + i % columns * (wide + GAP), top + i / columns * (tall + GAP), wide, tall);
        }
        return top + rows * (tall + GAP) - GAP;
    }
}
