package org.hornbench.formats.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.formats.InputFile;

/**
 * Where a table's headings and data are, found from its first rows.
 *
 * @param headingLine 0 if there are no headings
 * @param packed whether empty cells are only padding, as from tabs that line columns up
 */
record Layout(List<String> headings, int headingLine, int firstDataLine, boolean packed, boolean startsWithNumber) {
    private static final int SAMPLE_ROWS = 400;

    /** A sampled row; its shape has a 9 for each number and a t for each text. */
    private record Row(int line, List<String> cells, String shape, boolean comment, String raw) {
        static Row of(Rows rows) {
            List<String> cells =
                    IntStream.range(0, rows.size()).mapToObj(rows::text).collect(Collectors.toList());
            String shape = IntStream.range(0, rows.size())
                    .mapToObj(i ->
                            !Double.isNaN(rows.number(i)) ? "9" : cells.get(i).isEmpty() ? "" : "t")
                    .collect(Collectors.joining());
            while (cells.getLast().isEmpty()) {
                cells.removeLast();
            }
            return new Row(rows.line(), cells, shape, rows.isComment(), rows.raw());
        }

        boolean hasNumber() {
            return shape.contains("9") || cells.stream().allMatch(cell -> cell.matches("[+−-]?[.,]?\\d.*"));
        }

        List<String> filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).toList();
        }
    }

    static Layout find(InputFile file, Rows rows) {
        List<Row> sample = new ArrayList<>();
        while (sample.size() < SAMPLE_ROWS && rows.next()) {
            sample.add(Row.of(rows));
        }
        // The data are the rows of the shape that holds the most numbers in all.
        Map<String, Long> weights = new LinkedHashMap<>();
        sample.stream()
                .filter(row -> row.shape.contains("9") && !row.comment)
                .forEach(row -> weights.merge(
                        row.shape, row.shape.chars().filter(c -> c == '9').count(), Long::sum));
        if (weights.isEmpty()) {
            throw file.error("The file holds no rows of numbers.", "Check that it is the right file, and complete.");
        }
        String shape = Collections.max(weights.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        List<Row> data = sample.stream()
                .filter(row -> row.shape.equals(shape) && !row.comment)
                .toList();
        List<Row> above = sample.subList(0, sample.indexOf(data.getFirst())).reversed();
        return withHeadings(above, data).orElseGet(() -> bare(above, data));
    }

    private static Optional<Layout> withHeadings(List<Row> above, List<Row> data) {
        int width = data.getFirst().shape.length();
        Predicate<Row> wideEnough = row -> row.filled().size() >= Math.max(2, width - 1);
        Predicate<Row> onlyWords = row -> !row.hasNumber() && !row.comment;
        Predicate<Row> namesEveryColumn = row -> names(row, width).size() == width;
        Predicate<Row> allHaveUnits = row -> row.filled().size() > 1
                && row.filled().stream().allMatch(cell -> Heading.of(cell).hasUnit());
        Optional<Row> nearest = above.stream().findFirst();
        Optional<Row> found = above.stream()
                .filter(onlyWords.and(wideEnough))
                .findFirst()
                .or(() -> above.stream()
                        .filter(row -> !row.hasNumber())
                        .filter(namesEveryColumn)
                        .findFirst())
                .or(() -> nearest.filter(row -> row.shape.startsWith("t")).filter(namesEveryColumn))
                // Decimal commas between commas leave more cells than headings; reading then refuses the first row.
                .or(() -> nearest.filter(onlyWords.and(allHaveUnits)));
        return found.map(row -> {
            List<String> names = names(row, width);
            boolean packed = names.size() == width && data.stream().anyMatch(other -> other.cells.size() > width);
            int next = above.indexOf(row) + 1;
            if (next < above.size()
                    && row.filled().stream().allMatch(Layout::isUnit)
                    && wideEnough.test(above.get(next))) {
                List<String> upper = above.get(next).cells;
                names = IntStream.range(0, upper.size())
                        .mapToObj(i -> upper.get(i) + (i < row.cells.size() ? " " + row.cells.get(i) : ""))
                        .toList();
            } else if (!packed && row.cells.size() > row.filled().size()) {
                packed = data.stream().allMatch(other -> other.cells.size() == width) && names.size() == width;
                names = packed ? names : row.cells;
            }
            return new Layout(
                    names, row.line, row.line + 1, packed, data.getFirst().shape.startsWith("9"));
        });
    }

    // Between blanks, a heading such as "Theta [deg]" falls apart. Try the ways in which it may have been meant.
    private static List<String> names(Row row, int width) {
        if (row.filled().size() <= width) {
            return row.filled();
        }
        String text = row.raw.replaceFirst("^\\s*(#+|!|%|//)", "").strip();
        return Stream.of("\\s{2,}|\\t", "\\s+(?![\\[(])(?![^\\[(]*[\\])])")
                .map(gap -> List.of(text.split(gap)))
                .filter(names -> names.size() == width && !text.matches(".*[,;|].*"))
                .findFirst()
                .orElse(row.filled());
    }

    private static boolean isUnit(String cell) {
        String bare = cell.replaceAll("[\\[\\]()]", "").strip();
        return bare.matches("[-\\p{L}°]*")
                && (bare.matches("-?")
                        || Heading.of(bare).words().size() == 1
                                && Heading.of(bare).hasUnit());
    }

    // Without headings, a row of the data's width that comes just before them is a damaged row and not a title.
    private static Layout bare(List<Row> above, List<Row> data) {
        Row first = data.getFirst();
        int line = above.stream()
                .takeWhile(row -> row.hasNumber() && row.cells.size() == first.cells.size() && !row.comment)
                .mapToInt(Row::line)
                .min()
                .orElse(first.line);
        return new Layout(
                Collections.nCopies(first.shape.length(), ""),
                0,
                line,
                first.cells.size() > first.shape.length(),
                first.shape.startsWith("9"));
    }
}
