package org.hornbench.solver.rigorous.internal.hybrid;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hornbench.horn.WallPoint;
import org.hornbench.solver.rigorous.internal.modal.Inside;
import org.hornbench.solver.rigorous.internal.moments.ExteriorModel;

/**
 * Where the joint goes, and what a frequency then costs. It depends on the horn's size alone.
 *
 * @param corner of the body, at which the joint's guide starts
 * @param unknowns about how many the moment method has
 */
record JointPlan(int corner, double unknowns, double operations) {
    /** The moment method is the more accurate, so mode matching must be so many times cheaper to be given a wall. */
    private static final double MODAL_HANDICAP = 2;

    /** A horn that the moment method solves in a twentieth of a second or so goes to it whole. */
    private static final double TRIFLING_OPERATIONS = 2e9;

    /** The last guide may cost this much more than the best, since its exterior then serves any other inside. */
    private static final double RIM_ALLOWANCE = 1.5;

    /** The disc takes about so many unknowns for each pair of modes that propagates, and for the further ones. */
    private static final double DISC_UNKNOWNS_PER_PAIR = 9;

    private static final double FURTHER_PAIRS = 5;

    /**
     * Returns the cheapest plan. The moment method's work grows with the length of a wall, and mode matching's with the
     * number of its steps. So corrugations go to mode matching, and a smooth flare does not.
     *
     * @param places the corners to choose from, in rising order, with the feed's first
     */
    static JointPlan cheapest(List<WallPoint> body, List<Integer> places, double k) {
        double[] modal = Inside.operations(body.subList(1, places.getLast() + 1), k);
        double[] beyond = ExteriorModel.unknownsBySide(body, k);
        for (int side = beyond.length - 2; side >= 0; side--) {
            beyond[side] += beyond[side + 1];
        }
        double kr = k * body.stream().mapToDouble(WallPoint::rM).max().orElseThrow();
        List<JointPlan> plans = places.stream()
                .map(corner -> {
                    double unknowns = beyond[corner + 1]
                            + DISC_UNKNOWNS_PER_PAIR
                                    * (FURTHER_PAIRS + k * body.get(corner).rM() / Math.PI);
                    return new JointPlan(
                            corner,
                            unknowns,
                            MODAL_HANDICAP * modal[corner - 1] + ExteriorModel.operations(unknowns, kr));
                })
                .toList();
        if (plans.getFirst().operations < TRIFLING_OPERATIONS) {
            return plans.getFirst();
        }
        JointPlan least = Collections.min(plans, Comparator.comparingDouble(JointPlan::operations));
        return plans.getLast().operations <= Math.min(RIM_ALLOWANCE * least.operations, plans.getFirst().operations)
                ? plans.getLast()
                : least;
    }
}
