package org.hornbench.solver.rigorous.internal.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.GuideMode;

/** The overlaps of a circular horn. */
record CircularModel(CircularDiscretisation discretisation, ModeTable table, List<Junction> junctions)
        implements Model {

    static CircularModel of(CircularDiscretisation discretisation, Progress progress) {
        var table = new ModeTable(discretisation.mostPairs());
        List<Junction> junctions = new ArrayList<>();
        for (int j = 0; j + 1 < discretisation.sections().size(); j++) {
            progress.checkCancelled();
            double before = discretisation.sections().get(j).radiusM();
            double after = discretisation.sections().get(j + 1).radiusM();
            boolean widens = Math.abs(after / before - 1) < 1e-12
                    ? discretisation.modes(j) <= discretisation.modes(j + 1)
                    : before < after;
            int size = discretisation.modes(widens ? j : j + 1);
            double ratio = Math.min(before, after) / Math.max(before, after);
            var small = new ModeCoupling(size, Optional.empty());
            var large = new ModeCoupling(
                    size, Optional.of(table.overlap(ratio, discretisation.modes(widens ? j + 1 : j), size)));
            junctions.add(widens ? new Junction(small, large) : new Junction(large, small));
        }
        return new CircularModel(discretisation, table, junctions);
    }

    @Override
    public GuideMode mode(int section, int index) {
        return ModeTable.mode(index, discretisation.sections().get(section).radiusM());
    }

    @Override
    public List<WallField> walls(int section) {
        double radius = discretisation.sections().get(section).radiusM();
        double[] across = new double[discretisation.modes(section)];
        double[] along = new double[across.length];
        Arrays.setAll(across, i -> Math.sqrt(Math.PI * radius) * table.wallField(i, radius));
        Arrays.setAll(along, i -> ModeTable.isTe(i) ? across[i] * Math.pow(table.root(i), 2) / radius : 0);
        return List.of(new WallField(
                discretisation.sections().get(section).steepest(), new int[across.length], across, along));
    }

    @Override
    public Aperture aperture(double k, ModalLines line, Voltages voltages) {
        return new CircularAperture(table, discretisation.sections().getLast().radiusM(), k, line, voltages);
    }

    @Override
    public ModalLines line(int index, double k) {
        GuideSection section = discretisation.sections().get(index);
        double[] cutoffs = new double[discretisation.modes(index)];
        Arrays.setAll(cutoffs, i -> table.root(i) / section.radiusM());
        return new ModalLines(cutoffs, ModeTable::isTe, k, section.lengthM());
    }
}
