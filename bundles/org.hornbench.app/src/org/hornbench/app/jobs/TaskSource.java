package org.hornbench.app.jobs;

import java.util.List;
import org.hornbench.app.Task;

/** Gives tasks that are not services of their own: those that stand for plug-ins' picocli commands. */
@FunctionalInterface
public interface TaskSource {
    List<Task<?>> tasks();
}
