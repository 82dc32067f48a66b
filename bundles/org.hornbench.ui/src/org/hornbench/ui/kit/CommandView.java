package org.hornbench.ui.kit;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.batch.Commands;
import org.hornbench.batch.Terminal;
import org.hornbench.core.InputException;
import org.hornbench.core.Plugins;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.report.Page;
import org.hornbench.report.Report;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Any command of the command line as a form, with its report beside it. */
public final class CommandView {
    private static final int DEBOUNCE_MILLIS = 300;
    private static final Set<String> HIDDEN = Set.of("--help", "--json", "--check");

    private final Site site;
    private final Commands commands;
    private final String command;
    private final Map<String, ArgSpec> arguments = new LinkedHashMap<>();
    private final Map<String, String> typed = new HashMap<>();
    private final PageView page;
    private final Background work;

    /**
     * Builds the view.
     *
     * @param start the texts of some fields, by their options without dashes. * @param live whether the result
     * follows each edit
     */
    public CommandView(Composite parent, Commands commands, String command, Map<String, String> start, boolean live) {
        site = Site.of(parent);
        this.commands = commands;
        this.command = command;
        typed.putAll(start);
        CommandSpec spec = Plugins.find("command", command, commands.all(), CommandSpec::name);
        spec.positionalParameters()
                .forEach(each ->
                        arguments.put(each.paramLabel().toLowerCase(Locale.ROOT).replace("...", ""), each));
        spec.options().stream()
                .filter(each -> !HIDDEN.contains(each.longestName())
                        && (!live || !each.longestName().equals("--out")))
                .forEach(each -> arguments.put(each.longestName().replaceFirst("^-+", ""), each));
        var sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        Composite left = Widgets.panel(sash, 1, 4);
        Widgets.wide(Widgets.label(left, String.join(" ", spec.usageMessage().description())));
        var form = new Form(left, (field, text) -> {
            typed.put(field.parameter().key(), text);
            edited(live);
        });
        Runnable fill = () -> form.show(
                List.of(new Form.Group(
                        "",
                        "",
                        arguments.keySet().stream()
                                .<Parameter<?>>map(key -> parameter(key))
                                .toList())),
                field -> typed.getOrDefault(field.parameter().key(), ""));
        Composite buttons = Widgets.bar(left, 2);
        Widgets.button(buttons, "Run", () -> run(0));
        if (!spec.positionalParameters().isEmpty()) {
            String first = arguments.keySet().iterator().next();
            Widgets.button(
                    buttons,
                    "Add a file…",
                    () -> site.chooseFileToOpen().ifPresent(path -> {
                        typed.merge(
                                first,
                                path.toString(),
                                (old, added) ->
                                        old.isBlank() || !arguments.get(first).isMultiValue()
                                                ? added
                                                : old + "; " + added);
                        fill.run();
                    }));
        }
        page = new PageView(sash);
        work = new Background(sash, "hornbench " + command);
        Widgets.remember(sash, "command", 28, 72);
        fill.run();
        page.show(new Page("")
                .paragraph("Fill in the form and press Run. Several values of one field are parted by semicolons.")
                .paragraph(String.join(" ", spec.usageMessage().footer()).replace("%n", " ")));
        edited(live);
    }

    private Parameter<?> parameter(String key) {
        ArgSpec argument = arguments.get(key);
        String help = String.join(" ", argument.description());
        return argument.type() == boolean.class
                ? new ChoiceParameter(key, help, List.of("no", "yes"))
                : new TextParameter(key, help, argument.required(), Optional.empty());
    }

    private void edited(boolean live) {
        page.markStale();
        if (live) {
            run(DEBOUNCE_MILLIS);
        }
    }

    private void run(int delayMillis) {
        List<String> line = new ArrayList<>(List.of(command));
        List<String> files = new ArrayList<>(List.of("--"));
        arguments.forEach((key, argument) -> Arrays.stream(
                        typed.getOrDefault(key, "").split(argument.isMultiValue() ? ";" : "\n"))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .forEach(text -> {
                    if (!(argument instanceof OptionSpec option)) {
                        files.add(text);
                    } else if (argument.type() != boolean.class || text.equals("yes")) {
                        line.add(option.longestName() + (argument.type() == boolean.class ? "" : "=" + text));
                    }
                }));
        line.addAll(files);
        work.run(
                delayMillis,
                progress -> {
                    var out = new StringWriter();
                    var err = new StringWriter();
                    List<Report> reports = new ArrayList<>();
                    if (commands.run(
                                            line.toArray(String[]::new),
                                            new Terminal(
                                                    new PrintWriter(out),
                                                    new PrintWriter(err),
                                                    progress,
                                                    reports::add,
                                                    commands,
                                                    Path.of("")))
                                    >= Commands.BAD_INPUT
                            && reports.isEmpty()) {
                        throw new InputException(err.toString().replaceFirst("(?m)^hornbench: ", ""), "");
                    }
                    return reports.isEmpty()
                            ? new Page("")
                                    .paragraph(out.toString())
                                    .list("Warnings", err.toString().lines().toList())
                            : reports.getLast().page(progress);
                },
                page::show,
                page::explain);
    }
}
