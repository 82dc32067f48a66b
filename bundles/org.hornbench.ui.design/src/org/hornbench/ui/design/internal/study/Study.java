package org.hornbench.ui.design.internal.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.core.Progress;
import org.hornbench.core.units.Unit;
import org.hornbench.horn.Design;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.Limit;
import org.hornbench.report.Report;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.Figure;
import org.hornbench.study.Knob;
import org.hornbench.study.Trial;
import org.hornbench.study.setup.StudyKind;

/**
 * How a {@link StudyPage} runs one task, and what it shows of it.
 *
 * @param <R> the task's result
 */
interface Study<R extends Report> {
    /**
     * The words of a page.
     *
     * @param task says what to do with the table of dimensions
     * @param empty stands in place of the results until there are some
     * @param tables the titles of {@link Outcome#tables}
     */
    record Words(String title, String task, String empty, String apply, String topic, List<String> tables) {}

    /**
     * What a study has to show so far.
     *
     * @param design the one that it started from
     * @param charts by their plain names. Each is quick to make
     * @param knobs those that it varied
     * @param choices the values of those that Apply can take: one list, or one for each row of the first table
     */
    record Outcome(
            Design design,
            String summary,
            List<String> warnings,
            SequencedMap<String, Supplier<Figure>> charts,
            Function<Unit, List<TextTable>> tables,
            List<Knob> knobs,
            List<List<Double>> choices) {}

    StudyKind kind();

    Words words();

    Class<? extends Task<R>> task();

    /** Runs away from the UI thread, and tells how to work out what there is to show on the way. */
    Outcome run(Request<R> request, Progress progress, Consumer<Supplier<Outcome>> news);

    /** Returns the figures that some trials know, with those that the design is judged on first. */
    static List<FigureOfMerit> known(Design design, List<Trial> trials) {
        Set<FigureOfMerit> figures = new LinkedHashSet<>(judged(design));
        trials.stream().filter(Trial::isSolved).findFirst().ifPresent(trial -> figures.addAll(trial.followed()));
        figures.removeIf(figure ->
                trials.stream().noneMatch(trial -> Double.isFinite(trial.value(middle(design), figure))));
        return List.copyOf(figures);
    }

    static List<FigureOfMerit> judged(Design design) {
        return design.requirements().entries().stream()
                .filter(Limit::isJudged)
                .map(Limit::figure)
                .toList();
    }

    /** Returns the index of a design's middle frequency. */
    static int middle(Design design) {
        return (design.frequenciesHz().size() - 1) / 2;
    }
}
