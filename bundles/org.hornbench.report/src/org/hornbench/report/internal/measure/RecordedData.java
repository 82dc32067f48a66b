package org.hornbench.report.internal.measure;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Text;
import org.hornbench.core.Version;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.Output;
import org.hornbench.formats.PatternCsvWriter;
import org.hornbench.formats.TouchstoneWriter;
import org.hornbench.formats.sources.RecordingFolder;
import org.hornbench.measurement.Outcome;
import org.hornbench.reflectometer.Bench;
import org.hornbench.reflectometer.Observation;
import org.hornbench.reflectometer.Reading;
import org.hornbench.report.RecordingReport;
import org.hornbench.report.internal.BeamRows;

/** Writes what was recorded, in a format that the analyses read. */
public final class RecordedData {
    private RecordedData() {}

    public static void write(Outcome outcome, Output output) {

        switch (outcome) {
            case Outcome.Patterns cuts ->
                output.text(RecordingFolder.PATTERN, out -> PatternCsvWriter.write(out, cuts.recorded()));
            case Outcome.Sweep sweep ->
                output.text(
                        RecordingFolder.SWEEP,
                        out -> TouchstoneWriter.write(
                                out,
                                sweep.sweep(),
                                Stream.concat(
                                                Stream.of("Recorded by Hornbench " + Version.number()),
                                                sweep.warnings().stream().map(text -> "Warning: " + text))
                                        .toList()));
            case Outcome.Readings readings ->
                output.text(RecordingReport.READINGS, out -> {
                    out.write(
                            "# guide = " + Text.oneLine(readings.bench().guide().name()) + "\n# probes = "
                                    + readings.bench().distancesM().stream()
                                            .map(Dimension.LENGTH::format)
                                            .collect(Collectors.joining(", "))
                                    + "\n" + comments(readings));
                    BeamRows.writeCsv(
                            out,
                            readings.observations().stream()
                                    .map(RecordedData::cells)
                                    .toList());
                });
        }
    }

    // What else reflect and loss need in order to say what the recording's own report did.
    private static String comments(Outcome.Readings readings) {
        var text = new StringBuilder();
        Bench bench = readings.bench();
        if (bench.noiseDb() != Bench.DEFAULT_NOISE_DB) {
            text.append("# noise = " + Text.number(bench.noiseDb(), 9) + " dB\n");
        }
        bench.nullProbe().ifPresent(probe -> text.append("# null_probe = " + (probe == 0 ? "none" : probe) + "\n"));
        readings.warnings().forEach(warning -> text.append("# warning = " + Text.oneLine(warning) + "\n"));
        return text.toString();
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
