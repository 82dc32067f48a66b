package org.hornbench.formats.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One of a table's first rows, kept to find its layout.
 *
 * @param shape has a 9 for each number, a q for each number with a name or unit, and a t for each other text
 */
record SampledRow(int line, List<String> cells, String shape, boolean comment, String raw) {
    /** Between blanks, a heading such as "Theta [deg]" falls apart. These are the gaps that may have been meant. */
    private static final List<String> GAPS = List.of(
            "\\t+",
            "\\s{2,}|\\t",
            "\\s+(?![\\[(])(?![^\\[(]*[\\])])",
            "(?i)(?<!/|\\bin)\\s+(?![\\[(/]|(in|deg|degrees?|rad|db\\w{0,2}|[kmg]?hz|plane)\\b)(?![^\\[(]*[\\])])");

    static SampledRow of(Rows rows) {
        List<String> cells =
                IntStream.range(0, rows.size()).mapToObj(rows::text).collect(Collectors.toList());
        String shape = IntStream.range(0, rows.size())
                .mapToObj(i -> !Double.isNaN(rows.number(i))
                        ? "9"
                        : cells.get(i).isEmpty()
                                ? ""
                                : WrittenCells.holdsNumber(cells.get(i))
                                                || cells.get(i).matches("-?[\\d.]+j")
                                        ? "q"
                                        : "t")
                .collect(Collectors.joining());
        while (cells.getLast().isEmpty()) {
            cells.removeLast();
        }
        return new SampledRow(rows.line(), cells, shape, rows.isComment(), rows.raw());
    }

    long numbers() {
        return shape.chars().filter(c -> c != 't').count();
    }

    /** Returns how much it speaks for its shape being that of the data. A header's many settings speak little. */
    long weight() {
        return isSetting() && numbers() == 1 ? 1 : 50 * numbers();
    }

    boolean hasNumber() {
        return shape.contains("9")
                || shape.startsWith("q") && !shape.contains("t")
                || cells.stream().allMatch(cell -> cell.matches("[+−-]?[.,]?\\d.*"));
    }

    /** Returns whether it is a name and then a value. */
    boolean isSetting() {
        return shape.startsWith("t") && shape.contains("9") && !cells.getFirst().matches("[+−-]?[.,]?\\d.*");
    }

    boolean isRule() {
        return raw.matches("[-=_*+|#\\s,;]*");
    }

    /** Returns whether more than blanks parts its cells, so that each is whole and in its place. */
    boolean isDelimited() {
        return cells.stream().anyMatch(cell -> cell.isEmpty() || cell.contains(" "))
                || raw.matches(".*[,;|].*") && !cells.equals(List.of(unmarked().split("\\s+")))
                || raw.contains("\t") && !raw.strip().contains(" ");
    }

    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    private String unmarked() {
        return raw.replaceFirst("^\\s*(#+|!|%|//)", "").strip();
    }

    /** Returns its cells as so many headings, if it can be parted so. */
    List<String> names(int width) {
        String text = unmarked();
        if (filled().size() == width) {
            return filled();
        }
        // A heading may have another separator than the rows, above all in a comment.
        Stream<String> gaps = text.matches("[^(]*([,;|].*|\\).*[,;|].*)")
                ? Stream.of("\\s*[,;|]\\s*(?![^(]*\\))", "\\t+", "\\s{2,}")
                : Stream.empty();
        return Stream.concat(
                        filled().size() == 1 || !isDelimited() ? gaps : Stream.empty(),
                        isDelimited() && filled().size() > 1 ? Stream.empty() : GAPS.stream())
                .filter(gap -> text.length() < 2000)
                .map(gap -> List.of(text.split(gap)))
                .filter(names -> names.size() == width)
                .filter(names -> filled().size() > 1 && (comment || !text.matches(".*[,;|].*"))
                        || names.stream().anyMatch(name -> Heading.of(name).hasUnit()))
                .findFirst()
                .orElse(filled());
    }

    /** Returns whether it is a title whose words happen to be as many as the columns. */
    boolean isProse() {
        return cells.size() > 3
                && !isDelimited()
                && raw.strip().matches("[\\p{L}\\d.:#!%-]++( [\\p{L}\\d.:-]++)++")
                && !shape.matches("t[9q]+")
                && cells.stream()
                        .noneMatch(cell -> cell.matches(
                                "(?iu)(the?ta|phi|ang|az|el|deg|freq|s\\d|winkel|pos|[θφ]).*|[a-z]|re|im|th|db.?"));
    }

    /**
     * Returns its cells as headings, if after some names each number stands over two columns, such as a level and a
     * phase.
     */
    Optional<List<String>> namesOfPairs(int width) {
        int names = shape.indexOf('9');
        return shape.matches("t++9{2,}+") && names + 2 * (shape.length() - names) == width
                ? Optional.of(Stream.concat(
                                filled().stream().limit(names),
                                filled().stream().skip(names).flatMap(number -> Stream.of(number, "")))
                        .toList())
                : Optional.empty();
    }
}
