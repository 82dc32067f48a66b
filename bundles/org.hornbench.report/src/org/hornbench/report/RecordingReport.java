package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.Output;
import org.hornbench.formats.Recording;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.Requirements;
import org.hornbench.measurement.Outcome;
import org.hornbench.reflectometer.Detector;
import org.hornbench.reflectometer.MeasurementRun;
import org.hornbench.reflectometer.ResistiveLoss;
import org.hornbench.report.internal.measure.RecordedData;

/**
 * The report of a finished recording: that of the command which analyses such data, with the data beside it.
 *
 * @param folder of the recording, the only one whose report this may replace
 */
public record RecordingReport(Outcome outcome, Report analysis, Optional<Path> folder) implements Report {
    /** The file in which probe readings are kept. */
    public static final String READINGS = "readings.csv";

    public RecordingReport(Outcome outcome, Report analysis) {
        this(outcome, analysis, Optional.empty());
    }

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
                                sweep.warnings());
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
                },
                Optional.of(folder));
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
        return analysis.warnings().stream()
                .map(warning -> warning.contains(" the null probe")
                        ? warning
                                + " Do that when this recording's readings are reduced, in the"
                                + " Reflectometer perspective or by hornbench reflect or loss."
                        : warning)
                .toList();
    }

    @Override
    public Page page(Progress progress) {
        return analysis.page(progress);
    }

    @Override
    public void writeFiles(Output output, Progress progress) {
        folder.ifPresent(output::reportOn);
        Report.super.writeFiles(output, progress);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        folder.ifPresent(output::reportOn);
        analysis.writeData(output, progress);
        RecordedData.write(outcome, output);
    }
}
