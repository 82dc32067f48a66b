package org.hornbench.solver.rigorous.internal.modal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Rules for the number of TE and TM pairs in each section. */
final class ModeCounts {
    private static final int FEWEST = 3;

    /** A section is sized for a bore no narrower than this share of its widest neighbour. */
    private static final double NARROWEST_BORE = 0.25;

    /** At a density of 1, so many evanescent pairs are kept beyond the k a/π that propagate in a bore of radius a. */
    static final int EVANESCENT_PAIRS = 4;

    private ModeCounts() {}

    /** Gives the widest section {@code most} pairs, and the others a share in proportion to their radius. */
    static int[] proportional(List<GuideSection> sections, int most) {
        double widest =
                sections.stream().mapToDouble(GuideSection::radiusM).max().orElseThrow();
        return sections.stream()
                .mapToInt(section -> Math.max(Math.min(FEWEST, most), roundUp(most * section.radiusM() / widest)))
                .toArray();
    }

    /**
     * Keeps counts in proportion to radius across each step, which convergence to the right limit needs, but lets the
     * modes per millimetre fall as the horn opens. The throat, where S11 is made, then gets as many as it needs
     * without thousands in the aperture.
     *
     * @param k the wavenumber that the counts must serve
     * @param density the refinement: 1 keeps four pairs more than propagate
     */
    static int[] local(List<GuideSection> sections, double k, double density) {
        return Arrays.stream(halfWaves(sections, GuideSection::radiusM, k))
                .mapToInt(count -> Math.max(FEWEST, roundUp(density * count)))
                .toArray();
    }

    /** Returns the half waves that each section must resolve between the axis and a wall, at a density of 1. */
    static double[] halfWaves(List<GuideSection> sections, ToDoubleFunction<GuideSection> toWall, double k) {
        double reach = 1.03 / k; // a sixth of a wavelength, and no round number of anybody's steps
        double[] size = sections.stream().mapToDouble(toWall).toArray();
        double[] halfWaves = new double[size.length];
        for (int i = 0; i < size.length; i++) {
            double narrowest = size[i];
            double widest = size[i];
            for (int way = -1; way <= 1; way += 2) {
                double distance = 0;
                for (int j = i + way; j >= 0 && j < size.length && distance < reach; j += way) {
                    narrowest = Math.min(narrowest, size[j]);
                    widest = Math.max(widest, size[j]);
                    distance += sections.get(j).lengthM();
                }
            }
            double bore = Math.max(narrowest, NARROWEST_BORE * widest);
            halfWaves[i] = (EVANESCENT_PAIRS + k * bore / Math.PI) * size[i] / bore;
        }
        return halfWaves;
    }

    private static int roundUp(double count) {
        return (int) Math.ceil(count - 1e-9);
    }
}
