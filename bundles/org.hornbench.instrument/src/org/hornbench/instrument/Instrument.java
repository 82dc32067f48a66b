package org.hornbench.instrument;

import java.util.Objects;
import org.hornbench.core.InputException;

/** An open instrument. One thread uses it at a time, and any failure is an {@link InstrumentException}. */
public interface Instrument extends AutoCloseable {
    /** Returns what it calls itself. */
    String identity();

    /** Returns it in one of its driver's roles. Unless overridden, it implements their interfaces itself. */
    default <T> T as(Role<T> role) {
        return Objects.requireNonNull(role.type().cast(this));
    }

    /** Refuses, with an {@link InputException}, a frequency that it is known not to reach. */
    default void require(double frequencyHz) {
        // most instruments tell only when they are set
    }

    /** Switches RF off and stops motion. It is called at every ending, even after a failure. */
    default void makeSafe() {
        // many neither radiate nor move
    }

    @Override
    void close();
}
