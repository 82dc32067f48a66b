package org.hornbench.batch.internal;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Commands;
import org.hornbench.batch.Terminal;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.Version;
import org.hornbench.instrument.InstrumentException;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command line against the commands that are installed, and turns every failure into words and a status. */
@Component
public final class WhiteboardCommands implements Commands {

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<ComponentServiceObjects<BatchCommand>> installed = List.of();

    @Override
    public List<CommandSpec> all() {
        var nowhere = new PrintWriter(Writer.nullWriter());
        return commandLine(new Terminal(nowhere, nowhere, Progress.NONE, this), "").getSubcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .toList();
    }

    @Override
    public int run(String[] arguments, Terminal terminal) {
        int status = execute(arguments, terminal);
        if (terminal.out().checkError() && status < BAD_INPUT) { // which flushes
            return fail(terminal, SYSTEM_FAILED, "Standard output could not be written.");
        }
        return status;
    }

    private int execute(String[] arguments, Terminal terminal) {
        try {
            CommandLine line = commandLine(terminal, arguments.length > 0 ? arguments[0] : "");
            CommandLine.ParseResult parsed = line.parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return 0;
            } else if (!parsed.hasSubcommand()) {
                line.usage(terminal.err());
                return BAD_INPUT;
            }
            return (Integer) Objects.requireNonNull(
                    ((Callable<?>) parsed.subcommand().commandSpec().userObject()).call());
        } catch (ParameterException e) {
            return fail(terminal, BAD_INPUT, usageMessage(e));
        } catch (InputException e) {
            return fail(terminal, BAD_INPUT, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return fail(
                    terminal,
                    BAD_INPUT,
                    "The problem is too large for memory. Make it smaller, or give Java a larger"
                            + " heap, as with HORNBENCH_JAVA_OPTIONS=-Xmx8g.");
        } catch (CancellationException e) {
            return fail(terminal, INTERRUPTED, "Stopped. No report was written.");
        } catch (UncheckedIOException | ArithmeticException | InstrumentException e) {
            return fail(terminal, SYSTEM_FAILED, String.valueOf(e.getMessage()));
        } catch (Exception | LinkageError e) {
            if (System.getenv("HORNBENCH_DEBUG") != null) {
                e.printStackTrace(terminal.err());
            }
            return fail(
                    terminal, SYSTEM_FAILED, "Internal error: " + e + ". Set HORNBENCH_DEBUG=1 for a trace to report.");
        }
    }

    // Loading every command takes longer than a small one runs, so a class that is named for the wanted one goes alone.
    private List<BatchCommand> load(String wanted) {
        String ending = "." + wanted.replace("-", "") + "command";
        List<ComponentServiceObjects<BatchCommand>> named = installed.stream()
                .filter(each -> String.valueOf(each.getServiceReference().getProperty("component.name"))
                        .toLowerCase(Locale.ROOT)
                        .endsWith(ending))
                .toList();
        return (named.isEmpty() ? installed : named)
                .stream().map(ComponentServiceObjects::getService).toList();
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
        var line = new CommandLine(top);
        Map<String, CommandLine> subcommands = new TreeMap<>();
        for (BatchCommand command : load(wanted)) {
            try {
                var sub = new CommandLine(command.create(terminal));
                subcommands.putIfAbsent(sub.getCommandName(), sub);
            } catch (InputException | CommandLine.InitializationException e) {
                terminal.err()
                        .println("warning: A plug-in's command is left out. "
                                + Text.oneLine(String.valueOf(e.getMessage())));
            }
        }
        subcommands.forEach(line::addSubcommand);
        line.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec()
                        .addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                                .usageHelp(true)
                                .description("Show this help.")
                                .build()));
        return line.registerConverter(Path.class, name -> terminal.folder().resolve(name))
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26);
    }

    private static String usageMessage(ParameterException error) {
        String help = "See " + error.getCommandLine().getCommandSpec().qualifiedName() + " --help.";
        if (error instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            CommandSpec spec = error.getCommandLine().getCommandSpec();
            String typed = unmatched.getUnmatched().getFirst();
            Set<String> known = typed.startsWith("-")
                    ? spec.optionsMap().keySet()
                    : spec.subcommands().keySet();
            String nearest = known.isEmpty() ? "" : Text.suggest(typed, known) + " ";
            return Text.quote(typed) + " is not understood here. " + nearest + help;
        }
        return error.getMessage() + ". " + help;
    }

    private static int fail(Terminal terminal, int status, String message) {
        terminal.err().println("hornbench: " + Text.oneLine(message));
        return status;
    }
}
