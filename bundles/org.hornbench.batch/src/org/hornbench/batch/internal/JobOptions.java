package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hornbench.batch.Terminal;
import org.hornbench.formats.JobFile;
import org.hornbench.formats.Output;
import org.hornbench.report.JobReport;
import picocli.CommandLine.Option;

/** Where a job's results go, and the showing of its summary. */
final class JobOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder of the results. Default: the job's name and -results.")
    private Optional<Path> folder = Optional.empty();

    @Option(names = "--json", description = "Print one JSON object instead of a table.")
    private boolean json;

    JobFolder folder(JobFile job) {
        JobFolder results = JobFolder.of(job, folder);
        Output.into(results.folder(), List.of()).close(); // which refuses a place that cannot be written
        return results;
    }

    /** Returns the exit status. The summary of a whole job is written too. */
    int show(Terminal terminal, JobFolder results, JobReport report, boolean quiet) throws IOException {
        if (report.whole()) {
            try (Output output =
                    Output.into(results.folder(), List.of(results.job().path()))) {
                report.writeFiles(output, terminal.progress());
                output.commit();
            }
        }
        if (json || !quiet) {
            ReportOptions.show(terminal, report, json);
        }
        return report.status();
    }
}
