package org.hornbench.ui;

import java.util.function.Consumer;
import java.util.function.Function;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;

/** Work off the UI thread, of which only the latest counts. It comes from {@link Workbench#createBackgroundWork}. */
public interface BackgroundWork {
    /**
     * Drops any earlier work and starts this. Unless it is dropped in turn, one of the consumers then runs on the UI
     * thread.
     *
     * @param delayMillis a wait before it starts, so that a burst of keystrokes costs one run
     * @param work must touch no widget and no {@link Document}; give it a {@link Document#snapshot}
     * @param failed is told of whatever {@code work} or {@code done} throws, and of a stop
     */
    <T> void run(long delayMillis, Function<Progress, T> work, Consumer<T> done, Consumer<InputException> failed);

    boolean isRunning();

    /** Asks the work to stop. Its consumers still learn how it ended. */
    void stop();

    /** Stops the work, and keeps its result from arriving. */
    void drop();
}
