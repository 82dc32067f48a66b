package org.hornbench.efficiency.processing;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Pattern;

/** An operation with its settings. */
public record Step(Operation operation, Values values) {
    private static final java.util.regex.Pattern SETTING = java.util.regex.Pattern.compile("[\\s,]+(?=\\w+\\s*=)");

    /**
     * Reads a step such as {@code smooth width=3 deg}.
     *
     * @throws InputException if the operation or a setting is not understood
     */
    public static Step parse(String text) {
        String[] parts = SETTING.split(text.strip());
        List<String> ids = Operation.all().stream().map(Operation::id).toList();
        String id =
                parts[0].toLowerCase(Locale.ROOT).replace("center", "centre").replace("normalize", "normalise");
        if (!ids.contains(id)) {
            throw new InputException(
                    "There is no step " + Text.quote(parts[0]) + ".",
                    Text.suggest(id, ids) + " Settings follow as key=value.");
        }
        Operation operation = Operation.all().get(ids.indexOf(id));
        Values values = Values.of(operation.parameters());
        for (int i = 1; i < parts.length; i++) {
            String[] setting = parts[i].split("=", 2);
            values = values.withText(setting[0].strip(), setting[1]);
        }
        return new Step(operation, values);
    }

    /** Applies steps in order. */
    public static List<Pattern> applyAll(List<Step> steps, List<Pattern> patterns) {
        List<Pattern> current = patterns;
        for (Step step : steps) {
            try {
                current = step.operation.apply(current, step.values);
            } catch (InputException e) {
                throw e.at("step " + step.operation.id(), 0);
            }
        }
        return current;
    }

    /** Returns the step as text that {@link #parse} reads. */
    public String describe() {
        return operation.id()
                + values.describe().entrySet().stream()
                        .map(e -> " " + e.getKey() + "=" + e.getValue())
                        .collect(Collectors.joining());
    }
}
