package org.hornbench.batch.internal.terminal;

import java.io.PrintWriter;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.hornbench.core.Progress;

/** Shows progress once a task has run for a while: on one line in a terminal, and now and then in a log. */
public final class TerminalProgress implements Progress, AutoCloseable {
    private static final long QUIET_NANOS = 1_500_000_000L;

    private final PrintWriter err;
    private final boolean interactive;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().daemon().factory());
    private volatile boolean cancelled;
    private String status = "";
    private long began;
    private long nextLine;
    private boolean lineOpen;

    public TerminalProgress(PrintWriter err, boolean interactive) {
        this.err = err;
        this.interactive = interactive;
        clock.scheduleWithFixedDelay(this::show, 250, 250, TimeUnit.MILLISECONDS);
    }

    @Override
    public synchronized void report(String task, int done, int total) {
        if (done == 0) {
            began = System.nanoTime();
            nextLine = began + QUIET_NANOS;
        }
        status = done < total ? task + ": " + done + " of " + total : "";
        if (status.isEmpty()) {
            clearLine();
        }
    }

    private synchronized void show() {
        long now = System.nanoTime();
        if (status.isEmpty() || now < nextLine) {
            return;
        }
        String line = status + ", " + (now - began) / 1_000_000_000 + " s";
        err.print(interactive ? "\r\033[K" + line : line + "\n");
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
        nextLine = Long.MAX_VALUE;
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
