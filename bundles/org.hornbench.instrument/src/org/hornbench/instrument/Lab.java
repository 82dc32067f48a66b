package org.hornbench.instrument;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hornbench.core.Progress;

/**
 * What a driver may use while it is open.
 *
 * @param log takes a line for each thing that passes over a wire
 * @param antennas finds a design, pattern or sweep by the name that a setting gives
 */
public record Lab(Operator operator, Progress progress, Consumer<String> log, Function<String, Antenna> antennas) {
    /** Waits, and ends early with a {@link CancellationException} if the work is cancelled. */
    public void sleep(double seconds) {
        long end = System.nanoTime() + (long) (1e9 * seconds);
        for (long left = end - System.nanoTime(); left > 0; left = end - System.nanoTime()) {
            progress.checkCancelled();
            LockSupport.parkNanos(Math.min(left, 50_000_000));
        }
    }
}
