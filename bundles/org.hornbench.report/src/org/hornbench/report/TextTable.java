package org.hornbench.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Text;

/** A small table of finished text, which a terminal, a page or a window can show. The first column names each row. */
public record TextTable(List<String> headings, List<List<String>> rows) {
    public TextTable {
        headings = headings.stream().map(Text::oneLine).toList();
        rows = rows.stream()
                .map(row -> row.stream().map(Text::oneLine).toList())
                .toList();
    }

    /** Tells whether a column reads best from the left: the first, and any of words in which no cell is a number. */
    public boolean isWords(int column) {
        return column == 0
                || rows.stream().anyMatch(row -> row.get(column).matches("\\p{L}.*"))
                        && rows.stream().noneMatch(row -> row.get(column).matches("\\P{L}*\\d.*"));
    }

    /** Returns the table in aligned columns, for a terminal. */
    public String plain() {
        List<List<String>> lines =
                Stream.concat(Stream.of(headings), rows.stream()).toList();
        int[] widths = IntStream.range(0, headings.size())
                .map(column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        List<Boolean> words =
                IntStream.range(0, widths.length).mapToObj(this::isWords).toList();
        var text = new StringBuilder();
        for (List<String> line : lines) {
            var row = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = line.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                row.append(words.get(column) ? cell + padding : padding + cell).append("  ");
            }
            text.append(row.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
