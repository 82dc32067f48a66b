package org.hornbench.efficiency.processing;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import org.hornbench.core.InputException;
import org.hornbench.core.Plugins;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Values;

/** The processing operations that are installed now. In OSGi it is a service, and its list changes with plug-ins. */
@FunctionalInterface
public interface Operations {
    /** Returns the operations by {@link Operation#order}, and then by id. */
    List<Operation> all();

    /** Returns a fixed set. */
    static Operations of(List<Operation> operations) {
        List<Operation> sorted = operations.stream()
                .sorted(Comparator.comparingInt(Operation::order).thenComparing(Operation::id))
                .toList();
        return () -> sorted;
    }

    /** Returns what {@link ServiceLoader} finds, for programs that use the bundles as plain jars. */
    static Operations fromClassPath() {
        return of(Plugins.load(Operation.class, Operation::id));
    }

    /** Finds an operation, by its American spelling too, or throws an {@link InputException} that suggests one. */
    default Operation operation(String id) {
        List<Operation> installed = all();
        String british = id.toLowerCase(Locale.ROOT).replace("center", "centre").replace("normalize", "normalise");
        for (String spelling : List.of(id, british)) {
            for (Operation operation : installed) {
                if (operation.id().equalsIgnoreCase(spelling)) {
                    return operation;
                }
            }
        }
        throw new InputException(
                "There is no step " + Text.quote(id) + ".",
                Text.suggest(british, installed.stream().map(Operation::id).toList())
                        + " Settings follow as key=value. A step from a plug-in needs that plug-in installed.");
    }

    /**
     * Reads a step such as {@code smooth width=3 deg}.
     *
     * @throws InputException if the operation or a setting is not understood
     */
    default Step parse(String text) {
        String[] parts = text.strip().split("[\\s,]+(?=\\w+\\s*=)");
        Operation operation = operation(parts[0]);
        Values values = Values.of(operation.parameters());
        for (int i = 1; i < parts.length; i++) {
            String[] setting = parts[i].split("=", 2);
            values = values.withText(setting[0].strip(), setting[1]);
        }
        return new Step(operation, values);
    }
}
