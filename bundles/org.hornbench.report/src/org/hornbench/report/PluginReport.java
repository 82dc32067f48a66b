package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hornbench.core.InputException;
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
import org.hornbench.horn.HornType;
import org.hornbench.horn.Solver;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Drivers;
import org.hornbench.measurement.Procedure;
import org.hornbench.measurement.Procedures;
import org.hornbench.plugins.PluginFolders;
import org.hornbench.report.internal.Json;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** What is installed, by kind of service. */
public record PluginReport(
        List<Entry> hornTypes,
        List<Entry> solvers,
        List<Entry> formats,
        List<Entry> drivers,
        List<Entry> procedures,
        List<Entry> steps,
        List<PluginFolders.Jar> jars) {
    /** Lists the processing steps that ship, and none from a plug-in. */
    public static PluginReport of(Catalog catalog, Formats formats, Drivers drivers, List<PluginFolders.Jar> jars) {
        return of(catalog, formats, drivers, formats.procedures(), Operations.fromClassPath(), jars);
    }

    public static PluginReport of(
            Catalog catalog,
            Formats formats,
            Drivers drivers,
            Procedures procedures,
            Operations operations,
            List<PluginFolders.Jar> jars) {
        return new PluginReport(
                entries(catalog.hornTypes(), HornType::id, HornType::parameters),
                entries(catalog.solvers(), Solver::id, Solver::parameters),
                entries(formats.all(), FileFormat::id, format -> List.of()),
                entries(drivers.all(), Driver::id, Driver::parameters),
                entries(procedures.all(), Procedure::id, Procedure::parameters),
                entries(operations.all(), Operation::id, Operation::parameters),
                jars);
    }

    private static <T> List<Entry> entries(
            List<T> services, Function<T, String> id, Function<T, List<Parameter<?>>> parameters) {
        return services.stream()
                .map(service -> new Entry(
                        id.apply(service), bundleOf(Objects.requireNonNull(service)), parameters.apply(service)))
                .toList();
    }

    private static String bundleOf(Object service) {
        return Optional.ofNullable(FrameworkUtil.getBundle(service.getClass()))
                .map(Bundle::getSymbolicName)
                .orElse("");
    }

    /** One service, with the bundle that publishes it and the parameters that it declares. */
    public record Entry(String id, String bundle, List<Parameter<?>> parameters) {}

    private Map<String, List<Entry>> byKind() {
        Map<String, List<Entry>> kinds = new LinkedHashMap<>();
        kinds.put("horn_types", hornTypes);
        kinds.put("solvers", solvers);
        kinds.put("formats", formats);
        kinds.put("drivers", drivers);
        kinds.put("procedures", procedures);
        kinds.put("steps", steps);
        return kinds;
    }

    /** Returns a table of them all. */
    public String text() {
        return table().plain() + "\n" + files();
    }

    /** Returns a line for each jar that the user has added, and says where more may go. */
    public String files() {
        return jars.stream()
                        .map(jar -> Text.oneLine(jar.file() + ": "
                                        + (jar.problem().isEmpty() ? "Loaded." : "FAILED. " + jar.problem()))
                                + "\n")
                        .collect(Collectors.joining())
                + "Plug-ins are found in " + PluginFolders.own() + ", and by --plugin-dir.\n";
    }

    public TextTable table() {
        List<List<String>> rows = new ArrayList<>();
        byKind().forEach((kind, entries) -> entries.forEach(entry ->
                rows.add(List.of(entry.id, kind.replace('_', ' ').substring(0, kind.length() - 1), entry.bundle))));
        return new TextTable(List.of("Id", "Kind", "Bundle"), rows);
    }

    /**
     * Returns a description of one service's parameters.
     *
     * @throws InputException if none has that id
     */
    public String parameters(String id) {
        List<Entry> all = byKind().values().stream().flatMap(List::stream).toList();
        Entry found = all.stream()
                .filter(entry -> entry.id.equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Text.quote(id) + " is not installed.",
                        Text.suggest(id, all.stream().map(Entry::id).toList())));
        if (found.parameters.isEmpty()) {
            return id + " has no parameters.\n";
        }
        return found.parameters.stream()
                .map(parameter -> parameter.key() + " (" + range(parameter) + "; "
                        + defaultText(parameter)
                                .map(text -> "default " + text)
                                .orElse(parameter.required() ? "required" : "optional")
                        + ")\n    " + parameter.help() + "\n")
                .collect(Collectors.joining());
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

    public void writeJson(Writer out) throws IOException {
        Json json = Json.of("plugins");
        byKind().forEach((kind, entries) ->
                json.put(kind, entries.stream().map(PluginReport::json).toList()));
        json.put(
                        "jars",
                        jars.stream()
                                .map(jar -> Json.cells(
                                        "file", jar.file(), "bundle", jar.bundle(), "problem", jar.problem()))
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
                .put("id", entry.id)
                .put("bundle", entry.bundle)
                .put(
                        "parameters",
                        entry.parameters.stream()
                                .map(parameter -> new Json()
                                        .put("key", parameter.key())
                                        .put("help", parameter.help())
                                        .put("range", range(parameter))
                                        .put("required", parameter.required())
                                        .put("default", defaultText(parameter)))
                                .toList());
    }
}
