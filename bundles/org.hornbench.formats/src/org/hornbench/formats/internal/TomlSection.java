package org.hornbench.formats.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.formats.InputFile;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One table of one of our TOML files. Keys may be in any letter case, and every error names its line. */
public final class TomlSection {
    private static final java.util.regex.Pattern ASSIGNMENT =
            java.util.regex.Pattern.compile("\\s*+(\\w++)\\s*+=([^#]*+).*");

    private final InputFile file;
    private final int line;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    private record Entry(int line, Object value) {}

    private TomlSection(InputFile file, int line, Optional<TomlTable> table) {
        this.file = file;
        this.line = line;
        table.ifPresent(known -> known.keySet().forEach(key -> {
            var entry = new Entry(lineOf(known.inputPositionOf(List.of(key))), known.get(List.of(key)));
            if (entries.containsKey(key.toLowerCase(Locale.ROOT))) {
                throw file.error(entry.line, Text.quote(key) + " is given twice.", "Keep one.");
            }
            entries.put(key.toLowerCase(Locale.ROOT), entry);
        }));
    }

    private static int lineOf(@Nullable TomlPosition position) {
        return position == null ? 0 : position.line();
    }

    /** Parses a file that must state {@code format = 1}. */
    public static TomlSection parse(InputFile file) {
        return parse(file, 1);
    }

