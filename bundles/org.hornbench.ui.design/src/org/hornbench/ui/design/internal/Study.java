package org.hornbench.ui.design.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.report.Report;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.Figure;

/**
 * How a {@link StudyView} runs one task, and draws it.
 *
 * @param <R> the task's result
 */
interface Study<R extends Report> {
    /**
     * What a study has to show so far.
     *
     * @param dimensions those that Apply takes, given the chosen row of the table
     */
    record State(String words, List<Figure> figures, TextTable table, IntFunction<Values> dimensions) {}

    String title();

    String help();

    String applyLabel();

    Class<? extends Task<R>> task();

    /** Returns the keys of the task's parameters that the page asks for. */
    List<String> keys();

    /** Returns the page's own choices, which say what to draw. */
    default List<ChoiceParameter> choices() {
        return List.of();
    }

    /**
     * Runs away from the UI thread, and tells how to work out what there is to show on the way.
     *
     * @param chosen the value of each of the {@link #choices}
     */
    State run(Request<R> request, List<String> chosen, Progress progress, Consumer<Supplier<State>> news);
}
