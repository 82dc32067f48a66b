package org.hornbench.report.internal.design;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hornbench.core.OnDemand;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.Output;
import org.hornbench.horn.Design;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.Limit;
import org.hornbench.horn.StandardFigures;
import org.hornbench.report.Page;
import org.hornbench.report.SweepReport;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.StudyFigures;
import org.hornbench.report.internal.BeamRows;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;
import org.hornbench.study.Knob;
import org.hornbench.study.ParameterSweep;
import org.hornbench.study.Trial;

/** Renders a parameter sweep as text, JSON, data files and a page. */
public final class SweepRenderer {
    private static final int MOST_ROWS = 60;
    private static final Map<FigureOfMerit, String> SHORT_LABELS = Map.ofEntries(
            Map.entry(StandardFigures.SYMMETRY, "E − H"),
            Map.entry(StandardFigures.HPBW_E, "E-plane"),
            Map.entry(StandardFigures.HPBW_H, "H-plane"),
            Map.entry(StandardFigures.CROSS_POLAR, "Cross-polar"),
            Map.entry(StandardFigures.KNEE_EFFICIENCY, "At knee"),
            Map.entry(StandardFigures.MAIN_BEAM_EFFICIENCY, "Main beam"));

    private final SweepReport report;
    private final ParameterSweep sweep;

    public SweepRenderer(SweepReport report) {
        this.report = report;
        sweep = report.sweep();
    }

    /** Returns a row for each trial and frequency. A setting beyond the knobs is the temperature. */
    static List<Map<String, Object>> rows(Design design, List<Knob> knobs, List<Trial> trials) {
        int count = design.frequenciesHz().size();
        List<FigureOfMerit> followed = Trial.followedIn(design);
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
            for (FigureOfMerit figure : followed) {
                double value = trial.value(row % count, figure);
                BeamRows.putFigure(
                        cells, figure, Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty());
            }
            cells.put("requirements_met", trial.met());
            return cells;
        });
    }

    public TextTable figures(List<Trial> trials, List<FigureOfMerit> figures) {
        return figures(trials, figures, this::middle);
    }

    public TextTable worstFigures(List<Trial> trials, List<FigureOfMerit> figures) {
        return figures(trials, figures, this::worst);
    }

    private static TextTable figures(
            List<Trial> trials, List<FigureOfMerit> figures, ToDoubleBiFunction<Trial, FigureOfMerit> value) {
        return new TextTable(
                figures.stream().map(SweepRenderer::heading).toList(),
                trials.stream()
                        .map(trial -> figures.stream()
                                .map(figure -> Shown.of(figure, OptionalDouble.of(value.applyAsDouble(trial, figure))))
                                .toList())
                        .toList());
    }

    private double middle(Trial trial, FigureOfMerit figure) {
        return trial.value((sweep.design().frequenciesHz().size() - 1) / 2, figure);
    }

    // An unknown value misses, and NaN is last in the order of doubles.
    private double worst(Trial trial, FigureOfMerit figure) {
        for (Limit limit : sweep.design().requirements().entries()) {
            if (limit.isJudged() && limit.figure().equals(figure)) {
                return IntStream.range(0, sweep.design().frequenciesHz().size())
                        .mapToObj(i -> trial.value(i, figure))
                        .max(Comparator.comparingDouble(value -> switch (figure.goal()) {
                            case LOW -> value;
                            case HIGH -> -value;
                            case TARGET -> Math.abs(value - limit.value().orElseThrow());
                        }))
                        .orElseThrow();
            }
        }
        return middle(trial, figure);
    }

    public TextTable table(List<Trial> trials) {
        List<FigureOfMerit> figures = Trial.followedIn(sweep.design());
        List<String> headings = new ArrayList<>();
        sweep.knobs().forEach(knob -> headings.add(knob.label()));
        TextTable values = figures(trials, figures);
        headings.addAll(values.headings());
        headings.add("Verdict" + (VerdictText.footnote(sweep.design(), "").isEmpty() ? "" : VerdictText.MARK));
        List<List<String>> rows = new ArrayList<>();
        for (Trial trial : trials) {
            List<String> row = new ArrayList<>();
            for (int i = 0; i < sweep.knobs().size(); i++) {
                row.add(sweep.knobs().get(i).format(trial.settings().get(i), 6));
            }
            row.addAll(values.rows().get(rows.size()));
            row.add(trial.met() ? "met" : trial.isSolved() ? "missed" : "not solved");
            rows.add(row);
        }
        return new TextTable(headings, rows);
    }

    /** Returns a figure's label, shortened where it would make a column too wide. */
    static String heading(FigureOfMerit figure) {
        return SHORT_LABELS.getOrDefault(figure, figure.label());
    }

    private String method() {
        return (solving() + " " + report.setup()).strip();
    }

    private String solving() {
        List<Double> frequencies = sweep.design().frequenciesHz();
        return "Simulated by " + sweep.design().solver().id() + ". The table has "
                + Math.min(MOST_ROWS, sweep.trials().size()) + " of "
                + sweep.trials().size() + " designs, at "
                + Shown.frequency(frequencies.get((frequencies.size() - 1) / 2))
                + "; its verdict is of every frequency.";
    }

    public String text() {
        return Text.oneLine(sweep.design().name()) + "\n" + method() + "\n\n"
                + table(Shown.spread(sweep.trials(), MOST_ROWS)).plain()
                + VerdictText.footnoteLines(sweep.design(), report.source());
    }

    public void writeJson(Writer out) throws IOException {
        Json.of("sweep")
                .put("design", Json.of(sweep.design()).put("file", report.source()))
                .put("solver", Json.ofSolver(sweep.design()))
                .put("setup", report.setup())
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
                .about("Sweep")
                .fact("Solver", sweep.design().solver().id())
                .paragraph(method())
                .table(table(Shown.spread(sweep.trials(), MOST_ROWS)))
                .paragraph(VerdictText.footnote(sweep.design(), report.source()))
                .list("Warnings", report.warnings());
        Set<FigureOfMerit> drawn = new LinkedHashSet<>(Trial.followedIn(sweep.design()));
        sweep.design().requirements().entries().stream()
                .filter(Limit::isJudged)
                .forEach(limit -> drawn.add(limit.figure()));
        for (FigureOfMerit figure : drawn) {
            Figure plot = StudyFigures.sweepOf(sweep, figure);
            if (!plot.series().isEmpty()) {
                page.figure(figure.resultKey(), plot);
            }
        }
        return page;
    }
}
