package org.hornbench.batch;

import java.util.concurrent.Callable;
import org.hornbench.core.InputException;

/** Adds a command to the command line. A plug-in publishes this service. */
public interface BatchCommand {
    /**
     * Returns a fresh object with picocli's {@code Command} annotation. Its call returns the exit status: 0 for done
     * and 1 for a failed check. An {@link InputException} that it throws gives 2, and any other failure 3.
     */
    Callable<Integer> create(Terminal terminal);
}
