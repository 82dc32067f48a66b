package org.hornbench.ui.kit;

import java.util.function.LongSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.hornbench.core.Progress;
import org.hornbench.core.TaskTimer;

/** One run of background work, as the status bar sees it. Any thread may call it. */
public final class Activity implements Progress {
    private final String name;
    private final Runnable changed;
    private final TaskTimer timer;
    private volatile boolean stopped;
    private volatile String status = "";
    private volatile double share = Double.NaN;
    private volatile IProgressMonitor job = new NullProgressMonitor();

    Activity(String name, Runnable changed, LongSupplier clockNanos) {
        timer = new TaskTimer(clockNanos);
        this.name = name;
        this.changed = changed;
    }

    @Override
    public void report(String step, int done, int total) {
        timer.report(step, done, total);
        status = total > 1 && done < total ? ": " + step + ", " + done + " of " + total : "";
        share = total > 1 && done < total ? (double) done / total : Double.NaN;
        job.subTask(step);
        changed.run();
    }

    @Override
    public void expect(double operations) {
        timer.expect(operations);
    }

    @Override
    public boolean isCancelled() {
        return stopped || job.isCanceled();
    }

    public void stop() {
        stopped = true;
    }

    public String describe() {
        return name + status + timer.timeLeft().map(left -> ", " + left).orElse("");
    }

    /** Ties it to its job, so that cancelling the job stops it too. */
    void runIn(IProgressMonitor monitor) {
        job = monitor;
    }

    /** Returns how much of the step in hand is done, from 0 to 1, or NaN if that is unknown. */
    public double share() {
        return share;
    }
}
