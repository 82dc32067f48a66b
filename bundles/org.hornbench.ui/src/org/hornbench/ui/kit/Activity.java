package org.hornbench.ui.kit;

import org.hornbench.core.Progress;

/** One run of background work, as the status bar sees it. Any thread may call it. */
public final class Activity implements Progress {
    private final String name;
    private final Runnable changed;
    private volatile boolean stopped;
    private volatile String status = "";

    Activity(String name, Runnable changed) {
        this.name = name;
        this.changed = changed;
    }

    @Override
    public void report(String step, int done, int total) {
        status = total > 1 && done < total ? ": " + step + ", " + done + " of " + total : "";
        changed.run();
    }

    @Override
    public boolean isCancelled() {
        return stopped;
    }

    public void stop() {
        stopped = true;
    }

    public String describe() {
        return name + status;
    }
}
