package org.hornbench.app;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.hornbench.core.Progress;

/** A front end as a running task sees it: progress, a way to stop, and the user. Any thread may call it. */
public interface TaskMonitor extends Progress {
    /** Shows nothing, never cancels, and answers no question. */
    TaskMonitor NONE = of(Progress.NONE);

    /** Returns the front end's own progress, which this reports to and is cancelled with. */
    Progress progress();

    @Override
    default void report(String task, int done, int total) {
        progress().report(task, done, total);
    }

    @Override
    default void expect(double operations) {
        progress().expect(operations);
    }

    @Override
    default boolean isCancelled() {
        return progress().isCancelled();
    }

    /** Says something that is no part of the result, such as where the work so far is kept. */
    default void note(String remark) {
        // nobody is listening
    }

    /** Says something that the user must see at once, such as that a source is still on. */
    default void alert(String message) {
        note(message);
    }

    /**
     * Asks the user, and waits for a line in answer. There is none if nobody can answer.
     *
     * @throws CancellationException if the work is cancelled meanwhile
     */
    default Optional<String> ask(String question) {
        return Optional.empty();
    }

    /** Is given results on the way, for a front end that draws them. A task documents the records that it sends. */
    default void update(Record news) {
        // only the final result is wanted
    }

    /** Returns a monitor that only follows progress. */
    static TaskMonitor of(Progress progress) {
        return () -> progress;
    }

    /** Returns a monitor that follows progress, and passes on each {@link #update}. */
    static TaskMonitor of(Progress progress, Consumer<Record> updates) {
        return new TaskMonitor() {
            @Override
            public Progress progress() {
                return progress;
            }

            @Override
            public void update(Record news) {
                updates.accept(news);
            }
        };
    }
}
