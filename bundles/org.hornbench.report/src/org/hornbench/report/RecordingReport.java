package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.Version;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.Output;
import org.hornbench.formats.PatternCsvWriter;
import org.hornbench.formats.Recording;
import org.hornbench.formats.TouchstoneWriter;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.Requirements;
import org.hornbench.measurement.Outcome;
import org.hornbench.reflectometer.Detector;
import org.hornbench.reflectometer.MeasurementRun;
import org.hornbench.reflectometer.Observation;
import org.hornbench.reflectometer.Reading;
import org.hornbench.reflectometer.ResistiveLoss;
import org.hornbench.report.internal.BeamRows;

/** The report of a finished recording: that of the command which analyses such data, with the data beside it. */
public record RecordingReport(Outcome outcome, Report analysis) implements Report {
    /** The file in which probe readings are kept. */
    public static final String READINGS = "readings.csv";

    /** Analyses what was recorded in a folder. */
    public static RecordingReport of(Path folder, Outcome outcome, BeamOptions options, Progress progress) {
        return new RecordingReport(
                outcome,
                switch (outcome) {
                    case Outcome.Patterns cuts ->
                        EfficiencyReport.of(
                                List.of(Recording.asData(folder, outcome)),
                                List.of(),
                                options,
                                OptionalDouble.empty(),
                                progress);
                    case Outcome.Sweep sweep ->
                        new ImpedanceReport(
                                folder.toString(),
                                sweep.sweep(),
                                Requirements.DEFAULTS.limit(Requirement.VSWR).orElseThrow(),
                                OptionalDouble.empty(),
                                List.of());
                    case Outcome.Readings readings -> {
                        var run = new MeasurementRun(readings.observations(), readings.bench()::measure, progress);
                        String source = folder.resolve(READINGS).toString();
                        yield readings.closed()
                                ? new LossReport(
                                        source,
                                        ResistiveLoss.of(run),
                                        Optional.empty(),
                                        Stream.concat(readings.warnings().stream(), run.warnings().stream())
                                                .toList())
                                : new ReflectReport(
                                        source,
                                        readings.bench(),
                                        List.of(Detector.IDEAL),
                                        run,
                                        List.of(),
                                        run.residuals(),
                                        OptionalDouble.empty(),
                                        readings.warnings());
                    }
                });
    }

    @Override
    public String text() {
        return analysis.text();
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        analysis.writeJson(out);
    }

    @Override
    public List<String> warnings() {
        return analysis.warnings();
    }

    @Override
    public Page page(Progress progress) {
        return analysis.page(progress);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        analysis.writeData(output, progress);
        switch (outcome) {
            case Outcome.Patterns cuts ->
                output.text("pattern.csv", out -> PatternCsvWriter.write(out, cuts.recorded()));
            case Outcome.Sweep sweep ->
                output.text(
                        "s11.s1p",
                        out -> TouchstoneWriter.write(
                                out, sweep.sweep(), List.of("Recorded by Hornbench " + Version.number())));
            case Outcome.Readings readings ->
                output.text(READINGS, out -> {
                    out.write(
                            "# guide = " + Text.oneLine(readings.bench().guide().name()) + "\n# probes = "
                                    + readings.bench().distancesM().stream()
                                            .map(Dimension.LENGTH::format)
                                            .collect(Collectors.joining(", "))
                                    + "\n");
                    BeamRows.writeCsv(
                            out,
                            readings.observations().stream()
                                    .map(RecordingReport::cells)
                                    .toList());
                });
        }
    }

    private static Map<String, Object> cells(Observation observation) {
        Map<String, Object> cells = new LinkedHashMap<>();
        if (!observation.label().isEmpty()) {
            cells.put("termination", observation.label());
        }
        cells.put("frequency_hz", observation.reading().frequencyHz());
        observation.spacerM().ifPresent(metres -> cells.put("spacer_mm", 1e3 * metres));
        double[] powers = ((Reading.Probes) observation.reading()).powers();
        IntStream.range(0, powers.length).forEach(i -> cells.put("p" + (i + 1), powers[i]));
        return cells;
    }
}
