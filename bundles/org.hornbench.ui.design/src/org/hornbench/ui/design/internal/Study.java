package org.hornbench.ui.design.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.Figure;

/** What a {@link StudyView} runs. */
interface Study {
    int THREADS = Runtime.getRuntime().availableProcessors();

    /**
     * What a study has to show so far.
     *
     * @param dimensions those that Apply takes, given the chosen row of the table
     */
    record State(String words, List<Figure> figures, TextTable table, IntFunction<Values> dimensions) {}

    String title();

    String help();

    String applyLabel();

    List<Parameter<?>> parameters();

    /** Runs away from the UI thread, and tells how to work out what there is to show on the way. */
    State run(Design design, Values settings, Catalog catalog, Progress progress, Consumer<Supplier<State>> news);

    /** Returns the parts of a text that semicolons part. */
    static List<String> parts(Optional<String> text) {
        return text.stream()
                .flatMap(whole -> Arrays.stream(whole.split(";")))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
