package org.hornbench.batch.internal.commands;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.hornbench.app.Failure;
import org.hornbench.app.Task;
import org.hornbench.app.TaskResult;
import org.hornbench.app.Tasks;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Commands;
import org.hornbench.batch.Terminal;
import org.hornbench.batch.internal.terminal.TerminalMonitor;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.Version;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Runs one command line against the tasks that are installed, and turns every failure into words and a status. */
@Component
@SuppressWarnings("deprecation") // plug-ins may still publish a BatchCommand
public final class WhiteboardCommands implements Commands {
    private final Tasks tasks;

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<BatchCommand> commands = List.of();

    @Activate
    public WhiteboardCommands(@Reference Tasks tasks) {
        this.tasks = tasks;
    }

    @Override
    public List<CommandSpec> all() {
        var nowhere = new PrintWriter(Writer.nullWriter());
        return commandLine(new Terminal(nowhere, nowhere, Progress.NONE, this), "").getSubcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .toList();
    }

    @Override
    public int run(String[] arguments, Terminal terminal) {
        int status;
        try {
            status = execute(arguments, terminal);
        } catch (ParameterException e) {
            status = fail(terminal, Parsing.explain(e));
        } catch (Exception | LinkageError | OutOfMemoryError | StackOverflowError e) {
            status = fail(terminal, e);
        }
        if (terminal.out().checkError() && status < BAD_INPUT) { // which flushes
            terminal.err().println("hornbench: Standard output could not be written.");
            return SYSTEM_FAILED;
        }
        return status;
    }

    private int execute(String[] arguments, Terminal terminal) throws Exception {
        CommandLine line = commandLine(terminal, arguments.length > 0 ? arguments[0] : "");
        CommandLine.ParseResult parsed = line.parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return 0;
        } else if (!parsed.hasSubcommand()) {
            line.usage(terminal.err());
            return BAD_INPUT;
        }
        Object command = parsed.subcommand().commandSpec().userObject();
        if (command instanceof TaskSyntax syntax) {
            var monitor = new TerminalMonitor(terminal);
            TaskResult<?> result = syntax.request().in(terminal.folder()).run(monitor);
            monitor.print(result, syntax.wantsJson());
            return result.status().code();
        }
        return (Integer) Objects.requireNonNull(((Callable<?>) command).call());
    }

    // Describing every command takes longer than a small one runs, so a task that is wanted goes alone.
    private List<Supplier<Object>> candidates(Terminal terminal, String wanted) {
        Optional<Task<?>> named = tasks.find(wanted).filter(task -> !(task instanceof CommandTask));
        List<Supplier<Object>> candidates = new ArrayList<>();
        List<Task<?>> shown = named.<List<Task<?>>>map(List::of).orElseGet(tasks::all);
        for (Task<?> task : shown) {
            if (!(task instanceof CommandTask)) {
                candidates.add(() -> new TaskSyntax(task).spec());
            }
        }
        if (named.isEmpty()) {
            candidates.add(WorkbenchCommand::new);
            commands.forEach(command -> candidates.add(() -> command.create(terminal)));
        }
        return candidates;
    }

    private CommandLine commandLine(Terminal terminal, String wanted) {
        CommandSpec top = CommandSpec.create()
                .name("hornbench")
                .version("Hornbench " + Version.number())
                .mixinStandardHelpOptions(true);
        top.usageMessage()
                .description("Design, predict and measure horn antennas.")
                .footer(
                        "",
                        "hornbench COMMAND --help has an example. Every command takes --plugin-dir DIR.",
                        "Exit status: 0 done; 1 a --check failed; 2 bad usage or input; 3 an instrument or"
                                + " the system failed.");
        Map<String, CommandLine> subcommands = new TreeMap<>();
        for (Supplier<Object> candidate : candidates(terminal, wanted)) {
            try {
                var sub = new CommandLine(candidate.get());
                sub.getCommandSpec()
                        .addOption(OptionSpec.builder("-h", "--help")
                                .usageHelp(true)
                                .description("Show this help.")
                                .build());
                subcommands.putIfAbsent(sub.getCommandName(), sub);
            } catch (InputException | CommandLine.InitializationException e) {
                terminal.err()
                        .println("warning: A plug-in's command is left out. "
                                + Text.oneLine(String.valueOf(e.getMessage())));
            }
        }
        var line = new CommandLine(top);
        subcommands.forEach(line::addSubcommand);
        return Parsing.configured(line, terminal.folder())
                .setOut(terminal.out())
                .setErr(terminal.err());
    }

    private static int fail(Terminal terminal, Throwable thrown) {
        Failure failure = Failure.of(thrown);
        if (failure.unexpected() && System.getenv("HORNBENCH_DEBUG") != null) {
            thrown.printStackTrace(terminal.err());
        }
        String advice = failure.unexpected() ? " Set HORNBENCH_DEBUG=1 for a trace to report." : "";
        terminal.err().println("hornbench: " + Text.message(failure.message()) + advice);
        return failure.status().code();
    }
}
