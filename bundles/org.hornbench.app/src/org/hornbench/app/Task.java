package org.hornbench.app;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.hornbench.core.InputException;
import org.hornbench.report.Report;

/**
 * One thing that a user can ask for. A plug-in adds one by publishing this service, and it is then a command, a form in
 * the window and a step of a job. Implementations hold no state, and any thread may call them.
 *
 * @param <R> the type of its result
 */
public interface Task<R extends Report> {
    /** The groups of the tasks that ship. A plug-in may join one, or name its own. */
    String DESIGN = "Design";

    String MEASURE = "Measure";
    String ANALYSE = "Analyse";
    String JOBS = "Jobs";
    String PLUGINS = "Plug-ins";

    /** Returns the name of its command: lower case, with hyphens. */
    String id();

    /** Returns a few words for a menu, which say what it does. */
    String title();

    /** Returns the heading under which menus list it. */
    String group();

    /** Returns a sentence or two on what it does. */
    String help();

    /** Returns command lines that show it in use, each as the arguments that follow its id. */
    default List<String> examples() {
        return List.of();
    }

    /**
     * Declares the parameters, in the order in which help and forms show them. Every task also takes {@link
     * TaskParameter#OUT}, unless it declares that key itself.
     */
    List<TaskParameter<?>> parameters();

    /**
     * Checks that the values fit together, before any work starts. Each has been checked against its declaration.
     *
     * @throws InputException if they do not
     */
    default void check(Request<R> request) {
        // most tasks take any values that their declarations allow
    }

    /**
     * Does the work. Callers use {@link Request#run}, which checks the values first and writes the report afterwards.
     *
     * @throws InputException if a value or a file cannot be used
     * @throws CancellationException if the monitor was cancelled
     * @throws UncheckedIOException if the system fails
     * @throws ArithmeticException if a numerical method fails
     */
    R run(Request<R> request, TaskMonitor monitor) throws UncheckedIOException, ArithmeticException;

    /**
     * Returns how a run ended that gave this result. A task that declares {@link TaskParameter#check} answers {@link
     * Status#CHECK_FAILED} for any result that fails, and that counts only where the check was asked for.
     */
    default Status status(R report) {
        return Status.DONE;
    }

    /** Returns the folder that takes the files of this result's report, if they are to be written. */
    default Optional<Path> reportFolder(Request<R> request, R report) {
        return request.find(TaskParameter.OUT);
    }
}
