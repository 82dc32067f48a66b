package org.hornbench.horn;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.Values;

/** A table of z, width and height as a person or a program saved it, with the row that each section came from. */
final class RectangularRows {
    /** Lengths that differ by this share of the largest size are equal: no more than single precision parts them. */
    private static final double HAIR = 1e-6;

    /**
     * How far rounding may have moved a wall, as a share of the feed's larger side. For WR90 that is 0.011 mm, or
     * λ/2600, and holds a table in hundredths of a millimetre.
     */
    private static final double ROUNDING = 5e-4;

    private final TableParameter table;
    private final double hairM;
    private final List<CrossSection> sections = new ArrayList<>();
    private final List<Integer> rows = new ArrayList<>();

    /** Takes the rows that differ from the one before. */
    RectangularRows(Values values, TableParameter table) {
        this.table = table;
        List<List<Double>> given = values.get(table);
        hairM = HAIR
                * given.stream()
                        .mapToDouble(row -> Math.max(row.get(1), row.get(2)))
                        .max()
                        .orElseThrow();
        var last = new CrossSection(CrossSection.Shape.RECTANGLE, 0, 0, 0);
        for (int row = 0; row < given.size(); row++) {
            List<Double> cells = given.get(row);
            var next = new CrossSection(
                    last.shape(),
                    snapped(cells.get(0), last.zM()),
                    snapped(cells.get(1), last.widthM()),
                    snapped(cells.get(2), last.heightM()));
            if (row == 0 || !next.equals(last)) {
                sections.add(next);
                rows.add(row);
            }
            last = next;
        }
    }

    private double snapped(double metres, double previousM) {
        return Math.abs(metres) <= hairM ? 0 : Math.abs(metres - previousM) <= hairM ? previousM : metres;
    }

    List<CrossSection> sections() {
        return Collections.unmodifiableList(sections);
    }

    void reverse() {
        Collections.reverse(sections);
        Collections.reverse(rows);
    }

    void remove(int index) {
        sections.remove(index);
        rows.remove(index);
    }

    InputException error(int index, String problem, String remedy) {
        return new InputException(problem, remedy).about(table.rowKey(rows.get(index)));
    }

    /** Returns the index of the last section in the uniform guide that starts at another. */
    int endOfGuide(int start) {
        int end = start;
        while (end + 1 < sections.size()
                && sections.get(end + 1).zM() > sections.get(end).zM()
                && sections.get(end + 1).at(0).equals(sections.get(start).at(0))) {
            end++;
        }
        return end;
    }

    /**
     * Makes the walls flat where only rounding bends them, and refuses walls that cross or touch.
     *
     * @param feedEnd the index of the feed guide's last section
     */
    void requireSound(int feedEnd, String problem, String remedy) {
        int rim = feedEnd;
        for (int i = feedEnd; i < sections.size(); i++) {
            rim = sections.get(i).zM() > sections.get(rim).zM() ? i : rim;
        }
        BitSet foldedInE = flattenFolds(true, feedEnd, rim);
        BitSet foldedInH = flattenFolds(false, feedEnd, rim);
        for (int i = feedEnd + 1; i <= rim; i++) {
            if (foldedInE.get(i)
                    && foldedInH.get(i)
                    && sections.get(i).zM() < sections.get(i - 1).zM()) {
                throw error(i, problem, remedy);
            }
        }
        requireSimple(true, foldedInE, problem, remedy);
        requireSimple(false, foldedInH, problem, remedy);
    }

    private double roundingM(int feedEnd) {
        return ROUNDING
                * Math.max(sections.get(feedEnd).widthM(), sections.get(feedEnd).heightM());
    }

    /**
     * Beside a slot that leans back, a plain wall runs back and forth within its own plane, which is no crossing.
     * Returns the sections that lie within such walls, having put them exactly on their planes.
     */
    private BitSet flattenFolds(boolean ePlane, int feedEnd, int rim) {
        List<WallPoint> wall = Loft.inPlane(sections, ePlane);
        var folded = new BitSet();
        Deque<Integer> ends = new ArrayDeque<>(List.of(rim));
        for (int from = feedEnd; from < rim; ) {
            int to = ends.getFirst();
            int bend = farthestFromLine(wall, from, to, roundingM(feedEnd));
            if (bend > from) {
                ends.addFirst(bend);
                continue;
            }
            if (folds(wall.subList(from, to + 1))) {
                folded.set(from + 1, to);
                for (int i = from + 1; i < to; i++) {
                    CrossSection own = sections.get(i);
                    WallPoint start = wall.get(from);
                    double sizeM = 2
                            * start.toward(
                                            wall.get(to),
                                            (own.zM() - start.zM())
                                                    / (wall.get(to).zM() - start.zM()))
                                    .rM();
                    sections.set(
                            i,
                            new CrossSection(
                                    own.shape(),
                                    own.zM(),
                                    ePlane ? own.widthM() : sizeM,
                                    ePlane ? sizeM : own.heightM()));
                }
            }
            from = ends.removeFirst();
        }
        return folded;
    }

