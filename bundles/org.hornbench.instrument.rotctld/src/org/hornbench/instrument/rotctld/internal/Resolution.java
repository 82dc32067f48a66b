package org.hornbench.instrument.rotctld.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.units.Dimension;

/** The step to which a rotator rounds its angles. All angles are in radians. */
final class Resolution {
    static final double DEGREE = Math.toRadians(1);

    /** A rotator that comes this near has not rounded. */
    static final double EXACT = Math.toRadians(0.05);

    private static final List<Double> USUAL =
            Stream.of(1.0, 0.5, 0.25, 0.2, 0.1).map(Math::toRadians).toList();
    private static final double SLACK = 1e-7;

    /** A shorter trial might be lost in the controller's dead band. */
    private static final double SHORTEST_TRIAL = 2 * DEGREE;

    private Resolution() {}

    private static double miss(double angle, double step) {
        return Math.abs(Math.IEEEremainder(angle, step));
    }

    /** Returns the angle that would best show any rounding, for the least travel. Whole degrees would show none. */
    static Optional<Double> trial(List<Double> angles, double from) {
        ToDoubleFunction<Double> awkwardness = angle -> Math.rint(1e3
                * USUAL.stream().mapToDouble(step -> miss(angle, step) / step).sum());
        ToDoubleFunction<Double> travel = angle -> Math.abs(angle - from);
        return angles.stream()
                .filter(angle -> miss(angle, DEGREE) > SLACK)
                .min(Comparator.comparingDouble(awkwardness)
                        .reversed()
                        .thenComparing(angle -> travel.applyAsDouble(angle) < SHORTEST_TRIAL)
                        .thenComparingDouble(travel));
    }

    /** Returns the coarsest usual step that explains where a rotator stopped, if it missed and one does. */
    static Optional<Double> shownBy(double asked, double read) {
        double miss = Math.abs(read - asked);
        return USUAL.stream()
                .filter(step -> miss > EXACT + SLACK && miss < step && miss(read, step) < SLACK)
                .findFirst();
    }

    /** Refuses angles that would be missed by more than the tolerance, or of which two would become one. */
    static void require(List<Double> angles, double step, double tolerance, String axis) {
        Map<Long, Double> byStop = new HashMap<>();
        for (double angle : angles) {
            double other = byStop.computeIfAbsent(Math.round(angle / step), stop -> angle);
            if (miss(angle, step) > tolerance + SLACK || Math.abs(other - angle) > SLACK) {
                String size = Dimension.ANGLE.format(step, 6);
                throw new InputException(
                                "It turns in steps of " + size + ", and the plan needs "
                                        + Dimension.ANGLE.format(miss(angle, step) > SLACK ? angle : other, 6) + ".",
                                "Make every angle a multiple of " + size
                                        + ". If it does turn more finely, give it a resolution.")
                        .about(axis);
            }
        }
    }
}
