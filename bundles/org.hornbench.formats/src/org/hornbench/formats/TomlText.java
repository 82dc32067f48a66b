package org.hornbench.formats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.TextParameter;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads and changes single values in the text of a TOML file, and leaves every other character as it was. */
public final class TomlText {
    private final String text;
    private final TomlParseResult toml;

    public TomlText(String text) {
        this.text = text;
        toml = Toml.parse(text);
    }

    public boolean isValid() {
        return !toml.hasErrors();
    }

    // A path of tables is parted by dots; the empty one is the top.
    private Optional<TomlTable> table(String section) {
        Optional<TomlTable> table = Optional.of(toml);
        for (String name : section.isEmpty() ? new String[0] : section.split("\\.")) {
            table = table.flatMap(outer -> spelling(outer, name).map(key -> outer.get(List.of(key))))
                    .filter(TomlTable.class::isInstance)
                    .map(TomlTable.class::cast);
        }
        return table;
    }

    private static Optional<String> spelling(TomlTable table, String key) {
        return table.keySet().stream().filter(key::equalsIgnoreCase).findFirst();
    }

    /** Returns the keys of a section, in the order of the file. */
    public List<String> keys(String section) {
        return table(section)
                .map(table -> table.keySet().stream()
                        .sorted(Comparator.comparingInt(key -> offset(table, key)))
                        .toList())
                .orElse(List.of());
    }

    /** Returns a value as a person would type it, or an empty string. A table's rows are parted by semicolons. */
    public String get(String section, Parameter<?> parameter) {
        return table(section)
                .flatMap(table -> spelling(table, parameter.key()).map(key -> table.get(List.of(key))))
                .map(value -> typed(
                        value,
                        parameter instanceof TextParameter line
                                ? line.separator()
                                : parameter instanceof TableParameter ? "; " : ", "))
                .orElse("");
    }

    /** Returns the line of a key, from 1, or 0 if it is absent. */
    public int line(String section, Parameter<?> parameter) {
        return table(section)
                .flatMap(table -> spelling(table, parameter.key()).map(key -> table.inputPositionOf(List.of(key))))
                .map(position -> Objects.requireNonNull(position).line())
                .orElse(0);
    }

    private static String typed(Object value, String separator) {
        return value instanceof TomlArray array
                ? IntStream.range(0, array.size())
                        .mapToObj(i -> typed(array.get(i), ", "))
                        .collect(Collectors.joining(separator))
                : value instanceof Double number ? Text.number(number, 15) : value.toString();
    }

    /**
     * Returns the text with one value set, or without it if the value is blank.
     *
     * @throws InputException if the text is not valid, or is laid out in a way that this cannot change
     */
    public String with(String section, Parameter<?> parameter, String typed) {
        String literal = parameter instanceof TableParameter table
                ? DesignWriter.rows(table, typed)
                : parameter.key().equals("roles")
                        ? "["
                                + Arrays.stream(typed.split(","))
                                        .map(role -> DesignWriter.quote(role.strip()))
                                        .collect(Collectors.joining(", "))
                                + "]"
                        : DesignWriter.literal(typed.strip());
        return withLiteral(section, parameter.key(), typed.isBlank() ? "" : literal);
    }

    /** Sets a value that stays a text even if it looks like a number, as a file's name may. */
    public String withText(String section, String key, String value) {
        return withLiteral(section, key, value.isBlank() ? "" : DesignWriter.quote(value));
    }

    /** Sets a switch, or leaves it out if it has its usual value. */
    public String withSwitch(String section, String key, boolean on, boolean usual) {
        return withLiteral(section, key, on == usual ? "" : Boolean.toString(on));
    }

    private String withLiteral(String section, String name, String literal) {
        Optional<Integer> start =
                table(section).flatMap(keys -> spelling(keys, name).map(key -> offset(keys, key)));
        String changed = text;
        if (start.isPresent()) {
            int from = valueStart(start.get());
            int to = valueEnd(from);
            changed = literal.isEmpty()
                    ? without(start.get(), to)
                    : text.substring(0, from) + literal + text.substring(to);
        } else if (!literal.isEmpty()) {
            String bare = name.matches("[\\w-]+") ? name : DesignWriter.quote(name);
            changed = withLine(section, bare + " = " + literal + "\n");
        }
        if (!isValid() || !new TomlText(changed).isValid()) {
            throw new InputException("The form cannot change this file as it stands.", "Edit it under Source.");
        }
        return changed;
    }

    /** Returns the text without a section that has a heading of its own. */
    public String withoutSection(String section) {
        Matcher heading = heading(section);
        return heading.find()
                ? text.substring(0, heading.start()) + text.substring(endOfKeys(section, heading.end()))
                : text;
    }

    private Matcher heading(String section) {
        return java.util.regex.Pattern.compile("(?im)^\\h*\\[\\h*\\Q" + section + "\\E\\h*].*\\n?")
                .matcher(text);
    }

    private int offset(TomlTable table, String key) {
        TomlPosition position = Objects.requireNonNull(table.inputPositionOf(List.of(key)));
        int at = 0;
        for (int line = 1; line < position.line(); line++) {
            at = text.indexOf('\n', at) + 1;
        }
        return text.offsetByCodePoints(at, position.column() - 1);
    }

    private int valueStart(int keyStart) {
        int at = text.indexOf('=', keyStart) + 1;
        while (text.charAt(at) == ' ' || text.charAt(at) == '\t') {
            at++;
        }
        return at;
    }

    private int valueEnd(int start) {
        int depth = 0;
        int end = start;
        for (int at = start; at < text.length() && (depth > 0 || "#,}\n".indexOf(text.charAt(at)) < 0); ) {
            char c = text.charAt(at);
            depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
            at = c == '"' || c == '\'' ? stringEnd(at) : c == '#' ? lineEnd(at) : at + 1;
            end = Character.isWhitespace(c) ? end : at;
        }
        return end;
    }

    private int stringEnd(int start) {
        String mark = text.substring(start, start + 1);
        String closing = text.startsWith(mark.repeat(3), start) ? mark.repeat(3) : mark;
        int at = start + closing.length();
        while (at < text.length() && !text.startsWith(closing, at)) {
            at += mark.equals("\"") && text.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(text.length(), at + closing.length());
    }

    private int lineEnd(int at) {
        return text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
    }

    // A comment on the line stays.
    private String without(int start, int end) {
        String rest = text.substring(end, lineEnd(end)).stripLeading();
        return text.substring(0, text.lastIndexOf('\n', start) + 1) + rest + text.substring(lineEnd(end));
    }

    private int endOfKeys(String section, int from) {
        TomlTable table = table(section).orElseThrow();
        return table.keySet().stream()
                .filter(key -> !(table.get(List.of(key)) instanceof TomlTable))
                .mapToInt(key -> lineEnd(valueEnd(valueStart(offset(table, key)))))
                .max()
                .orElse(from);
    }

    private String withLine(String section, String line) {
        Matcher heading = heading(section);
        if (!section.isEmpty() && !heading.find()) {
            return text.stripTrailing() + "\n\n[" + section + "]\n" + line;
        }
        int at = endOfKeys(section, section.isEmpty() ? 0 : heading.end());
        return text.substring(0, at) + (at == 0 || text.charAt(at - 1) == '\n' ? "" : "\n") + line + text.substring(at);
    }
}
