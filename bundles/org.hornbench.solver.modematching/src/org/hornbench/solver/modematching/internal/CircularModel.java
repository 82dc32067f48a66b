package org.hornbench.solver.modematching.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.GuideMode;

/** The overlaps of a circular horn. */
record CircularModel(CircularMesh mesh, ModeTable table, List<Junction> junctions) implements Model {

    static CircularModel of(CircularMesh mesh, Progress progress) {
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
        return new CircularModel(mesh, table, junctions);
    }

    @Override
    public GuideMode mode(int section, int index) {
        return ModeTable.mode(index, mesh.sections().get(section).radiusM());
    }

    @Override
    public List<WallField> walls(int section) {
        double radius = mesh.sections().get(section).radiusM();
        double[] across = new double[mesh.modes(section)];
        double[] along = new double[across.length];
        Arrays.setAll(across, i -> Math.sqrt(Math.PI * radius) * table.wallField(i, radius));
        Arrays.setAll(along, i -> ModeTable.isTe(i) ? across[i] * Math.pow(table.root(i), 2) / radius : 0);
        return List.of(new WallField(mesh.sections().get(section).steepest(), new int[across.length], across, along));
    }

    @Override
    public Aperture aperture(double k, Line line, Voltages voltages) {
        return new CircularAperture(table, mesh.sections().getLast().radiusM(), k, line, voltages);
    }

    @Override
    public Line line(int index, double k) {
        Section section = mesh.sections().get(index);
        double[] cutoffs = new double[mesh.modes(index)];
        Arrays.setAll(cutoffs, i -> table.root(i) / section.radiusM());
        return new Line(cutoffs, ModeTable::isTe, k, section.lengthM());
    }
}
