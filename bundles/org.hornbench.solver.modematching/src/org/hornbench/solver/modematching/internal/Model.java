package org.hornbench.solver.modematching.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hornbench.core.Progress;

/**
 * A mesh with its overlap integrals, which are real and serve every frequency.
 *
 * @param junctions junction j lies between sections j and j + 1
 */
record Model(Mesh mesh, ModeTable table, List<Junction> junctions) {
    /** The opening between two guides, as each of them sees it. */
    record Junction(Opening before, Opening after) {}

    static Model of(Mesh mesh, Progress progress) {
        var table = new ModeTable(mesh.mostPairs());
        List<Junction> junctions = new ArrayList<>();
        for (int j = 0; j + 1 < mesh.sections().size(); j++) {
            progress.checkCancelled();
            double before = mesh.sections().get(j).radiusM();
            double after = mesh.sections().get(j + 1).radiusM();
            boolean widens = Math.abs(after / before - 1) < 1e-12 ? mesh.modes(j) <= mesh.modes(j + 1) : before < after;
            int size = mesh.modes(widens ? j : j + 1);
            double ratio = Math.min(before, after) / Math.max(before, after);
            var small = new Opening(size, Optional.empty());
            var large = new Opening(size, Optional.of(table.overlap(ratio, mesh.modes(widens ? j + 1 : j), size)));
            junctions.add(widens ? new Junction(small, large) : new Junction(large, small));
        }
        return new Model(mesh, table, junctions);
    }

    /** Returns one section's modes at a wavenumber. */
    Line line(int index, double k) {
        Section section = mesh.sections().get(index);
        double[] cutoffs = new double[mesh.modes(index)];
        Arrays.setAll(cutoffs, i -> table.root(i) / section.radiusM());
        return new Line(cutoffs, ModeTable::isTe, k, section.lengthM());
    }
}
