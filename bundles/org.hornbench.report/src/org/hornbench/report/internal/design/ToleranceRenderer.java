package org.hornbench.report.internal.design;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.formats.Output;
import org.hornbench.horn.Design;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.StandardFigures;
import org.hornbench.report.Page;
import org.hornbench.report.TextTable;
import org.hornbench.report.ToleranceReport;
import org.hornbench.report.figure.StudyFigures;
import org.hornbench.report.internal.BeamRows;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;
import org.hornbench.study.Check;
import org.hornbench.study.Knob;
import org.hornbench.study.ToleranceStudy;
import org.hornbench.study.Tolerances;
import org.hornbench.study.Trial;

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
        long unsolved =
                study.trials().stream().filter(trial -> !trial.isSolved()).count();
        return Text.format(
                        "The yield is %.1f %% of %d trials (%.1f to %.1f %% at 95 %% confidence).",
                        100 * study.share(),
                        study.trials().size(),
                        100 * study.interval().getFirst(),
                        100 * study.interval().getLast())
                + (unsolved == 0 ? "" : " It counts as failures the " + unsolved + " that could not be solved.");
    }

    private String method() {
        return (solving() + " " + report.setup()).strip();
    }

    private String solving() {
        Tolerances tolerances = study.tolerances();
        return Text.format(
                "Simulated by %s with seed %d. Each tolerance is three σ of a normal error. Temperature"
                        + " is uniformly distributed from %.0f to %.0f K, and the metal expands by %s ppm/K.",
                design().solver().id(),
                study.seed(),
                tolerances.coldK(),
                tolerances.hotK(),
                Text.number(1e6 * tolerances.expansion(), 4));
    }

    private List<FigureOfMerit> required() {
        return study.nominal().middle().verdict().checks().stream()
                .map(Check::figure)
                .toList();
    }

    private double share(FigureOfMerit figure) {
        return (double) study.trials().stream()
                        .filter(trial ->
                                trial.isSolved() && !trial.missedFigures().contains(figure))
                        .count()
                / study.trials().size();
    }

    public TextTable yields() {
        return new TextTable(
                List.of("Requirement", "Met by"),
                required().stream()
                        .map(each -> List.of(
                                each.label() + VerdictText.mark(design(), each),
                                Text.format("%.1f %%", 100 * share(each))))
                        .toList());
    }

    private static String deviation(FigureOfMerit figure, double si) {
        return Double.isFinite(si)
                ? figure.dimension().format(si, 2).replace(" deg", "°").replace("%", "points")
                : Shown.UNKNOWN;
    }

    private TextTable spreads(int frequency) {
        List<List<String>> rows = new ArrayList<>();
        for (FigureOfMerit figure : Trial.followedIn(design())) {
            DescriptiveStatistics spread = study.spreadOf(frequency, figure);
            rows.add(List.of(
                    figure.label(),
                    Shown.of(figure, nominal(frequency, figure)),
                    deviation(figure, spread.getStandardDeviation()),
                    Shown.of(figure, OptionalDouble.of(spread.getMin())),
                    Shown.of(figure, OptionalDouble.of(spread.getMax()))));
        }
        String at = "At " + Shown.frequency(design().frequenciesHz().get(frequency));
        return new TextTable(List.of(at, "As drawn", "σ", "Lowest", "Highest"), rows);
    }

    private OptionalDouble nominal(int frequency, FigureOfMerit figure) {
        return study.nominal().predictions().get(frequency).verdict().value(figure);
    }

    private Map<String, String> limits() {
        Map<String, String> limits = new LinkedHashMap<>();
        study.tolerances().limits().forEach((knob, limit) -> limits.put(knob.name(), "±" + knob.format(limit, 6)));
        return limits;
    }

    /** Names each error by its key. */
    public TextTable influences() {
        return influences(name -> name);
    }

    private TextTable labelledInfluences() {
        Map<String, String> labels = new HashMap<>(Map.of("temperature", "Temperature"));
        study.tolerances().limits().keySet().forEach(knob -> labels.put(knob.name(), knob.label()));
        return influences(name -> labels.getOrDefault(name, name));
    }

    private TextTable influences(UnaryOperator<String> naming) {
        Set<FigureOfMerit> shown = new LinkedHashSet<>(List.of(
                StandardFigures.VSWR,
                StandardFigures.HPBW_E,
                StandardFigures.SIDELOBE,
                StandardFigures.CROSS_POLAR,
                StandardFigures.KNEE_EFFICIENCY));
        shown.addAll(design().requirements().furtherFigures());
        List<String> headings = new ArrayList<>(List.of("σ from", "Tolerance"));
        shown.forEach(figure -> headings.add(SweepRenderer.heading(figure)));
        Map<String, String> limits = limits();
        List<List<String>> rows = new ArrayList<>();
        for (ToleranceStudy.Influence each :
                study.influences().stream().limit(MOST_INFLUENCES).toList()) {
            List<String> row =
                    new ArrayList<>(List.of(naming.apply(each.name()), limits.getOrDefault(each.name(), "")));
            shown.forEach(figure -> row.add(deviation(figure, each.byFigure().getOrDefault(figure, Double.NaN))));
            rows.add(row);
        }
        return new TextTable(headings, rows);
    }

    public String text() {
        return Text.oneLine(design().name()) + "\n" + method() + "\n\n"
                + spreads(middle()).plain() + "\n" + labelledInfluences().plain() + "\n" + yields().plain()
                + conclusion()
                + "\n" + VerdictText.footnoteLines(design(), report.source());
    }

    private Json json(int frequency) {
        var json = new Json().put("frequency_hz", design().frequenciesHz().get(frequency));
        for (FigureOfMerit figure : Trial.followedIn(design())) {
            DescriptiveStatistics spread = study.spreadOf(frequency, figure);
            DoubleFunction<OptionalDouble> shown = si -> Shown.inKeyUnit(figure.dimension(), OptionalDouble.of(si));
            json.put(
                    figure.resultKey(),
                    Json.cells(
                            "nominal",
                            Shown.inKeyUnit(figure.dimension(), nominal(frequency, figure)),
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
        required().forEach(each -> yields.put(each.id(), share(each)));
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
                                    each.byFigure()
                                            .forEach((figure, si) -> json.put(
                                                    figure.resultKey(),
                                                    Shown.inKeyUnit(figure.dimension(), OptionalDouble.of(si))));
                                    return json;
                                })
                                .toList())
                .put(
                        "results",
                        IntStream.range(0, design().frequenciesHz().size())
                                .mapToObj(this::json)
                                .toList())
                .put("setup", report.setup())
                .put("warnings", report.warnings())
                .writeTo(out);
    }

    public void writeData(Output output, Progress progress) {
        List<Knob> knobs = List.copyOf(study.tolerances().limits().keySet());
        output.text("trials.csv", out -> BeamRows.writeCsv(out, SweepRenderer.rows(design(), knobs, study.trials())));
    }

    public Page page(Progress progress) {
        var page = new Page(design().name())
                .about("Tolerance study")
                .fact("Solver", design().solver().id())
                .banner(study.share() >= 0.95, conclusion())
                .paragraph(method())
                .table(yields())
                .paragraph(VerdictText.footnote(design(), report.source()))
                .list("Warnings", report.warnings())
                .heading("What matters most")
                .paragraph(
                        "Each entry is the σ that one error gives one figure, at the frequency where that is largest.")
                .table(labelledInfluences())
                .heading("Spread");
        Shown.spread(IntStream.range(0, design().frequenciesHz().size()).boxed().toList(), 3)
                .forEach(frequency -> page.table(spreads(frequency)));
        page.figure("yield", StudyFigures.running(study.trials()));
        Trial.followedIn(design())
                .forEach(figure ->
                        StudyFigures.histogramOf(study, middle(), figure).ifPresent(page::figure));
        return page;
    }
}
