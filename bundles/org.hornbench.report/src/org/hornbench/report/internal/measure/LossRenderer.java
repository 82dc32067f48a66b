package org.hornbench.report.internal.measure;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.formats.Output;
import org.hornbench.reflectometer.ResistiveLoss;
import org.hornbench.report.LossReport;
import org.hornbench.report.Page;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.BenchFigures;
import org.hornbench.report.internal.BeamRows;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;

/** Renders a measured resistive loss as text, JSON, data files and a page. */
public final class LossRenderer {
    private static final int MOST_ROWS = 201;

    private final LossReport report;
    private final ResistiveLoss loss;

    public LossRenderer(LossReport report) {
        this.report = report;
        loss = report.loss();
    }

    private Map<String, ResistiveLoss.Summary> summaries() {
        Map<String, ResistiveLoss.Summary> summaries = new LinkedHashMap<>();
        loss.points().stream()
                .map(ResistiveLoss.Point::termination)
                .distinct()
                .forEach(cap -> loss.summary(
                                point -> !point.outlier() && point.termination().equals(cap))
                        .ifPresent(summary -> summaries.put(cap, summary)));
        return summaries;
    }

    private OptionalDouble predictedDb() {
        return report.predicted().stream()
                .flatMapToDouble(simulation -> simulation.predictions().getFirst().solution().ohmicLossDb().stream())
                .findFirst();
    }

    private TextTable table() {
        List<List<String>> rows = new ArrayList<>();
        BiConsumer<String, ResistiveLoss.Summary> add = (name, summary) -> rows.add(List.of(
                name,
                Integer.toString(summary.count()),
                Text.format("%.4f ± %.4f dB", summary.lossDb(), summary.spreadDb()),
                Text.format("%.4f dB", summary.meanDb())));
        summaries().forEach((cap, summary) -> add.accept("Cap: " + cap, summary));
        add.accept("All caps", loss.result());
        loss.summary(point -> true)
                .filter(all -> all.count() > loss.result().count())
                .ifPresent(all -> add.accept("With the flagged points", all));
        predictedDb()
                .ifPresent(db -> rows.add(List.of(
                        "Predicted for smooth "
                                + report.predicted()
                                        .orElseThrow()
                                        .design()
                                        .metal()
                                        .name() + " by "
                                + report.predicted()
                                        .orElseThrow()
                                        .design()
                                        .solver()
                                        .id(),
                        "",
                        Text.format("%.4f dB", db),
                        "")));
        return new TextTable(List.of("One-way loss of the horn", "Points", "Middle ± half range", "Mean"), rows);
    }

    public String text() {
        return table().plain();
    }

    private static Json put(Json json, ResistiveLoss.Summary summary) {
        return json.put("ohmic_loss_db", summary.lossDb())
                .put("spread_db", summary.spreadDb())
                .put("mean_db", summary.meanDb())
                .put("points", summary.count());
    }

    public void writeJson(Writer out) throws IOException {
        put(Json.of("loss").put("file", report.source()), loss.result())
                .put("with_outliers", loss.summary(point -> true).map(all -> put(new Json(), all)))
                .put(
                        "caps",
                        summaries().entrySet().stream()
                                .map(cap -> put(new Json().put("termination", cap.getKey()), cap.getValue()))
                                .toList())
                .put("predicted_ohmic_loss_db", predictedDb())
                .put("solver", report.predicted().map(known -> Json.ofSolver(known.design())))
                .put("warnings", report.warnings())
                .writeTo(
                        out,
                        "results",
                        loss.points().stream().map(LossRenderer::cells).map(Json::ofCells));
    }

    private static Map<String, Object> cells(ResistiveLoss.Point point) {
        return Json.cells(
                "line",
                point.line(),
                "termination",
                point.termination(),
                "frequency_hz",
                point.frequencyHz(),
                "one_way_db",
                point.oneWayDb(),
                "ohmic_loss_db",
                point.hornDb(),
                "outlier",
                point.outlier());
    }

    public void writeData(Output output, Progress progress) {
        output.text(
                "summary.csv",
                out -> BeamRows.writeCsv(
                        out, loss.points().stream().map(LossRenderer::cells).toList()));
    }

    public Page page(Progress progress) {
        var points = new TextTable(
                List.of("Termination", "Line", "Frequency", "One-way", "Less the guide", "Flag"),
                Shown.spread(loss.points(), MOST_ROWS).stream()
                        .map(p -> List.of(
                                p.termination(),
                                Integer.toString(p.line()),
                                Shown.frequency(p.frequencyHz()),
                                Text.format("%.4f dB", p.oneWayDb()),
                                Shown.format("%.4f dB", p.hornDb()),
                                p.outlier() ? "resonant" : ""))
                        .toList());
        return new Page("Resistive loss")
                .table(table())
                .paragraph("The horn's loss is half the capped horn's return loss, less half the shorted"
                        + " guide's. The cap is taken to lose what the guide's plate does.")
                .list("Warnings", report.warnings())
                .heading("Readings")
                .figure("loss", BenchFigures.loss(loss))
                .table(points);
    }
}
