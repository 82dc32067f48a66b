package org.hornbench.ui.design.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
    private static final List<Parameter<?>> SHOWN = Stream.of(Measure.HPBW_E, Measure.SIDELOBE, Measure.VSWR)
            .<Parameter<?>>map(first -> new ChoiceParameter(
                    first == Measure.HPBW_E ? "first_plot" : first == Measure.SIDELOBE ? "second_plot" : "third_plot",
                    "The figure to draw.",
                    Stream.concat(Stream.of(first), Arrays.stream(Measure.values()))
                            .distinct()
                            .map(Measure::key)
                            .toList()))
            .toList();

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
        return Stream.concat(Stream.of(VARY), SHOWN.stream()).toList();
    }

    @Override
    public State run(
            Design design, Values settings, Catalog catalog, Progress progress, Consumer<Supplier<State>> news) {
        List<Measure> shown = SHOWN.stream()
                .map(plot -> Plugins.find(
                        "figure", settings.get((ChoiceParameter) plot), List.of(Measure.values()), Measure::key))
                .toList();
        return state(
                ParameterSweep.run(
                        design,
                        Study.parts(Optional.of(settings.get(VARY))),
                        THREADS,
                        progress,
                        sofar -> news.accept(() -> state(sofar.get(), shown))),
                shown);
    }

    private static State state(ParameterSweep sweep, List<Measure> shown) {
        var report = new SweepReport(sweep, "", List.of());
        List<Trial> rows = sweep.trials().stream().limit(MOST_ROWS).toList();
        return new State(
                sweep.trials().size() + " designs by " + sweep.design().solver().id()
                        + "; the table is at the middle frequency. " + String.join(" ", report.warnings()),
                shown.stream()
                        .map(measure -> StudyFigures.swept(sweep, measure))
                        .toList(),
                report.table(rows),
                row -> rows.get(row).appliedTo(sweep.design().dimensions(), sweep.knobs()));
    }
}
