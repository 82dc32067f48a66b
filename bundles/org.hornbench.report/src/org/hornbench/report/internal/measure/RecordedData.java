package org.hornbench.report.internal.measure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hornbench.core.Text;
import org.hornbench.core.Version;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.Output;
import org.hornbench.formats.PatternCsvWriter;
import org.hornbench.formats.TouchstoneWriter;
import org.hornbench.measurement.Outcome;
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
                output.text("pattern.csv", out -> PatternCsvWriter.write(out, cuts.recorded()));
            case Outcome.Sweep sweep ->
                output.text(
                        "s11.s1p",
                        out -> TouchstoneWriter.write(
                                out, sweep.sweep(), List.of("Recorded by Hornbench " + Version.number())));
            case Outcome.Readings readings ->
                output.text(RecordingReport.READINGS, out -> {
                    out.write(
                            "# guide = " + Text.oneLine(readings.bench().guide().name()) + "\n# probes = "
                                    + readings.bench().distancesM().stream()
                                            .map(Dimension.LENGTH::format)
                                            .collect(Collectors.joining(", "))
                                    + "\n");
                    BeamRows.writeCsv(
                            out,
                            readings.observations().stream()
                                    .map(RecordedData::cells)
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
