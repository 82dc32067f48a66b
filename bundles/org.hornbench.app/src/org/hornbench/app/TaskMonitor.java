package org.hornbench.app;

import java.util.function.Consumer;
import org.hornbench.core.Progress;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.instrument.Operator;

/** A front end as a running task sees it: progress, a way to stop, and the user. Any thread may call it. */
public interface TaskMonitor extends Progress {
    /** Shows nothing, never cancels, and has no operator. */
    TaskMonitor NONE = of(Progress.NONE);

    /** Says something that is no part of the result, such as where the work so far is kept. */
    default void note(String remark) {
        // nobody is listening
    }

    /** Returns the person at the instruments. By default there is none, and a question fails. */
    default Operator operator() {
        return new Operator() {
            @Override
            public String ask(String question) {
                throw new InstrumentException("The operator is needed, but nobody can answer here.");
            }

            @Override
            public void tell(String message) {
                note(message);
            }
        };
    }

    /** Is given results on the way, for a front end that draws them. A task documents the records that it sends. */
    default void update(Record news) {
        // only the final result is wanted
    }

    /** Returns a monitor that only follows progress. */
    static TaskMonitor of(Progress progress) {
        return of(progress, news -> {});
    }

    /** Returns a monitor that follows progress, and passes on each {@link #update}. */
    static TaskMonitor of(Progress progress, Consumer<Record> updates) {
        return new TaskMonitor() {
            @Override
            public void report(String task, int done, int total) {
                progress.report(task, done, total);
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }

            @Override
            public void update(Record news) {
                updates.accept(news);
            }
        };
    }
}
