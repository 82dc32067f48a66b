package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.formats.JobFile;
import org.hornbench.report.JobReport;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Joins the shards of a job. */
@Component
public final class MergeCommand implements BatchCommand {
    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "merge",
            sortOptions = false,
            description = "Join a job's shards into the results of a single run.",
            footer = "%nExample:%n  hornbench merge examples/survey.job.toml --out survey")
    private static final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(index = "0", paramLabel = "JOB", description = "The *.job.toml file.")
        private Path path = Path.of("");

        @Parameters(
                index = "1..*",
                paramLabel = "FOLDER",
                description = "The results of shards that did not write to DIR.")
        private List<Path> others = new ArrayList<>();

        @Mixin
        private JobOptions output = new JobOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            JobFolder results = output.folder(JobFile.read(path));
            List<JobReport.Outcome> outcomes = new ArrayList<>();
            for (JobFile.Item item : results.job().items()) {
                for (Path other : others) {
                    var from = new JobFolder(results.job(), other);
                    if (from.read(item)
                            .filter(theirs -> theirs.status()
                                    < results.read(item)
                                            .map(JobReport.Outcome::status)
                                            .orElse(Integer.MAX_VALUE))
                            .isPresent()) {
                        results.copy(item, from);
                    }
                }
                outcomes.add(results.read(item)
                        .orElse(new JobReport.Outcome(
                                item.name(),
                                item.command(),
                                JobReport.MISSING,
                                "",
                                "No shard has run it on the job and the files as they are"
                                        + " now. Run the job again, which skips what is done.")));
            }
            return output.show(
                    terminal,
                    results,
                    new JobReport(
                            String.valueOf(path.getFileName()),
                            outcomes,
                            true,
                            results.job().warnings()),
                    false);
        }
    }
}
