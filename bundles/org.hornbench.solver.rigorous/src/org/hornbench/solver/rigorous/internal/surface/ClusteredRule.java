package org.hornbench.solver.rigorous.internal.surface;

import java.util.stream.IntStream;
import org.hornbench.numerics.Quadrature;
import org.hornbench.solver.rigorous.internal.GaussRules;

/**
 * A rule from 0 to 1 for a polynomial times a function that is nearly singular at one place. It is Gauss's on each side
 * of that place, after the substitution u = u₀ ± ε sinh t (Johnston and Elliott, Int. J. Numer. Meth. Eng. 62, 2005).
 */
final class ClusteredRule {
    private static final int MOST = 40;

    /** The margin on the number of points. Thin walls need the integrals to about 1e-5. */
    private static final double DENSITY = 1.15;

    private static final Quadrature[] RULES =
            IntStream.rangeClosed(1, MOST).mapToObj(GaussRules::of).toArray(Quadrature[]::new);

    final double[] nodes = new double[2 * MOST];
    final double[] weights = new double[2 * MOST];
    int size;

    /**
     * Makes the rule.
     *
     * @param gap the distance ε from the place to the singularity
     * @param terms the number of the polynomial's terms
     */
    void about(double place, double gap, int terms) {
        size = 0;
        if (gap > 0.5) {
            Quadrature rule = RULES[Math.min(MOST, (int) (DENSITY * (terms / 2.0 + 2 / gap + 2))) - 1];
            for (; size < rule.size(); size++) {
                nodes[size] = rule.node(size);
                weights[size] = rule.weight(size);
            }
            return;
        }
        addSide(place, -place, gap, terms);
        addSide(place, 1 - place, gap, terms);
    }

    private void addSide(double place, double length, double gap, int terms) {
        double ratio = Math.abs(length) / gap;
        if (ratio < 1e-7) {
            return;
        }
        double range = Math.log(ratio + Math.sqrt(1 + ratio * ratio));
        double points = 0.5 * terms * Math.sqrt(Math.abs(length)) * (1 + 0.15 * range) + 0.8 * range + 2;
        Quadrature rule = RULES[Math.min(MOST, (int) (DENSITY * points)) - 1];
        double half = Math.copySign(gap / 2, length);
        for (int i = 0; i < rule.size(); i++, size++) {
            double rising = Math.exp(range * rule.node(i));
            double falling = 1 / rising;
            nodes[size] = place + half * (rising - falling);
            weights[size] = rule.weight(i) * range * gap / 2 * (rising + falling);
        }
    }
}
