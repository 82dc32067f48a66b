package org.hornbench.app.jobs;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.hornbench.app.Request;
import org.hornbench.app.Status;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.formats.JobFile;
import org.hornbench.formats.Output;
import org.hornbench.formats.sources.RecordingFolder;
import org.hornbench.report.JobReport;
import org.hornbench.report.Report;

/** A task that works on a job's folder of results. No job may have one as a step. */
abstract class JobTask extends BuiltInTask<Report> {
    static final TaskParameter<Path> JOB = TaskParameter.input("job", "A *.job.toml file.")
            .positional()
            .required()
            .withPlaceholder("JOB");
    static final TaskParameter<Path> OUT = TaskParameter.folder(
                    "out", "The folder of the results. Default: the job's name and -results.")
            .labelled("Results folder");

    JobTask(String id, String title, String help, String example) {
        super(id, JOBS, title, help, example);
    }

    private static Path folder(Request<?> request) {
        String name = String.valueOf(request.get(JOB).getFileName()).replaceFirst("(\\.job)?\\.toml$", "");
        return request.find(OUT).orElse(request.folder().resolve(name + "-results"));
    }

    /** Reads the job, and refuses a folder of results that cannot be written. */
    static JobFolder results(Request<?> request) {
        var results = new JobFolder(JobFile.read(request.get(JOB)), folder(request));
        RecordingFolder.requireNone(results.folder());
        Output.into(results.folder(), List.of()).close();
        return results;
    }

    static JobReport summary(JobFile job, Collection<JobReport.Outcome> outcomes, boolean whole) {
        return new JobReport(String.valueOf(job.path().getFileName()), List.copyOf(outcomes), whole, job.warnings());
    }

    /** Returns the worst status of any item. */
    @Override
    public Status status(Report report) {
        return report instanceof JobReport job ? Status.of(job.status()) : Status.DONE;
    }

    /** Only a whole job has its summary written, since shards may share a folder. */
    @Override
    public Optional<Path> reportFolder(Request<Report> request, Report report) {
        return report instanceof JobReport job && job.whole() ? Optional.of(folder(request)) : Optional.empty();
    }
}
