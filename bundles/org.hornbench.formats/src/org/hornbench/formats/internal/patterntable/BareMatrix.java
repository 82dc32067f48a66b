package org.hornbench.formats.internal.patterntable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.internal.table.Rows;
import org.hornbench.formats.internal.table.Table;
import org.hornbench.formats.internal.table.TableBuilder;

/** A matrix, column or row of levels whose angles the file does not give. Its shape may, and else the user must. */
final class BareMatrix {
    /** Fewer columns are taken for a table. */
    private static final int NARROWEST = 12;

    private final InputFile file;
    private final List<MatrixRow> rows;
    private final int skipped;
    private final String heading;

    private BareMatrix(InputFile file, List<MatrixRow> rows, int skipped, String heading) {
        this.file = file;
        this.rows = rows;
        this.skipped = skipped;
        this.heading = heading;
    }

    /** @param counter the row that numbers the columns, if there is one */
    static Optional<Table> read(
            InputFile file, Supplier<Rows> source, List<MatrixRow> sample, Optional<MatrixAxis> counter) {
        List<MatrixRow> data = sample.stream()
                .filter(row -> !row.comment()
                        && row.texts().isEmpty()
                        && row.count() > 0
                        && row.line() > counter.map(axis -> axis.row().line()).orElse(0))
                .toList();
        if (data.isEmpty()
                || 2 * data.size()
                        < sample.stream()
                                .filter(row -> !row.comment() && row.count() > 0)
                                .count()) {
            return Optional.empty();
        }
        int width = data.get(data.size() / 2).size();
        MatrixRow first =
                data.stream().filter(row -> row.size() == width).findFirst().orElseThrow();
        Optional<MatrixRow> title = sample.stream()
                .takeWhile(row -> row != first)
                .reduce((a, b) -> b)
                .filter(row -> row.count() == 0);
        Profile leading = Profile.of(data.size(), row -> data.get(row).number(0));
        boolean hasAngles =
                leading.isSweep() && (leading.isRegular() || leading.spansAngles() && leading.largest() > 80);
        boolean asked = !file.options().matrix().isEmpty();
        if (!asked
                && width > 1
                && counter.isEmpty()
                && (width < NARROWEST
                        || title.filter(row -> row.texts().size() > width / 2).isPresent()
                        || data.size() > 1
                                && (hasAngles
                                        || IntStream.range(1, 4)
                                                .mapToObj(cell -> Profile.of(
                                                        data.size(),
                                                        row -> data.get(row).number(cell)))
                                                .anyMatch(each ->
                                                        each.isSweep() && each.isRegular() && each.spansAngles())))) {
            return Optional.empty();
        }
        boolean indexed = counter.isPresent()
                && leading.isCounter()
                && counter.get().row().firstOfNumbers() > 0;
        boolean ownAngles = width > 1
                && (asked
                        ? !MatrixOption.given(file, 0).hasRange()
                                && MatrixOption.given(file, 1).hasRange()
                        : hasAngles && !indexed);
        if (!asked && (ownAngles || counter.isPresent() && width < NARROWEST)) {
            return Optional.empty();
        }
        var matrix = new BareMatrix(
                file,
                all(file, source, first, width),
                indexed || ownAngles ? 1 : 0,
                title.filter(row -> width == 1).map(MatrixRow::words).orElse(""));
        return Optional.of(width == 1 || matrix.rows.size() == 1 ? matrix.cut() : matrix.grid(ownAngles));
    }

    private static List<MatrixRow> all(InputFile file, Supplier<Rows> source, MatrixRow first, int width) {
        List<MatrixRow> all = new ArrayList<>();
        try (Rows rows = source.get()) {
            while (rows.next()) {
                MatrixRow row = MatrixRow.of(rows);
                if (row.line() < first.line() || row.comment()) {
                    continue;
                }
                if (row.size() != width || !row.texts().isEmpty()) {
                    throw row.misfit(file, width);
                }
                if ((long) all.size() * width > 13_000_000 || all.size() > 1_000_000) {
                    throw file.error(row.line(), "The matrix is too large.", "Split it, or thin it.");
                }
                all.add(row);
            }
        }
        return all;
    }

