package org.hornbench.measurement;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import org.hornbench.core.InputException;
import org.hornbench.core.Plugins;

/** The procedures that are installed now. In OSGi it is a service, and its list changes with plug-ins. */
@FunctionalInterface
public interface Procedures {
    /** Returns the procedures by {@link Routine#order}, and then by id. */
    List<Routine> all();

    /** Returns a fixed set. */
    static Procedures of(List<Routine> routines) {
        List<Routine> sorted = routines.stream()
                .sorted(Comparator.comparingInt(Routine::order).thenComparing(Routine::id))
                .toList();
        return () -> sorted;
    }

    /** Returns what {@link ServiceLoader} finds, for programs that use the bundles as plain jars. */
    static Procedures fromClassPath() {
        return ClassPathProcedures.FOUND;
    }

    /** Finds a procedure, or throws an {@link InputException} that suggests one of those installed. */
    default Routine procedure(String id) {
        try {
            return Plugins.find("procedure", id, all(), Routine::id);
        } catch (InputException e) {
            throw new InputException(
                    e.problem(), e.remedy() + " A procedure from a plug-in needs that plug-in installed.");
        }
    }
}
