package org.hornbench.radiometer;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * What a user states for a budget. What is left out comes from a design, a pattern or a sweep.
 *
 * @param targetK the target's temperature; or else the reading, from which it is found
 * @param targetRad the half-angle that the target fills; the knee unless given
 * @param salinity of any film, in g/kg
 * @param given the inputs whose values are stated
 * @param deviations uncertainties that are stated alone, for values that come from elsewhere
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
        Map<Input, Double> deviations) {
    public BudgetPlan {
        given = Map.copyOf(given);
        deviations = Map.copyOf(deviations);
    }
}
