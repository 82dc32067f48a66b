package org.hornbench.report.internal.design;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.formats.Output;
import org.hornbench.horn.Design;
import org.hornbench.horn.Requirement;
import org.hornbench.report.Page;
import org.hornbench.report.TextTable;
import org.hornbench.report.ToleranceReport;
import org.hornbench.report.figure.StudyFigures;
import org.hornbench.report.internal.BeamRows;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;
import org.hornbench.study.Check;
import org.hornbench.study.Knob;
import org.hornbench.study.Measure;
import org.hornbench.study.ToleranceStudy;
import org.hornbench.study.Tolerances;

/** Renders a tolerance study as text, JSON, data files and a page. */
public final class ToleranceRenderer {
    private static final int MOST_INFLUENCES = 12;

    private final ToleranceReport report;
    private final ToleranceStudy study;

    public ToleranceRenderer(ToleranceReport report) {
        this.report = report;
        study = report.study();
    }

    private Design design() {
        return study.nominal().design();
    }

    private int middle() {
        return (design().frequenciesHz().size() - 1) / 2;
    }

    public String conclusion() {
        return Text.format(
                "The yield is %.1f %% of %d trials (%.1f to %.1f %% at 95 %% confidence).",
                100 * study.share(),
                study.trials().size(),
                100 * study.interval().getFirst(),
                100 * study.interval().getLast());
    }

    private String method() {
        Tolerances tolerances = study.tolerances();
        return Text.format(
                "Simulated by %s with seed %d. Each tolerance is three σ of a normal error. The temperature"
                        + " is even from %.0f to %.0f K, at %s millionths for each kelvin.",
                design().solver().id(),
                study.seed(),
                tolerances.coldK(),
                tolerances.hotK(),
                Text.number(1e6 * tolerances.expansion(), 4));
    }

    private List<Requirement> required() {
        return study.nominal().middle().verdict().checks().stream()
                .map(Check::requirement)
                .toList();
    }

    private double share(Requirement requirement) {
        return (double) study.trials().stream()
                        .filter(trial -> trial.isSolved() && !trial.missed().contains(requirement))
                        .count()
                / study.trials().size();
    }

    private TextTable yields() {
        return new TextTable(
                List.of("Requirement", "Met by"),
                required().stream()
                        .map(each -> List.of(each.label(), Text.format("%.1f %%", 100 * share(each))))
                        .toList());
    }

    private static String deviation(Measure measure, double si) {
        return Double.isFinite(si)
                ? measure.dimension().format(si, 2).replace(" deg", "°").replace("%", "points")
                : Shown.UNKNOWN;
    }

    private TextTable spreads(int frequency) {
        return new TextTable(
                List.of(
                        "At " + Shown.frequency(design().frequenciesHz().get(frequency)),
                        "As drawn",
                        "σ",
                        "Lowest",
                        "Highest"),
                Arrays.stream(Measure.values())
                        .map(measure -> {
                            DescriptiveStatistics spread = study.spread(frequency, measure);
                            return List.of(
                                    measure.label(),
                                    Shown.of(
                                            measure.dimension(),
                                            measure.of(study.nominal()
                                                    .predictions()
                                                    .get(frequency))),
                                    deviation(measure, spread.getStandardDeviation()),
                                    Shown.of(measure.dimension(), OptionalDouble.of(spread.getMin())),
                                    Shown.of(measure.dimension(), OptionalDouble.of(spread.getMax())));
                        })
                        .toList());
    }

    private Map<String, String> limits() {
        Map<String, String> limits = new LinkedHashMap<>();
        study.tolerances().limits().forEach((knob, limit) -> limits.put(knob.name(), "±" + knob.format(limit, 6)));
        return limits;
    }

