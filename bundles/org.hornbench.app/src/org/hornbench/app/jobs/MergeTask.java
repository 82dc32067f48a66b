package org.hornbench.app.jobs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.formats.JobFile;
import org.hornbench.report.JobReport;
import org.hornbench.report.Report;
import org.osgi.service.component.annotations.Component;

/** Joins the shards of a job. */
@Component(service = Task.class)
public final class MergeTask extends JobTask {
    private static final TaskParameter<Path> OTHERS = TaskParameter.input(
                    "folder", "The results of shards that wrote to folders of their own.")
            .positional()
            .repeated(0)
            .labelled("Shards' folders")
            .withPlaceholder("FOLDER");

    public MergeTask() {
        super(
                "merge",
                "Merge a job's shards",
                "Join a job's shards into the results of a single run.",
                "examples/survey.job.toml --out survey");
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return List.of(JOB, OTHERS, OUT);
    }

    @Override
    public Report run(Request<Report> request, TaskMonitor monitor) {
        JobFolder results = results(request);
        List<JobReport.Outcome> outcomes = new ArrayList<>();
        for (JobFile.Item item : results.job().items()) {
            monitor.checkCancelled();
            Optional<JobReport.Outcome> best = results.read(item);
            for (Path other : request.all(OTHERS)) {
                var shard = new JobFolder(results.job(), other);
                int toBeat = best.map(JobReport.Outcome::status).orElse(Integer.MAX_VALUE);
                if (shard.read(item).filter(theirs -> theirs.status() < toBeat).isPresent()) {
                    results.copy(item, shard);
                    best = results.read(item);
                }
            }
            outcomes.add(best.orElse(new JobReport.Outcome(
                    item.name(),
                    item.command(),
                    JobReport.MISSING,
                    "",
                    "No shard has run it on the job and the files as they are now. Run the job again, which"
                            + " skips what is done.")));
        }
        return summary(results.job(), outcomes, true);
    }
}
