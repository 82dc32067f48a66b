package org.hornbench.ui.design.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hornbench.core.Plugins;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.Requirements;
import org.hornbench.horn.StandardFigures;
import org.hornbench.report.SweepReport;
import org.hornbench.report.figure.StudyFigures;
import org.hornbench.study.Measure;
import org.hornbench.study.ParameterSweep;
import org.hornbench.study.Trial;

/** The design's figures against some of its dimensions. */
final class SweepStudy implements Study {
    private static final int MOST_ROWS = 500;
    private static final TextParameter VARY =
            TextParameter.of("vary", "Such as aperture_radius=110mm:130mm:11; rim=flat,round.");

    private final Catalog catalog;

    SweepStudy(Catalog catalog) {
        this.catalog = catalog;
    }

    private List<ChoiceParameter> plots() {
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
    public List<Parameter<?>> parameters() {
        return Stream.<Parameter<?>>concat(Stream.of(VARY), plots().stream()).toList();
    }

    @Override
    public State run(
            Design design, Values settings, Catalog catalog, Progress progress, Consumer<Supplier<State>> news) {
        List<FigureOfMerit> shown = new ArrayList<>();
        Requirements requirements = design.requirements();
        for (ChoiceParameter plot : plots()) {
            shown.add(Plugins.find("figure", settings.get(plot), catalog.figures(), FigureOfMerit::resultKey));
            requirements = requirements.reporting(shown.getLast());
        }
        return state(
                ParameterSweep.run(
                        design.withRequirements(requirements),
                        Study.parts(Optional.of(settings.get(VARY))),
                        THREADS,
                        progress,
                        sofar -> news.accept(() -> state(sofar.get(), shown))),
                shown);
    }

    private static State state(ParameterSweep sweep, List<FigureOfMerit> shown) {
        var report = new SweepReport(sweep, "", List.of());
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
