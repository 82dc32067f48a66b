package org.hornbench.formats.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.InputFile;
import org.hornbench.horn.Outside;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.Walls;

/** Arranges an inner wall, as it was saved, to run from its feed at z = 0 to its rim, and warns of what it assumed. */
final class InnerWallRows {
    /** A table of more rows than this may be a sampled curve. */
    private static final int MOST_UNTHINNED = 200;

    /**
     * How closely such a curve is followed, as a share of the narrowest radius. That is about λ/5000, and is wider
     * than the rounding of a table in hundredths of a millimetre at 4 GHz.
     */
    private static final double FOLLOWED = 5e-4;

    /** Lengths that differ by this share of the radius are equal, and differ only by a spreadsheet's arithmetic. */
    private static final double ROUNDING = 1e-9;

    private InnerWallRows() {}

    /**
     * A point, and the line on which it stands.
     *
     * @param sizesM a radius, or a width and a height
     */
    record Row(double zM, List<Double> sizesM, int line) {
        /** Returns the radius, or half the side of the square of the same area. */
        double rM() {
            return sizesM.size() == 1 ? sizesM.getFirst() : Math.sqrt(sizesM.getFirst() * sizesM.getLast()) / 2;
        }

        List<Double> cells() {
            return Stream.concat(Stream.of(zM), sizesM.stream()).toList();
        }

        WallPoint point() {
            return new WallPoint(zM, rM());
        }

        Row at(double otherZM) {
            return new Row(otherZM + 0.0, sizesM, line); // adding zero turns −0 into 0
        }
    }

    /** Returns whether rows of z and sizes are meant as an inner wall: a whole contour has a point on the axis. */
    static boolean stayOffAxis(List<List<Double>> rows) {
        double widest =
                rows.stream().mapToDouble(row -> Math.abs(row.get(1))).max().orElseThrow();
        return rows.stream().allMatch(row -> Math.abs(row.get(1)) > 1e-7 * widest);
    }

