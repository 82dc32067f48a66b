package org.hornbench.solver.rigorous.internal.modal;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hornbench.core.guide.GuideMode;

/** A discretisation with its overlap integrals, which are real and serve every frequency. */
interface Model {
    /** The opening between two guides, as each of them sees it. */
    record Junction(ModeCoupling before, ModeCoupling after) {}

    /**
     * How the modes appear on walls of one slope. Modes of one group add there, and different groups are orthogonal:
     * ∮ |η₀ H|² dl = Σ over groups of |Σ across × I|² + |Σ along × V/k|².
     */
    record WallField(double slope, int[] group, double[] across, double[] along) {}

    Discretisation discretisation();

    /** Returns the junctions; number j lies between sections j and j + 1. */
    List<Junction> junctions();

    GuideMode mode(int section, int index);

    /** Returns one section's modes at a wavenumber. */
    ModalLines line(int section, double k);

    default List<ModalLines> lines(double k) {
        return IntStream.rangeClosed(0, junctions().size())
                .mapToObj(section -> line(section, k))
                .toList();
    }

    List<WallField> walls(int section);

    /** Returns the cut-offs of the feed's modes, and if asked of the aperture's. */
    default NavigableSet<Double> endCutoffsHz(boolean aperture) {
        NavigableSet<Double> all = new TreeSet<>();
        for (int section : new int[] {0, aperture ? junctions().size() : 0}) {
            IntStream.range(0, discretisation().modes(section))
                    .forEach(i -> all.add(mode(section, i).cutoffHz()));
        }
        return all;
    }

    /** Returns the frequency above which some section has fewer than two evanescent modes. */
    default double highestHz() {
        return IntStream.rangeClosed(0, junctions().size())
                .mapToDouble(section ->
                        mode(section, discretisation().modes(section) - 2).cutoffHz())
                .min()
                .orElseThrow();
    }

    /** Returns the aperture with the given outgoing modes. */
    Aperture aperture(double k, ModalLines line, Voltages voltages);
}
