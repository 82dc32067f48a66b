package org.hornbench.report.internal.jobs;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.report.JobReport;
import org.hornbench.report.JobReport.Outcome;
import org.hornbench.report.Page;
import org.hornbench.report.TextTable;
import org.hornbench.report.internal.BeamRows;
import org.hornbench.report.internal.Json;

/** Renders a job's outcome as text, JSON, data files and a page. */
public final class JobRenderer {

    private final JobReport report;
    private final List<Outcome> outcomes;

    public JobRenderer(JobReport report) {
        this.report = report;
        outcomes = report.outcomes();
    }

    private TextTable table() {
        return new TextTable(
                List.of("Item", "Command", "State"),
                outcomes.stream()
                        .map(each -> List.of(each.name(), each.command(), state(each)))
                        .toList());
    }

    private static String state(Outcome outcome) {
        return switch (outcome.status()) {
            case 0 -> "done";
            case 1 -> "check failed";
            default -> "FAILED";
        };
    }

    private String conclusion() {
        long failed = outcomes.stream().filter(each -> each.status() != 0).count();
        return (failed == 0 ? "All " + outcomes.size() + " items" : failed + " of " + outcomes.size() + " items")
                + (report.whole() ? "" : " of this shard")
                + (failed == 0 ? " are done." : " failed.");
    }

    public String text() {
        return table().plain() + conclusion() + "\n";
    }

    private static Map<String, Object> cells(Outcome outcome) {
        return Json.cells(
                "item",
                outcome.name(),
                "command",
                outcome.command(),
                "status",
                outcome.status(),
                "message",
                outcome.message());
    }

    /** Leaves out timings, so that shards and a single run give the same. */
    public void writeJson(Writer out) throws IOException {
        Json.of("run")
                .put("job", report.job())
                .put("status", report.status())
                .put("warnings", report.warnings())
                .writeTo(
                        out,
                        "results",
                        outcomes.stream()
                                .map(each -> Json.ofCells(cells(each))
                                        .put(
                                                "result",
                                                Json.parse(each.output()).map(json -> json.without("solve_seconds")))));
    }

    public void writeData(Output output, Progress progress) {
        output.text(
                "summary.csv",
                out -> BeamRows.writeCsv(
                        out, outcomes.stream().map(JobRenderer::cells).toList()));
    }

    public Page page(Progress progress) {
        return new Page(report.job())
                .banner(report.status() == 0, conclusion())
                .list("Warnings", report.warnings())
                .table(table());
    }
}
