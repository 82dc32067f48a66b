package org.hornbench.ui.reflectometer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.reflectometer.Bench;
import org.hornbench.reflectometer.MeasurementRun;
import org.hornbench.report.LossReport;
import org.hornbench.report.Page;
import org.hornbench.report.ReflectReport;
import org.hornbench.report.Report;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.BenchFigures;
import org.hornbench.report.figure.Figure;

/** What the tasks make of a sheet of readings, in the form in which the editor shows it. */
record ReadingsResult(
        Bench bench,
        List<MeasurementRun.Entry> entries,
        Figure smith,
        TextTable table,
        Optional<Page> further,
        List<String> warnings) {
    /**
     * Reduces the readings, and gives the loss too if they name their terminations. A series that is not complete yet
     * gives its rows and a warning.
     */
    static ReadingsResult of(Request<Report> reflect, Request<LossReport> loss, Progress progress) {
        List<ReflectReport> reports = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Optional<Page> further = Optional.empty();
        try {
            reports.add((ReflectReport)
                    reflect.compute(TaskMonitor.of(progress, rows -> reports.add((ReflectReport) rows))));
            if (reports.getLast().run().entries().stream()
                    .anyMatch(entry -> !entry.observation().label().isEmpty())) {
                further = Optional.of(loss.compute(TaskMonitor.of(progress)).page(progress));
            }
        } catch (InputException notYet) {
            if (reports.isEmpty()) {
                throw notYet;
            }
            warnings.add(notYet.problem() + " " + notYet.remedy());
        }
        ReflectReport report = reports.getLast();
        warnings.addAll(report.warnings());
        List<MeasurementRun.Entry> entries = List.copyOf(report.run().entries());
        Figure smith = BenchFigures.smith(
                entries.stream().map(MeasurementRun.Entry::measurement).toList(),
                report.found(),
                OptionalDouble.empty());
        further = further.or(() -> report.residualTable()
                .map(table -> new Page("").heading("Residual reflection").table(table)));
        return new ReadingsResult(report.bench(), entries, smith, report.table(entries.size()), further, warnings);
    }
}
