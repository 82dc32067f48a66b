package org.hornbench.ui.kit;

import java.util.function.LongSupplier;
import org.hornbench.core.Progress;
import org.hornbench.core.TaskTimer;

/** One run of background work, as the status bar sees it. Any thread may call it. */
public final class Activity implements Progress {
    private final String name;
    private final Runnable changed;
    private final TaskTimer timer;
    private volatile boolean stopped;
    private volatile String status = "";

    Activity(String name, Runnable changed, LongSupplier clockNanos) {
        timer = new TaskTimer(clockNanos);
        this.name = name;
        this.changed = changed;
    }

    @Override
    public void report(String step, int done, int total) {
        timer.report(step, done, total);
        status = total > 1 && done < total ? ": " + step + ", " + done + " of " + total : "";
        changed.run();
    }

    @Override
    public void expect(double operations) {
        timer.expect(operations);
    }

    @Override
    public boolean isCancelled() {
        return stopped;
    }

    public void stop() {
        stopped = true;
    }

    public String describe() {
        return name + status + timer.timeLeft().map(left -> ", " + left).orElse("");
    }
}
