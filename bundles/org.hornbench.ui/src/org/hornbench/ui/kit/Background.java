package org.hornbench.ui.kit;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.hornbench.app.Failure;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.ui.BackgroundWork;

/** Work away from the UI thread, of which only the latest counts. It ends with its control. */
public final class Background implements BackgroundWork {
    private final Control owner;
    private final String name;
    private Optional<Activity> current = Optional.empty();

    public Background(Control owner, String name) {
        this.owner = owner;
        this.name = name;
        owner.addDisposeListener(event -> drop());
    }

    @Override
    public <T> void run(
            long delayMillis, Function<Progress, T> work, Consumer<T> done, Consumer<InputException> failed) {
        drop();
        Display display = owner.getDisplay();
        Activities activities = Site.of(owner).activities();
        var activity = new Activity(name, activities::changed, System::nanoTime);
        current = Optional.of(activity);
        ICoreRunnable job = monitor -> {
            Runnable ending;
            activity.runIn(Objects.requireNonNull(monitor));
            activities.begin(activity);
            try {
                activity.checkCancelled();
                T result = work.apply(activity);
                ending = () -> deliver(result, done, failed);
            } catch (Throwable e) { // whatever a plug-in throws, the editor must learn that the work has ended
                ending = () -> failed.accept(inWords(e));
            } finally {
                activities.end(activity);
            }
            Runnable chosen = ending;
            post(display, () -> end(activity, chosen));
        };
        Job.create(name, job).schedule(delayMillis);
    }

    private void end(Activity activity, Runnable ending) {
        if (current.equals(Optional.of(activity))) {
            current = Optional.empty();
            ending.run();
        }
    }

    private static <T> void deliver(T result, Consumer<T> done, Consumer<InputException> failed) {
        try {
            done.accept(result);
        } catch (RuntimeException | Error e) {
            failed.accept(inWords(e));
        }
    }

    /** Runs an update on the UI thread, unless the window has gone. Any thread may call it. */
    public static void post(Display display, Runnable update) {
        try {
            display.asyncExec(update);
        } catch (SWTException closed) {
            // there is nobody left to tell
        }
    }

    @Override
    public boolean isRunning() {
        return current.isPresent();
    }

    @Override
    public void stop() {
        current.ifPresent(Activity::stop);
    }

    @Override
    public void drop() {
        stop();
        current = Optional.empty();
    }

    /** Returns any failure as a problem and a remedy. */
    public static InputException inWords(Throwable failure) {
        if (failure instanceof InputException known) {
            return known;
        } else if (failure instanceof CancellationException) {
            return new InputException("Stopped.", "");
        }
        Failure told = Failure.of(failure);
        if (!told.unexpected()) {
            return new InputException(told.message(), "");
        }
        if (Platform.isRunning()) { // as plain jars there is no log
            ILog.of(Background.class).error("Unexpected failure", failure);
        }
        return new InputException(
                "Hornbench or a plug-in failed: " + failure + ".",
                "Your files are untouched. Please report it, with hornbench.log.");
    }
}
