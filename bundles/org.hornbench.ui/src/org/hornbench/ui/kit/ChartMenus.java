package org.hornbench.ui.kit;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.hornbench.report.chart.Choices;
import org.hornbench.report.chart.FigureView;
import org.hornbench.report.figure.Figure;

/** What a chart's buttons and menus do. */
final class ChartMenus {
    private final FigureChart chart;
    private final ChartExport export;
    private final Menu dropped;
    private Optional<ChartRanges> ranges = Optional.empty();

    ChartMenus(FigureChart chart) {
        this.chart = chart;
        export = new ChartExport(chart);
        dropped = new Menu(chart);
        chart.addDisposeListener(event -> {
            dropped.dispose();
            ranges.ifPresent(ChartRanges::close);
        });
    }

    /** Tells whether a view is of a pattern with several cuts, or with some that an earlier choice has left out. */
    boolean hasCuts(FigureView view) {
        boolean planes =
                view.cuts().size() > 1 && view.cuts().stream().anyMatch(name -> name.matches(".*(plane|[φθ] = ).*"));
        return view.pattern()
                && (planes
                        || !chart.choices().showsCrossPolar()
                        || !view.legend().stream().map(Choices::cutOf).toList().containsAll(view.cuts()));
    }

    void togglePolar() {
        chart.view().ifPresent(view -> chart.choose(choices -> choices.setPolar(!view.isPolar())));
    }

    void toggleDbi() {
        chart.view().ifPresent(view -> chart.choose(choices -> choices.setDbi(!view.isDbi())));
    }

    void toggleAdmittance() {
        chart.choose(choices -> choices.setAdmittance(!choices.showsAdmittance()));
    }

    void askRanges() {
        ranges.ifPresent(ChartRanges::close);
        ranges = Optional.of(new ChartRanges(chart));
        ranges.get().open();
    }

    void mark(Point pixel) {
        chart.pointer(pixel)
                .ifPresent(pointer -> chart.choose(choices -> choices.marks().add(pointer)));
    }

    void dropAll(Control button) {
        drop(button, () -> fill(dropped, Optional.empty()));
    }

    void dropCuts(Control button) {
        drop(button, () -> chart.view().ifPresent(view -> cuts(dropped, view)));
    }

    void dropTraces(Control legend) {
        drop(
                legend,
                () -> chart.view()
                        .ifPresent(view -> view.legend()
                                .forEach(series -> check(
                                        dropped,
                                        series.name(),
                                        !chart.choices().isHidden(series.name()),
                                        () -> chart.choose(choices -> choices.toggle(series.name()))))));
        dropped.setLocation(chart.getDisplay().getCursorLocation());
    }

    private void drop(Control button, Runnable filling) {
        Arrays.stream(dropped.getItems()).forEach(MenuItem::dispose);
        filling.run();
        dropped.setLocation(button.toDisplay(0, button.getSize().y));
        dropped.setVisible(true);
    }

    /** Fills a menu with all that can be done, at a pixel of the plot if it was opened there. */
    void fill(Menu menu, Optional<Point> pixel) {
        Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
        chart.view().ifPresent(view -> {
            looks(menu, view);
            Point size = chart.plot().getSize();
            Point at = pixel.orElse(new Point(size.x / 2, size.y / 2));
            item(menu, "Axis ranges…", this::askRanges);
            item(menu, "Zoom in\tCtrl+wheel", () -> chart.move(at, 0.5, 0, 0));
            item(menu, "Zoom out", () -> chart.move(at, 2, 0, 0));
            item(menu, "Reset zoom", chart::resetZoom);
            new MenuItem(menu, SWT.SEPARATOR);
            markers(menu, view, pixel);
            new MenuItem(menu, SWT.SEPARATOR);
            ChartExport.FORMATS.forEach(format -> item(menu, "Copy as " + format, () -> export.copy(format)));
            new MenuItem(menu, SWT.SEPARATOR);
            ChartExport.FORMATS.forEach(format -> item(menu, "Export as " + format + "…", () -> export.save(format)));
        });
    }

    private void looks(Menu menu, FigureView view) {
        if (hasCuts(view)) {
            var cuts = new MenuItem(menu, SWT.CASCADE);
            cuts.setText("Cuts");
            cuts.setMenu(new Menu(cuts));
            cuts(cuts.getMenu(), view);
        }
        if (view.pattern()) {
            check(
                            menu,
                            view.offersDbi() ? "Directivity in dBi" : "Directivity in dBi (not known for these data)",
                            view.isDbi(),
                            this::toggleDbi)
                    .setEnabled(view.offersDbi());
            check(menu, "Polar", view.isPolar(), this::togglePolar);
        } else if (view.flat().frame() == Figure.Frame.SMITH) {
            check(menu, "Admittance grid", chart.choices().showsAdmittance(), this::toggleAdmittance);
        }
        if (menu.getItemCount() > 0) {
            new MenuItem(menu, SWT.SEPARATOR);
        }
    }

    private void cuts(Menu menu, FigureView view) {
        for (String cut : view.cuts()) {
            boolean shown = view.flat().series().stream()
                    .anyMatch(series -> Choices.cutOf(series).equals(cut));
            check(menu, cut, shown, () -> chart.choose(choices -> choices.setCut(cut, !shown)));
        }
        boolean cross = chart.choices().showsCrossPolar();
        if (!cross || view.legend().stream().anyMatch(Choices::isCrossPolar)) {
            new MenuItem(menu, SWT.SEPARATOR);
            check(menu, "Cross-polar levels", cross, () -> chart.choose(choices -> choices.setCrossPolar(!cross)));
        }
    }

    private void markers(Menu menu, FigureView view, Optional<Point> pixel) {
        pixel.ifPresent(at -> item(menu, "Add marker here\tDouble click", () -> mark(at)));
        if (view.flat().frame() == Figure.Frame.CARTESIAN
                && view.flat().raster().isEmpty()) {
            item(
                    menu,
                    "Mark the highest point",
                    () -> chart.choose(choices -> choices.marks().addExtreme(view, true)));
            item(
                    menu,
                    "Mark the lowest point",
                    () -> chart.choose(choices -> choices.marks().addExtreme(view, false)));
        }
        boolean any = !chart.choices().marks().isEmpty();
        item(
                        menu,
                        "Remove the last marker",
                        () -> chart.choose(choices -> choices.marks().removeLast()))
                .setEnabled(any);
        item(
                        menu,
                        "Clear markers",
                        () -> chart.choose(choices -> choices.marks().clear()))
                .setEnabled(any);
    }

    private MenuItem check(Menu menu, String text, boolean on, Runnable action) {
        MenuItem item = item(menu, SWT.CHECK, Widgets.plain(text), action);
        item.setSelection(on);
        return item;
    }

    private MenuItem item(Menu menu, String text, Runnable action) {
        return item(menu, SWT.PUSH, text, action);
    }

    private MenuItem item(Menu menu, int style, String text, Runnable action) {
        var item = new MenuItem(menu, style);
        item.setText(text);
        item.addListener(SWT.Selection, event -> Widgets.attempt(chart, action));
        return item;
    }
}
