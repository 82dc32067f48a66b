package org.hornbench.solver.rigorous.internal.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.horn.Surface;

/**
 * Cuts faces into cells. Faces that follow one another across their sides form a belt, and all of a belt are cut at the
 * same shares of its width, so that whole sides meet. Direction 2f is u of face f, and 2f + 1 is its v.
 */
final class Division {
    /** The longest cell, times k. */
    private static final double LONGEST_RAD = 15;

    /** A graded cell is shorter than the others by this factor, since its nodes crowd toward the edge. */
    private static final double GRADED_SHARE = 0.6;

    /** At an edge that turns by less, the currents are smooth enough for plain polynomials. */
    private static final double SHARP_RAD = Math.toRadians(20);

    private final Faces faces;
    private final Belt[] belts;
    private final boolean[] against;

    private static final class Belt {
        final boolean[] sharp = new boolean[2];
        double widthM;
        int cells;

        double share(int cut) {
            double first = sharp[0] ? GRADED_SHARE : 1;
            double last = sharp[1] ? GRADED_SHARE : 1;
            return cut == 0 ? 0 : cut == cells ? 1 : (first + cut - 1) / (first + cells - 2 + last);
        }
    }

    /** Plans the cuts for a wavenumber. */
    Division(Faces faces, double k) {
        this.faces = faces;
        belts = new Belt[2 * faces.list.size()];
        against = new boolean[belts.length];
        var taken = new BitSet();
        for (int seed = 0; seed < belts.length; seed = taken.nextClearBit(seed)) {
            Belt belt = follow(seed, taken);
            double ends = (belt.sharp[0] ? 1 - GRADED_SHARE : 0) + (belt.sharp[1] ? 1 - GRADED_SHARE : 0);
            belt.cells = (int) Math.min(1e6, Math.ceil(k * belt.widthM / LONGEST_RAD + ends));
        }
    }

    private Belt follow(int seed, BitSet taken) {
        var belt = new Belt();
        Deque<Integer> next = new ArrayDeque<>(List.of(seed));
        taken.set(seed);
        while (!next.isEmpty()) {
            int direction = next.remove();
            Surface.Patch patch = faces.list.get(direction / 2).patch();
            belts[direction] = belt;
            belt.widthM = Math.max(belt.widthM, Faces.longest(direction % 2 == 0 ? patch : (u, v) -> patch.at(v, u)));
            for (int end = 0; end < 2; end++) {
                belt.sharp[against[direction] ? 1 - end : end] |= isSharp(2 * direction + end);
                int side = 2 * (direction ^ 1) + end;
                int onward = faces.met[side] / 2 ^ 1;
                if (faces.met[side] >= 0 && !taken.get(onward)) {
                    taken.set(onward);
                    against[onward] = against[direction] != faces.reversed[side];
                    next.add(onward);
                }
            }
        }
        return belt;
    }

    private boolean isSharp(int side) {
        return faces.turnRad(side) > SHARP_RAD && (isLit(side) || isLit(faces.met[side]));
    }

    private boolean isLit(int side) {
        return faces.list.get(side / 4).part() != Surface.Part.OUTSIDE;
    }

    /** Returns the number of cells, which can be known of a problem that is far too large to cut. */
    double count() {
        return IntStream.range(0, faces.list.size())
                .mapToDouble(face -> (double) belts[2 * face].cells * belts[2 * face + 1].cells)
                .sum();
    }

    List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        for (int face = 0; face < faces.list.size(); face++) {
            for (int j = 0; j < belts[2 * face + 1].cells; j++) {
                for (int i = 0; i < belts[2 * face].cells; i++) {
                    cells.add(cell(face, i, j).upright());
                }
            }
        }
        return cells;
    }

    private Cell cell(int face, int i, int j) {
        int inU = 2 * face;
        int inV = inU + 1;
        double u0 = share(inU, i);
        double u1 = share(inU, i + 1);
        double v0 = share(inV, j);
        double v1 = share(inV, j + 1);
        Surface.Patch whole = faces.list.get(face).patch();
        return new Cell(
                faces.list.get(face).part(),
                (u, v) -> whole.at(u0 + u * (u1 - u0), v0 + v * (v1 - v0)),
                grading(inU, i),
                grading(inV, j),
                List.of(side(inU, i, j), side(inU, i + 1, j), side(inV, j, i), side(inV, j + 1, i)));
    }

    private double share(int direction, int cut) {
        Belt belt = belts[direction];
        return against[direction] ? 1 - belt.share(belt.cells - cut) : belt.share(cut);
    }

    private Grading grading(int direction, int cell) {
        Belt belt = belts[direction];
        int first = against[direction] ? 1 : 0;
        return Grading.of(cell == 0 && belt.sharp[first], cell == belt.cells - 1 && belt.sharp[1 - first]);
    }

    // The edge at one cut of a direction, beside one cell of the other direction.
    private Cell.Side side(int direction, int cut, int cell) {
        if (cut > 0 && cut < belts[direction].cells) {
            return new Cell.Side(Cell.Crossing.FREE, List.of(direction, cut, cell), false);
        }
        int side = 2 * direction + (cut == 0 ? 0 : 1);
        int other = faces.met[side];
        boolean reversed = other > side && faces.reversed[side];
        return new Cell.Side(
                other == Faces.NONE ? Cell.Crossing.NONE : Cell.Crossing.FREE,
                List.of(Math.max(side, other), reversed ? belts[direction ^ 1].cells - 1 - cell : cell),
                reversed);
    }
}
