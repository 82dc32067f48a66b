package org.hornbench.batch.internal.commands;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hornbench.app.Request;
import org.hornbench.app.Status;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.batch.Commands;
import org.hornbench.batch.Terminal;
import org.hornbench.formats.sources.ReadLog;
import org.hornbench.report.Report;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * A plug-in's picocli command as a task. Its options become parameters, and a request becomes its arguments again.
 *
 * @param words the arguments of a job's step, which reach the command as they were written
 */
record CommandTask(Commands commands, CommandSpec spec, Optional<List<String>> words) implements Task<CommandOutput> {
    private static final Set<String> NOT_IN_A_FORM = Set.of("--help", TaskSyntax.JSON, "--check", "--plugin-dir");
    private static final Set<String> WRITTEN = Set.of("-o", "--output", "--out");

    CommandTask inJob(List<String> arguments) {
        return new CommandTask(commands, spec, Optional.of(arguments));
    }

    @Override
    public String id() {
        return spec.name();
    }

    @Override
    public String title() {
        return id().substring(0, 1).toUpperCase(Locale.ROOT) + id().substring(1);
    }

    @Override
    public String group() {
        return PLUGINS;
    }

    @Override
    public String help() {
        return plain(spec.usageMessage().description());
    }

    private static String plain(String[] lines) {
        return String.join(" ", lines).replace("%n", " ").replace("%%", "%");
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return List.copyOf(arguments().values());
    }

    /** Returns a parameter for each argument that is left to give. A job may still add --out and --force. */
    private Map<ArgSpec, TaskParameter<?>> arguments() {
        Map<ArgSpec, TaskParameter<?>> all = new LinkedHashMap<>();
        for (OptionSpec option : spec.options()) {
            String name = option.longestName();
            if (!NOT_IN_A_FORM.contains(name)
                    && words.stream().flatMap(List::stream).noneMatch(word -> word.split("=")[0].equals(name))) {
                all.put(option, parameter(option, name, all.values()));
            }
        }
        Map<ArgSpec, TaskParameter<?>> ordered = new LinkedHashMap<>();
        for (PositionalParamSpec position : spec.positionalParameters()) {
            List<TaskParameter<?>> taken = Stream.concat(all.values().stream(), ordered.values().stream())
                    .toList();
            ordered.put(
                    position, parameter(position, position.paramLabel(), taken).positional());
        }
        ordered.putAll(all);
        return ordered;
    }

    private TaskParameter<?> parameter(ArgSpec argument, String name, Collection<TaskParameter<?>> taken) {
        String plain =
                name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        boolean usable = plain.matches("(?!(check|help|json|plugin-dir)$)[a-z].*")
                && (argument.isOption() || !plain.equals(TaskParameter.OUT.key()))
                && taken.stream().noneMatch(other -> other.key().equals(plain));
        String key = usable ? plain : "argument-" + (taken.size() + 1);
        String help = plain(argument.description());
        if (argument.isOption() && argument.typeInfo().isBoolean()) {
            return TaskParameter.flag(key, help);
        }
        TaskParameter<String> text = TaskParameter.of(key, help, typed -> typed).withPlaceholder(argument.paramLabel());
        TaskParameter<String> counted = argument.isMultiValue() ? text.repeated(0) : text;
        return argument.required() && words.isEmpty() ? counted.required() : counted;
    }

    private List<String> commandLine(Request<?> request) {
        List<String> line = new ArrayList<>(List.of(id()));
        List<String> positional = new ArrayList<>();
        arguments().forEach((argument, parameter) -> {
            for (String text : request.texts(parameter)) {
                if (!(argument instanceof OptionSpec option)) {
                    positional.add(text);
                } else if (!parameter.isFlag()) {
                    line.add(option.longestName() + "=" + text);
                } else if (text.equals("yes")) {
                    line.add(option.longestName());
                }
            }
        });
        if (words.isPresent()
                && spec.findOption(TaskSyntax.JSON) != null
                && !words.get().contains(TaskSyntax.JSON)) {
            line.add(TaskSyntax.JSON);
        }
        line.addAll(words.orElse(List.of()));
        line.addAll(positional.isEmpty() ? List.of() : List.of("--"));
        line.addAll(positional);
        return line;
    }

    @Override
    public CommandOutput run(Request<CommandOutput> request, TaskMonitor monitor) {
        List<String> line = commandLine(request);
        // The command does not say which arguments it reads, so any that names a file counts, unless it is an output.
        for (int i = 1; i < line.size(); i++) {
            String[] parts = line.get(i).startsWith("-")
                    ? line.get(i).split("=", 2)
                    : new String[] {line.get(i - 1), line.get(i)};
            if (parts.length == 2 && !WRITTEN.contains(parts[0])) {
                ReadLog.noteIfFile(request.folder(), parts[1]);
            }
        }
        var out = new StringWriter();
        var err = new StringWriter();
        List<Report> reports = new ArrayList<>();
        int code = commands.run(
                line.toArray(String[]::new),
                new Terminal(
                        new PrintWriter(out), new PrintWriter(err), monitor, reports::add, commands, request.folder()));
        monitor.checkCancelled();
        List<String> remarks = err.toString()
                .lines()
                .map(remark -> remark.replaceFirst("^hornbench: ", ""))
                .toList();
        return new CommandOutput(
                Status.of(code),
                out.toString(),
                remarks,
                reports.reversed().stream().findFirst());
    }

    @Override
    public Status status(CommandOutput output) {
        return output.status();
    }

    /** A command that has --out writes its own files, and a job asks no other for any. */
    @Override
    public Optional<Path> reportFolder(Request<CommandOutput> request, CommandOutput output) {
        return spec.findOption("--out") != null || words.isPresent()
                ? Optional.empty()
                : request.find(TaskParameter.OUT);
    }
}
