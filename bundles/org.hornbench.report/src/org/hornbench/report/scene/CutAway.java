package org.hornbench.report.scene;

/** How much of a body is taken away to show its inside. It goes from the side that the standard views look at. */
public enum CutAway {
    NONE(0),
    /** Between +x and +y, which lays open the walls in both the E-plane and the H-plane. */
    QUARTER(1),
    /** All on the side of +y, which lays open the E-plane. */
    HALF(2);

    /** The quadrants of φ that are gone, counted from 0. */
    final int quadrants;

    CutAway(int quadrants) {
        this.quadrants = quadrants;
    }
}