    public TextTable influences() {
        List<Measure> shown =
                List.of(Measure.VSWR, Measure.HPBW_E, Measure.SIDELOBE, Measure.CROSS_POLAR, Measure.KNEE_EFFICIENCY);
        return new TextTable(
                List.of("σ from", "Tolerance", "VSWR", "E-plane", "Side lobe", "Cross-polar", "At knee"),
                study.influences().stream()
                        .limit(MOST_INFLUENCES)
                        .map(each -> Stream.concat(
                                        Stream.of(each.name(), limits().getOrDefault(each.name(), "")),
                                        shown.stream()
                                                .map(measure -> deviation(
                                                        measure,
                                                        each.deviations().getOrDefault(measure, Double.NaN))))
                                .toList())
                        .toList());
    }

    public String text() {
        return Text.oneLine(design().name()) + "\n" + method() + "\n\n"
                + spreads(middle()).plain() + "\n" + influences().plain() + "\n" + yields().plain() + conclusion()
                + "\n";
    }

    private Json json(int frequency) {
        var json = new Json().put("frequency_hz", design().frequenciesHz().get(frequency));
        for (Measure measure : Measure.values()) {
            DescriptiveStatistics spread = study.spread(frequency, measure);
            DoubleFunction<OptionalDouble> shown = si -> Shown.inKeyUnit(measure.dimension(), OptionalDouble.of(si));
            json.put(
                    measure.key(),
                    Json.cells(
                            "nominal",
                            Shown.inKeyUnit(
                                    measure.dimension(),
                                    measure.of(study.nominal().predictions().get(frequency))),
                            "mean",
                            shown.apply(spread.getMean()),
                            "deviation",
                            shown.apply(spread.getStandardDeviation()),
                            "min",
                            shown.apply(spread.getMin()),
                            "max",
                            shown.apply(spread.getMax())));
        }
        return json;
    }

    public void writeJson(Writer out) throws IOException {
        var yields = new Json();
        required().forEach(each -> yields.put(each.parameter().key(), share(each)));
        Json.of("tolerance")
                .put("design", Json.of(design()).put("file", report.source()))
                .put("solver", Json.ofSolver(design()))
                .put("seed", study.seed())
                .put("trials", study.trials().size())
                .put("tolerances", limits())
                .put(
                        "temperature_k",
                        List.of(study.tolerances().coldK(), study.tolerances().hotK()))
                .put("expansion_per_k", study.tolerances().expansion())
                .put("yield", study.share())
                .put("yield_95", study.interval())
                .put("yields", yields)
                .put(
                        "influences",
                        study.influences().stream()
                                .map(each -> {
                                    var json =
                                            new Json().put("name", each.name()).put("weight", each.weight());
                                    each.deviations()
                                            .forEach((measure, si) -> json.put(
                                                    measure.key(),
                                                    Shown.inKeyUnit(measure.dimension(), OptionalDouble.of(si))));
                                    return json;
                                })
                                .toList())
                .put(
                        "results",
                        IntStream.range(0, design().frequenciesHz().size())
                                .mapToObj(this::json)
                                .toList())
                .put("warnings", report.warnings())
                .writeTo(out);
    }

    public void writeData(Output output, Progress progress) {
        List<Knob> knobs = List.copyOf(study.tolerances().limits().keySet());
        output.text("trials.csv", out -> BeamRows.writeCsv(out, SweepRenderer.rows(design(), knobs, study.trials())));
    }

    public Page page(Progress progress) {
        var page = new Page(design().name())
                .banner(study.share() >= 0.95, conclusion())
                .paragraph(method())
                .table(yields())
                .list("Warnings", report.warnings())
                .heading("What matters most")
                .paragraph(
                        "Each entry is the σ that one error gives one figure, at the frequency where that is largest.")
                .table(influences())
                .heading("Spread");
        Shown.spread(IntStream.range(0, design().frequenciesHz().size()).boxed().toList(), 3)
                .forEach(frequency -> page.table(spreads(frequency)));
        page.figure("yield", StudyFigures.running(study.trials()));
        Arrays.stream(Measure.values())
                .forEach(measure ->
                        StudyFigures.histogram(study, middle(), measure).ifPresent(page::figure));
        return page;
    }
}
