package org.hornbench.report.internal.analysis;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.Output;
import org.hornbench.radiometer.Budget;
import org.hornbench.radiometer.Term;
import org.hornbench.report.BudgetReport;
import org.hornbench.report.Page;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.BenchFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.internal.BeamRows;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;
import org.hornbench.study.BudgetStudy;

/** Renders an error budget as text, JSON, data files and a page. */
public final class BudgetRenderer {

    private final BudgetReport report;
    private final BudgetStudy study;

    public BudgetRenderer(BudgetReport report) {
        this.report = report;
        study = report.study();
    }

    public String text() {
        return Text.oneLine(study.plan().name()) + "\n\n" + terms().plain() + "\n" + String.join("\n", findings())
                + "\n" + conclusion() + "\n"
                + prediction().map(line -> line + "\n").orElse("")
                + ReadAs.text(report.readAs().values());
    }

    private TextTable terms() {
        Budget budget = study.budget();
        List<List<String>> rows = new ArrayList<>();
        budget.biasesK()
                .forEach((term, bias) -> rows.add(List.of(
                        term.label(), Text.format("%+.3f K", bias), Text.format("%.3f K", budget.uncertaintyK(term)))));
        rows.add(List.of(
                "All",
                Text.format("%+.3f K", budget.readingK() - budget.targetK()),
                Text.format("%.3f K", budget.uncertaintyK())));
        return new TextTable(List.of("Term", "Bias", "Uncertainty (1σ)"), rows);
    }

    private List<String> findings() {
        Budget budget = study.budget();
        Budget.MonteCarlo random = budget.monteCarlo();
        String cone = study.targetRad().isEmpty()
                ? ""
                : " that fills " + Text.degrees(study.targetRad().getAsDouble(), 1) + " about the axis";
        return List.of(
                Text.format("A target of %.2f K%s reads as %.2f K.", budget.targetK(), cone, budget.readingK()),
                Text.format("To correct: target = (reading − %.3f K) / %.5f.", budget.offsetK(), budget.gain()),
                Text.format(
                        "In %d Monte Carlo trials the corrected temperature has σ = %.3f K, and 95 %% lie"
                                + " within %+.3f K and %+.3f K.",
                        random.trials(), random.deviationK(), random.lowK(), random.highK()),
                budget.uncertaintyK() > 0
                        ? "The largest uncertainty: "
                                + budget.dominant().label().toLowerCase(Locale.ROOT) + "."
                        : "No input has an uncertainty.");
    }

    private Optional<String> prediction() {
        return study.simulated()
                .map(design -> "The design is simulated by " + design.solver().id()
                        + ". Its VSWR and efficiency have that solver's uncertainty, without errors of making.");
    }

    private String conclusion() {
        return "The goal of " + Text.number(study.plan().goalK(), 4) + " K is " + (study.met() ? "met" : "MISSED")
                + " at 95 %, after correction.";
    }

    private List<Map<String, Object>> termCells() {
        Budget budget = study.budget();
        return Arrays.stream(Term.values())
                .map(term -> Json.cells(
                        "term",
                        term.key(),
                        "bias_k",
                        budget.biasesK().get(term),
                        "uncertainty_k",
                        budget.uncertaintyK(term)))
                .toList();
    }

    private TextTable inputs() {
        List<List<String>> rows = new ArrayList<>();
        study.budget().radiometer().inputs().forEach((input, estimate) -> {
            Dimension dimension = input.parameter().dimension();
            rows.add(List.of(
                    input.label(),
                    dimension.format(estimate.value(), 5),
                    dimension.format(estimate.deviation(), 3),
                    estimate.origin(),
                    Text.format("%.3f K", study.budget().contributions().get(input))));
        });
        rows.add(List.of(
                "Phase between horn and film",
                "unknown",
                "",
                "",
                Text.format("%.3f K", study.budget().phaseK())));
        return new TextTable(List.of("Input", "Value", "σ", "Origin", "Its uncertainty"), rows);
    }

    public void writeJson(Writer out) throws IOException {
        Budget budget = study.budget();
        Budget.MonteCarlo random = budget.monteCarlo();
        Json result = new Json()
                .put("frequency_hz", study.plan().frequencyHz())
                .put("target_k", budget.targetK())
                .put("reading_k", budget.readingK())
                .put("correction_k", budget.targetK() - budget.readingK())
                .put("gain", budget.gain())
                .put("offset_k", budget.offsetK())
                .put("target_half_angle_deg", Shown.inKeyUnit(Dimension.ANGLE, study.targetRad()))
                .put("terms", termCells())
                .put("uncertainty_k", budget.uncertaintyK())
                .put("dominant", budget.dominant().key())
                .put(
                        "monte_carlo",
                        Json.cells(
                                "seed",
                                random.seed(),
                                "trials",
                                random.trials(),
                                "mean_k",
                                random.meanK(),
                                "uncertainty_k",
                                random.deviationK(),
                                "interval_95_k",
                                List.of(random.lowK(), random.highK())))
                .put("goal_k", study.plan().goalK())
                .put("goal_met", study.met());
        Json.of("budget")
                .put("file", report.source())
                .put("name", study.plan().name())
                .put("files", ReadAs.json(report.readAs()))
                .put("solver", study.simulated().map(Json::ofSolver))
                .put(
                        "inputs",
                        budget.radiometer().inputs().entrySet().stream()
                                .map(entry -> Json.cells(
                                        "key",
                                        entry.getKey().path(),
                                        "value_si",
                                        entry.getValue().value(),
                                        "deviation_si",
                                        entry.getValue().deviation(),
                                        "origin",
                                        entry.getValue().origin(),
                                        "uncertainty_k",
                                        budget.contributions().get(entry.getKey())))
                                .toList())
                .put("results", List.of(result))
                .put("warnings", report.warnings())
                .writeTo(out);
    }

    public void writeData(Output output, Progress progress) {
        output.text("summary.csv", out -> BeamRows.writeCsv(out, termCells()));
    }

    public Page page(Progress progress) {
        Function<Function<Term, Double>, Map<String, Double>> byLabel = value -> Arrays.stream(Term.values())
                .collect(Collectors.toMap(Term::label, value, Double::sum, LinkedHashMap::new));
        Figure biases = BenchFigures.bars(
                "Bias, which can be corrected", byLabel.apply(study.budget().biasesK()::get), 0);
        Figure spreads =
                BenchFigures.bars("Uncertainty after correction (1σ)", byLabel.apply(study.budget()::uncertaintyK), 1);

        var page = new Page(study.plan().name()).about("Radiometric budget").banner(study.met(), conclusion());
        findings().forEach(page::paragraph);
        page.heading("Bias and uncertainty")
                .figure("bias", biases)
                .figure("uncertainty", spreads)
                .table(terms())
                .list("Warnings", report.warnings())
                .heading("Inputs")
                .table(inputs());
        prediction().ifPresent(page::paragraph);
        report.readAs().values().forEach(page::paragraph);
        return page;
    }
}
