package org.hornbench.core;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** How long work reports on itself and learns that it should stop. Any thread may call it. */
public interface Progress {
    /** Shows nothing and never cancels. */
    Progress NONE = cancelledBy(() -> false);

    /** Says that {@code done} of the {@code total} steps of a task are finished. */
    void report(String task, int done, int total);

    /**
     * States the cost of the task that is reported next, so that its time can be estimated before any step has ended.
     *
     * @param operations the floating-point operations that fall to each thread
     */
    default void expect(double operations) {
        // the steps alone are shown
    }

    boolean isCancelled();

    /** Returns a progress that is cancelled with this one and shows nothing, for a small part of the work. */
    default Progress quiet() {
        return cancelledBy(this::isCancelled);
    }

    /** Returns a progress that shows nothing, and is cancelled while a condition holds. */
    static Progress cancelledBy(BooleanSupplier cancelled) {
        return new Progress() {
            @Override
            public void report(String task, int done, int total) {
                // nobody is watching
            }

            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }

    /** Throws {@link CancellationException} if the work should stop. Call it several times a second. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
