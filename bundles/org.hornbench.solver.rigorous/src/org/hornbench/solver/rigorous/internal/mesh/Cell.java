package org.hornbench.solver.rigorous.internal.mesh;

import java.util.List;
import org.hornbench.horn.Surface;

/**
 * A piece of a face, before it has polynomials. Its sides are u = 0, u = 1, v = 0 and v = 1, in that order.
 */
record Cell(Surface.Part part, Surface.Patch patch, Grading inU, Grading inV, List<Side> sides) {
    /** How current crosses a side. */
    enum Crossing {
        /** The side has no length, or lies in the magnetic wall. */
        NONE,
        /** Into its own image in the electric wall, or into the cell that has the same edge. */
        FREE
    }

    /**
     * A side of a cell.
     *
     * @param edge names the edge, and is the same for both cells that meet there
     * @param reversed whether the cell's parameter runs against the edge's own
     */
    record Side(Crossing crossing, List<Integer> edge, boolean reversed) {}

    /** Returns the cell with u and v exchanged. */
    Cell turned() {
        return new Cell(
                part,
                (u, v) -> patch.at(v, u),
                inV,
                inU,
                List.of(sides.get(2), sides.get(3), sides.get(0), sides.get(1)));
    }

    double lengthInU() {
        return Faces.longest(patch);
    }

    double lengthInV() {
        return Faces.longest((u, v) -> patch.at(v, u));
    }

    /** Returns it turned so that u suits the closed-form integrals along straight, even lines, if it can. */
    Cell upright() {
        Cell turned = turned();
        boolean plain = isPlainInU();
        return plain == turned.isPlainInU() ? lengthInU() >= lengthInV() ? this : turned : plain ? this : turned;
    }

    private boolean isPlainInU() {
        return inU == Grading.NONE && Quad.isStraight(patch);
    }
}
