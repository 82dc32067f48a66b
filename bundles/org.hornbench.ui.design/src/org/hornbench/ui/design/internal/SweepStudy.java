package org.hornbench.ui.design.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.design.SweepTask;
import org.hornbench.core.Plugins;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.StandardFigures;
import org.hornbench.report.SweepReport;
import org.hornbench.report.figure.StudyFigures;
import org.hornbench.study.Measure;
import org.hornbench.study.ParameterSweep;
import org.hornbench.study.Trial;

/** The design's figures against some of its dimensions. */
final class SweepStudy implements Study<SweepReport> {
    private static final int MOST_ROWS = 500;

    private final Catalog catalog;

    SweepStudy(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public List<ChoiceParameter> choices() {
        return List.of(
                plot("first_plot", StandardFigures.HPBW_E),
                plot("second_plot", StandardFigures.SIDELOBE),
                plot("third_plot", StandardFigures.VSWR));
    }

    private ChoiceParameter plot(String key, FigureOfMerit usual) {
        Set<FigureOfMerit> figures = new LinkedHashSet<>(List.of(usual));
        figures.addAll(Measure.figures());
        catalog.figures().stream()
                .filter(figure -> Requirement.of(figure).isEmpty())
                .forEach(figures::add);
        return new ChoiceParameter(
                key,
                "The figure to draw.",
                figures.stream().map(FigureOfMerit::resultKey).toList());
    }

    @Override
    public String title() {
        return "Sweep";
    }

    @Override
    public String help() {
        return "Simulates the design at every combination of some values. Under Vary, write"
                + " KEY=START:STOP:POINTS, as in aperture_radius=110mm:130mm:11.";
    }

    @Override
    public String applyLabel() {
        return "Apply the row";
    }

    @Override
    public Class<SweepTask> task() {
        return SweepTask.class;
    }

    @Override
    public List<String> keys() {
        return List.of("vary");
    }

    @Override
    public State run(
            Request<SweepReport> request, List<String> chosen, Progress progress, Consumer<Supplier<State>> news) {
        List<FigureOfMerit> shown = chosen.stream()
                .map(key -> Plugins.find("figure", key, catalog.figures(), FigureOfMerit::resultKey))
                .toList();
        SweepReport report = request.with(
                        "figure", shown.stream().map(FigureOfMerit::id).toList())
                .compute(TaskMonitor.of(progress, update -> {
                    if (update instanceof SweepTask.Swept swept) {
                        news.accept(() -> state(new SweepReport(swept.sofar().get(), "", List.of()), shown));
                    }
                }));
        return state(report, shown);
    }

    private static State state(SweepReport report, List<FigureOfMerit> shown) {
        ParameterSweep sweep = report.sweep();
        List<Trial> rows = sweep.trials().stream().limit(MOST_ROWS).toList();
        return new State(
                sweep.trials().size() + " designs by " + sweep.design().solver().id()
                        + "; the table is at the middle frequency. " + String.join(" ", report.warnings()),
                shown.stream()
                        .map(figure -> StudyFigures.sweepOf(sweep, figure))
                        .toList(),
                report.table(rows),
                row -> rows.get(row).appliedTo(sweep.design().dimensions(), sweep.knobs()));
    }
}
