package org.hornbench.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.NamedColumns;
import org.hornbench.formats.internal.table.PastedText;
import org.hornbench.formats.internal.table.Table;
import org.hornbench.formats.sources.StatedSettings;

/** A small table as cells of text, for showing and editing. */
public record Grid(List<String> comments, List<String> headings, List<List<String>> rows) {
    public Grid {
        comments = List.copyOf(comments);
        headings = List.copyOf(headings);
        rows = rows.stream().map(List::copyOf).toList();
    }

    /** Reads the first rows of any table, as the readers of data see it. */
    public static Grid preview(InputFile file, int mostRows) {
        Table table = NamedColumns.read(PastedText.of(file).map(file::unwrapped).orElse(file))
                .table();
        // An empty column keeps its place, since options name columns by their numbers.
        Map<Integer, Column> filled =
                table.columns().stream().collect(Collectors.toMap(Column::place, column -> column));
        Function<Function<Column, String>, List<String>> cells = text -> IntStream.rangeClosed(
                        1,
                        filled.keySet().stream().mapToInt(place -> place).max().orElse(0))
                .mapToObj(place ->
                        Optional.ofNullable(filled.get(place)).map(text).orElse(""))
                .toList();
        return new Grid(
                List.of(),
                cells.apply(column -> column.heading().text()),
                IntStream.range(0, Math.min(mostRows, table.size()))
                        .mapToObj(row -> cells.apply(column -> column.text(row)))
                        .toList());
    }

    /**
     * Reads text that {@link #text()} would write again with nothing lost: comments, headings, then rows with commas.
     */
    public static Optional<Grid> ofPlain(String text) {
        List<String> comments =
                text.lines().takeWhile(line -> line.startsWith("#")).toList();
        List<List<String>> lines = text.lines()
                .skip(comments.size())
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        boolean plain = !lines.isEmpty()
                && lines.getFirst().size() > 1
                && text.lines().skip(comments.size()).noneMatch(line -> line.matches(".*[;\"\t#].*"))
                && lines.stream().allMatch(row -> row.size() == lines.getFirst().size());
        return plain
                ? Optional.of(new Grid(comments, lines.getFirst(), lines.subList(1, lines.size())))
                : Optional.empty();
    }

    public String text() {
        return Stream.concat(
                        comments.stream(),
                        Stream.concat(Stream.of(headings), rows.stream()).map(cells -> String.join(",", cells)))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /** Returns the line of {@link #text()}, from 1, that holds a row. */
    public int line(int row) {
        return comments.size() + 2 + row;
    }

    /** Returns the value of a comment such as "# guide = WR284", or an empty string. */
    public String setting(String key) {
        return comments.stream()
                .flatMap(line -> stated(line, key).stream())
                .findFirst()
                .orElse("");
    }

    // The text is as it was typed, so that a field does not change under the user's hands.
    private static Optional<String> stated(String comment, String key) {
        return StatedSettings.parse(comment, 0)
                .filter(setting -> setting.key().equalsIgnoreCase(key))
                .map(setting -> comment.substring(comment.indexOf('=') + 1).strip());
    }

    public Grid withSetting(String key, String value) {
        Stream<String> others =
                comments.stream().filter(line -> stated(line, key).isEmpty());
        return new Grid(
                Stream.concat(
                                others,
                                Stream.of("# " + key + " = " + Text.oneLine(value))
                                        .filter(line -> !value.isBlank()))
                        .toList(),
                headings,
                rows);
    }

    /** Returns the grid with a block of cells put in, and rows added as needed. A decimal comma becomes a point. */
    public Grid withCells(int row, int column, List<List<String>> block) {
        List<List<String>> changed = new ArrayList<>(rows);
        for (int i = 0; i < block.size(); i++) {
            while (changed.size() <= row + i) {
                changed.add(Collections.nCopies(headings.size(), ""));
            }
            List<String> cells = new ArrayList<>(changed.get(row + i));
            if (column + block.get(i).size() > cells.size()) {
                throw new InputException(
                        "These cells run past the last column.", "Add columns, or start further left.");
            }
            for (int j = 0; j < block.get(i).size(); j++) {
                cells.set(
                        column + j,
                        Text.oneLine(block.get(i).get(j)).replace(',', '.').replaceAll("[;\"#]|^[=@]+", ""));
            }
            changed.set(row + i, cells);
        }
        return new Grid(comments, headings, changed);
    }

    /** Returns the grid under other headings. Each column that keeps its heading keeps its cells. */
    public Grid withHeadings(List<String> others) {
        return new Grid(
                comments,
                others,
                rows.stream()
                        .map(row -> others.stream()
                                .map(name -> headings.contains(name) ? row.get(headings.indexOf(name)) : "")
                                .toList())
                        .toList());
    }

    public Grid withoutRow(int row) {
        return new Grid(
                comments,
                headings,
                IntStream.range(0, rows.size())
                        .filter(i -> i != row)
                        .mapToObj(rows::get)
                        .toList());
    }
}
