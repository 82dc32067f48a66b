package org.hornbench.ui.design.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SequencedMap;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;
import org.hornbench.ui.kit.FigureChart;
import org.hornbench.ui.kit.Widgets;

/** One of a study's charts, under a list of them all. */
final class ChartPane {
    final Composite panel;
    private final Combo choice;
    private final FigureChart chart;
    private final int usual;
    private Map<String, Supplier<Figure>> charts = Map.of();
    private String chosen = "";
    private boolean stale;
    private OptionalDouble marked = OptionalDouble.empty();

    /** @param usual the index of the chart that it shows until the user chooses */
    ChartPane(Composite parent, int usual) {
        this.usual = usual;
        panel = Widgets.panel(parent, 1, 0);
        Composite bar = Widgets.bar(panel, 2);
        Widgets.label(bar, "Show");
        choice = Widgets.wide(Widgets.choice(bar, List.of(), this::choose));
        choice.setData("chart" + (usual + 1));
        chart = Widgets.fill(new FigureChart(panel));
    }

    private void choose() {
        chosen = choice.getText();
        draw();
    }

    void show(SequencedMap<String, Supplier<Figure>> offered, boolean outOfDate) {
        charts = offered;
        stale = outOfDate;
        List<String> names = List.copyOf(offered.keySet());
        Widgets.offer(choice, names);
        choice.select(names.contains(chosen) ? names.indexOf(chosen) : Math.min(usual, names.size() - 1));
        draw();
    }

    void mark(OptionalDouble x) {
        if (!x.equals(marked)) {
            marked = x;
            draw();
        }
    }

    private Figure withMark(Figure figure) {
        List<Series> series = new ArrayList<>(figure.series());
        marked.ifPresent(x -> series.add(Series.segment(
                "Chosen row",
                Series.Style.REFERENCE,
                x,
                figure.y().min(),
                x,
                figure.y().max())));
        return figure.with(series, figure.markers());
    }

    private void draw() {
        chart.show(Optional.ofNullable(charts.get(choice.getText()))
                .map(Supplier::get)
                .map(this::withMark));
        if (stale) {
            chart.markStale();
        }
    }
}
