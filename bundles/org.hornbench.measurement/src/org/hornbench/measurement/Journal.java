package org.hornbench.measurement;

import java.util.List;
import java.util.Optional;

/** Where samples are kept as they are taken. */
public interface Journal {
    /** Returns a sample's numbers, if it has been taken. One that is absent is NaN. */
    Optional<double[]> find(List<String> key);

    /** Keeps a sample. It must be safe from the end of the process when this returns. */
    void add(List<String> key, double[] values);

    /** Keeps a line about the circumstances, such as an instrument's identity. */
    void note(String line);

    /** Keeps a warning that concerns the samples, for every reduction to repeat. */
    default void warn(String warning) {
        note("warning: " + warning);
    }

    /** Returns the warnings that have been kept, each once. */
    default List<String> warnings() {
        return List.of();
    }
}
