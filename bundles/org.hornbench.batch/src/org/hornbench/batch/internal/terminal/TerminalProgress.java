package org.hornbench.batch.internal.terminal;

import java.io.PrintWriter;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.hornbench.core.Progress;
import org.hornbench.core.TaskTimer;

/**
 * Shows progress once a task has run for a while. A terminal has one line, with the time left. A log has a line now and
 * then, and is told early how long a long task will take.
 */
public final class TerminalProgress implements Progress, AutoCloseable {
    private static final long QUIET_NANOS = 1_500_000_000L;

    private final PrintWriter err;
    private final boolean interactive;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().daemon().factory());
    private final TaskTimer timer = new TaskTimer(System::nanoTime);
    private volatile boolean cancelled;
    private String status = "";

    private long nextLine;
    private boolean lineOpen;

    public TerminalProgress(PrintWriter err, boolean interactive) {
        this.err = err;
        this.interactive = interactive;
        clock.scheduleWithFixedDelay(this::show, 250, 250, TimeUnit.MILLISECONDS);
    }

    @Override
    public synchronized void report(String task, int done, int total) {
        timer.report(task, done, total);
        if (done == 0) {
            nextLine = System.nanoTime() + QUIET_NANOS;
        }
        status = done < total ? task + ": " + done + " of " + total : "";
        if (status.isEmpty()) {
            clearLine();
        }
    }

    @Override
    public void expect(double operations) {
        timer.expect(operations);
    }

    private synchronized void show() {
        if (status.isEmpty() || cancelled) {
            return;
        }
        if (!interactive) {
            timer.announce().ifPresent(err::println);
        }
        long now = System.nanoTime();
        if (now < nextLine) {
            return;
        }
        String line = status + ", " + (long) timer.elapsedSeconds() + " s";
        err.print(
                interactive
                        ? "\r\033[K" + line
                                + timer.timeLeft().map(left -> ", " + left).orElse("")
                        : line + "\n");
        err.flush();
        lineOpen = interactive;
        nextLine = interactive ? now : now + 4 * QUIET_NANOS;
    }

    private void clearLine() {
        if (lineOpen) {
            err.print("\r\033[K");
            err.flush();
            lineOpen = false;
        }
    }

    public synchronized void cancel() {
        cancelled = true;

        clearLine();
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public void close() {
        clock.shutdownNow();
    }
}
