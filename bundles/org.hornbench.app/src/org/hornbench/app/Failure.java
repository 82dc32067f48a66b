package org.hornbench.app;

import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.hornbench.core.InputException;
import org.hornbench.instrument.InstrumentException;

/**
 * Why a run gave no result, in the same words for every front end.
 *
 * @param unexpected whether it is a fault of the program or of a plug-in, whose stack trace is worth reporting
 */
public record Failure(Status status, String message, boolean unexpected) {
    /** Returns what a throwable means to the user. */
    public static Failure of(Throwable thrown) {
        String message = String.valueOf(thrown.getMessage());
        if (thrown instanceof InputException) {
            return new Failure(Status.BAD_INPUT, message, false);
        } else if (thrown instanceof CancellationException) {
            return new Failure(Status.STOPPED, "Stopped. No report was written.", false);
        } else if (thrown instanceof OutOfMemoryError) {
            return new Failure(
                    Status.BAD_INPUT,
                    "The problem is too large for memory. Make it smaller, or give Java a larger"
                            + " heap, as with HORNBENCH_JAVA_OPTIONS=-Xmx8g.",
                    false);
        } else if (thrown instanceof UncheckedIOException
                || thrown instanceof ArithmeticException
                || thrown instanceof InstrumentException) {
            return new Failure(Status.SYSTEM_FAILED, message, false);
        }
        return new Failure(Status.SYSTEM_FAILED, "Internal error: " + thrown + ".", true);
    }
}
