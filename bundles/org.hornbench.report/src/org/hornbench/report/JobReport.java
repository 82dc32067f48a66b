package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.report.internal.jobs.JobRenderer;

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
    public record Outcome(String name, String command, int status, String output, String message) {}

    /** Returns the worst status. */
    public int status() {
        return outcomes.stream().mapToInt(Outcome::status).max().orElse(0);
    }

    @Override
    public String text() {
        return new JobRenderer(this).text();
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(
                        sourceWarnings.stream(),
                        outcomes.stream().filter(each -> each.status > 1).map(each -> each.name + ": " + each.message))
                .toList();
    }

    /** Leaves out timings, so that shards and a single run give the same. */
    @Override
    public void writeJson(Writer out) throws IOException {
        new JobRenderer(this).writeJson(out);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        new JobRenderer(this).writeData(output, progress);
    }

    @Override
    public Page page(Progress progress) {
        return new JobRenderer(this).page(progress);
    }
}
