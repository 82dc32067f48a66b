package org.hornbench.ui.range.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.measure.LivePlot;
import org.hornbench.app.measure.RecordTask;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.TaskTimer;
import org.hornbench.formats.RangeFile;
import org.hornbench.instrument.Operator;

/** One run as the task sees it, and what it has shown so far. The worker adds to it, and the window takes from it. */
final class Live {
    final RangeFile range;
    final LivePlot plot;

    private final WireLog log;
    private final AtomicBoolean fresh = new AtomicBoolean(true);
    private final AtomicInteger samples = new AtomicInteger();
    private volatile TaskTimer timer = new TaskTimer(System::nanoTime);
    private volatile int expected;
    private volatile boolean paused;
    private volatile boolean plotting = true;

    Live(RangeFile range, WireLog log) {
        this.range = range;
        this.log = log;
        plot = LivePlot.of(range.plan());
    }

    TaskMonitor monitor(Progress progress, Operator operator) {
        return new TaskMonitor() {
            @Override
            public Progress progress() {
                return progress;
            }

            @Override
            public void report(String task, int done, int total) {
                if (task.equals("Recording")) {
                    expected = total;
                    timer.report(task, done, total);
                }
                progress.report(task, done, total);
            }

            @Override
            public void alert(String message) {
                operator.tell(message);
            }

            @Override
            public Optional<String> ask(String question) {
                return Optional.of(operator.ask(question));
            }

            @Override
            public void update(Record news) {
                if (news instanceof RecordTask.Exchange exchange) {
                    log.add(exchange.line());
                } else if (news instanceof RecordTask.Sample sample) {
                    add(sample);
                    while (paused && !isCancelled()) { // between samples, where no reply is awaited
                        LockSupport.parkNanos(20_000_000);
                    }
                }
            }
        };
    }

    // A plot that fails does not end the measurement.
    private void add(RecordTask.Sample sample) {
        int number = samples.incrementAndGet();
        try {
            if (plotting) {
                plot.add(number, expected, sample.key(), sample.values());
            }
        } catch (InputException e) {
            plotting = false;
            log.add("The samples are recorded, but not plotted. " + e.getMessage());
        }
        fresh.set(true);
    }

    /** The pace is taken afresh afterwards, so that the wait does not count. */
    void pause(boolean wanted) {
        paused = wanted;
        timer = new TaskTimer(System::nanoTime);
    }

    boolean isPaused() {
        return paused;
    }

    /** Returns whether anything has come since the last call. */
    boolean takeNews() {
        return fresh.getAndSet(false);
    }

    int samples() {
        return samples.get();
    }

    /** Returns the share that is done, from 0 to 1. */
    double done() {
        return expected == 0 ? 0 : Math.min(1, (double) samples() / expected);
    }

    String describe() {
        return samples() + " of about " + Math.max(expected, samples()) + " samples"
                + timer.timeLeft().map(left -> ", " + left).orElse("");
    }
}
