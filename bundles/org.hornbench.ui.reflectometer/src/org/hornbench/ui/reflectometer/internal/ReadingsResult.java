package org.hornbench.ui.reflectometer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SequencedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.network.Reflection;
import org.hornbench.reflectometer.Measurement;
import org.hornbench.reflectometer.MeasurementRun;
import org.hornbench.reflectometer.Reading;
import org.hornbench.report.ReflectReport;
import org.hornbench.report.Report;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.BenchFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Marker;

/** The reflections of a sheet's rows, with what the editor needs to find one quickly. */
final class ReadingsResult {
    /** The Smith chart shows no more points than this, evenly spread. */
    private static final int MOST_DRAWN = 1000;

    private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

    private final ReflectReport report;
    private final List<MeasurementRun.Entry> entries;
    private final List<String> warnings;
    private final int[] lines;
    private final Complex[] reflections;
    /** By line. */
    private final BitSet suspect = new BitSet();

    private final Figure smith;

    private ReadingsResult(ReflectReport report, List<String> warnings, Progress progress) {
        this.report = report;
        this.warnings =
                Stream.concat(warnings.stream(), report.warnings().stream()).toList();
        entries = report.run().entries();
        lines = new int[entries.size()];
        reflections = new Complex[entries.size()];
        int stride = Math.ceilDiv(entries.size(), MOST_DRAWN);
        List<Measurement> drawn = new ArrayList<>();
        for (int i = 0; i < lines.length; i++) {
            progress.checkCancelled();
            MeasurementRun.Entry entry = entries.get(i);
            lines[i] = entry.observation().line();
            reflections[i] =
                    entry.measurement().reflection().map(Reflection::s11).orElse(Complex.NaN);
            suspect.set(lines[i], isSuspect(entry.measurement()));
            // At one place in every stride, a sweep that is repeated could show only one of its frequencies.
            if (i % stride == (int) (stride * (i / stride * GOLDEN_SECTION % 1))) {
                drawn.add(entry.measurement());
            }
        }
        Figure chart = BenchFigures.smith(drawn, report.found(), OptionalDouble.empty());
        // The selection tells the frequencies, so only the first two labels stay, which are those of the ends.
        smith = chart.with(
                chart.series(),
                Stream.concat(
                                chart.markers().stream().filter(label -> !label.dot()),
                                chart.markers().stream().filter(Marker::dot).limit(2))
                        .toList());
    }

    /** Reduces the readings. A series of spacers that is not complete yet gives its rows and a warning. */
    static ReadingsResult of(Request<Report> reflect, Progress progress) {
        List<ReflectReport> reports = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        try {
            reports.add((ReflectReport)
                    reflect.compute(TaskMonitor.of(progress, rows -> reports.add((ReflectReport) rows))));
        } catch (InputException notYet) {
            if (reports.isEmpty()) {
                throw notYet;
            }
            warnings.add(notYet.problem() + " " + notYet.remedy());
        }
        return new ReadingsResult(reports.getLast(), warnings, progress);
    }

    static boolean isSuspect(Measurement measurement) {
        return !measurement.check().consistent().orElse(true)
                || !measurement.check().suspects().isEmpty();
    }

    ReflectReport report() {
        return report;
    }

    List<String> warnings() {
        return warnings;
    }

    Figure smith() {
        return smith;
    }

    Optional<MeasurementRun.Entry> at(int line) {
        int index = Arrays.binarySearch(lines, line);
        return index < 0 ? Optional.empty() : Optional.of(entries.get(index));
    }

    /** Returns the line whose reflection is nearest to a place on the Smith chart. */
    Optional<Integer> nearest(Complex place) {
        return IntStream.range(0, lines.length)
                .filter(i -> !reflections[i].isNaN())
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> reflections[i].subtract(place).abs()))
                .map(i -> lines[i]);
    }

    /** Returns the next line that fails the self-check, round the end, or −1. */
    int nextSuspect(int after) {
        return suspect.nextSetBit(after + 1) < 0 ? suspect.nextSetBit(0) : suspect.nextSetBit(after + 1);
    }

    String summary() {
        int failed = suspect.cardinality();
        return lines.length
                + (lines.length == 1 ? " reading" : " readings")
                + (failed == 0
                        ? "."
                        : ", of which " + failed + (failed == 1 ? " fails" : " fail") + " the self-check.");
    }

    /** Returns a reading's results by the headings of the report's table. */
    SequencedMap<String, String> values(MeasurementRun.Entry entry) {
        TextTable table = report.table(List.of(entry));
        SequencedMap<String, String> values = new LinkedHashMap<>();
        IntStream.range(0, table.headings().size())
                .forEach(i -> values.put(
                        table.headings().get(i), table.rows().getFirst().get(i)));
        return values;
    }

    String inWords(MeasurementRun.Entry entry) {
        Map<String, String> values = values(entry);
        return "At " + values.get("Frequency") + ": |S11| " + values.get("|S11|") + " at " + values.get("Phase")
                + ", VSWR " + values.get("VSWR") + ", return loss " + values.get("Return loss") + ". Self-check: "
                + values.get("Self-check") + ".";
    }

    Optional<Figure> standingWave(MeasurementRun.Entry entry) {
        return switch (entry.observation().reading()) {
            case Reading.Probes probes -> BenchFigures.standingWave(report.bench(), probes, entry.measurement());
            case Reading.SlottedLine line -> BenchFigures.standingWave(report.bench(), line, entry.measurement());
            case Reading.Magnitude none -> Optional.empty();
        };
    }
}
