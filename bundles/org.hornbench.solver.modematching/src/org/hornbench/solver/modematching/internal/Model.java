package org.hornbench.solver.modematching.internal;

import java.util.List;
import org.hornbench.core.guide.GuideMode;

/** A mesh with its overlap integrals, which are real and serve every frequency. */
interface Model {
    /** The opening between two guides, as each of them sees it. */
    record Junction(Opening before, Opening after) {}

    /**
     * How the modes appear on walls of one slope. Modes of one group add there, and different groups are orthogonal:
     * ∮ |η₀ H|² dl = Σ over groups of |Σ across × I|² + |Σ along × V/k|².
     */
    record WallField(double slope, int[] group, double[] across, double[] along) {}

    Mesh mesh();

    /** Returns the junctions; number j lies between sections j and j + 1. */
    List<Junction> junctions();

    GuideMode mode(int section, int index);

    /** Returns one section's modes at a wavenumber. */
    Line line(int section, double k);

    List<WallField> walls(int section);

    /** Returns the aperture with the given outgoing modes. */
    Aperture aperture(double k, Line line, Voltages voltages);
}
