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
        var text = new StringBuilder();
        for (List<String> line : lines) {
            var row = new StringBuilder(line.getFirst())
                    .append(" ".repeat(widths[0] - line.getFirst().length()));
            for (int column = 1; column < widths.length; column++) {
                row.append(" ".repeat(2 + widths[column] - line.get(column).length()))
                        .append(line.get(column));
            }
            text.append(row.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
