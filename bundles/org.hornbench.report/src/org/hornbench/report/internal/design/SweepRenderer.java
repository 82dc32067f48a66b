package org.hornbench.report.internal.design;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.OnDemand;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.Output;
import org.hornbench.horn.Design;
import org.hornbench.report.Page;
import org.hornbench.report.SweepReport;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.StudyFigures;
import org.hornbench.report.internal.BeamRows;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;
import org.hornbench.study.Knob;
import org.hornbench.study.Measure;
import org.hornbench.study.ParameterSweep;
import org.hornbench.study.Trial;

/** Renders a parameter sweep as text, JSON, data files and a page. */
public final class SweepRenderer {
    private static final int MOST_ROWS = 60;

    private final SweepReport report;
    private final ParameterSweep sweep;

    public SweepRenderer(SweepReport report) {
        this.report = report;
        sweep = report.sweep();
    }

    /** Returns a row for each trial and frequency. A setting beyond the knobs is the temperature. */
    static List<Map<String, Object>> rows(Design design, List<Knob> knobs, List<Trial> trials) {
        int count = design.frequenciesHz().size();
        return OnDemand.list(trials.size() * count, row -> {
            Trial trial = trials.get(row / count);
            Map<String, Object> cells = new LinkedHashMap<>();
            for (int i = 0; i < knobs.size(); i++) {
                Knob knob = knobs.get(i);
                cells.put(
                        knob.name()
                                + (knob.dimension() == Dimension.LENGTH
                                        ? "_mm"
                                        : knob.dimension() == Dimension.ANGLE ? "_deg" : ""),
                        knob.parameter() instanceof ChoiceParameter
                                ? knob.format(trial.settings().get(i), 1)
                                : Shown.inKeyUnit(
                                        knob.dimension(),
                                        OptionalDouble.of(trial.settings().get(i))));
            }
            trial.settings().stream().skip(knobs.size()).forEach(kelvin -> cells.put("temperature_k", kelvin));
            cells.put("frequency_hz", design.frequenciesHz().get(row % count));
            for (Measure measure : Measure.values()) {
                cells.put(
                        measure.key(),
                        Shown.inKeyUnit(
                                measure.dimension(),
                                DoubleStream.of(trial.figure(row % count, measure))
                                        .filter(Double::isFinite)
                                        .findFirst()));
            }
            cells.put("requirements_met", trial.met());
            return cells;
        });
    }

    public TextTable table(List<Trial> trials) {
        int middle = (sweep.design().frequenciesHz().size() - 1) / 2;
        return new TextTable(
                Stream.concat(
                                sweep.knobs().stream().map(Knob::name),
                                Stream.of(
                                        "VSWR",
                                        "Directivity",
                                        "E-plane",
                                        "H-plane",
                                        "Side lobe",
                                        "Cross-polar",
                                        "At knee",
                                        "Axial ratio",
                                        "Verdict"))
                        .toList(),
                trials.stream()
                        .map(trial -> Stream.of(
                                        IntStream.range(0, sweep.knobs().size())
                                                .mapToObj(i -> sweep.knobs()
                                                        .get(i)
                                                        .format(trial.settings().get(i), 6)),
                                        Arrays.stream(Measure.values())
                                                .map(measure -> Shown.of(
                                                        measure.dimension(),
                                                        OptionalDouble.of(trial.figure(middle, measure)))),
                                        Stream.of(trial.met() ? "met" : trial.isSolved() ? "missed" : "not solved"))
                                .flatMap(cells -> cells)
                                .toList())
                        .toList());
    }

    private String method() {
        List<Double> frequencies = sweep.design().frequenciesHz();
        return "Simulated by " + sweep.design().solver().id() + ". The table has "
                + Math.min(MOST_ROWS, sweep.trials().size()) + " of "
                + sweep.trials().size() + " designs, at "
                + Shown.frequency(frequencies.get((frequencies.size() - 1) / 2))
                + "; its verdict is of every frequency.";
    }

    public String text() {
        return Text.oneLine(sweep.design().name()) + "\n" + method() + "\n\n"
                + table(Shown.spread(sweep.trials(), MOST_ROWS)).plain();
    }

    public void writeJson(Writer out) throws IOException {
        Json.of("sweep")
                .put("design", Json.of(sweep.design()).put("file", report.source()))
                .put("solver", Json.ofSolver(sweep.design()))
                .put("warnings", report.warnings())
                .writeTo(
                        out,
                        "results",
                        rows(sweep.design(), sweep.knobs(), sweep.trials()).stream()
                                .map(Json::ofCells));
    }

    public void writeData(Output output, Progress progress) {
        output.text("summary.csv", out -> BeamRows.writeCsv(out, rows(sweep.design(), sweep.knobs(), sweep.trials())));
    }

    public Page page(Progress progress) {
        var page = new Page(sweep.design().name())
                .paragraph(method())
                .table(table(Shown.spread(sweep.trials(), MOST_ROWS)))
                .list("Warnings", report.warnings());
        Arrays.stream(Measure.values())
                .filter(measure -> !StudyFigures.swept(sweep, measure).series().isEmpty())
                .forEach(measure -> page.figure(measure.key(), StudyFigures.swept(sweep, measure)));
        return page;
    }
}
