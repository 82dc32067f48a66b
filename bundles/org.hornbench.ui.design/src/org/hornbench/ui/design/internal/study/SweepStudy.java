package org.hornbench.ui.design.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.design.SweepTask;
import org.hornbench.core.Progress;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.horn.Design;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.report.SweepReport;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.StudyFigures;
import org.hornbench.study.Knob;
import org.hornbench.study.ParameterSweep;
import org.hornbench.study.Trial;
import org.hornbench.study.setup.StudyKind;

/** The design's figures against some of its dimensions. */
final class SweepStudy implements Study<SweepReport> {
    private static final int MOST_ROWS = 2000;

    @Override
    public StudyKind kind() {
        return StudyKind.SWEEP;
    }

    @Override
    public Words words() {
        return new Words(
                "Sweep",
                "Tick the dimensions to sweep",
                "Start simulates every combination of the ticked dimensions, and draws any figure against"
                        + " the one that you ticked first. You can then apply the row that you like best.",
                "Apply the row",
                "studies.md#sweeps",
                List.of("Designs"));
    }

    @Override
    public Class<SweepTask> task() {
        return SweepTask.class;
    }

    @Override
    public Outcome run(Request<SweepReport> request, Progress progress, Consumer<Supplier<Outcome>> news) {
        return outcome(request.compute(TaskMonitor.of(progress, update -> {
            if (update instanceof SweepTask.Swept swept) {
                news.accept(() -> outcome(new SweepReport(swept.sofar().get(), "", List.of())));
            }
        })));
    }

    private static Outcome outcome(SweepReport report) {
        ParameterSweep sweep = report.sweep();
        Design design = sweep.design();
        List<Trial> rows = sweep.trials().stream().limit(MOST_ROWS).toList();
        SequencedMap<String, Supplier<Figure>> charts = new LinkedHashMap<>();
        List<FigureOfMerit> figures = Study.known(design, sweep.trials());
        figures.forEach(figure -> charts.put(figure.label(), () -> StudyFigures.sweepOf(sweep, figure)));
        long met = sweep.trials().stream().filter(Trial::met).count();
        String summary = sweep.trials().size() + " designs by " + Amounts.name(design.solver()) + "."
                + (Study.judged(design).isEmpty()
                        ? ""
                        : " " + (met == 0 ? "None meets" : met + (met == 1 ? " meets" : " meet"))
                                + " every requirement.")
                + (design.frequenciesHz().size() == 1
                        ? ""
                        : " Required figures are the worst in the band, and others are at "
                                + Dimension.FREQUENCY.format(
                                        design.frequenciesHz().get(Study.middle(design)), 6)
                                + ".")
                + (rows.size() < sweep.trials().size() ? " The table has the first " + MOST_ROWS + "." : "");
        return new Outcome(
                design,
                summary,
                report.warnings(),
                charts,
                unit -> List.of(table(report, rows, figures, unit)),
                sweep.knobs(),
                rows.stream().map(Trial::settings).toList());
    }

    private static TextTable table(SweepReport report, List<Trial> trials, List<FigureOfMerit> figures, Unit unit) {
        List<Knob> knobs = report.sweep().knobs();
        List<String> headings = new ArrayList<>(knobs.stream().map(Knob::label).toList());
        headings.add("Verdict");
        TextTable values = report.worstFigures(trials, figures);
        headings.addAll(values.headings());
        List<List<String>> rows = new ArrayList<>();
        for (Trial trial : trials) {
            List<String> row = new ArrayList<>();
            for (int i = 0; i < knobs.size(); i++) {
                row.add(Amounts.of(knobs.get(i), trial.settings().get(i), unit));
            }
            row.add(verdict(trial));
            row.addAll(values.rows().get(rows.size()));
            rows.add(row);
        }
        return new TextTable(headings, rows);
    }

    private static String verdict(Trial trial) {
        Set<FigureOfMerit> missed = trial.missedFigures();
        if (!trial.isSolved()) {
            return "not solved";
        }
        return missed.isEmpty()
                ? "all met"
                : "misses "
                        + (missed.size() == 1
                                ? missed.iterator().next().label().replaceFirst(" \\(.*", "")
                                : missed.size());
    }
}