    // Levels in dB are compared as fields, since deep ones vary widely and mean little.
    private static double spread(DoubleStream levels, DoubleSummaryStatistics whole) {
        DoubleSummaryStatistics range = levels.filter(level -> !Double.isNaN(level))
                .map(level ->
                        whole.getMin() < 0 ? Physics.powerRatio((level - whole.getMax()) / 2) : level / whole.getMax())
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private Table cut() {
        double[] levels = rows.stream()
                .flatMapToDouble(row -> Arrays.stream(row.numbers()))
                .toArray();
        MatrixOption angle = MatrixOption.given(file, 0);
        if (!angle.hasRange()) {
            int count = levels.length;
            if (count < NARROWEST) {
                throw file.error(
                        rows.getFirst().line(),
                        "The file holds only " + count + (count == 1 ? " number" : " numbers") + ", and no angles.",
                        "Check that it is the right file, and complete.");
            }
            angle = turn("angle", count, count % 2 == 1);
            if (count != 360 && count != 361 && count != 721) {
                throw ask(
                        "The file holds " + count + " values and no angles.",
                        Map.of(
                                angle.toString(),
                                "they go once round",
                                MatrixOption.of("angle", -90, 90).toString(),
                                "they cover the front half",
                                MatrixOption.of("angle", 0, 180).toString(),
                                "they run from 0° to 180°"));
            }
            file.warn("The file gives no angles. Its " + count
                    + " values are taken to go once round in even steps from 0°. If"
                    + " they do not, give --matrix angle=FIRST:LAST.");
        }
        var table = new TableBuilder(file, 0);
        angle.addTo(table, "The order of the values", "angle", true);
        MatrixOption.given(file, 1).addTo(table, rows.size() == 1 ? "The row" : "The column", heading, true);
        double[] angles = angle.angles(levels.length);
        IntStream.range(0, levels.length)
                .forEach(i ->
                        table.row(rows.get(rows.size() == 1 ? 0 : i).line(), new double[] {angles[i], levels[i]}));
        return table.build(List.of());
    }

    private static MatrixOption turn(String name, int count, boolean closed) {
        return MatrixOption.of(name, 0, closed ? 360 : 360 - 360.0 / count);
    }

    private Table grid(boolean ownAngles) {
        int width = rows.getFirst().size() - skipped;
        MatrixOption down = MatrixOption.given(file, 0);
        MatrixOption across = MatrixOption.given(file, 1);
        boolean given = across.hasRange() && (down.hasRange() || ownAngles);
        if (!given) {
            List<MatrixOption> axes = byShape(width);
            down = axes.getFirst();
            across = axes.getLast();
        }
        var table = new TableBuilder(file, 0);
        down.addTo(table, ownAngles ? "The first column" : "The order of the rows", "", true);
        across.addTo(table, "The order of the columns", "", true);
        MatrixOption.given(file, 2).addTo(table, "The matrix", "", true);
        double[] rowAngles =
                ownAngles ? rows.stream().mapToDouble(row -> row.number(0)).toArray() : down.angles(rows.size());
        double[] columnAngles = across.angles(width);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < width; column++) {
                table.row(
                        rows.get(row).line(), new double[] {rowAngles[row], columnAngles[column], level(row, column)});
            }
        }
        return table.build(List.of());
    }

    private double level(int row, int column) {
        return rows.get(row).number(skipped + column);
    }

    // On a whole sphere the first and last line of the matrix are poles, and it has twice as many steps in φ as in θ.
    private List<MatrixOption> byShape(int width) {
        int height = rows.size();
        DoubleSummaryStatistics whole = rows.stream()
                .flatMapToDouble(row -> Arrays.stream(row.from(skipped)))
                .filter(Double::isFinite)
                .summaryStatistics();
        boolean byRows = height < width;
        int thetas = Math.min(height, width);
        int phis = Math.max(height, width);
        IntToDoubleFunction ring = theta -> spread(
                IntStream.range(0, phis).mapToDouble(phi -> byRows ? level(theta, phi) : level(phi, theta)), whole);
        boolean sphere = phis / 2 == thetas - 1 || phis == 2 * thetas;
        Function<Integer, MatrixOption> polar = count -> MatrixOption.of(
                "theta", 0, sphere && phis == 2 * count && 180 % count == 0 ? 180 - 180.0 / count : 180);
        Function<Integer, MatrixOption> around =
                count -> turn("phi", count, count % 2 == 1 && 360 % count != 0 || 3600 % count != 0);
        List<MatrixOption> thetaDown = List.of(polar.apply(height), around.apply(width));
        List<MatrixOption> phiDown = List.of(around.apply(height), polar.apply(width));
        Function<List<MatrixOption>, String> option = axes -> axes.getFirst() + "," + axes.getLast();
        // The rim of a hemisphere may be as steady as a pole, but only where the field has died away.
        double[] last = IntStream.range(0, phis)
                .mapToDouble(phi -> byRows ? level(thetas - 1, phi) : level(phi, thetas - 1))
                .sorted()
                .toArray();
        boolean pole = whole.getMin() < 0
                ? last[phis - 1] - last[0] < 0.5 && last[0] > whole.getMin() + 3
                : last[0] > 0.9 * last[phis - 1] && last[0] > 2 * whole.getMin();
        if (!sphere || ring.applyAsDouble(0) > 0.06 || !pole) {
            MatrixOption front = MatrixOption.of("theta", 0, 90);
            throw ask(
                    "The file is a matrix of " + height + " rows and " + width + " columns, and gives no angles.",
                    Map.of(
                            option.apply(thetaDown),
                            "each row is one θ of a whole sphere",
                            option.apply(phiDown),
                            "each row is one φ of a whole sphere",
                            option.apply(List.of(front, thetaDown.getLast())),
                            "each row is one θ of the front half",
                            option.apply(List.of(phiDown.getFirst(), front)),
                            "each row is one φ of the front half"));
        }
        List<MatrixOption> axes = byRows ? thetaDown : phiDown;
        file.warn("The matrix gives no angles. By its shape and its poles it is a whole sphere, read as with --matrix "
                + option.apply(axes) + ". Every figure rests on that.");
        return axes;
    }

    private InputException ask(String problem, Map<String, String> ways) {
        int widest = ways.keySet().stream().mapToInt(String::length).max().orElseThrow();
        return file.error(
                rows.getFirst().line(),
                problem,
                "It begins "
                        + Arrays.stream(
                                        rows.size() > 1 && rows.getFirst().size() == 1
                                                ? rows.stream()
                                                        .mapToDouble(row -> row.number(0))
                                                        .toArray()
                                                : rows.getFirst().from(skipped))
                                .limit(5)
                                .mapToObj(value -> Text.number(value, 6))
                                .collect(Collectors.joining(", "))
                        + ", … "
                        + (rows.size() == 720
                                ? "If it is Radio Mobile's, with two cuts, give --format radio-mobile. Else give"
                                : "Give")
                        + " the first and last angle in degrees, as in:"
                        + new TreeMap<>(ways)
                                .entrySet().stream()
                                        .map(way -> Text.format(
                                                "\n  --matrix %-" + widest + "s  if %s", way.getKey(), way.getValue()))
                                        .collect(Collectors.joining()));
    }
}