    /** Parses a file that must state a format from 1 to the newest. */
    public static TomlSection parse(InputFile file, int newest) {
        String text = file.text();
        TomlParseResult toml = Toml.parse(text);
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().getFirst();
            int line = lineOf(error.position());
            String source = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
            throw file.error(
                    line,
                    "This is not valid TOML: " + Text.oneLine(String.valueOf(error.getMessage())) + ".",
                    syntaxRemedy(source));
        }
        var top = new TomlSection(file, 1, Optional.of(toml));
        String format = top.text("format")
                .orElseThrow(() -> file.error(1, "The file does not state its format.", "Start it with format = 1."));
        if (!format.matches("[1-" + newest + "](\\.0)?")) {
            throw file.error(
                    top.line("format"),
                    "This version of Hornbench reads format " + (newest > 1 ? "1 to " : "") + newest + ", not "
                            + Text.quote(format) + ".",
                    "Open the file with the newer Hornbench that wrote it.");
        }
        return top;
    }

    // A remedy repeats the user's own value, so that it can be copied.
    private static String syntaxRemedy(String line) {
        Matcher parts = ASSIGNMENT.matcher(line);
        String value = parts.matches() ? parts.group(2).strip() : "";
        if (value.matches("\"[^\"]*\\d\"\"")) {
            return "An inch mark ends the text. Write " + parts.group(1) + " = " + value.replaceFirst("\"\"$", " in\"")
                    + ".";
        } else if (line.matches(".*[“”„‘’].*") && !value.matches("[-+.\\d].*")) {
            return "Replace the curly quotation marks with straight ones.";
        } else if (value.matches("[-+−–]?[.\\dλ¼-¾].*|\\p{L}[^\"']*")
                && !Toml.parse("a = " + value).errors().isEmpty()
                && value.length() < 60) {
            return "Put the value in quotation marks: " + parts.group(1) + " = \""
                    + Text.oneLine(value.replaceFirst("[\"”]$", " in")) + "\".";
        } else if (value.matches("\".*\\\\.*")) {
            return "A backslash is special between double quotation marks. Write / in its place, or use single ones.";
        }
        return "Write each line as key = \"value\", and give each key once.";
    }

    public Set<String> keys() {
        return entries.keySet();
    }

    /** Returns the keys other than those given. */
    public List<String> keysBut(String... others) {
        return keys().stream().filter(key -> !List.of(others).contains(key)).toList();
    }

    /** Returns the line of a key, or of the section if the key is absent. */
    public int line(String key) {
        return entries.containsKey(key) ? entries.get(key).line : line;
    }

    /** Refuses any other key, and suggests the nearest. */
    public void allowOnly(List<String> known) {
        keys().stream()
                .filter(key -> !known.contains(key))
                .min(Comparator.comparingInt(this::line))
                .ifPresent(key -> {
                    throw file.error(
                            line(key), "There is no key " + Text.quote(key) + " here.", Text.suggest(key, known));
                });
    }

    boolean isTable(String key) {
        return entries.containsKey(key) && entries.get(key).value instanceof TomlTable;
    }

    /** Returns a sub-table, which is empty if the file has none. */
    public TomlSection section(String key) {
        if (!entries.containsKey(key)) {
            return new TomlSection(file, line, Optional.empty());
        } else if (entries.get(key).value instanceof TomlTable table) {
            return new TomlSection(file, line(key), Optional.of(table));
        }
        throw file.error(
                line(key), key + " is not a table.", "Write [" + key + "] on a line of its own, and its keys below.");
    }

    /** Returns the tables that are each headed {@code [[key]]}, in order. One headed {@code [key]} serves too. */
    public List<TomlSection> sections(String key) {
        if (!entries.containsKey(key)) {
            return List.of();
        } else if (!(entries.get(key).value instanceof TomlArray array)) {
            return List.of(section(key));
        } else {
            List<TomlSection> all = new ArrayList<>();
            for (int i = 0; i < array.size(); i++) {
                if (!(array.get(i) instanceof TomlTable table)) {
                    throw file.error(
                            line(key),
                            key + " is not a table.",
                            "Write [[" + key + "]] on a line of its own, and its keys below.");
                }
                all.add(new TomlSection(file, lineOf(array.inputPositionOf(i)), Optional.of(table)));
            }
            return all;
        }
    }

    /** Returns a single value as text. */
    public Optional<String> text(String key) {
        return Optional.ofNullable(entries.get(key)).map(entry -> scalar(key, entry.value));
    }

    /** Returns a single value or a list of them as texts. */
    public List<String> texts(String key) {
        if (entries.containsKey(key) && entries.get(key).value instanceof TomlArray array) {
            return texts(key, array);
        }
        return text(key).stream().toList();
    }

    private List<String> texts(String key, TomlArray array) {
        return IntStream.range(0, array.size())
                .mapToObj(i -> scalar(key, array.get(i)))
                .toList();
    }

    private String scalar(String key, Object value) {
        if (value instanceof TomlArray || value instanceof TomlTable) {
            throw file.error(
                    line(key), key + " holds a list or table where one value belongs.", "Give a single value.");
        }
        return value.toString();
    }

    /** Runs a step that reads one key, and places its error at that key's line. */
    public <T> T at(String key, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw withEncoding(e).at(file.path().toString(), line(key));
        }
    }

    /** Sets declared parameters from the given keys, and notes their lines, and those of table rows, by key. */
    public Values values(Values start, Collection<String> keys, Map<String, Integer> lines) {
        Values values = start;
        Map<String, String> seen = new HashMap<>();
        for (String key :
                keys.stream().sorted(Comparator.comparingInt(this::line)).toList()) {
            String declared = values.declaredKey(key);
            String earlier = seen.computeIfAbsent(declared, same -> key);
            if (!earlier.equals(key)) {
                throw file.error(
                        line(key),
                        key + " gives the same dimension as " + earlier + " on line " + line(earlier) + ".",
                        "Keep one of the two.");
            }
            lines.put(key, line(key));
            lines.put(declared, line(key));
            try {
                values = values.parameter(key) instanceof TableParameter table
                                && entries.get(key).value instanceof TomlArray rows
                        ? values.withRows(key, rows(table, declared, rows, lines))
                        : values.withText(
                                key,
                                values.parameter(key) instanceof TextParameter line
                                        ? String.join(line.separator(), texts(key))
                                        : text(key).orElseThrow());
            } catch (InputException e) {
                throw withEncoding(e).at(file.path().toString(), lines.getOrDefault(e.key(), line(key)));
            }
        }
        return values;
    }

    // A sign that makes no sense may have been decoded wrongly, and an error shows no warnings.
    private InputException withEncoding(InputException error) {
        boolean guessed = file.warnings().stream().anyMatch(warning -> warning.contains(LineDecoder.NOT_UTF_8));
        return !guessed || !error.source().isEmpty() || error.problem().matches("\\p{ASCII}*")
                ? error
                : new InputException(
                                error.problem(),
                                error.remedy()
                                        + " If that is not what the file says, save it as UTF-8, or name"
                                        + " its encoding with --encoding.")
                        .about(error.key());
    }

    private List<List<String>> rows(TableParameter table, String declared, TomlArray rows, Map<String, Integer> lines) {
        List<List<String>> cells = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            lines.put(table.rowKey(i), lineOf(rows.inputPositionOf(i)));
            lines.put(declared + "[" + i + "]", lineOf(rows.inputPositionOf(i)));
            cells.add(
                    rows.get(i) instanceof TomlArray row
                            ? texts(table.key(), row)
                            : List.of(scalar(table.key(), rows.get(i))));
        }
        return cells;
    }
}
