package org.hornbench.app.jobs;

import java.util.List;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.core.InputException;

/**
 * Reads the arguments of a job's step. They are written as on the command line, so the command line's own parser
 * provides this service, and the two cannot disagree.
 */
@FunctionalInterface
public interface ArgumentReader {
    /**
     * Returns the request that the arguments make of a task.
     *
     * @throws InputException if they are not understood
     */
    Request<?> read(Task<?> task, List<String> arguments);
}
