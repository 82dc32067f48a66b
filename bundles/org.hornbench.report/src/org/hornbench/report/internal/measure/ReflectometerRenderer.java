package org.hornbench.report.internal.measure;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.Version;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.CsvTable;
import org.hornbench.formats.Output;
import org.hornbench.formats.TouchstoneWriter;
import org.hornbench.reflectometer.Measurement;
import org.hornbench.reflectometer.MeasurementRun;
import org.hornbench.reflectometer.Residual;
import org.hornbench.report.Page;
import org.hornbench.report.ReflectReport;
import org.hornbench.report.TextTable;
import org.hornbench.report.chart.JudgedFigures;
import org.hornbench.report.figure.BenchFigures;
import org.hornbench.report.figure.MatchFigures;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;

/** Renders a reflectometer's results as text, JSON, data files and a page. */
public final class ReflectometerRenderer {
    private static final int TERMINAL_ROWS = 41;
    private static final int PAGE_ROWS = 201;

    /** A longer run leaves the single triples out of its JSON. */
    private static final int MOST_WITH_TRIPLES = 10_000;

    private final ReflectReport report;
    private final MeasurementRun run;
    private final List<Residual> found;

    public ReflectometerRenderer(ReflectReport report) {
        this.report = report;
        run = report.run();
        found = report.found();
    }

    public String text() {
        int count = run.entries().size();
        return table(TERMINAL_ROWS).plain()
                + (count > TERMINAL_ROWS
                        ? "These are " + TERMINAL_ROWS + " of " + count + " readings; --json and --out give all.\n"
                        : "")
                + residualTable().map(table -> "\n" + table.plain()).orElse("");
    }

    public TextTable table(int mostRows) {
        return table(Shown.spread(run.entries(), mostRows));
    }

    public static TextTable table(List<MeasurementRun.Entry> entries) {
        return new TextTable(
                List.of("Line", "Frequency", "|S11|", "Phase", "VSWR", "Return loss", "Error circle", "Self-check"),
                entries.stream()
                        .map(entry -> {
                            Measurement measurement = entry.measurement();
                            Function<ToDoubleFunction<Reflection>, OptionalDouble> part =
                                    of -> measurement.reflection().stream()
                                            .mapToDouble(of)
                                            .findFirst();
                            return List.of(
                                    Integer.toString(entry.observation().line()),
                                    measurement.frequencyHz().stream()
                                            .mapToObj(Shown::frequency)
                                            .findFirst()
                                            .orElse(Shown.UNKNOWN),
                                    Shown.format(
                                            "%.5f",
                                            part.apply(point -> point.s11().abs())),
                                    Shown.format(
                                            "%.2f°",
                                            part.apply(point ->
                                                    Math.toDegrees(point.s11().getArgument()))),
                                    Shown.of(
                                            Dimension.NUMBER,
                                            part.apply(point -> point.vswr().orElse(Double.NaN))),
                                    Shown.format("%.4f dB", part.apply(Reflection::returnLossDb)),
                                    Shown.format("%.5f", measurement.check().errorRadius()),
                                    verdict(measurement.check()));
                        })
                        .toList());
    }

    private static String verdict(Measurement.SelfCheck check) {
        if (!check.suspects().isEmpty()) {
            return "without probe " + check.suspects().getFirst();
        }
        return check.consistent().map(agree -> agree ? "agree" : "DISAGREE").orElse(Shown.UNKNOWN);
    }

    public Optional<TextTable> residualTable() {
        return Optional.of(new TextTable(
                        List.of("Spacers at", "Residual VSWR", "Residual S11", "Circle's radius", "Scatter", "Arc"),
                        found.stream()
                                .map(r -> List.of(
                                        Shown.frequency(r.frequencyHz()),
                                        Text.format("%.4f", r.vswr()),
                                        Shown.complex("%.5f%+.5fj", r.s11()),
                                        Text.format("%.5f", r.radius()),
                                        Text.format("%.5f", r.scatter()),
                                        Text.format("%.0f°", Math.toDegrees(r.arcRad()))))
                                .toList()))
                .filter(table -> !found.isEmpty());
    }

