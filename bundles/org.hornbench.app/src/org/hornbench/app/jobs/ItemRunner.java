package org.hornbench.app.jobs;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hornbench.app.Failure;
import org.hornbench.app.Request;
import org.hornbench.app.Status;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.TaskResult;
import org.hornbench.app.Tasks;
import org.hornbench.app.internal.Declared;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.formats.JobFile;
import org.hornbench.formats.sources.ReadLog;
import org.hornbench.report.JobReport;

/**
 * Runs one item of a job, and records how it ended and what it read.
 *
 * @param plugins the jars that are loaded, any of which may have shaped the result
 */
record ItemRunner(JobFolder results, Tasks tasks, ArgumentReader arguments, List<Path> plugins) {
    static boolean isComplete(JobReport.Outcome outcome) {
        return Status.of(outcome.status()).isComplete();
    }

    /** Runs an item, given the outcome of any that it follows. Only a cancellation is thrown. */
    JobReport.Outcome run(JobFile.Item item, Optional<JobReport.Outcome> before, TaskMonitor monitor) {
        results.begin(item);
        try (ReadLog log = ReadLog.start()) {
            JobReport.Outcome outcome;
            try {
                if (before.isPresent() && !isComplete(before.get())) {
                    throw new InputException("It follows " + before.get().name() + ", which failed.", "");
                }
                outcome = outcome(item, request(item).run(monitor));
            } catch (RuntimeException | LinkageError | OutOfMemoryError | StackOverflowError e) {
                Failure failure = Failure.of(e);
                outcome = outcome(item, failure.status(), "", failure.message());
            }
            monitor.checkCancelled();
            results.write(item, outcome, log, plugins);
            return outcome;
        }
    }

    private Request<?> request(JobFile.Item item) {
        String own = results.of(item.name()).toAbsolutePath().toString();
        String after =
                results.of(item.after().orElse(item.name())).toAbsolutePath().toString();
        List<String> filled = item.arguments().stream()
                .map(text -> text.replace("{out}", own).replace("{after}", after))
                .toList();
        Request<?> request = arguments.read(task(item), filled).in(results.job().folder());
        if (item.report() && !request.isGiven(TaskParameter.OUT)) {
            request = request.with(TaskParameter.OUT.key(), own);
        }
        boolean forces = request.parameters().stream()
                .anyMatch(each -> each.isFlag() && each.key().equals(Declared.FORCE.key()));
        if (forces && item.arguments().stream().anyMatch(text -> text.contains("{out}"))) {
            request = request.with(Declared.FORCE.key(), "yes"); // what lies in its own folder is from an earlier run
        }
        return request;
    }

    private Task<?> task(JobFile.Item item) {
        return tasks.find(item.command())
                .filter(task -> !(task instanceof JobTask))
                .orElseThrow(() -> {
                    List<String> known = tasks.all().stream()
                            .filter(task -> !(task instanceof JobTask))
                            .map(Task::id)
                            .toList();
                    return new InputException(
                                    "A job cannot run " + Text.quote(item.command()) + ".",
                                    Text.suggest(item.command(), known))
                            .at(String.valueOf(results.job().path().getFileName()), item.line());
                });
    }

    private JobReport.Outcome outcome(JobFile.Item item, TaskResult<?> result) {
        var json = new StringWriter();
        try {
            result.report().writeJson(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<String> warnings =
                result.status().isComplete() ? List.of() : result.report().warnings();
        return outcome(item, result.status(), json.toString(), warnings.isEmpty() ? "" : warnings.getLast());
    }

    // Where the results lie is no part of them.
    private JobReport.Outcome outcome(JobFile.Item item, Status status, String output, String message) {
        String place = results.folder().toAbsolutePath() + File.separator;
        return new JobReport.Outcome(
                item.name(),
                item.command(),
                status.code(),
                output.replace(place, ""),
                Text.message(message.replace(place, "")));
    }
}
