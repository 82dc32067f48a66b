package org.hornbench.efficiency.processing;

import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.efficiency.internal.steps.AboutPeak;
import org.hornbench.efficiency.internal.steps.AttachCross;
import org.hornbench.efficiency.internal.steps.Centre;
import org.hornbench.efficiency.internal.steps.Declare;
import org.hornbench.efficiency.internal.steps.Resample;

/**
 * Steps that are always there, for code that needs a particular one. What a person types goes through
 * {@link Operations#parse}. A setting that is out of range gives an {@link InputException}.
 */
public final class StandardSteps {
    private StandardSteps() {}

    /** Shifts each cut until its beam lies at θ = 0. */
    public static Step centre() {
        return withDefaults(new Centre());
    }

    /** Turns each pattern until its peak lies on +z. */
    public static Step aboutPeak() {
        return withDefaults(new AboutPeak());
    }

    /** Takes the second pattern of each frequency as the cross-polar part of the first. */
    public static Step attachCross() {
        return withDefaults(new AttachCross());
    }

    /** Interpolates each cut to even steps of θ. */
    public static Step resample(double stepRad) {
        return with(new Resample(), Resample.STEP, stepRad);
    }

    /** States the wanted polarisation: x, y, right or left. */
    public static Step declarePolarisation(String name) {
        return with(new Declare(), Declare.CO, Declare.CO.parse(name));
    }

    /** States what the cuts do not show: mirror, quarter-turn or rotational. */
    public static Step declareSymmetry(String name) {
        return with(new Declare(), Declare.SYMMETRY, Declare.SYMMETRY.parse(name));
    }

    /** States the frequency of patterns that have none. */
    public static Step declareFrequency(double frequencyHz) {
        return with(new Declare(), Declare.FREQUENCY, frequencyHz);
    }

    private static Step withDefaults(Operation operation) {
        return new Step(operation, Values.of(operation.parameters()));
    }

    private static <T> Step with(Operation operation, Parameter<T> parameter, T value) {
        return new Step(operation, Values.of(operation.parameters()).with(parameter, value));
    }
}
