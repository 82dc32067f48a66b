package org.hornbench.ui.design.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.design.OptimizeTask;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Design;
import org.hornbench.report.OptimisationReport;
import org.hornbench.report.SimulationTables;
import org.hornbench.report.TextTable;
import org.hornbench.report.chart.JudgedFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.StudyFigures;
import org.hornbench.study.Knob;
import org.hornbench.study.Simulation;
import org.hornbench.study.Variable;
import org.hornbench.study.setup.StudyKind;

/** The search for a better horn. */
final class OptimiseStudy implements Study<OptimisationReport> {
    @Override
    public StudyKind kind() {
        return StudyKind.OPTIMIZE;
    }

    @Override
    public Words words() {
        return new Words(
                "Optimise",
                "Tick the dimensions that the search may change",
                "Start varies the ticked dimensions toward the design's requirements, at all of its "
                        + "frequencies. You can stop at any time and keep the best horn so far.",
                "Apply the best",
                "studies.md#optimisation",
                List.of("Requirements", "Dimensions"));
    }

    @Override
    public Class<OptimizeTask> task() {
        return OptimizeTask.class;
    }

    @Override
    public Outcome run(Request<OptimisationReport> request, Progress progress, Consumer<Supplier<Outcome>> news) {
        OptimisationReport report = request.compute(TaskMonitor.of(progress, update -> {
            if (update instanceof OptimizeTask.Improved sofar) {
                news.accept(() -> outcome(sofar, sofar.steps().getLast().simulation(), List.of()));
            }
        }));
        List<String> warnings = new ArrayList<>(report.warnings().reversed()); // the search's own come last
        warnings.replaceAll(warning -> warning.replace("again with --solver", "again with the solver"));
        return outcome(
                new OptimizeTask.Improved(report.plan(), report.steps(), report.tried()),
                report.check().simulation(),
                warnings);
    }

    private static Outcome outcome(OptimizeTask.Improved sofar, Simulation best, List<String> warnings) {
        Design start = sofar.plan().start();
        List<Knob> knobs = sofar.plan().variables().stream().map(Variable::knob).toList();
        Values found = best.design().dimensions();
        SequencedMap<String, Supplier<Figure>> charts = new LinkedHashMap<>();
        charts.put("Convergence", () -> StudyFigures.convergence(sofar.steps(), sofar.tried()));
        best.middle()
                .analysis()
                .map(beam -> JudgedFigures.pattern(beam, start.requirements()))
                .ifPresent(figure -> charts.put("Patterns of the best horn", () -> figure));
        return new Outcome(
                start,
                "The best of " + sofar.tried() + " trials is number "
                        + sofar.steps().getLast().trial() + ". " + SimulationTables.conclusion(best) + " Solved by "
                        + Amounts.name(best.design().solver()) + ".",
                warnings,
                charts,
                unit -> List.of(
                        Verdicts.brief(best, true),
                        new TextTable(
                                List.of("Dimension", "Start", "Best"),
                                knobs.stream()
                                        .map(knob -> List.of(
                                                knob.label(),
                                                Amounts.of(knob, knob.get(start.dimensions()), unit),
                                                Amounts.of(knob, knob.get(found), unit)))
                                        .toList())),
                knobs,
                List.of(knobs.stream().map(knob -> knob.get(found)).toList()));
    }
}
