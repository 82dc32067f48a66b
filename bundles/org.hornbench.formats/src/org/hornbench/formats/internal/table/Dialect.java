package org.hornbench.formats.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.formats.InputFile;

/** The separator and decimal mark of delimited text, found from its first rows. */
record Dialect(char separator, DecimalMark decimal) {
    private static final int SAMPLE_ROWS = 400;

    /** In order of preference, for files that read equally well with several. */
    private static final List<Character> SEPARATORS = List.of(';', '\t', ',', '|', TextRows.BLANKS);

    private record Sample(char separator, List<String> cells, Map<String, Integer> lines, int score) {}

    static Dialect detect(InputFile file) {
        // A separator that the file does not hold cannot win, unless there is only one column.
        Sample best = SEPARATORS.stream()
                .filter(separator -> separator == ';'
                        || separator == TextRows.BLANKS
                        || file.head().indexOf(separator) >= 0)
                .map(separator -> sample(file, separator))
                .reduce((a, b) -> b.score > a.score ? b : a)
                .orElseThrow();
        Optional<DecimalMark> decimal = file.options()
                .decimalMark()
                .map(mark -> new DecimalMark(mark, true))
                .or(() -> DecimalMark.detect(best.cells, best.separator == ';'));
        if (decimal.isEmpty()) {
            String cell = best.cells.stream()
                    .filter(text -> text.contains(","))
                    .findFirst()
                    .orElseThrow();
            throw file.error(
                    best.lines.getOrDefault(cell, 0),
                    "The comma in " + Text.quote(cell) + " could be a decimal mark or could part thousands.",
                    "Give --decimal comma or --decimal point.");
        }
        List<String> unclear = best.cells.stream()
                .filter(cell -> decimal.get().mark() == ','
                        && Double.isNaN(decimal.get().parse(cell))
                        && cell.matches("[1-9]\\d{0,2}\\.\\d{3}"))
                .toList();
        if (unclear.size() > 2 && 5 * unclear.size() > best.cells.size()) {
            throw file.error(
                    best.lines.getOrDefault(unclear.getFirst(), 0),
                    "The file has decimal commas, and the point in " + Text.quote(unclear.getFirst())
                            + " could part thousands.",
                    "If it does, give --decimal comma. If not, use one decimal mark throughout.");
        }
        return new Dialect(best.separator, decimal.get());
    }

    // The right separator leaves the most numbers. A wrong one leaves scraps such as "5;2", which count against it.
    private static Sample sample(InputFile file, char separator) {
        List<String> cells = new ArrayList<>();
        Map<String, Integer> lines = new HashMap<>();
        int score = 0;
        try (var rows = new TextRows(file, separator, new DecimalMark('.', true))) {
            for (int row = 0; row < SAMPLE_ROWS && cells.size() < 20 * SAMPLE_ROWS && rows.next(); row++) {
                List<String> texts =
                        IntStream.range(0, rows.size()).mapToObj(rows::text).toList();
                List<String> numbers =
                        texts.stream().filter(DecimalMark::couldBeNumber).toList();
                long written = numbers.size() == texts.size()
                        ? 0
                        : texts.stream().filter(WrittenCells::holdsNumber).count();
                if (numbers.size() + written > 1 && !rows.isComment()) {
                    long scraps = numbers.size() == texts.size() && !rows.raw().contains(" ")
                            ? 0
                            : texts.stream()
                                    .filter(text -> text.matches("\\d[^a-df-zA-DF-Z]*[;|\\s].*")
                                            && !WrittenCells.holdsNumber(text))
                                    .count();
                    score += numbers.size() + (int) written - 2 * (int) scraps;
                    cells.addAll(numbers);
                    numbers.forEach(number -> lines.putIfAbsent(number, rows.line()));
                } else if (texts.size() > 1 && separator != TextRows.BLANKS) {
                    score++; // a heading speaks for its separator, should no row be sound
                }
            }
        } catch (InputException unclosedQuote) {
            score--; // if this separator still wins, reading reports it
        }
        return new Sample(separator, cells, lines, score);
    }
}
