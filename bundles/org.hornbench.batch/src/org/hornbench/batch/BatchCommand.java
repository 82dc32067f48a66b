package org.hornbench.batch;

import java.util.concurrent.Callable;
import org.hornbench.core.InputException;

/**
 * Adds a command that picocli declares. Hornbench also makes a form and a job's step of it, from its options.
 *
 * @deprecated Publish an {@code org.hornbench.app.Task}, whose form has typed fields and whose result is a report.
 */
@Deprecated
public interface BatchCommand {
    /**
     * Returns a fresh object with picocli's {@code Command} annotation. Its call returns the exit status: 0 for done
     * and 1 for a failed check. An {@link InputException} that it throws gives 2, and any other failure 3.
     */
    Callable<Integer> create(Terminal terminal);
}
