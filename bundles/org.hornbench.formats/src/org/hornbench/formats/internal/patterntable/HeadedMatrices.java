package org.hornbench.formats.internal.patterntable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Text;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.internal.table.Rows;
import org.hornbench.formats.internal.table.Table;
import org.hornbench.formats.internal.table.TableBuilder;

/** Reads one matrix with its axes, or several in a stack, each under its title or frequency. */
final class HeadedMatrices {
    private static final String AXIS = "theta|phi|azimuth|elevation|angle|roll|frequency|f";

    private final InputFile file;
    private final MatrixAxis axis;
    private final TableBuilder table;
    private final List<Table.Note> notes = new ArrayList<>();

    /** The rows without data since the last that had some. */
    private final List<MatrixRow> above = new ArrayList<>();

    private boolean tuned;
    private double frequency = Double.NaN;
    private int size;

    HeadedMatrices(InputFile file, MatrixAxis axis) {
        this.file = file;
        this.axis = axis;
        this.table = new TableBuilder(file, axis.row().line());
    }

    Table read(Supplier<Rows> source) {
        Optional<MatrixRow> heading = Optional.empty();
        List<MatrixRow> between = new ArrayList<>();
        int lastSize = 0;
        double lastBefore = Double.NaN;
        try (Rows rows = source.get()) {
            while (rows.next()) {
                MatrixRow row = MatrixRow.of(rows);
                if (row.line() >= axis.row().line() && axis.isRepeatedBy(row)) {
                    heading = Optional.of(row);
                    between.clear();
                } else if (row.line() > axis.row().line() && axis.holds(row)) {
                    if (heading.isPresent()) {
                        start(heading.get(), between);
                    } else {
                        resume();
                    }
                    if (row.size() < axis.dataStart() + axis.width() && rows.size() < lastSize) {
                        throw row.misfit(file, axis.width() + 1);
                    }
                    // Only a row's number may stand before its angle. Anything else is a value whose own angle is
                    // damaged.
                    double before = row.number(axis.dataStart() - 2);
                    if (heading.isEmpty() && Math.abs(before - lastBefore) > 0 && before != lastBefore + 1) {
                        throw file.error(
                                axis.row().line(),
                                "This row does not give an angle for every column of the matrix below it.",
                                "Give a plain number above each.");
                    }
                    lastBefore = before;
                    lastSize = rows.size();
                    heading = Optional.empty();
                    add(row);
                } else if (row.line() > axis.row().line()
                        && !row.comment()
                        && row.count() > axis.width() / 2
                        && !row.words().matches("(?i)max|min|mean|average|total|sum|peak")) {
                    throw row.misfit(file, axis.width() + 1);
                } else {
                    (heading.isPresent() ? between : above).add(row);
                }
            }
        }
        above.stream()
                .filter(row -> !row.comment())
                .findFirst()
                .ifPresent(row -> file.warn(
                        "From line " + row.line() + " on, the rows belong to no matrix, and were passed over."));
        return table.build(notes);
    }

    // Text among the rows of a matrix may be a damaged row.
    private void resume() {
        above.stream().filter(row -> !row.comment()).findFirst().ifPresent(row -> {
            throw row.misfit(file, axis.width() + 1);
        });
        above.clear();
    }

    private void start(MatrixRow heading, List<MatrixRow> between) {
        Optional<MatrixRow> title = above.isEmpty() ? Optional.empty() : Optional.of(above.getLast());
        Optional<String> tuning = above.reversed().stream()
                .limit(3)
                .flatMap(row -> row.texts().values().stream())
                .filter(text -> PatternLabel.of(text).has("frequency")
                        && PatternLabel.of(text).frequencyHz().isEmpty())
                .findFirst();
        frequency = heading.number(axis.start() - 2);
        if (heading.texts().getOrDefault(axis.start() - 2, "").matches("\\d.*")) {
            throw file.error(
                    heading.line(),
                    "The cell before this matrix's angles is no plain number.",
                    "Write it as one, and put its unit in the title above.");
        }
        if (size == 0) {
            tuned = !Double.isNaN(frequency);
            name(between, title, tuning);
        } else if (tuned == Double.isNaN(frequency)) {
            throw file.error(
                    heading.line(),
                    "Some matrices have a number before their angles, such as a frequency, and some have none.",
                    "Give each its own.");
        }
        title.map(this::titleOf)
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> notes.add(new Table.Note(size, heading.line(), text, size == 0, false)));
        above.clear();
    }

    private String titleOf(MatrixRow row) {
        String text = IntStream.range(0, row.size())
                .mapToObj(cell -> row.texts()
                        .getOrDefault(cell, Double.isFinite(row.number(cell)) ? Text.number(row.number(cell), 12) : ""))
                .filter(cell -> !tuned || !PatternLabel.of(cell).has("frequency"))
                .collect(Collectors.joining(" "))
                .strip();
        return text.matches("(?i)horizontal") ? "ephi" : text.matches("(?i)vertical") ? "etheta" : text;
    }

    // The corner names the rows, or both axes as in "Phi\Theta". If a row below names the rows, it names the columns.
    private void name(List<MatrixRow> between, Optional<MatrixRow> title, Optional<String> tuning) {
        String corner =
                String.join(" ", axis.row().texts().headMap(axis.start()).values());
        List<String> under = between.stream()
                .findFirst()
                .map(row -> List.copyOf(row.texts().values()))
                .orElse(List.of());
        Predicate<String> isAxis = text -> PatternLabel.of(text).has(AXIS);
        List<String> halves = List.of(corner.split("\\\\+|[/|]|\\bvs\\b"));
        List<String> names = halves.size() == 2 && halves.stream().allMatch(isAxis)
                ? halves
                : !under.isEmpty() && isAxis.test(under.getFirst())
                        ? List.of(under.getFirst(), isAxis.test(corner) ? corner : "")
                        : List.of(isAxis.test(corner) ? corner : "", "");
        String values = Stream.of(
                        under.stream().skip(1).limit(1),
                        Stream.of(corner),
                        title.stream().map(MatrixRow::words))
                .flatMap(each -> each)
                .filter(text ->
                        !isAxis.test(text) && PatternLabel.of(text).has("db.*|gain|directivity|power|field|amplitude"))
                .findFirst()
                .orElse("");
        MatrixOption.given(file, 0)
                .addTo(table, "The first column", names.getFirst().strip(), true);
        MatrixOption.given(file, 1).addTo(table, "The top row", names.getLast().strip(), true);
        MatrixOption.given(file, 2).addTo(table, "The matrix", values, true);
        if (tuned) {
            table.column("The number before each matrix", tuning.orElse(""), false, "");
        }
    }

    private void add(MatrixRow row) {
        for (int i = 0; i < axis.width(); i++, size++) {
            table.row(row.line(), new double[] {
                row.number(axis.dataStart() - 1), axis.values()[i], row.number(axis.dataStart() + i), frequency
            });
        }
    }
}
