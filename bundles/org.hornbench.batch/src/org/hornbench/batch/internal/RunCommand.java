package org.hornbench.batch.internal;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Commands;
import org.hornbench.batch.Terminal;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.JobFile;
import org.hornbench.plugins.PluginFolders;
import org.hornbench.report.JobReport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the commands of a job file in one process. */
@Component
public final class RunCommand implements BatchCommand {
    private final PluginFolders plugins;

    @Activate
    public RunCommand(@Reference PluginFolders plugins) {
        this.plugins = plugins;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "run",
            sortOptions = false,
            description = "Run a job's commands. A bad item does not stop the others, and a rerun skips what is done.",
            footer = "%nExample:%n  hornbench run examples/survey.job.toml --out survey")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(paramLabel = "JOB", description = "A *.job.toml file.")
        private Path path = Path.of("");

        @Option(
                names = "--shard",
                paramLabel = "I/N",
                description = "Run only part I, from 1, of N. merge then joins the parts.")
        private Optional<String> shard = Optional.empty();

        @Option(names = "--force", description = "Run again what is done.")
        private boolean force;

        @Option(
                names = "--slurm",
                paramLabel = "N",
                description = "Run nothing, but write DIR/slurm.sh, which submits N shards and their merge.")
        private Optional<String> slurm = Optional.empty();

        @Mixin
        private JobOptions output = new JobOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            JobFolder results = output.folder(JobFile.read(path));
            JobFile job = results.job();
            Map<String, CommandSpec> known = terminal.commands().all().stream()
                    .filter(spec -> !Set.of("run", "merge", "workbench").contains(spec.name()))
                    .collect(Collectors.toMap(CommandSpec::name, spec -> spec, (first, second) -> first, TreeMap::new));
            if (slurm.isPresent()) {
                int shards = (int) Arguments.quantity("--slurm", slurm, Dimension.NUMBER, 1, 1e5)
                        .orElseThrow();
                Path script = SlurmScript.write(results, shards, plugins);
                terminal.err().println("Submit it with: bash " + script + " [SBATCH OPTION...]");
                return output.show(
                        terminal,
                        results,
                        new JobReport(String.valueOf(path.getFileName()), List.of(), false, job.warnings()),
                        true);
            }
            IntPredicate mine = mine();
            List<JobFile.Item> items =
                    job.items().stream().filter(item -> mine.test(item.group())).toList();
            Map<String, JobReport.Outcome> outcomes = new LinkedHashMap<>();
            int skipped = 0;
            for (JobFile.Item item : items) {
                Optional<JobReport.Outcome> done =
                        results.read(item).filter(outcome -> !force && outcome.status() < Commands.BAD_INPUT);
                skipped += done.isPresent() ? 1 : 0;
                if (done.isEmpty()) {
                    terminal.err()
                            .println("Item " + (outcomes.size() + 1) + " of " + items.size() + ": " + item.name());
                    results.begin(item);
                    String fingerprint = results.fingerprint(item);
                    done = Optional.of(run(
                            item,
                            results,
                            known,
                            item.after().filter(before -> outcomes.get(before).status() >= Commands.BAD_INPUT)));
                    terminal.progress().checkCancelled();
                    results.write(item, fingerprint, done.get());
                }
                outcomes.put(item.name(), done.get());
            }
            if (skipped > 0) {
                terminal.err().println(skipped + " items were done already, and are skipped.");
            }
            return output.show(
                    terminal,
                    results,
                    new JobReport(
                            String.valueOf(path.getFileName()),
                            List.copyOf(outcomes.values()),
                            shard.isEmpty(),
                            job.warnings()),
                    false);
        }

        private IntPredicate mine() {
            String typed = shard.orElse("1/1").strip();
            int[] parts = typed.matches("\\d{1,6}/\\d{1,6}")
                    ? Arrays.stream(typed.split("/"))
                            .mapToInt(Integer::parseInt)
                            .toArray()
                    : new int[2];
            if (parts[0] < 1 || parts[0] > parts[1]) {
                throw new InputException(
                                Text.quote(typed) + " is no shard.", "Write I/N with I from 1 to N, as in 2/4.")
                        .at("--shard", 0);
            }
            return group -> group % parts[1] == parts[0] - 1;
        }

        private JobReport.Outcome run(
                JobFile.Item item, JobFolder results, Map<String, CommandSpec> known, Optional<String> failedBefore) {
            if (failedBefore.isPresent() || !known.containsKey(item.command())) {
                return new JobReport.Outcome(
                        item.name(),
                        item.command(),
                        Commands.BAD_INPUT,
                        "",
                        failedBefore
                                .map(before -> "It follows " + before + ", which failed.")
                                .orElse(path.getFileName() + ":" + item.line() + ": A job cannot run "
                                        + Text.quote(item.command()) + ". "
                                        + Text.suggest(item.command(), known.keySet())));
            }
            String own = results.of(item.name()).toAbsolutePath().toString();
            List<String> line = new ArrayList<>(List.of(item.command()));
            item.arguments()
                    .forEach(text -> line.add(text.replace("{out}", own)
                            .replace(
                                    "{after}",
                                    results.of(item.after().orElse(item.name()))
                                            .toAbsolutePath()
                                            .toString())));
            Stream.of("--json", "--out=" + own)
                    .filter(option -> (item.report() || option.equals("--json"))
                            && known.get(item.command()).findOption(option.split("=")[0]) != null
                            && !line.contains(option))
                    .forEach(line::add);
            if (known.get(item.command()).findOption("--force") != null
                    && !line.contains("--force")
                    && item.arguments().stream().anyMatch(text -> text.contains("{out}"))) {
                line.add("--force"); // what lies in its own folder is from a run that did not finish
            }
            var out = new StringWriter();
            var err = new StringWriter();
            int status = terminal.commands()
                    .run(
                            line.toArray(String[]::new),
                            new Terminal(
                                    new PrintWriter(out),
                                    new PrintWriter(err),
                                    terminal.progress(),
                                    report -> {},
                                    terminal.commands(),
                                    results.job().folder()));
            // Where the results lie is no part of them.
            UnaryOperator<String> placeless =
                    text -> text.replace(results.folder().toAbsolutePath() + File.separator, "");
            return new JobReport.Outcome(
                    item.name(),
                    item.command(),
                    status,
                    placeless.apply(out.toString()),
                    status < Commands.BAD_INPUT
                            ? ""
                            : placeless.apply(err.toString()
                                    .lines()
                                    .reduce("", (before, last) -> last)
                                    .replaceFirst("^hornbench: ", "")));
        }
    }
}
