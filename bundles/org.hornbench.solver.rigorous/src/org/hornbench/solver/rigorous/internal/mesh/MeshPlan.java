package org.hornbench.solver.rigorous.internal.mesh;

import java.util.List;

/** The cells of a surface for one band. It knows the size of each level's mesh before that is made. */
public final class MeshPlan {
    /** More cells than this could fit in no memory, and are only counted. */
    private static final int MOST_CELLS = 20_000;

    /** About the unknowns of a full-sized cell. */
    private static final int TYPICAL_UNKNOWNS = 90;

    final Faces faces;
    final List<Cell> cells;

    private final double count;
    private final double k;
    private final double portK;

    /** Plans for a highest wavenumber, and the highest cut-off wavenumber of the port's modes. */
    public MeshPlan(Faces faces, double k, double portK) {
        this.faces = faces;
        this.k = k;
        this.portK = portK;
        var division = new Division(faces, k);
        count = division.count();
        cells = count <= MOST_CELLS ? division.cells() : List.of();
    }

    Degrees degrees(int level) {
        return new Degrees(k, portK, level);
    }

    /** Returns about the number of unknowns. */
    public double unknowns(int level) {
        Degrees degrees = degrees(level);
        return cells.isEmpty()
                ? TYPICAL_UNKNOWNS * count
                : cells.stream()
                        .mapToDouble(cell -> 2.0
                                * degrees.inU(cell).basis().degree
                                * degrees.inU(cell.turned()).basis().degree)
                        .sum();
    }

    public SurfaceMesh mesh(int level) {
        return new SurfaceMesh(this, degrees(level));
    }
}
