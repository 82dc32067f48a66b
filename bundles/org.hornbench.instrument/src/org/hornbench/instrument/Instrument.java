package org.hornbench.instrument;

import java.util.List;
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

    /**
     * Checks one use of it, and its own settings, against its limits. It may ask the instrument, but changes nothing.
     * Unless overridden it calls {@link #require}, which cannot say whether it knew the limits.
     *
     * @param points of a sweep, or 1 for a steady signal
     * @return the names of what could not be checked, such as "power"
     * @throws InputException if a limit is passed, about the key of a setting if that is at fault
     */
    default List<String> checkLimits(double lowestHz, double highestHz, int points) {
        require(lowestHz);
        require(highestHz);
        return List.of("frequency");
    }

    /**
     * Something that bears on the readings, which the recording keeps.
     *
     * @param warning whether the operator is told, and every reduction repeats it
     */
    record Remark(String text, boolean warning) {}

    /** Returns its remarks so far. It is called after each sample, and contacts nothing. */
    default List<Remark> remarks() {
        return List.of();
    }

    /**
     * Switches RF off and stops motion. It is called at every ending, even after a failure, on a thread of its own, and
     * has five seconds. If another call is stuck when the work is stopped, it is called during that call and again
     * after it.
     */
    default void makeSafe() {
        // many neither radiate nor move
    }

    @Override
    void close();
}
