package org.hornbench.formats.analysis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.efficiency.processing.Operation;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.internal.TomlSection;

/** A {@code *.analysis.toml} file: data files and how to read them, processing steps, and files to compare with. */
public final class AnalysisFile {
    public static final String ENDING = ".analysis.toml";

    public static final String CONTENT = "content";
    public static final String PATTERN = "pattern";
    public static final String CONES = "cones";
    public static final String ALTITUDE = "altitude";
    public static final String LIMIT = "vswr_limit";
    public static final String FILE = "file";
    public static final String CHECKSUM = "checksum";
    public static final String KEEP_SPIKES = "keep_spikes";
    public static final String SAME_STEPS = "same_steps";
    public static final String OPERATION = "operation";
    public static final String ENABLED = "enabled";

    /** The options of reading a file that take a value. They have the names that they have on the command line. */
    public static final List<String> READING =
            List.of("format", "sheet", "decimal", "encoding", "columns", "matrix", "port", "sweep");

    private final Path path;
    private final Map<Place, TomlSection> tables = new LinkedHashMap<>();
    private final List<String> warnings;

    private AnalysisFile(InputFile file) {
        path = file.path();
        TomlSection top = TomlSection.parse(file);
        top.allowOnly(List.of("format", CONTENT, PATTERN, CONES, ALTITUDE, LIMIT, "data", "step", "compare"));
        tables.put(Place.TOP, top);
        var text = new AnalysisText(file.text());
        for (Place.Kind kind : List.of(Place.Kind.DATA, Place.Kind.STEP, Place.Kind.COMPARE)) {
            List<TomlSection> found = top.sections(kind.heading());
            if (found.size() != text.places(kind).size()) { // an inline table could be neither edited nor moved
                throw file.error(
                        top.line(kind.heading()),
                        "These tables have no headings of their own.",
                        "Start each with [[" + kind.heading() + "]] on a line of its own.");
            }
            for (int i = 0; i < found.size(); i++) {
                tables.put(new Place(kind, i), found.get(i));
                check(new Place(kind, i));
            }
        }
        if (places(Place.Kind.DATA).isEmpty()) {
            throw file.error(1, "The analysis names no data.", "Add a line [[data]], and under it file = \"NAME\".");
        }
        warnings = file.warnings();
    }

    /**
     * Reads an analysis, but none of the files that it names.
     *
     * @throws InputException that names the file and the line
     */
    public static AnalysisFile read(InputFile file) {
        return new AnalysisFile(file);
    }

    /** Returns whether a file is an analysis, by its name or by its tables. */
    public static boolean recognises(InputFile file) {
        return file.lowerCaseName().endsWith(ENDING)
                || Pattern.compile("(?m)^format = 1$(?s:.*)^\\[\\[data]]$")
                        .matcher(file.head())
                        .find();
    }

    private void check(Place place) {
        String needed = place.kind() == Place.Kind.STEP ? OPERATION : FILE;
        if (place.kind() != Place.Kind.STEP) {
            List<String> known = new ArrayList<>(READING);
            known.addAll(List.of(FILE, KEEP_SPIKES, place.kind() == Place.Kind.DATA ? CHECKSUM : SAME_STEPS));
            table(place).allowOnly(known);
        }
        if (table(place).text(needed).filter(value -> !value.isBlank()).isEmpty()) {
            throw error(
                    place,
                    needed,
                    "This [[" + place.kind().heading() + "]] names no " + needed + ".",
                    "Add " + needed + " = \"NAME\".");
        }
    }

    private TomlSection table(Place place) {
        return Objects.requireNonNull(tables.get(place));
    }

    public Path path() {
        return path;
    }

    public List<String> warnings() {
        return warnings;
    }

    public List<Place> places(Place.Kind kind) {
        return tables.keySet().stream().filter(place -> place.kind() == kind).toList();
    }

    /** Returns a value, or the items of a list, as texts. */
    public List<String> texts(Place place, String key) {
        return table(place).texts(key);
    }

    /** Returns a declared value, if it is given. */
    public <T> Optional<T> value(Place place, Parameter<T> parameter) {
        return table(place)
                .text(parameter.key())
                .map(text -> at(
                        place, parameter.key(), () -> parameter.check(Objects.requireNonNull(parameter.parse(text)))));
    }

    /** Returns a switch, or its usual value. */
    public boolean isOn(Place place, String key, boolean usual) {
        return table(place)
                .text(key)
                .map(text -> AnalysisText.truth(text)
                        .orElseThrow(() -> error(
                                place, key, key + " cannot be " + Text.quote(text) + ".", "Write true or false.")))
                .orElse(usual);
    }

    /** Returns the file or recording that a table names, found from the analysis's own folder. */
    public Path file(Place place) {
        Path file = at(
                place,
                FILE,
                () -> RelativePaths.resolve(path, table(place).text(FILE).orElseThrow()));
        if (Files.notExists(file)) {
            throw error(
                    place, FILE, "There is no file " + file + ".", "If it has been moved or renamed, name it again.");
        }
        return file;
    }

    /** Returns the step that a table describes. */
    public Step step(Place place, Operations operations) {
        TomlSection table = table(place);
        Operation operation;
        try {
            operation = operations.operation(table.text(OPERATION).orElseThrow().strip());
        } catch (InputException e) {
            throw error(place, OPERATION, e.problem(), e.remedy().replace(" Settings follow as key=value.", ""));
        }
        try {
            return new Step(
                    operation,
                    table.values(
                            Values.of(operation.parameters()), table.keysBut(OPERATION, ENABLED), new HashMap<>()));
        } catch (InputException e) {
            throw e.about(place.blamed(e.key()));
        }
    }

    /** Does some work with one key, and places its error there. */
    public <T> T at(Place place, String key, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw error(place, key, e.problem(), e.remedy());
        }
    }

    /** Returns an error at the line of a key, or of its table. */
    public InputException error(Place place, String key, String problem, String remedy) {
        return new InputException(problem, remedy)
                .about(place.blamed(key))
                .at(path.toString(), table(place).line(key));
    }
}
