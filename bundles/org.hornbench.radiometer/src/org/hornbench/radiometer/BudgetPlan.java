package org.hornbench.radiometer;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * What a user states for a budget. What is left out comes from a design, a pattern or a sweep.
 *
 * @param targetK the target's temperature; or else the reading, from which it is found
 * @param targetRad the half-angle that the target fills, if it is stated as an angle
 * @param salinity of any film, in g/kg
 * @param given the inputs whose values are stated
 * @param deviations uncertainties that are stated alone, for values that come from elsewhere
 * @param targetCone the cone that the target fills if no angle is stated
 */
public record BudgetPlan(
        String name,
        OptionalDouble frequencyHz,
        OptionalDouble targetK,
        OptionalDouble readingK,
        OptionalDouble targetRad,
        double altitudeM,
        double salinity,
        double goalK,
        Map<Input, Estimate> given,
        Map<Input, Double> deviations,
        Cone targetCone) {
    /** A cone that follows from the pattern. */
    public enum Cone {
        /** The knee of the efficiency curve, or the narrower of two that compete. */
        KNEE,
        /** A full angle of 2.5 beamwidths. */
        MAIN_BEAM
    }

    public BudgetPlan {
        given = Map.copyOf(given);
        deviations = Map.copyOf(deviations);
    }

    /** Makes a plan whose target fills the knee's cone, unless an angle is stated. */
    public BudgetPlan(
            String name,
            OptionalDouble frequencyHz,
            OptionalDouble targetK,
            OptionalDouble readingK,
            OptionalDouble targetRad,
            double altitudeM,
            double salinity,
            double goalK,
            Map<Input, Estimate> given,
            Map<Input, Double> deviations) {
        this(name, frequencyHz, targetK, readingK, targetRad, altitudeM, salinity, goalK, given, deviations, Cone.KNEE);
    }
}