    public void writeJson(Writer out) throws IOException {
        boolean triples = run.entries().size() <= MOST_WITH_TRIPLES;
        Json.of("reflect")
                .put("file", report.source())
                .put("bench", BenchJson.of(report.bench(), report.detectors()))
                .put("residuals", found.stream().map(BenchJson::of).toList())
                .put(
                        "residuals_removed",
                        report.removed().stream().map(BenchJson::of).toList())
                .put("warnings", report.warnings())
                .writeTo(out, "results", run.entries().stream().map(entry -> BenchJson.of(entry, triples)));
    }

    public void writeData(Output output, Progress progress) {
        List<Reflection> points = new ArrayList<>();
        output.text("summary.csv", out -> {
            var table = new CsvTable(
                    out,
                    List.of(
                            "line",
                            "frequency_hz",
                            "s11_re",
                            "s11_im",
                            "vswr",
                            "error_radius",
                            "consistent",
                            "suspect_probe"));
            for (MeasurementRun.Entry entry : run.entries()) {
                progress.checkCancelled();
                Measurement measurement = entry.measurement();
                Complex s11 = measurement.s11().orElse(Complex.NaN);
                measurement.reflection().ifPresent(points::add);
                table.row(List.of(
                        entry.observation().line(),
                        measurement.frequencyHz(),
                        s11.getReal(),
                        s11.getImaginary(),
                        measurement.reflection().map(Reflection::vswr).orElse(OptionalDouble.empty()),
                        measurement.check().errorRadius(),
                        measurement.check().consistent().map(Object::toString).orElse(""),
                        measurement.check().suspects().stream()
                                .mapToDouble(n -> n)
                                .findFirst()));
            }
        });
        if (!points.isEmpty()) {
            output.text(
                    "s11.s1p",
                    out -> TouchstoneWriter.write(
                            out,
                            ReflectionSweep.of("S11", points, 50),
                            List.of(
                                    "Reduced by Hornbench " + Version.number() + " from " + report.source(),
                                    "S11 is at the load, in "
                                            + report.bench().guide().name() + ". The 50 ohms are nominal.",
                                    "Of readings at one frequency, only the first is here.")));
        }
    }

    public Page page(Progress progress) {
        List<Measurement> shown = Shown.spread(run.entries(), PAGE_ROWS).stream()
                .map(MeasurementRun.Entry::measurement)
                .toList();
        List<Reflection> points = shown.stream()
                .flatMap(measurement -> measurement.reflection().stream())
                .toList();
        var page = new Page("Reflectometer")
                .fact("Guide", report.bench().guide().name())
                .paragraph(extremes(run))
                .paragraph(report.removed().isEmpty() ? "" : "The probe section's residual reflection is removed.")
                .list("Warnings", report.warnings())
                .heading("Figures")
                .figure("smith", BenchFigures.smith(shown, found, report.smithRadius()))
                .figure(MatchFigures.vswr(Map.of("", points), OptionalDouble.empty()))
                .figure(JudgedFigures.s11(Map.of("", points), OptionalDouble.empty()))
                .paragraph("Each small circle holds the results of all the sound triples of probes.")
                .heading("Values");
        residualTable().ifPresent(page::table);
        return page.table(table(PAGE_ROWS));
    }

    private static String extremes(MeasurementRun run) {
        List<Reflection> points = run.entries().stream()
                .flatMap(entry -> entry.measurement().reflection().stream())
                .sorted(Comparator.comparingDouble(point -> point.s11().abs()))
                .toList();
        Function<Reflection, String> at =
                point -> Shown.of(Dimension.NUMBER, point.vswr()) + " at " + Shown.frequency(point.frequencyHz());
        return points.isEmpty()
                ? ""
                : points.size() == 1
                        ? "The VSWR is " + at.apply(points.getFirst()) + "."
                        : "Over " + points.size() + " readings, the VSWR is lowest with " + at.apply(points.getFirst())
                                + " and highest with " + at.apply(points.getLast()) + ".";
    }
}
