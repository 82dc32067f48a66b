package org.hornbench.app.jobs;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.Tasks;
import org.hornbench.app.internal.Declared;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.JobFile;
import org.hornbench.plugins.PluginFolders;
import org.hornbench.report.JobReport;
import org.hornbench.report.Report;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Runs the steps of a job file in one process. */
@Component(service = Task.class)
public final class RunTask extends JobTask {
    private static final TaskParameter<Shard> SHARD = TaskParameter.of(
                    "shard", "Run only part I, from 1, of N. merge then joins the parts.", Shard::parse)
            .withPlaceholder("I/N");
    private static final TaskParameter<Boolean> FORCE =
            TaskParameter.flag("force", "Run again what is done.").labelled("Run all again");
    private static final TaskParameter<Integer> SLURM = Declared.quantity(
                    "slurm",
                    Dimension.NUMBER,
                    1,
                    1e5,
                    "Run nothing, but write slurm.sh, which submits N shards and their merge.")
            .map(Double::intValue)
            .labelled("Slurm shards")
            .withPlaceholder("N");

    private final Tasks tasks;
    private final ArgumentReader arguments;
    private final PluginFolders plugins;

    /** One of the equal parts of a job, counted from 1. */
    private record Shard(int part, int parts) {
        static Shard parse(String text) {
            String[] numbers =
                    text.strip().matches("\\d{1,6}/\\d{1,6}") ? text.strip().split("/") : new String[] {"0", "0"};
            var shard = new Shard(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]));
            if (shard.part < 1 || shard.part > shard.parts) {
                throw new InputException(
                        Text.quote(text) + " is no shard.", "Write I/N with I from 1 to N, as in 2/4.");
            }
            return shard;
        }

        boolean has(JobFile.Item item) {
            return item.group() % parts == part - 1;
        }
    }

    @Activate
    public RunTask(@Reference Tasks tasks, @Reference ArgumentReader arguments, @Reference PluginFolders plugins) {
        super(
                "run",
                "Run a job",
                "Run a job's commands. A bad item does not stop the others, and a rerun skips what is done.",
                "examples/survey.job.toml --out survey");
        this.tasks = tasks;
        this.arguments = arguments;
        this.plugins = plugins;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return List.of(JOB, SHARD, FORCE, SLURM, OUT);
    }

    @Override
    public Report run(Request<Report> request, TaskMonitor monitor) {
        JobFolder results = results(request);
        if (request.isGiven(SLURM)) {
            Path script = SlurmScript.write(results, request.get(SLURM), plugins);
            monitor.note("Submit it with: bash " + script + " [SBATCH OPTION...]");
            return new SlurmScript.Written(summary(results.job(), List.of(), false));
        }
        Shard shard = request.find(SHARD).orElse(new Shard(1, 1));
        List<JobFile.Item> items =
                results.job().items().stream().filter(shard::has).toList();
        var runner = new ItemRunner(
                results,
                tasks,
                arguments,
                plugins.jars().stream().map(PluginFolders.Jar::file).toList());
        Map<String, JobReport.Outcome> outcomes = new LinkedHashMap<>();
        int skipped = 0;
        for (JobFile.Item item : items) {
            Optional<JobReport.Outcome> done =
                    request.get(FORCE) ? Optional.empty() : results.read(item).filter(ItemRunner::isComplete);
            if (done.isPresent()) {
                skipped++;
                outcomes.put(item.name(), done.get());
            } else {
                monitor.note("Item " + (outcomes.size() + 1) + " of " + items.size() + ": " + item.name());
                outcomes.put(item.name(), runner.run(item, item.after().map(outcomes::get), monitor));
            }
        }
        if (skipped > 0) {
            monitor.note(skipped + " items were done already, and are skipped.");
        }
        return summary(results.job(), outcomes.values(), !request.isGiven(SHARD));
    }
}