    static List<Row> arranged(List<List<Double>> saved, int[] lines, InputFile file) {
        List<Row> rows = squared(saved, lines);
        requireOneWay(rows, file);
        boolean backward = rows.getFirst().rM() == rows.getLast().rM()
                ? rows.getFirst().zM > rows.getLast().zM
                : rows.getFirst().rM() > rows.getLast().rM();
        backward = !endsInIris(rows) && (backward || endsInIris(rows.reversed()));
        rows = backward ? rows.reversed() : rows;
        Row feed = rows.getFirst();
        boolean round = feed.sizesM.size() == 1;
        boolean mirrored = feed.zM > rows.getLast().zM;
        rows = mirrored ? rows.stream().map(row -> row.at(-row.zM)).toList() : rows;
        file.warn("The table is an inner wall alone, so it gets the default outside unless another is set: a wall "
                + Dimension.LENGTH.format(
                        Outside.thickness(Values.of(List.of()), feed.sizesM.getFirst() / (round ? 1 : 2)), 4)
                + " thick, with a flat rim.");
        if (backward || mirrored) {
            file.warn((feed.rM() > rows.getLast().rM() ? "The end without the iris" : "The narrower end") + ", on line "
                    + feed.line + ", is taken as the feed"
                    + (mirrored ? ", and z is reversed so that it grows toward the aperture." : "."));
        }
        rows = fromZero(rows, feed, file);
        rows = round ? thinned(rows, file) : rows; // the rectangular type drops needless rows by itself
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).zM < rows.get(i - 1).zM) {
                file.warn("The wall runs backward, first on line " + rows.get(i).line
                        + ". That is taken as an undercut slot.");
                break;
            }
        }
        return rows;
    }

    // A long guide that ends in a thin plate with a hole is fed at its wider end.
    private static boolean endsInIris(List<Row> rows) {
        if (rows.size() < 4) {
            return false;
        }
        Row first = rows.getFirst();
        Row last = rows.getLast();
        Row face = rows.get(rows.size() - 2);
        return first.rM() == rows.get(1).rM()
                && Math.abs(rows.get(1).zM - first.zM) > first.rM()
                && last.rM() == face.rM()
                && face.zM == rows.get(rows.size() - 3).zM
                && face.rM() < rows.get(rows.size() - 3).rM()
                && Math.abs(last.zM - face.zM) < last.rM() / 2;
    }

    // A step whose two z differ in the last digit would otherwise be a slope, or an undercut.
    private static List<Row> squared(List<List<Double>> saved, int[] lines) {
        List<Row> rows = new ArrayList<>();
        List<Double> last = saved.getFirst();
        for (int row = 0; row < saved.size(); row++) {
            List<Double> cells = new ArrayList<>(saved.get(row));
            double slack = ROUNDING * cells.get(1);
            for (int i = 0; i < cells.size(); i++) {
                cells.set(i, Math.abs(cells.get(i) - last.get(i)) < slack ? last.get(i) : cells.get(i));
            }
            rows.add(new Row(cells.getFirst(), cells.subList(1, cells.size()), lines[row]));
            last = cells;
        }
        return rows;
    }

    // An inner wall has its ends at its back and its front. One that comes back has some of the outside too.
    private static void requireOneWay(List<Row> rows, InputFile file) {
        double back = Math.min(rows.getFirst().zM, rows.getLast().zM);
        double front = Math.max(rows.getFirst().zM, rows.getLast().zM);
        Row farthest =
                Collections.max(rows, Comparator.comparingDouble(row -> Math.max(row.zM - front, back - row.zM)));
        if (farthest.zM > front || farthest.zM < back) {
            throw file.error(
                    farthest.line,
                    "The wall turns back here, beyond both of its ends, but it does not begin and end on the axis as a"
                            + " whole contour does.",
                    "For the whole body, give " + (farthest.sizesM.size() == 1 ? "r = 0" : "a width and a height of 0")
                            + " in the first row and the last. For the inner wall alone, list it in order from"
                            + " one end to the other, and leave the outside out.");
        }
    }

    private static int feedEnd(List<Row> rows) {
        return (int) rows.stream()
                        .takeWhile(row -> row.sizesM.equals(rows.getFirst().sizesM))
                        .count()
                - 1;
    }

    // As in a whole contour, z = 0 holds if it lies in the feed guide. Otherwise the wall's start becomes z = 0.
    private static List<Row> fromZero(List<Row> rows, Row saved, InputFile file) {
        double start = rows.getFirst().zM;
        int feedEnd = feedEnd(rows);
        if (start == 0) {
            return rows;
        } else if (start < 0
                && rows.get(feedEnd).zM >= 0
                && rows.getLast().zM > 0
                && rows.stream().skip(feedEnd + 1L).allMatch(row -> row.zM > 0)) {
            file.warn("S11 refers to z = 0, which lies in the feed guide. The feed behind that is left off.");
            List<Row> cut = new ArrayList<>(rows);
            cut.removeIf(row -> row.zM <= 0);
            cut.addFirst(rows.getFirst().at(0));
            return cut;
        }
        file.warn("S11 refers to the start of the wall, at z = " + Dimension.LENGTH.format(saved.zM, 6) + " on line "
                + saved.line + ". Results count z from there.");
        return rows.stream().map(row -> row.at(row.zM - start)).toList();
    }

    // A solver gives each straight piece its own unknowns, so a finely sampled curve would be slow to no purpose.
    private static List<Row> thinned(List<Row> rows, InputFile file) {
        if (rows.size() <= MOST_UNTHINNED) {
            return rows;
        }
        double tolerance = FOLLOWED * rows.stream().mapToDouble(Row::rM).min().orElseThrow();
        var kept = Walls.corners(rows.stream().map(Row::point).toList(), tolerance);
        kept.set(feedEnd(rows));
        if (kept.cardinality() < rows.size()) {
            file.warn(kept.cardinality() + " of the wall's " + rows.size()
                    + " points are kept. They follow the rest to " + Dimension.LENGTH.format(tolerance, 2) + ".");
        }
        return kept.stream().mapToObj(rows::get).toList();
    }
}
