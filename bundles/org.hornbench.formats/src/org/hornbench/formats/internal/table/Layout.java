package org.hornbench.formats.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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

    static Layout find(InputFile file, Rows rows) {
        List<SampledRow> sample = new ArrayList<>();
        while (sample.size() < SAMPLE_ROWS && rows.next()) {
            sample.add(SampledRow.of(rows));
        }
        // The data are the rows of the shape that holds the most numbers in all.
        Map<String, Long> weights = new LinkedHashMap<>();
        sample.stream()
                .filter(row -> row.numbers() > 0 && !row.comment())
                .forEach(row -> weights.merge(row.shape(), row.weight(), Long::sum));
        if (weights.isEmpty()) {
            throw file.error("The file holds no rows of numbers.", "Check that it is the right file, and complete.");
        }
        String shape = Collections.max(weights.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        List<SampledRow> data = sample.stream()
                .filter(row -> row.shape().equals(shape) && !row.comment())
                .toList();
        List<SampledRow> above =
                sample.subList(0, sample.indexOf(data.getFirst())).reversed();
        if (numbersColumns(sample.getFirst(), sample)) {
            return new Layout(
                    Collections.nCopies(sample.getFirst().cells().size(), ""),
                    sample.getFirst().line(),
                    sample.getFirst().line() + 1,
                    false,
                    true);
        }
        Optional<List<String>> paired = above.stream().findFirst().flatMap(row -> row.namesOfPairs(shape.length()));
        if (paired.isPresent()) {
            return new Layout(
                    paired.get(),
                    above.getFirst().line(),
                    above.getFirst().line() + 1,
                    data.getFirst().cells().size() > shape.length(),
                    true);
        }
        return headingRow(above, data)
                .filter(row -> !row.isProse() && !row.raw().matches("(?i)!\\s*(freq|data) unit\\b.*"))
                .map(row -> headed(row, above, data))
                .orElseGet(() -> bare(above, data));
    }

    private static Optional<SampledRow> headingRow(List<SampledRow> above, List<SampledRow> data) {
        int width = data.getFirst().shape().length();

        Predicate<SampledRow> onlyWords = row -> !row.hasNumber() && !row.comment();
        Predicate<SampledRow> namesEveryColumn = row -> row.names(width).size() == width;
        Predicate<SampledRow> fits = row -> row.filled().size() >= Math.max(2, width - 1)
                && (row.isDelimited()
                        || namesEveryColumn.test(row)
                        || row.filled().size() < width
                        || isRagged(above, row));
        Predicate<SampledRow> allHaveUnits = row -> row.filled().size() > 1
                && row.filled().stream().allMatch(cell -> Heading.of(cell).hasUnit());
        // Settings such as "Points,201" end the search: what stands above them belongs to an instrument's header.
        List<SampledRow> near = above.stream()
                .takeWhile(
                        row -> row.comment() || !row.isSetting() || row.cells().size() >= width && width > 2)
                .toList();
        Optional<SampledRow> nearest =
                above.stream().filter(row -> !row.isRule()).findFirst();
        return near.stream()
                .filter(onlyWords.and(fits))
                .findFirst()
                .or(() -> near.stream()
                        .filter(row -> !row.hasNumber() && !row.isRule())
                        .filter(namesEveryColumn)
                        .findFirst())
                .or(() -> nearest.filter(row -> row.shape().startsWith("t")
                                || row.shape().contains("t")
                                        && row.names(width).size()
                                                < row.filled().size())
                        .filter(namesEveryColumn))
                .or(() -> nearest.filter(
                        onlyWords.and(row -> row.isDelimited() && row.cells().size() == width && width > 1
                                || width == 1 && row.cells().size() == 1)))
                .or(() -> nearest.filter(onlyWords.and(allHaveUnits).and(row -> mayBeSplit(data))))
                .or(() -> above.stream()
                        .filter(onlyWords.and(fits).and(allHaveUnits))
                        .findFirst());
    }

    // Decimal commas between commas leave more cells than headings; reading then refuses the first row.
    private static boolean mayBeSplit(List<SampledRow> data) {
        return data.stream().noneMatch(row -> row.raw().contains("."));
    }

    // R writes its row numbers under no heading.
    private static boolean isCounter(List<SampledRow> data) {
        return data.getFirst().raw().startsWith("\"1\"");
    }

    // Rows of several widths follow it, so it may name more columns than most of them fill.
    private static boolean isRagged(List<SampledRow> above, SampledRow heading) {
        return above.stream()
                .takeWhile(row -> row != heading)
                .anyMatch(row -> row.hasNumber()
                        && row.filled().size() == heading.filled().size());
    }

    private static Layout headed(SampledRow row, List<SampledRow> above, List<SampledRow> data) {
        int width = data.getFirst().shape().length();
        List<String> names = row.names(width);
        boolean packed = names.size() == width
                && data.stream().anyMatch(other -> other.cells().size() > width);
        int next = above.indexOf(row) + 1;
        Optional<SampledRow> upper = above.stream().skip(next).findFirst();
        if (upper.isPresent()
                && row.filled().stream().allMatch(Layout::isUnit)
                && upper.get().filled().size() >= Math.max(2, width - 1)) {
            List<String> words = upper.get().isDelimited() && !packed
                    ? upper.get().cells()
                    : upper.get().names(width);
            List<String> units = row.isDelimited() && !packed ? row.cells() : row.filled();
            boolean aligned = row.isDelimited() || units.size() == words.size();
            names = IntStream.range(0, words.size())
                    .mapToObj(i -> (words.get(i) + (aligned && i < units.size() ? " " + units.get(i) : "")).strip())
                    .toList();
            packed = words.size() == width
                    && data.stream().anyMatch(other -> other.cells().size() > width);
        } else if (row.cells().size() > row.filled().size()) {
            boolean aligned = data.stream()
                    .allMatch(other -> other.cells().size() == row.cells().size());
            packed = !aligned
                    && names.size() == width
                    && (packed || data.stream().allMatch(other -> other.cells().size() == width));
            names = packed ? names : row.cells();
        }
        if (!packed && names.size() == width - 1 && !mayBeSplit(data)) { // one column has no heading
            names = isCounter(data)
                    ? Stream.concat(Stream.of(""), names.stream()).toList()
                    : Stream.concat(names.stream(), Stream.of("")).toList();
        }
        if (upper.isPresent() && !packed && upper.get().line() == row.line() - 1) {
            names = underGroups(names, upper.get());
        }
        return new Layout(
                names,
                row.line(),
                row.line() + 1,
                packed,
                data.getFirst().shape().startsWith("9"));
    }

    // Where headings repeat, the row above tells them apart. A merged cell there stands for those to its right.
    private static List<String> underGroups(List<String> names, SampledRow upper) {
        List<String> filled = names.stream().filter(name -> !name.isEmpty()).toList();
        if (Set.copyOf(filled).size() == filled.size()
                || !upper.isDelimited()
                || upper.filled().size() < 2
                || upper.cells().size() > names.size()) {
            return names;
        }
        List<String> joined = new ArrayList<>();
        String group = "";
        for (int i = 0; i < names.size(); i++) {
            group = i < upper.cells().size() && !upper.cells().get(i).isEmpty()
                    ? upper.cells().get(i)
                    : group;
            joined.add(group.isEmpty() || names.get(i).isEmpty() ? names.get(i) : group + Heading.UNDER + names.get(i));
        }
        return joined;
    }

    private static boolean isUnit(String cell) {
        String bare = cell.replaceAll("[\\[\\]()]", "").strip();
        return bare.matches("[-\\p{L}°]*")
                && (bare.matches("-?|(?i)deg|grad|lin(ear)?|ohms?|[mµu]?[vw]")
                        || Heading.of(bare).words().size() == 1
                                && Heading.of(bare).hasUnit());
    }

    // Without headings, a row of the data's width that comes just before them is a damaged row and not a title.
    private static Layout bare(List<SampledRow> above, List<SampledRow> data) {
        SampledRow first = data.getFirst();
        int line = above.stream()
                .takeWhile(row -> row.hasNumber()
                        && row.cells().size() == first.cells().size()
                        && !row.comment()
                        && !row.isProse())
                .mapToInt(SampledRow::line)
                .min()
                .orElse(first.line());
        return new Layout(
                Collections.nCopies(first.shape().length(), ""),
                0,
                line,
                first.cells().size() > first.shape().length(),
                first.shape().startsWith("9"));
    }

    // A data frame without names heads its columns 0, 1, 2. A row of data that looks so is followed by a larger first
    // cell.
    private static boolean numbersColumns(SampledRow first, List<SampledRow> sample) {
        List<String> filled = first.filled();
        return sample.size() > 2
                && filled.size() > 1
                && sample.get(1).cells().size() == first.cells().size()
                && sample.get(1).raw().contains(".")
                && IntStream.range(0, filled.size()).allMatch(i -> filled.get(i).equals(Integer.toString(i)))
                && (filled.size() != 2
                        || first.cells().size() == 3
                        || sample.get(1).cells().getFirst().matches("-.*|0(\\.0*)?"));
    }
}
