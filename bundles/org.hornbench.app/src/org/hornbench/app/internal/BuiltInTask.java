package org.hornbench.app.internal;

import java.util.List;
import org.hornbench.app.Status;
import org.hornbench.app.Task;
import org.hornbench.report.Report;

/** Holds the declarations of a task that ships, so that its class is left with the work. */
public abstract class BuiltInTask<R extends Report> implements Task<R> {
    private final String id;
    private final String group;
    private final String title;
    private final String help;
    private final List<String> examples;

    protected BuiltInTask(String id, String group, String title, String help, String... examples) {
        this.id = id;
        this.group = group;
        this.title = title;
        this.help = help;
        this.examples = List.of(examples);
    }

    /** Returns the status of a result that passes its check, or does not. */
    protected static Status passed(boolean passed) {
        return passed ? Status.DONE : Status.CHECK_FAILED;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String group() {
        return group;
    }

    @Override
    public final String title() {
        return title;
    }

    @Override
    public final String help() {
        return help;
    }

    @Override
    public final List<String> examples() {
        return examples;
    }
}
