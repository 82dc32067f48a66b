package org.hornbench.solver.rigorous.internal.mesh;

import org.hornbench.horn.Surface;

/**
 * Chooses the degree of the polynomials along a cell, from its length in wavelengths. Each level adds one.
 *
 * @param k the highest wavenumber that the mesh serves
 * @param portK the highest cut-off wavenumber among the port's modes
 */
record Degrees(double k, double portK, int level) {
    /** The degree is the first of these, plus the second times k times the cell's reach. */
    private static final double LEAST = 1.5;

    private static final double PER_RAD = 0.7;

    /** The waves run mostly along the axis, so the currents change more slowly round it. */
    private static final double ROUND_PER_RAD = 0.5;

    /** Faces in the shadow do with so much less of the second. */
    private static final double IN_SHADOW = 0.2;

    private static final double NODES_PER_RAD = 0.75;

    /** Below this length times k, the first level's degree is the least that is of use, and the check keeps it. */
    private static final double SHORT_RAD = 1.2;

    /** Returns a cell's direction u. */
    Span inU(Cell cell) {
        Surface.Part part = cell.part();
        Grading grading = cell.inU();
        double lengthM = cell.lengthInU();
        boolean lit = part != Surface.Part.OUTSIDE;
        double alongAxisM =
                cell.patch().at(1, 0.5).zM() - cell.patch().at(0, 0.5).zM();
        boolean round = grading == Grading.NONE && Math.abs(alongAxisM) < 0.1 * lengthM;
        boolean tiny = k * lengthM < SHORT_RAD;
        double reachM = lengthM * grading.pace(0.5);
        int graded = grading == Grading.NONE ? 0 : 1;
        int wanted = (int) Math.round(LEAST + ((round ? ROUND_PER_RAD : PER_RAD) - (lit ? 0 : IN_SHADOW)) * k * reachM);
        // A check with degree 1 would be far worse than the result that it judges.
        int lowest = part == Surface.Part.PORT || lit && !tiny ? 3 : 2;
        int first = Math.max(lowest, Math.max(2, wanted) + graded);
        // The nodes hold each function times the graded slope, the smooth part of the kernel, and the port's modes.
        double fastestRad = Math.max(NODES_PER_RAD * k, part == Surface.Part.PORT ? portK / 2 : 0) * reachM;
        int nodes = Math.max(first + 2, (int) Math.round(fastestRad + 3) + graded) + graded + level;

        boolean kept = level == 0 && tiny && first == 2 + graded;
        return new Span(
                Basis.of(first + level, Math.min(Basis.MOST_NODES, nodes)),
                grading,
                lengthM,
                kept ? first : first + level - 1);
    }
}
