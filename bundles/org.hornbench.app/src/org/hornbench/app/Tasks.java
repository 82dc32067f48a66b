package org.hornbench.app;

import java.util.List;
import java.util.Optional;
import org.hornbench.app.internal.ClassPathTasks;
import org.hornbench.core.InputException;
import org.hornbench.core.Plugins;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.formats.Formats;
import org.hornbench.horn.Catalog;
import org.hornbench.instrument.Drivers;
import org.hornbench.measurement.Procedures;

/** The tasks that are installed now. In OSGi it is a service, and its list changes with plug-ins. */
@FunctionalInterface
public interface Tasks {
    /** Returns the tasks in order of id. */
    List<Task<?>> all();

    /** Returns the tasks that ship, for programs that use the bundles as plain jars. */
    static Tasks fromClassPath() {
        return new ClassPathTasks(
                Catalog.fromClassPath(),
                Formats.fromClassPath(),
                Drivers.fromClassPath(),
                Procedures.fromClassPath(),
                Operations.fromClassPath());
    }

    /** Finds a task by its id. */
    default Optional<Task<?>> find(String id) {
        return all().stream().filter(task -> task.id().equals(id)).findFirst();
    }

    /** Finds a task, or throws an {@link InputException} that suggests one of those installed. */
    default Task<?> task(String id) {
        return find(id).orElseGet(() -> Plugins.find("task", id, all(), Task::id));
    }

    /** Finds a task by its class, for a caller that needs the type of its result. */
    default <T extends Task<?>> T task(Class<T> type) {
        for (Task<?> task : all()) {
            if (type.isInstance(task)) {
                return type.cast(task);
            }
        }
        throw new InputException("The task " + type.getSimpleName() + " is not installed.", "Install its plug-in.");
    }
}
