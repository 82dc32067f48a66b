package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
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
import org.hornbench.reflectometer.Bench;
import org.hornbench.reflectometer.Detector;
import org.hornbench.reflectometer.Measurement;
import org.hornbench.reflectometer.MeasurementRun;
import org.hornbench.reflectometer.Residual;
import org.hornbench.report.figure.BenchFigures;
import org.hornbench.report.figure.MatchFigures;
import org.hornbench.report.internal.BenchJson;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;

/**
 * The reflections that a reflectometer's readings give.
 *
 * @param removed the residuals that were taken out of them
 * @param found the residuals that they give, if they are a series of spacers
 */
public record ReflectReport(
        String source,
        Bench bench,
        List<Detector> detectors,
        MeasurementRun run,
        List<Residual> removed,
        List<Residual> found,
        OptionalDouble smithRadius,
        List<String> sourceWarnings)
        implements Report {
    private static final int TERMINAL_ROWS = 41;
    private static final int PAGE_ROWS = 201;

    /** A longer run leaves the single triples out of its JSON. */
    private static final int MOST_WITH_TRIPLES = 10_000;

    @Override
    public String text() {
        int count = run.entries().size();
        return table(TERMINAL_ROWS).plain()
                + (count > TERMINAL_ROWS
                        ? "These are " + TERMINAL_ROWS + " of " + count + " readings; --json and --out give all.\n"
                        : "")
                + residualTable().map(table -> "\n" + table.plain()).orElse("");
    }

    /** Returns the results of at most so many readings. */
    public TextTable table(int mostRows) {
        return new TextTable(
                List.of("Line", "Frequency", "|S11|", "Phase", "VSWR", "Return loss", "Error circle", "Self-check"),
                Shown.spread(run.entries(), mostRows).stream()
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
                                    Shown.of(
                                            Dimension.ANGLE,
                                            part.apply(point -> point.s11().getArgument())),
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

    /** Returns the residuals, if the readings are a series of spacers. */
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

    @Override
    public List<String> warnings() {
        Stream<String> arcs = Stream.concat(found.stream(), removed.stream())
                .filter(residual -> residual.arcRad() < Math.PI)
                .map(residual -> "At " + Shown.frequency(residual.frequencyHz())
                        + " the spacers cover less than half a circle, so the residual is rough.");
        return Stream.of(sourceWarnings.stream(), run.warnings().stream().map(text -> source + ": " + text), arcs)
                .flatMap(each -> each)
                .toList();
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        boolean triples = run.entries().size() <= MOST_WITH_TRIPLES;
        Json.of("reflect")
                .put("file", source)
                .put("bench", BenchJson.of(bench, detectors))
                .put("residuals", found.stream().map(BenchJson::of).toList())
                .put("residuals_removed", removed.stream().map(BenchJson::of).toList())
                .put("warnings", warnings())
                .writeTo(out, "results", run.entries().stream().map(entry -> BenchJson.of(entry, triples)));
    }

    @Override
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
                                    "Reduced by Hornbench " + Version.number() + " from " + source,
                                    "S11 is at the load, in " + bench.guide().name() + ". The 50 ohms are nominal.",
                                    "Of readings at one frequency, only the first is here.")));
        }
    }

    @Override
    public Page page(Progress progress) {
        List<Measurement> shown = Shown.spread(run.entries(), PAGE_ROWS).stream()
                .map(MeasurementRun.Entry::measurement)
                .toList();
        List<Reflection> points = shown.stream()
                .flatMap(measurement -> measurement.reflection().stream())
                .toList();
        var page = new Page("Reflectometer")
                .paragraph(source + ", in " + bench.guide().name() + ", reduced by Hornbench " + Version.number() + ".")
                .paragraph(removed.isEmpty() ? "" : "The probe section's residual reflection is removed.")
                .list("Warnings", warnings())
                .heading("Figures")
                .figure("smith", BenchFigures.smith(shown, found, smithRadius))
                .figure(MatchFigures.vswr(Map.of("", points), OptionalDouble.empty()))
                .paragraph("Each small circle holds the results of all the sound triples of probes.")
                .heading("Values");
        residualTable().ifPresent(page::table);
        return page.table(table(PAGE_ROWS));
    }
}
