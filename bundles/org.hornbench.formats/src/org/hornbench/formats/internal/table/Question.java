package org.hornbench.formats.internal.table;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;

/** The error for a table that can be read in several ways. It shows the first rows, and the option for each way. */
public final class Question {
    private final Table table;
    private final String problem;
    private final Map<String, String> options = new LinkedHashMap<>();

    public Question(Table table, String problem) {
        this.table = table;
        this.problem = problem;
    }

    /**
     * Adds a way to read the table: with these headings.
     *
     * @param meaning follows "if", as in "it is a power"
     */
    public Question or(Map<Column, String> headings, String meaning) {
        return or(option(table, headings), meaning);
    }

    /** Returns the option that gives columns these headings, and keeps those that the user has given already. */
    public static String option(Table table, Map<Column, String> headings) {
        return option(table, headings, levels(table));
    }

    /** Returns the scale that the user has given for the levels that state none. */
    public static Optional<String> levels(Table table) {
        return table.file().options().columns().stream()
                .map(String::strip)
                .filter(entry -> entry.startsWith(GivenHeadings.LEVELS))
                .map(entry -> entry.substring(GivenHeadings.LEVELS.length()))
                .findFirst();
    }

    /** Adds a way to read the table: with this scale for the levels that state none. */
    public Question orLevels(String scale, String meaning) {
        return or(option(table, Map.of(), Optional.of(scale)), meaning);
    }

    private static String option(Table table, Map<Column, String> headings, Optional<String> levels) {
        boolean matrix = table.columns().getFirst().isOfMatrix();
        String named = table.columns().stream()
                .filter(column -> matrix ? column.isOfMatrix() : column.isGiven() || headings.containsKey(column))
                .map(column -> !matrix
                        ? column.place() + "="
                                + headings.getOrDefault(column, column.heading().text())
                        : headings.containsKey(column)
                                ? headings.get(column) + column.matrixEntry().replaceFirst("^[^=]*", "")
                                : column.matrixEntry())
                .collect(Collectors.joining(","));
        String list = Stream.concat(
                        Stream.of(named),
                        levels.filter(any -> !matrix).map(scale -> GivenHeadings.LEVELS + scale).stream())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(","));
        return (matrix ? "--matrix " : "--columns ") + (list.matches("[\\w=,.:+-]*") ? list : '"' + list + '"');
    }

    /** Adds a way that another option chooses. */
    public Question or(String option, String meaning) {
        options.put(option, meaning);
        return this;
    }

    public InputException error() {
        int widest = options.keySet().stream().mapToInt(String::length).max().orElse(1);
        return table.file()
                .error(
                        table.headingLine() > 0 || table.size() == 0 ? table.headingLine() : table.lines()[0],
                        problem,
                        (table.columns().stream()
                                                .anyMatch(column ->
                                                        !column.origin().isEmpty())
                                        ? "As a table it begins:\n"
                                        : "The table begins:\n")
                                + table.firstRows() + "\n" + (options.size() > 1 ? "Give one of:" : "Give:")
                                + options.entrySet().stream()
                                        .map(way -> Text.format(
                                                "\n  %-" + widest + "s  if %s", way.getKey(), way.getValue()))
                                        .collect(Collectors.joining()));
    }
}
