package org.hornbench.ui.design.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.design.ToleranceTask;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Design;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.StandardFigures;
import org.hornbench.report.TextTable;
import org.hornbench.report.ToleranceReport;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.StudyFigures;
import org.hornbench.study.Measure;
import org.hornbench.study.ToleranceStudy;
import org.hornbench.study.Tolerances;
import org.hornbench.study.Trial;

/** The Monte Carlo over errors of making. */
final class ToleranceTrials implements Study<ToleranceReport> {
    @Override
    public String title() {
        return "Tolerance";
    }

    @Override
    public String help() {
        return "Makes the horn many times over with random errors, each tolerance three σ, and gives the"
                + " yield and the dimensions that matter most.";
    }

    @Override
    public String applyLabel() {
        return "Apply the worst";
    }

    @Override
    public Class<ToleranceTask> task() {
        return ToleranceTask.class;
    }

    @Override
    public List<String> keys() {
        return List.of("length", "angle", "error", "temperature", "expansion", "trials", "seed");
    }

    @Override
    public State run(
            Request<ToleranceReport> request, List<String> chosen, Progress progress, Consumer<Supplier<State>> news) {
        List<Trial> done = Collections.synchronizedList(new ArrayList<>());
        ToleranceReport report = request.compute(TaskMonitor.of(progress, update -> {
            if (update instanceof ToleranceTask.Tried tried) {
                done.add(tried.trial());
                news.accept(() -> running(tried, List.copyOf(done)));
            }
        }));
        ToleranceStudy study = report.study();
        return new State(
                report.conclusion() + " " + String.join(" ", report.warnings()),
                Stream.concat(Stream.of(StudyFigures.running(study.trials())), histograms(study))
                        .toList(),
                report.influences(),
                row -> worst(study.nominal().design(), study.tolerances(), study.trials()));
    }

    private static State running(ToleranceTask.Tried last, List<Trial> sofar) {
        return new State(
                sofar.size() + " trials so far.",
                List.of(StudyFigures.running(sofar)),
                new TextTable(List.of(), List.of()),
                row -> worst(last.design(), last.tolerances(), sofar));
    }

    private static Values worst(Design design, Tolerances tolerances, List<Trial> trials) {
        Comparator<Trial> byMisses =
                Comparator.comparingInt(trial -> trial.missedFigures().size());
        Trial worst = Collections.max(trials, byMisses.thenComparingDouble(trial -> trial.figure(0, Measure.VSWR)));
        return worst.appliedTo(
                design.type().asBuilt(design.dimensions()),
                List.copyOf(tolerances.limits().keySet()));
    }

    private static Stream<Figure> histograms(ToleranceStudy study) {
        Design design = study.nominal().design();
        List<FigureOfMerit> figures = new ArrayList<>(List.of(StandardFigures.VSWR, StandardFigures.SIDELOBE));
        figures.addAll(design.requirements().furtherFigures());
        int middle = (design.frequenciesHz().size() - 1) / 2;
        return figures.stream().flatMap(figure -> StudyFigures.histogramOf(study, middle, figure).stream());
    }
}
