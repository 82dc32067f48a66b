package org.hornbench.report.plugins;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.PatternParameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.efficiency.processing.Operation;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.Formats;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Requirements;
import org.hornbench.horn.Solver;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Drivers;
import org.hornbench.measurement.Procedure;
import org.hornbench.plugins.PluginFolders;
import org.hornbench.report.Page;
import org.hornbench.report.PluginReport.Entry;
import org.hornbench.report.Report;
import org.hornbench.report.TextTable;
import org.hornbench.report.internal.Json;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * What is installed.
 *
 * @param kinds the services of each kind, in order, by their JSON key
 * @param windowOnly the jars that are idle because this run has no window
 * @param chosen the id whose parameters the text and the page show, in place of the list
 */
public record Inventory(
        Map<String, List<Entry>> kinds, List<PluginFolders.Jar> jars, List<Path> windowOnly, Optional<String> chosen)
        implements Report {
    public Inventory {
        kinds = Collections.unmodifiableMap(new LinkedHashMap<>(kinds));
    }

    /** Lists the services of the engines and of the files. */
    public static Inventory of(
            Catalog catalog, Formats formats, Drivers drivers, Operations operations, List<PluginFolders.Jar> jars) {
        return new Inventory(Map.of(), jars, List.of(), Optional.empty())
                .with("horn_types", catalog.hornTypes(), HornType::id, HornType::parameters)
                .with("solvers", catalog.solvers(), Solver::id, Solver::parameters)
                .with("formats", formats.all(), FileFormat::id, format -> List.of())
                .with("drivers", drivers.all(), Driver::id, Driver::parameters)
                .with("procedures", formats.procedures().all(), Procedure::id, Procedure::parameters)
                .with("steps", operations.all(), Operation::id, Operation::parameters)
                .with(
                        "figures",
                        catalog.figures(),
                        FigureOfMerit::id,
                        figure -> List.copyOf(Requirements.parameters(figure)));
    }

    /** Returns a copy with one more kind of service. */
    public <T> Inventory with(
            String kind,
            List<? extends T> services,
            Function<T, String> id,
            Function<T, List<Parameter<?>>> parameters) {
        Map<String, List<Entry>> more = new LinkedHashMap<>(kinds);
        more.put(
                kind,
                services.stream()
                        .map(service -> new Entry(
                                id.apply(service),
                                bundleOf(Objects.requireNonNull(service)),
                                parameters.apply(service)))
                        .toList());
        return new Inventory(more, jars, windowOnly, chosen);
    }

    /** Returns a copy that lists some of the jars as used only by the window. */
    public Inventory withWindowOnly(List<Path> files) {
        return new Inventory(kinds, jars, List.copyOf(files), chosen);
    }

    private static String bundleOf(Object service) {
        return Optional.ofNullable(FrameworkUtil.getBundle(service.getClass()))
                .map(Bundle::getSymbolicName)
                .orElse("");
    }

    /** Returns a copy that shows the parameters of one service. */
    public Inventory about(String id) {
        parameters(id); // which refuses one that is not installed
        return new Inventory(kinds, jars, windowOnly, Optional.of(id));
    }

    @Override
    public String text() {
        return chosen.map(this::parameters).orElseGet(() -> table().plain() + "\n" + files());
    }

    /** The jars that fail are named in the text, and by the front ends whatever the task. */
    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public Page page(Progress progress) {
        var page = new Page("Plug-ins");
        chosen.ifPresent(id ->
                page.list(id, parameters(id).replace("\n    ", ": ").lines().toList()));
        return page.table(table()).list("Jars", files().lines().toList());
    }

    /** Returns a line for each jar that the user has added, and says where more may go. */
    public String files() {
        return jars.stream()
                        .map(jar -> Text.oneLine(jar.file() + ": " + state(jar)) + "\n")
                        .collect(Collectors.joining())
                + "Plug-ins are found in " + PluginFolders.own() + ", and by --plugin-dir.\n";
    }

    private String state(PluginFolders.Jar jar) {
        if (!jar.problem().isEmpty()) {
            return "FAILED. " + jar.problem();
        }
        return windowOnly.contains(jar.file()) ? "Used only by the window." : "Loaded.";
    }

    private static String singular(String kind) {
        return kind.replace('_', ' ').substring(0, kind.length() - 1);
    }

    public TextTable table() {
        List<List<String>> rows = new ArrayList<>();
        kinds.forEach((kind, entries) ->
                entries.forEach(entry -> rows.add(List.of(entry.id(), singular(kind), entry.bundle()))));
        return new TextTable(List.of("Id", "Kind", "Bundle"), rows);
    }

    /**
     * Returns a description of a service's parameters. If several kinds share the id, each has a heading.
     *
     * @throws InputException if none has that id
     */
    public String parameters(String id) {
        Map<String, String> found = new LinkedHashMap<>();
        kinds.forEach((kind, entries) -> entries.stream()
                .filter(entry -> entry.id().equals(id))
                .forEach(entry -> found.put(kind, describe(entry))));
        if (found.isEmpty()) {
            List<String> known =
                    kinds.values().stream().flatMap(List::stream).map(Entry::id).toList();
            throw new InputException(Text.quote(id) + " is not installed.", Text.suggest(id, known));
        }
        return found.entrySet().stream()
                .map(each ->
                        (found.size() > 1 ? "The " + singular(each.getKey()) + " " + id + ":\n" : "") + each.getValue())
                .collect(Collectors.joining("\n"));
    }

    private static String describe(Entry entry) {
        var text = new StringBuilder();
        for (Parameter<?> parameter : entry.parameters()) {
            String need = defaultText(parameter)
                    .map(value -> "default " + value)
                    .orElse(parameter.required() ? "required" : "optional");
            text.append(parameter.key() + " (" + range(parameter) + "; " + need + ")\n    " + parameter.help() + "\n");
        }
        return text.isEmpty() ? entry.id() + " has no parameters.\n" : text.toString();
    }

    private static <T> Optional<String> defaultText(Parameter<T> parameter) {
        return parameter.defaultValue().map(parameter::format);
    }

    private static String range(Parameter<?> parameter) {
        return switch (parameter) {
            case QuantityParameter quantity ->
                quantity.format(quantity.min()) + " to " + quantity.format(quantity.max());
            case CountParameter count -> count.min() + " to " + count.max();
            case TextParameter text -> "text";
            case PatternParameter file -> "the name of a pattern file";
            case ChoiceParameter choice -> String.join(" or ", choice.choices());
            case TableParameter table ->
                "rows of "
                        + String.join(
                                ", ",
                                table.columns().stream()
                                        .map(QuantityParameter::key)
                                        .toList());
        };
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        Json json = Json.of("plugins");
        kinds.forEach((kind, entries) ->
                json.put(kind, entries.stream().map(Inventory::json).toList()));
        json.put(
                        "jars",
                        jars.stream()
                                .map(jar -> Json.cells(
                                        "file",
                                        jar.file(),
                                        "bundle",
                                        jar.bundle(),
                                        "problem",
                                        jar.problem(),
                                        "window_only",
                                        windowOnly.contains(jar.file())))
                                .toList())
                .put("results", List.of())
                .put(
                        "warnings",
                        jars.stream()
                                .filter(jar -> !jar.problem().isEmpty())
                                .map(jar -> jar.file() + ": " + jar.problem())
                                .toList())
                .writeTo(out);
    }

    private static Json json(Entry entry) {
        return new Json()
                .put("id", entry.id())
                .put("bundle", entry.bundle())
                .put(
                        "parameters",
                        entry.parameters().stream()
                                .map(parameter -> new Json()
                                        .put("key", parameter.key())
                                        .put("help", parameter.help())
                                        .put("range", range(parameter))
                                        .put("required", parameter.required())
                                        .put("default", defaultText(parameter)))
                                .toList());
    }
}
