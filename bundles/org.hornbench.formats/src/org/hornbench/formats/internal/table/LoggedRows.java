package org.hornbench.formats.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.hornbench.formats.internal.Numbers;

/** A program's log, in which each line names its own values: "freq = 1.8  Z: (19 +j 706)". */
public final class LoggedRows {
    private static final int LONGEST_LINE = 500;
    private static final int FEWEST_ROWS = 5;
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\p{L}\\d._])[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern CLOCK = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT?|\\d\\d?:\\d\\d:\\d\\d(?:[.,]\\d++)?");
    private static final Pattern IMAGINARY = Pattern.compile("(?<=\\d)\\s*+([-+])\\s*+j\\s*+([-+]?)(?=[\\d.])");
    private static final Pattern UNIT = Pattern.compile(
            "(?i)\\s*+(°|deg(?:rees?)?|rad|db\\p{L}{0,2}|[kmg]?hz|ohms?|[mµ]?[vw])(?![\\p{L}\\d]|\\s*+[=:])");

    private LoggedRows() {}

    /** Returns the lines of the commonest form as a table, if the file is such a log. */
    public static Optional<Table> read(InputFile file) {
        if (file.startsWith("PK\3\4")) {
            return Optional.empty();
        }
        if (file.head()
                        .lines()
                        .limit(400)
                        .filter(line -> line.contains("=") || line.contains(":"))
                        .count()
                < FEWEST_ROWS) {
            return Optional.empty();
        }
        Map<List<String>, Long> forms = file.head()
                .lines()
                .limit(400)
                .map(LoggedRows::form)
                .filter(form -> form.size() > 1)
                .collect(Collectors.groupingBy(form -> form, LinkedHashMap::new, Collectors.counting()));
        long all = forms.values().stream().mapToLong(Long::longValue).sum();
        return forms.entrySet().stream()
                .filter(form ->
                        form.getValue() >= FEWEST_ROWS && 2 * form.getValue() >= all && namesItsValues(form.getKey()))
                .findFirst()
                .map(form -> read(file, form.getKey()));
    }

    private static String plain(String line) {
        return line.length() > LONGEST_LINE
                ? ""
                : IMAGINARY
                        .matcher(CLOCK.matcher(line).replaceAll(""))
                        .replaceAll(found -> " j "
                                + (found.group(1).equals("-") == found.group(2).equals("-") ? "" : "-"));
    }

    // The texts before, between and after the numbers.
    private static List<String> form(String line) {
        return Arrays.stream(NUMBER.split(plain(line), -1))
                .map(gap -> gap.strip().replaceAll("\\s+", " "))
                .toList();
    }

    // A comma alone between numbers may be a decimal mark, which the general reader knows.
    private static boolean namesItsValues(List<String> form) {
        return !form.contains(",")
                && !form.getFirst().matches("[#!%].*")
                && form.stream()
                                .limit(form.size() - 1L)
                                .filter(gap -> gap.matches(".*\\p{L}[\\d)\\]\"']*+ ?[=:] ?[(\\[]?"))
                                .count()
                        > 1;
    }

    private static List<String> headings(List<String> form) {
        List<String> headings = new ArrayList<>();
        for (int i = 0; i < form.size(); i++) {
            Matcher unit = UNIT.matcher(form.get(i));
            boolean ends = i > 0 && unit.lookingAt();
            if (ends) {
                headings.set(i - 1, headings.get(i - 1) + " " + unit.group(1));
            }
            String name = form.get(i)
                    .substring(ends ? unit.end() : 0)
                    .replaceAll("[^\\p{L}\\d_°]+", " ")
                    .strip();
            if (i > 0 && name.equals("j")) {
                name = headings.get(i - 1) + " im";
                headings.set(i - 1, headings.get(i - 1) + " re");
            }
            headings.add(name);
        }
        return headings.subList(0, form.size() - 1);
    }

    private static Table read(InputFile file, List<String> form) {
        var table = new TableBuilder(file, 0);
        table.columns(headings(form), place -> "");
        List<Table.Note> notes = new ArrayList<>();
        int size = 0;
        int stray = 0;
        try (Lines lines = file.lines()) {
            while (lines.nextFilled()) {
                List<String> own = form(lines.text());
                if (own.equals(form)) {
                    table.row(
                            lines.number(),
                            NUMBER.matcher(plain(lines.text()))
                                    .results()
                                    .mapToDouble(found -> Numbers.parse(found.group()))
                                    .toArray());
                    size++;
                } else if (notes.size() < TableReader.MOST_NOTES) {
                    notes.add(new Table.Note(size, lines.number(), lines.text(), true, false));
                    stray = stray == 0 && own.size() >= (size > 0 ? 2 : form.size()) ? lines.number() : stray;
                }
            }
        }
        if (stray > 0) {
            file.warn("Lines of another form than the rest are not used, from line " + stray + " on.");
        }
        file.describeRearranged();
        file.describe("each line names its values, which are taken as columns");
        return table.build(notes);
    }
}
