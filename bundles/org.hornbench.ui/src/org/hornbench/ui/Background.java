package org.hornbench.ui;

import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.instrument.InstrumentException;

/** Work away from the UI thread, of which only the latest counts. It ends with its control. */
public final class Background {
    private final Control owner;
    private final String name;
    private Optional<Task> current = Optional.empty();

    /** One run, as the status bar sees it. */
    public static final class Task implements Progress {
        private final String name;
        private volatile boolean stopped;
        private volatile String status = "";

        private Task(String name) {
            this.name = name;
        }

        @Override
        public void report(String task, int done, int total) {
            status = total > 1 && done < total ? ": " + task + ", " + done + " of " + total : "";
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

    public Background(Control owner, String name) {
        this.owner = owner;
        this.name = name;
        owner.addDisposeListener(event -> drop());
    }

    /** Drops any earlier work and starts this after a delay. One of the two consumers then runs on the UI thread. */
    public <T> void run(
            long delayMillis, Function<Progress, T> work, Consumer<T> done, Consumer<InputException> failed) {
        drop();
        var task = new Task(name);
        current = Optional.of(task);
        Display display = owner.getDisplay();
        Set<Task> running = Site.of(owner).tasks();
        Job.createSystem(name, (ICoreRunnable) monitor -> {
                    Runnable ending;
                    running.add(task);
                    try {
                        task.checkCancelled();
                        T result = work.apply(task);
                        ending = () -> done.accept(result);
                    } catch (RuntimeException | LinkageError | OutOfMemoryError | StackOverflowError e) {
                        ending = () -> failed.accept(inWords(e));
                    } finally {
                        running.remove(task);
                    }
                    Runnable chosen = ending;
                    post(display, () -> {
                        if (current.equals(Optional.of(task))) {
                            current = Optional.empty();
                            chosen.run();
                        }
                    });
                })
                .schedule(delayMillis);
    }

    /** Runs an update on the UI thread, unless the window has gone. Any thread may call it. */
    public static void post(Display display, Runnable update) {
        try {
            display.asyncExec(update);
        } catch (SWTException closed) {
            // there is nobody left to tell
        }
    }

    public boolean isRunning() {
        return current.isPresent();
    }

    /** Asks the work to stop. Its consumers still learn how it ended. */
    public void stop() {
        current.ifPresent(Task::stop);
    }

    /** Stops the work, and keeps its result from arriving. */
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
        } else if (failure instanceof OutOfMemoryError) {
            return new InputException(
                    "The problem is too large for memory.",
                    "Make it smaller, or start with HORNBENCH_JAVA_OPTIONS=-Xmx8g.");
        } else if (failure instanceof InstrumentException
                || failure instanceof UncheckedIOException
                || failure instanceof ArithmeticException) {
            return new InputException(String.valueOf(failure.getMessage()), "");
        }
        ILog.of(Background.class).error("Unexpected failure", failure);
        return new InputException(
                "Hornbench or a plug-in failed: " + failure + ".",
                "Your files are untouched. Please report it, with hornbench.log.");
    }
}
