package org.hornbench.ui.reflectometer.internal;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.app.measure.BenchSetting;
import org.hornbench.formats.Grid;
import org.hornbench.formats.sources.StatedSettings;

/**
 * The text of a plain table, whose cells are parted only when they are asked for, so that a long one is quick to edit.
 */
final class Sheet {
    private final String text;
    private final Grid head;
    /** Where each row starts, and then where the text ends. */
    private final int[] starts;

    private Sheet(String text, Grid head, int[] starts) {
        this.text = text;
        this.head = head;
        this.starts = starts;
    }

    /** Reads what {@link Grid#ofPlain} would. */
    static Optional<Sheet> of(String given) {
        String text = given.endsWith("\n") ? given : given + "\n";
        int headings = 0;
        while (text.startsWith("#", headings)) {
            headings = text.indexOf('\n', headings) + 1;
        }
        int body = text.indexOf('\n', headings) + 1;
        return Grid.ofPlain(text.substring(0, body))
                .flatMap(head -> rows(text, body, head.headings().size()).map(starts -> new Sheet(text, head, starts)));
    }

    private static Optional<int[]> rows(String text, int body, int columns) {
        IntStream.Builder starts = IntStream.builder().add(body);
        int cells = 1;
        for (int at = body; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == ',') {
                cells++;
            } else if (c == '\n' && cells == columns) {
                starts.add(at + 1);
                cells = 1;
            } else if (c == '\n' || c == ';' || c == '"' || c == '\t' || c == '#') {
                return Optional.empty();
            }
        }
        return Optional.of(starts.build().toArray());
    }

    String text() {
        return text;
    }

    List<String> headings() {
        return head.headings();
    }

    String setting(BenchSetting<?> setting) {
        return head.setting(setting.fileKey());
    }

    /** Returns the comments that state no setting. */
    List<String> remarks() {
        return head.comments().stream()
                .filter(line -> StatedSettings.parse(line, 0).isEmpty())
                .map(line -> line.substring(1).strip())
                .toList();
    }

    int size() {
        return starts.length - 1;
    }

    /** Returns the cells of a row. Those past the end are empty. */
    List<String> cells(int row) {
        return row >= size()
                ? Collections.nCopies(headings().size(), "")
                : List.of(text.substring(starts[row], starts[row + 1] - 1).split(",", -1));
    }

    boolean isEmpty(int column) {
        return IntStream.range(0, size()).allMatch(row -> cells(row).get(column).isBlank());
    }

    /** Returns the line of the file, from 1, that holds a row. */
    int line(int row) {
        return head.line(row);
    }

    int row(int line) {
        return line - head.line(0);
    }

    private Sheet with(Grid otherHead, CharSequence body) {
        return of(otherHead.text() + body).orElseThrow();
    }

    Sheet withSetting(BenchSetting<?> setting, String value) {
        return with(head.withSetting(setting.fileKey(), value), text.substring(starts[0]));
    }

    private Sheet withRows(int from, int to, Stream<List<String>> rows) {
        return with(
                head,
                text.substring(starts[0], starts[from])
                        + rows.map(cells -> String.join(",", cells) + "\n").collect(Collectors.joining())
                        + text.substring(starts[to]));
    }

    /** Returns the sheet with a block of cells put in, and rows added as needed. */
    Sheet withCells(int row, int column, List<List<String>> block) {
        int end = Math.min(size(), row + block.size());
        var part = new Grid(
                List.of(),
                headings(),
                IntStream.range(row, end).mapToObj(this::cells).toList());
        return withRows(row, end, part.withCells(0, column, block).rows().stream());
    }

    Sheet withEmptyRow(int row) {
        return withRows(row, row, Stream.of(cells(size())));
    }

    Sheet withoutRows(BitSet rows) {
        var body = new StringBuilder();
        IntStream.range(0, size())
                .filter(row -> !rows.get(row))
                .forEach(row -> body.append(text, starts[row], starts[row + 1]));
        return with(head, body);
    }

    /**
     * Returns the sheet with other columns.
     *
     * @param sources by each new heading, the present column whose cells it takes, or −1 for none
     */
    Sheet withColumns(SequencedMap<String, Integer> sources) {
        var body = new StringBuilder();
        for (int row = 0; row < size(); row++) {
            List<String> cells = cells(row);
            body.append(sources.values().stream()
                    .map(column -> column < 0 ? "" : cells.get(column))
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return with(new Grid(head.comments(), List.copyOf(sources.keySet()), List.of()), body);
    }
}
