package org.hornbench.app.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hornbench.app.Task;
import org.hornbench.app.Tasks;
import org.hornbench.app.jobs.TaskSource;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The tasks that bundles have published. Declarative Services swaps the lists as plug-ins come and go. */
@Component
public final class WhiteboardTasks implements Tasks {
    @Reference(service = Task.class, cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<ComponentServiceObjects<Task<?>>> tasks = List.of();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<ComponentServiceObjects<TaskSource>> sources = List.of();

    @Override
    public List<Task<?>> all() {
        Map<String, Task<?>> byId = new TreeMap<>();
        load(tasks).forEach(task -> byId.putIfAbsent(task.id(), task));
        load(sources).forEach(source -> source.tasks().forEach(task -> byId.putIfAbsent(task.id(), task)));
        return List.copyOf(byId.values());
    }

    /** Loading every task takes longer than a small one runs, so a class that is named for the id is tried alone. */
    @Override
    public Optional<Task<?>> find(String id) {
        String ending = "." + id.replace("-", "") + "task";
        List<ComponentServiceObjects<Task<?>>> likely = tasks.stream()
                .filter(each -> componentName(each).endsWith(ending))
                .toList();
        return load(likely).stream()
                .filter(task -> task.id().equals(id))
                .findFirst()
                .or(() -> Tasks.super.find(id));
    }

    private static String componentName(ComponentServiceObjects<?> service) {
        return String.valueOf(service.getServiceReference().getProperty("component.name"))
                .toLowerCase(Locale.ROOT);
    }

    // A plug-in may go between the listing of its service and the loading.
    private static <T> List<T> load(List<ComponentServiceObjects<T>> services) {
        List<T> loaded = new ArrayList<>();
        for (ComponentServiceObjects<T> service : services) {
            try {
                Optional.ofNullable(service.getService()).ifPresent(loaded::add);
            } catch (IllegalStateException gone) {
                // it is no longer installed
            }
        }
        return loaded;
    }
}
