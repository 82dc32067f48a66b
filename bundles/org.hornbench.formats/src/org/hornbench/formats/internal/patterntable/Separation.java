package org.hornbench.formats.internal.patterntable;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hornbench.core.Text;
import org.hornbench.formats.internal.table.Column;

/** Parts a block whose rows prove to be several patterns, so that rows which conflict are not merged. */
final class Separation {
    /** More passes than this are taken to be repeats of one measurement. */
    private static final int MOST_PASSES = 8;

    private static final int MOST_CONES = 3;

    private Separation() {}

    static List<Block> of(Block block) {
        return Stream.of(block)
                .flatMap(each -> byPlanes(each).stream())
                .flatMap(each -> byCones(each).stream())
                .flatMap(each -> byPasses(each).stream())
                .toList();
    }

    // Planes of one pattern meet at θ = 0. Cuts that are only named as planes must show that they do.
    private static List<Block> byPlanes(Block block) {
        List<ComponentColumns> cuts = block.parts().entrySet().stream()
                .filter(entry -> entry.getKey() != PatternLabel.Part.CROSS)
                .flatMap(entry -> entry.getValue().stream())
                .filter(columns -> columns.source().phiRad().isPresent())
                .toList();
        if (cuts.stream().map(columns -> columns.source().phiRad()).distinct().count() < 2) {
            return List.of(block);
        }
        boolean meet = block.axes().around().isEmpty();
        PatternLabel.Plane naming = cuts.getFirst().source().plane();
        if (meet
                && naming == PatternLabel.Plane.BY_NUMBER
                && cuts.size() < 8
                && block.parts().size() == 1) {
            DoubleSummaryStatistics atZero =
                    cuts.stream().mapToDouble(Separation::sizeAtZero).summaryStatistics();
            meet = atZero.getMax() - atZero.getMin()
                    < 0.3 * cuts.stream().mapToDouble(Separation::peak).max().orElseThrow();
        } else if (meet && naming != PatternLabel.Plane.BY_PHI && naming != PatternLabel.Plane.BY_NUMBER) {
            meet = cuts.stream()
                    .allMatch(columns -> sizeAtZero(columns) > 0.5 * peak(columns)
                            && columns.source().rows().stream()
                                    .anyMatch(row -> columns.size(row) < 0.7 * peak(columns)));
        }
        if (meet) {
            return List.of(block);
        }
        block.table()
                .file()
                .warn("The cuts do not share a beam at 0°, so each is a pattern of its own. If they"
                        + " are planes of one, head them as in \"level_db phi=90\".");
        return block.split(columns -> Map.of(columns.source().name(), columns.withoutPlane()));
    }

    private static double peak(ComponentColumns columns) {
        return columns.source().rows().stream()
                .mapToDouble(columns::size)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static double sizeAtZero(ComponentColumns columns) {
        ToDoubleFunction<Integer> off = row -> Math.abs(Math.IEEEremainder(columns.polar(row), 2 * Math.PI));
        return columns.source().rows().stream()
                .filter(row -> Double.isFinite(columns.size(row)))
                .boxed()
                .min(Comparator.comparingDouble(off))
                .filter(row -> off.applyAsDouble(row) < 0.2)
                .map(columns::size)
                .orElse(0.0);
    }

    // A sweep of φ at a few values of θ is a few conical cuts, and no grid.
    private static List<Block> byCones(Block block) {
        int cones = Placement.distinct(block, ComponentColumns::polar, MOST_CONES + 1);
        if (cones < 2
                || cones > MOST_CONES
                || block.axes().naming() == Axes.Naming.DIRECTION_COSINES
                || Placement.distinct(block, ComponentColumns::around, 9) < 9) {
            return List.of(block);
        }
        String name = block.axes()
                .polar()
                .map(axis -> axis.column().heading().text().isEmpty()
                        ? "column " + axis.column().place()
                        : axis.column().heading().text())
                .orElse("θ");
        return block.splitRows(
                (columns, row) -> name + " = " + Text.number(Math.toDegrees(columns.polar(row)), 4) + "°");
    }

    // Angles that start again with other levels are another measurement, such as a second plane.
    private static List<Block> byPasses(Block block) {
        ComponentColumns columns = block.all().getFirst();
        if (block.all().stream()
                        .anyMatch(other ->
                                !other.source().rows().equals(columns.source().rows()))
                || Sweep.isOutAndBack(block)) {
            return List.of(block);
        }
        List<Integer> starts = starts(columns);
        if (starts.size() < 2 || starts.size() > MOST_PASSES) {
            return List.of(block);
        }
        List<Block> passes = block.splitRows((any, row) ->
                "pass " + starts.stream().filter(start -> start <= row).count());
        IntSummaryStatistics lengths = passes.stream()
                .mapToInt(pass -> pass.all().getFirst().source().rows().cardinality())
                .summaryStatistics();
        if (lengths.getMin() < Math.max(5, lengths.getMax() / 4) || agree(columns)) {
            return List.of(block);
        }
        block.table()
                .file()
                .warn("The angles start again at line " + block.table().lines()[starts.get(1)]
                        + " with other levels, so each of the " + passes.size() + " passes is a pattern of its own.");
        return passes;
    }

    // A cut starts again where its angle jumps back or turns round, and a grid where its first direction recurs.
    private static List<Integer> starts(ComponentColumns columns) {
        BitSet rows = columns.source().rows();
        int first = rows.nextSetBit(0);
        List<Integer> starts = new ArrayList<>(List.of(first));
        Axes axes = columns.axes();
        Column main = axes.main().column();
        if (axes.isGrid()) {
            Column other = axes.around().orElseThrow().column();
            int last = first;
            for (int row = main.find(main.number(first), first + 1);
                    row >= 0 && row < rows.length() && starts.size() <= MOST_PASSES;
                    row = main.find(main.number(first), row + 1)) {
                if (rows.get(row) && other.number(row) == other.number(first)) {
                    if (rows.previousSetBit(row - 1) != last) {
                        starts.add(row);
                    }
                    last = row;
                }
            }
            return starts;
        }
        double direction = 0;
        int last = first;
        for (int row = rows.nextSetBit(first + 1);
                row >= 0 && starts.size() <= MOST_PASSES;
                last = row, row = rows.nextSetBit(row + 1)) {
            double step = (main.number(row) - main.number(last)) * axes.main().factor();
            if (step * direction < 0 && Math.abs(step) > 0.01) {
                starts.add(row);
                direction = 0;
            } else if (direction == 0) {
                direction = step;
            }
        }
        return starts;
    }

    private static boolean agree(ComponentColumns columns) {
        Map<List<Long>, Double> seen = new HashMap<>();
        double tolerance = 0.1 * peak(columns);
        return columns.source().rows().stream()
                .filter(row -> Double.isFinite(columns.size(row)))
                .allMatch(row -> Math.abs(seen.computeIfAbsent(columns.direction(row), any -> columns.size(row))
                                - columns.size(row))
                        <= tolerance);
    }
}
