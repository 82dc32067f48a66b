package org.hornbench.ui.design.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.design.ToleranceTask;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.units.Unit;
import org.hornbench.horn.Design;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.report.TextTable;
import org.hornbench.report.ToleranceReport;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.StudyFigures;
import org.hornbench.study.Knob;
import org.hornbench.study.Measure;
import org.hornbench.study.ToleranceStudy;
import org.hornbench.study.Tolerances;
import org.hornbench.study.Trial;
import org.hornbench.study.setup.StudyKind;
import org.hornbench.ui.kit.Wording;

/** The Monte Carlo over errors of making. */
final class ToleranceTrials implements Study<ToleranceReport> {
    private static final String YIELD = "Yield so far";

    @Override
    public StudyKind kind() {
        return StudyKind.TOLERANCE;
    }

    @Override
    public Words words() {
        return new Words(
                "Tolerance",
                "Tick the dimensions that the workshop may get wrong",
                "Start makes the horn many times over with random errors, each tolerance being three "
                        + "standard deviations. It gives the share of horns that meet the requirements, and the "
                        + "dimensions that matter most.",
                "Apply the worst",
                "studies.md#tolerances",
                List.of("What matters most", "Requirements"));
    }

    @Override
    public Class<ToleranceTask> task() {
        return ToleranceTask.class;
    }

    @Override
    public Outcome run(Request<ToleranceReport> request, Progress progress, Consumer<Supplier<Outcome>> news) {
        List<Trial> done = Collections.synchronizedList(new ArrayList<>());
        ToleranceReport report = request.compute(TaskMonitor.of(progress, update -> {
            if (update instanceof ToleranceTask.Tried tried) {
                done.add(tried.trial());
                news.accept(() -> running(tried, List.copyOf(done)));
            }
        }));
        ToleranceStudy study = report.study();
        Design design = study.nominal().design();
        List<Knob> knobs = List.copyOf(study.tolerances().limits().keySet());
        SequencedMap<String, Supplier<Figure>> charts = new LinkedHashMap<>();
        charts.put(YIELD, () -> StudyFigures.running(study.trials()));
        for (FigureOfMerit figure : Study.known(design, study.trials())) {
            charts.put(
                    figure.label(),
                    () -> StudyFigures.histogramOf(study, Study.middle(design), figure)
                            .orElseThrow());
        }
        TextTable influences = report.influences();
        TextTable yields = report.yields();
        return new Outcome(
                design,
                report.conclusion() + " Solved by " + Amounts.name(design.solver()) + ".",
                report.warnings(),
                charts,
                unit -> List.of(named(influences, study.tolerances(), unit), yields),
                knobs,
                worst(study.trials()));
    }

    private static TextTable named(TextTable influences, Tolerances tolerances, Unit unit) {
        List<List<String>> rows = new ArrayList<>();
        for (List<String> old : influences.rows()) {
            List<String> row = new ArrayList<>(old);
            row.set(0, Wording.label(old.getFirst()));
            tolerances.limits().forEach((knob, limit) -> {
                if (knob.name().equals(old.getFirst())) {
                    row.set(0, knob.label());
                    row.set(1, Amounts.tolerance(knob, limit, unit));
                }
            });
            rows.add(row);
        }
        List<String> headings = new ArrayList<>(influences.headings());
        headings.set(0, "Spread (σ) due to");
        return new TextTable(headings, rows);
    }

    private static Outcome running(ToleranceTask.Tried last, List<Trial> sofar) {
        SequencedMap<String, Supplier<Figure>> charts = new LinkedHashMap<>();
        charts.put(YIELD, () -> StudyFigures.running(sofar));
        List<List<String>> rows = Study.judged(last.design()).stream()
                .map(figure -> List.of(
                        figure.label(),
                        Text.format(
                                "%.1f %%",
                                100.0
                                        * sofar.stream()
                                                .filter(trial -> trial.isSolved()
                                                        && !trial.missedFigures()
                                                                .contains(figure))
                                                .count()
                                        / sofar.size())))
                .toList();
        var later = new TextTable(List.of(""), List.of(List.of("The dimensions are ranked when all trials are done.")));
        return new Outcome(
                last.design(),
                sofar.stream().filter(Trial::met).count() + " of " + sofar.size()
                        + " trials meet every requirement, by "
                        + Amounts.name(last.design().solver()) + ".",
                List.of(),
                charts,
                unit -> List.of(later, new TextTable(List.of("Requirement", "Met by"), rows)),
                List.copyOf(last.tolerances().limits().keySet()),
                worst(sofar));
    }

    private static List<List<Double>> worst(List<Trial> trials) {
        Comparator<Trial> byMisses =
                Comparator.comparingInt(trial -> trial.missedFigures().size());
        return List.of(Collections.max(trials, byMisses.thenComparingDouble(trial -> trial.figure(0, Measure.VSWR)))
                .settings());
    }
}
