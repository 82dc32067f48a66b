package org.hornbench.batch.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskParameter;
import org.hornbench.core.parameter.Parameter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The command of a task, as picocli describes it, and the request that parsed arguments make. */
final class TaskSyntax {
    static final String JSON = "--json";
    private static final int WIDTH = 96;

    private final Request<?> blank;
    private final CommandSpec spec;

    /** The positional parameters that each of picocli's stands for. */
    private final List<List<TaskParameter<?>>> positions = new ArrayList<>();

    TaskSyntax(Task<?> task) {
        blank = Request.of(task);
        spec = CommandSpec.wrapWithoutInspection(this).name(task.id());
        spec.usageMessage()
                .sortOptions(false)
                .sortSynopsis(false)
                .description(escape(task.help()))
                .footer(footer(task));
        for (TaskParameter<?> parameter : blank.parameters()) {
            if (!parameter.isPositional()) {
                spec.addOption(option(parameter));
            } else if (!positions.isEmpty() && isRepeated(positions.getLast().getFirst())) {
                positions.getLast().add(parameter); // picocli has no position that is counted from the end
            } else {
                positions.add(new ArrayList<>(List.of(parameter)));
            }
        }
        for (int i = 0; i < positions.size(); i++) {
            spec.addPositional(positional(i, positions.get(i)));
        }
        spec.addOption(OptionSpec.builder(JSON)
                .type(boolean.class)
                .description("Print one JSON object instead of a table.")
                .build());
    }

    CommandSpec spec() {
        return spec;
    }

    /** Returns the request of the arguments that were last parsed. */
    Request<?> request() {
        Request<?> request = blank;
        for (TaskParameter<?> parameter : blank.parameters()) {
            if (!parameter.isPositional()) {
                OptionSpec option = spec.findOption(parameter.optionNames().getLast());
                boolean off = parameter.isFlag() && !Boolean.TRUE.equals(option.getValue());
                request = request.with(
                        parameter.key(), off ? List.of() : parameter.isFlag() ? List.of("yes") : option.stringValues());
            }
        }
        for (int i = 0; i < positions.size(); i++) {
            List<String> words =
                    new ArrayList<>(spec.positionalParameters().get(i).stringValues());
            List<TaskParameter<?>> shared = positions.get(i);
            for (int last = shared.size() - 1; last > 0 && !words.isEmpty(); last--) {
                request = request.with(shared.get(last).key(), words.removeLast());
            }
            request = request.with(shared.getFirst().key(), words);
        }
        return request;
    }

    boolean wantsJson() {
        return Boolean.TRUE.equals(spec.findOption(JSON).getValue());
    }

    private static boolean isRepeated(TaskParameter<?> parameter) {
        return parameter.multiplicity() != TaskParameter.Multiplicity.ONE;
    }

    private OptionSpec option(TaskParameter<?> parameter) {
        OptionSpec.Builder option = OptionSpec.builder(parameter.optionNames().toArray(String[]::new))
                .description(help(parameter))
                .required(parameter.fewest() > 0);
        if (parameter.isFlag()) {
            return option.type(boolean.class).build();
        }
        option.paramLabel(parameter.placeholder())
                .type(isRepeated(parameter) ? List.class : String.class)
                .auxiliaryTypes(String.class);
        if (parameter.kind() == TaskParameter.Kind.VALUE) {
            option.preprocessor(new SpacedValues(blank.parameters().stream()
                    .noneMatch(each -> each.isPositional() && each.kind() == TaskParameter.Kind.VALUE)));
        }
        // Only the help shows picocli the commas of a list. The request takes the text apart, and knows a decimal
        // comma.
        return (parameter.multiplicity() == TaskParameter.Multiplicity.LIST
                        ? option.splitRegex("(?!)").splitRegexSynopsisLabel(",")
                        : option)
                .build();
    }

    private static PositionalParamSpec positional(int index, List<TaskParameter<?>> shared) {
        TaskParameter<?> first = shared.getFirst();
        int fewest = first.fewest() + shared.size() - 1;
        PositionalParamSpec.Builder position = PositionalParamSpec.builder()
                .index(isRepeated(first) ? index + "..*" : "" + index)
                .arity(fewest + (isRepeated(first) ? "..*" : "..1"))
                .required(fewest > 0)
                .type(isRepeated(first) ? List.class : String.class)
                .auxiliaryTypes(String.class)
                .paramLabel(first.placeholder())
                .description(shared.stream().map(TaskSyntax::help).collect(Collectors.joining(" ")));
        if (shared.size() > 1) {
            String others =
                    shared.stream().skip(1).map(TaskParameter::placeholder).collect(Collectors.joining(" "));
            position.paramLabel(first.placeholder() + "... " + others).hideParamSyntax(true);
        }
        return position.build();
    }

    private static String help(TaskParameter<?> parameter) {
        String help = parameter.declaration().help();
        if (parameter.multiplicity() == TaskParameter.Multiplicity.REPEATED && !parameter.isPositional()) {
            help += " May repeat.";
        }
        if (!parameter.isFlag() && parameter.fewest() == 0) {
            help += defaultText(parameter.declaration())
                    .map(text -> " Default: " + text + ".")
                    .orElse("");
        }
        return escape(help);
    }

    private static <T> Optional<String> defaultText(Parameter<T> parameter) {
        return parameter.defaultValue().map(parameter::format);
    }

    // A long example goes on after a backslash, so that it can still be pasted into a shell.
    private static String[] footer(Task<?> task) {
        List<String> lines = new ArrayList<>();
        for (String example : task.examples()) {
            var line = new StringBuilder("  hornbench " + task.id());
            for (String part : example.split(" (?=-)")) {
                if (line.length() + part.length() > WIDTH) {
                    lines.add(line + " \\");
                    line = new StringBuilder("   ");
                }
                line.append(' ').append(part);
            }
            lines.add(line.toString());
        }
        if (!lines.isEmpty()) {
            lines.addAll(0, List.of("", task.examples().size() > 1 ? "Examples:" : "Example:"));
        }
        return lines.stream().map(TaskSyntax::escape).toArray(String[]::new);
    }

    /** picocli takes its texts as formats, and fills in ${…}. */
    private static String escape(String text) {
        return text.replace("%", "%%").replace("${", "$${");
    }
}
