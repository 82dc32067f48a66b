package org.hornbench.solver.modematching.internal;

import java.util.List;

/** Rules for the number of TE and TM pairs in each section. */
final class ModeCounts {
    private static final int FEWEST = 3;

    /** A section is sized for a bore no narrower than this share of its widest neighbour. */
    private static final double NARROWEST_BORE = 0.25;

    private ModeCounts() {}

    /** Gives the widest section {@code most} pairs, and the others a share in proportion to their radius. */
    static int[] proportional(List<Section> sections, int most) {
        double widest = sections.stream().mapToDouble(Section::radiusM).max().orElseThrow();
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
    static int[] local(List<Section> sections, double k, double density) {
        double reach = 1.03 / k; // a sixth of a wavelength, and no round number of anybody's steps
        int[] pairs = new int[sections.size()];
        for (int i = 0; i < pairs.length; i++) {
            double radius = sections.get(i).radiusM();
            double narrowest = radius;
            double widest = radius;
            for (int way = -1; way <= 1; way += 2) {
                double distance = 0;
                for (int j = i + way; j >= 0 && j < pairs.length && distance < reach; j += way) {
                    narrowest = Math.min(narrowest, sections.get(j).radiusM());
                    widest = Math.max(widest, sections.get(j).radiusM());
                    distance += sections.get(j).lengthM();
                }
            }
            double bore = Math.max(narrowest, NARROWEST_BORE * widest);
            pairs[i] = Math.max(FEWEST, roundUp(density * (4 + k * bore / Math.PI) * radius / bore));
        }
        return pairs;
    }

    private static int roundUp(double count) {
        return (int) Math.ceil(count - 1e-9);
    }
}
