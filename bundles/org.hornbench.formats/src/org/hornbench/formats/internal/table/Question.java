package org.hornbench.formats.internal.table;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
     * Adds a way to read the table. Its option keeps the headings that the user has given already.
     *
     * @param meaning follows "if", as in "it is a power"
     */
    public Question or(Map<Column, String> headings, String meaning) {
        Map<Integer, String> all = new TreeMap<>();
        table.columns().stream()
                .filter(Column::isGiven)
                .forEach(column -> all.put(column.place(), column.heading().text()));
        headings.forEach((column, heading) -> all.put(column.place(), heading));
        String list = all.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(","));
        return or("--columns " + (list.matches("[\\w=,.+-]*") ? list : '"' + list + '"'), meaning);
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
                        "The table begins:\n" + table.firstRows() + "\n"
                                + (options.size() > 1 ? "Give one of:" : "Give:")
                                + options.entrySet().stream()
                                        .map(way -> Text.format(
                                                "\n  %-" + widest + "s  if %s", way.getKey(), way.getValue()))
                                        .collect(Collectors.joining()));
    }
}
