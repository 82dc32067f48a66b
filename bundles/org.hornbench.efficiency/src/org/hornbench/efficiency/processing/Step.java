package org.hornbench.efficiency.processing;

import java.util.List;
import java.util.stream.Collectors;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Pattern;

/** An operation with its settings. */
public record Step(Operation operation, Values values) {
    /**
     * Reads a step such as {@code smooth width=3 deg}, of an operation that ships or is on the class path.
     *
     * @throws InputException if the operation or a setting is not understood
     * @deprecated Use {@link Operations#parse}, which knows the steps of plug-ins too.
     */
    @Deprecated
    public static Step parse(String text) {
        return Operations.fromClassPath().parse(text);
    }

    /** Applies steps in order. */
    public static List<Pattern> applyAll(List<Step> steps, List<Pattern> patterns) {
        List<Pattern> current = patterns;
        for (Step step : steps) {
            try {
                current = step.operation.apply(current, step.values);
                if (current.isEmpty() && !patterns.isEmpty()) {
                    throw new InputException("It leaves no pattern.", "Change its settings, or leave it out.");
                }
            } catch (InputException e) {
                throw e.at("step " + step.operation.id(), 0);
            }
        }
        return current;
    }

    /** Returns the step as text that {@link Operations#parse} reads. */
    public String describe() {
        return operation.id()
                + values.describe().entrySet().stream()
                        .map(e -> " " + e.getKey() + "=" + e.getValue())
                        .collect(Collectors.joining());
    }
}
