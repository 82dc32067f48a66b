package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.report.internal.BeamRows;
import org.hornbench.report.internal.Json;

/**
 * How each item of a job ended.
 *
 * @param whole whether these are all of the job's items, and not one shard's
 */
public record JobReport(String job, List<Outcome> outcomes, boolean whole, List<String> sourceWarnings)
        implements Report {
    /** The status of an item of which there is no result. */
    public static final int MISSING = 3;

    /**
     * One item's record.
     *
     * @param status its exit status
     * @param output its JSON, or its text if it has none
     * @param message why it failed
     */
    public record Outcome(String name, String command, int status, String output, String message) {
        String state() {
            return status == 0 ? "done" : status == 1 ? "check failed" : "FAILED";
        }
    }

    /** Returns the worst status. */
    public int status() {
        return outcomes.stream().mapToInt(Outcome::status).max().orElse(0);
    }

    private TextTable table() {
        return new TextTable(
                List.of("Item", "Command", "State"),
                outcomes.stream()
                        .map(each -> List.of(each.name, each.command, each.state()))
                        .toList());
    }

    private String conclusion() {
        long failed = outcomes.stream().filter(each -> each.status != 0).count();
        return (failed == 0 ? "All " + outcomes.size() + " items" : failed + " of " + outcomes.size() + " items")
                + (whole ? "" : " of this shard")
                + (failed == 0 ? " are done." : " failed.");
    }

    @Override
    public String text() {
        return table().plain() + conclusion() + "\n";
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(
                        sourceWarnings.stream(),
                        outcomes.stream().filter(each -> each.status > 1).map(each -> each.name + ": " + each.message))
                .toList();
    }

    private static Map<String, Object> cells(Outcome outcome) {
        return Json.cells(
                "item", outcome.name, "command", outcome.command, "status", outcome.status, "message", outcome.message);
    }

    /** Leaves out timings, so that shards and a single run give the same. */
    @Override
    public void writeJson(Writer out) throws IOException {
        Json.of("run")
                .put("job", job)
                .put("status", status())
                .put("warnings", warnings())
                .writeTo(
                        out,
                        "results",
                        outcomes.stream()
                                .map(each -> Json.ofCells(cells(each))
                                        .put(
                                                "result",
                                                Json.parse(each.output).map(json -> json.without("solve_seconds")))));
    }

    @Override
    public void writeData(Output output, Progress progress) {
        output.text(
                "summary.csv",
                out -> BeamRows.writeCsv(
                        out, outcomes.stream().map(JobReport::cells).toList()));
    }

    @Override
    public Page page(Progress progress) {
        return new Page(job)
                .banner(status() == 0, conclusion())
                .list("Warnings", warnings())
                .table(table());
    }
}