    private static int farthestFromLine(List<WallPoint> wall, int from, int to, double toleranceM) {
        WallPoint a = wall.get(from);
        WallPoint b = wall.get(to);
        int farthest = from;
        double largestM = toleranceM;
        for (int i = from + 1; i < to; i++) {
            WallPoint point = wall.get(i);
            double area = (b.zM() - a.zM()) * (point.rM() - a.rM()) - (b.rM() - a.rM()) * (point.zM() - a.zM());
            double distanceM = a.equals(b) ? point.distanceTo(a) : Math.abs(area) / a.distanceTo(b);
            if (distanceM > largestM) {
                largestM = distanceM;
                farthest = i;
            }
        }
        return farthest;
    }

    // A piece that runs beyond its own end is a fin of no thickness, and no fold.
    private static boolean folds(List<WallPoint> piece) {
        double endM = piece.getLast().zM();
        return endM > piece.getFirst().zM()
                && piece.stream().allMatch(point -> point.zM() <= endM)
                && IntStream.range(1, piece.size())
                        .anyMatch(i -> piece.get(i).zM() < piece.get(i - 1).zM());
    }

    // Where only the other wall steps, this one's point is repeated.
    private void requireSimple(boolean ePlane, BitSet folded, String problem, String remedy) {
        List<WallPoint> wall = Loft.inPlane(sections, ePlane);
        List<Integer> kept = new ArrayList<>();
        for (int i = 0; i < wall.size(); i++) {
            if (i == 0 || !folded.get(i) && wall.get(i).distanceTo(wall.get(kept.getLast())) > hairM / 4) {
                kept.add(i);
            }
        }
        OptionalInt crossing = Walls.firstCrossing(kept.stream().map(wall::get).toList(), hairM / 4);
        if (crossing.isPresent()) {
            throw error(
                    kept.get(crossing.getAsInt()),
                    "In its " + (ePlane ? "heights, t" : "widths, t") + problem.substring(1),
                    remedy);
        }
    }

    /**
     * Returns the sections from the feed's end on, without those that lie within rounding of flat walls between the
     * rest. A solver gives each its own unknowns.
     */
    List<CrossSection> cornersFrom(int feedEnd) {
        List<CrossSection> rest = sections.subList(feedEnd, sections.size());
        double toleranceM = roundingM(feedEnd);
        var kept = new BitSet();
        kept.set(0);
        kept.set(rest.size() - 1);
        for (int i = 1; i + 1 < rest.size(); i++) {
            // The edges of a step, however small, and the places where the wall turns back.
            if ((rest.get(i).zM() - rest.get(i - 1).zM())
                            * (rest.get(i + 1).zM() - rest.get(i).zM())
                    <= 0) {
                kept.set(i);
            }
        }
        for (int from = 0; from + 1 < rest.size(); ) {
            int to = kept.nextSetBit(from + 1);
            int farthest = from;
            double largestM = toleranceM;
            for (int i = from + 1; i < to; i++) {
                double distanceM = distance(rest.get(i), rest.get(from), rest.get(to));
                if (distanceM > largestM) {
                    largestM = distanceM;
                    farthest = i;
                }
            }
            kept.set(farthest);
            from = farthest == from ? to : from;
        }
        return kept.stream().mapToObj(rest::get).toList();
    }

    private static double distance(CrossSection section, CrossSection from, CrossSection to) {
        List<WallPoint> top = Loft.inPlane(List.of(section, from, to), true);
        List<WallPoint> side = Loft.inPlane(List.of(section, from, to), false);
        return Math.max(
                top.get(0).distanceTo(top.get(1), top.get(2)), side.get(0).distanceTo(side.get(1), side.get(2)));
    }
}
