package org.hornbench.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;

/** The background work that is under way. Any thread may call it. */
public final class Activities {
    private static final int STOP_SECONDS = 10;

    /** A solver may report thousands of steps a second, which nobody could read. */
    private static final int NOTICE_MILLIS = 150;

    /** The time left changes between steps too. */
    private static final int TICK_MILLIS = 1000;

    private final Runnable tick = this::changed;
    private final Set<Activity> running = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean noticeDue = new AtomicBoolean();
    private final Display display;
    private final Runnable listener;

    /** The alerts that have come while the window is closing, and so cannot be shown in it. */
    private Optional<List<String>> lastAlerts = Optional.empty();

    /** The listener runs on the UI thread, soon after any change. */
    Activities(Display display, Runnable listener) {
        this.display = display;
        this.listener = listener;
    }

    void begin(Activity activity) {
        running.add(activity);
        changed();
    }

    synchronized void end(Activity activity) {
        running.remove(activity);
        notifyAll();
        changed();
    }

    void changed() {
        if (!noticeDue.getAndSet(true)) {
            Background.post(display, () -> display.timerExec(NOTICE_MILLIS, this::giveNotice));
        }
    }

    private void giveNotice() {
        noticeDue.set(false);
        listener.run();
        if (!running.isEmpty()) {
            display.timerExec(TICK_MILLIS, tick); // which replaces the tick that was due
        }
    }

    public List<Activity> running() {
        return List.copyOf(running);
    }

    /** Shows what the user must see, on the UI thread. While the window is closing, it is kept for {@link #finish}. */
    public synchronized void alert(String message, Consumer<String> show) {
        lastAlerts.ifPresentOrElse(
                alerts -> alerts.add(message), () -> Background.post(display, () -> show.accept(message)));
    }

    /** Stops all work for the last time, and returns its alerts, such as that a source is still on. */
    public synchronized List<String> finish() {
        List<String> alerts = new ArrayList<>();
        lastAlerts = Optional.of(alerts);
        stopAndWait();
        lastAlerts = Optional.empty();
        return alerts;
    }

    /** Stops all work, and waits for it to leave its instruments safe. */
    public synchronized void stopAndWait() {
        running.forEach(Activity::stop);
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(STOP_SECONDS);
        try {
            while (!running.isEmpty() && System.nanoTime() < deadline) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
