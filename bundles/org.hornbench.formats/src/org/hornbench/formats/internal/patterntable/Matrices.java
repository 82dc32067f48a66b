package org.hornbench.formats.internal.patterntable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.internal.table.Rows;
import org.hornbench.formats.internal.table.Table;
import org.hornbench.formats.internal.table.TableBuilder;

/** Finds the files whose samples do not run down columns, and unrolls them into a table with a row for each. */
public final class Matrices {
    private static final int SAMPLE_ROWS = 400;
    private static final int SAMPLE_CELLS = 100_000;

    /** A table that lies along its rows has at most so many, and each is at least so long. */
    private static final int MOST_LYING = 12;

    private Matrices() {}

    /** Returns the table, or nothing if the file is an ordinary one. */
    public static Optional<Table> unroll(InputFile file, Supplier<Rows> source) {
        List<MatrixRow> sample = new ArrayList<>();
        boolean whole;
        try (Rows rows = source.get()) {
            int cells = 0;
            while (sample.size() < SAMPLE_ROWS
                    && (cells < SAMPLE_CELLS || sample.size() <= 2 * MOST_LYING)
                    && rows.next()) {
                sample.add(MatrixRow.of(rows));
                cells += rows.size();
            }
            whole = !rows.next();
        }
        List<MatrixRow> numeric =
                sample.stream().filter(row -> !row.comment() && row.count() > 0).toList();
        int width = (int) numeric.stream().mapToLong(MatrixRow::count).max().orElse(0);
        List<MatrixRow> wide =
                numeric.stream().filter(row -> row.count() > width / 2).toList();
        boolean lying = whole
                && sample.stream().noneMatch(row -> row.texts().size() > width / 2)
                && width > MOST_LYING
                && wide.size() <= MOST_LYING
                && wide.stream()
                        .allMatch(row -> row.firstOfNumbers()
                                <= (row.texts().isEmpty() ? 1 : row.texts().lastKey() + 1));
        if (!file.options().columns().stream().allMatch(entry -> entry.startsWith("levels="))) {
            return lying && wide.size() > 1 ? Optional.of(transposed(file, wide)) : Optional.empty();
        }
        boolean ranged = MatrixOption.given(file, 0).hasRange()
                || MatrixOption.given(file, 1).hasRange();
        Optional<MatrixAxis> axis = MatrixAxis.find(sample);
        if (axis.isPresent() && !axis.get().isCounter() && !ranged) {
            return Optional.of(new HeadedMatrices(file, axis.get()).read(source));
        }
        if (lying
                && wide.size() > 1
                && !ranged
                && axis.isEmpty()
                && wide.stream().anyMatch(row -> {
                    double[] numbers = row.from(row.firstOfNumbers());
                    return Profile.of(numbers.length, i -> numbers[i]).isSweep();
                })) {
            return Optional.of(transposed(file, wide));
        }
        return BareMatrix.read(file, source, sample, axis);
    }

    private static Table transposed(InputFile file, List<MatrixRow> rows) {
        var table = new TableBuilder(file, rows.getFirst().line());
        table.columns(rows.stream().map(MatrixRow::words).toList(), place -> "Row " + place);
        List<double[]> values =
                rows.stream().map(row -> row.from(row.firstOfNumbers())).toList();
        for (int i = 0; i < rows.size(); i++) {
            if (values.get(i).length != values.getFirst().length) {
                throw rows.get(i).misfit(file, values.getFirst().length);
            }
        }
        IntStream.range(0, values.getFirst().length)
                .forEach(cell -> table.row(
                        rows.getLast().line(),
                        values.stream().mapToDouble(row -> row[cell]).toArray()));
        return table.build(List.of());
    }
}
