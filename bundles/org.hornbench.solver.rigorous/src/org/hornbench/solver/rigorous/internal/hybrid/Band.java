package org.hornbench.solver.rigorous.internal.hybrid;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.MemoryBudget;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.horn.Problem;
import org.hornbench.horn.WallPoint;
import org.hornbench.solver.rigorous.internal.modal.Inside;
import org.hornbench.solver.rigorous.internal.moments.ExteriorModel;

/**
 * The frequencies that share a joint and a mesh. Bands are counted from the feed's size, whatever else is asked for, so
 * a sweep gives what separate runs would.
 *
 * @param highestK the wavenumber at its top
 * @param fallback the same with the joint in the feed, for frequencies at which the modes do not settle, as near a
 *     resonance of the slots. It is empty where the joint is there already, or that would cost far more
 */
record Band(double highestK, JointPlan plan, Joint joint, Inside inside, Optional<Band> fallback) {
    /** A body longer than this, times k, is costly enough to be meshed for narrower bands. */
    private static final double LARGE_RAD = 250;

    /** The fallback may cost a few seconds, or so many times what was planned. */
    private static final double CHEAP_OPERATIONS = 2e11;

    private static final double FALLBACK_FACTOR = 10;

    /** Returns the wavenumber at the top of the band that holds a frequency. */
    static double topOf(List<WallPoint> body, double frequencyHz) {
        double feedM = body.get(1).rM();
        double octaves = Math.log(Physics.wavenumber(frequencyHz) * feedM) / Math.log(2);
        double halfOctave = Math.pow(2, Math.ceil(2 * octaves) / 2) / feedM;
        return halfOctave * girthM(body) < LARGE_RAD ? halfOctave : Math.pow(2, Math.ceil(8 * octaves) / 8) / feedM;
    }

    // About the length of the inside and the outside, without what corrugations add.
    private static double girthM(List<WallPoint> body) {
        DoubleSummaryStatistics along = body.stream().mapToDouble(WallPoint::zM).summaryStatistics();
        return 2
                * (along.getMax()
                        - along.getMin()
                        + body.stream().mapToDouble(WallPoint::rM).max().orElseThrow());
    }

    /**
     * Returns a band with the joint that a method gives it.
     *
     * @throws InputException if its first level would not fit in memory
     */
    static Band of(List<WallPoint> body, WallPoint rim, double highestK, Method method) {
        JointPlan plan = JointPlan.cheapest(
                body, method == Method.HYBRID ? Joint.places(body, rim, highestK) : List.of(1), highestK);
        requireRoom(ExteriorModel.bytes(plan.unknowns(), 0), Text.format("%.0f unknowns", plan.unknowns()), method);
        Joint joint = Joint.in(body, plan.corner(), highestK);
        var inside = new Inside(joint.inside());
        requireRoom(inside.bytes(highestK * (1 - 1e-9)), "the modes of its inside", method);
        JointPlan inFeed = plan.corner() == 1 ? plan : JointPlan.cheapest(body, List.of(1), highestK);
        boolean affordable = plan.corner() > 1
                && inFeed.operations() < Math.max(CHEAP_OPERATIONS, FALLBACK_FACTOR * plan.operations())
                && MemoryBudget.fits(ExteriorModel.bytes(inFeed.unknowns(), 0));
        return new Band(
                highestK,
                plan,
                joint,
                inside,
                affordable ? Optional.of(of(body, rim, highestK, Method.FULL_WAVE)) : Optional.empty());
    }

    ExteriorModel exterior(int level) {
        return new ExteriorModel(joint.layout(highestK, level));
    }

    private static void requireRoom(double bytes, String size, Method method) {
        if (!MemoryBudget.fits(bytes)) {
            throw MemoryBudget.tooLarge(
                            bytes, size, method == Method.FULL_WAVE ? "choose hybrid" : "choose mode-matching")
                    .about(Problem.FREQUENCY_KEY);
        }
    }
}
