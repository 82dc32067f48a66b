package org.hornbench.batch.internal;

import org.hornbench.core.InputException;
import picocli.CommandLine.Option;

/** The option that limits parallel work. */
final class ThreadOptions {
    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use. Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    int get() {
        if (threads < 1) {
            throw new InputException("There must be at least one thread.", "Give 1 or more.").at("--threads", 0);
        }
        return threads;
    }
}
