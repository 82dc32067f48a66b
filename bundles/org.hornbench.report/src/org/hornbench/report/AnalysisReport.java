package org.hornbench.report;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.Output;
import org.hornbench.report.internal.Json;

/**
 * The results of a saved analysis.
 *
 * @param figures an {@link EfficiencyReport} of patterns, or an {@link ImpedanceReport} of reflections
 */
public record AnalysisReport(
        String source, Report figures, Optional<ComparisonReport> comparison, List<String> sourceWarnings)
        implements Report {
    /** Follows advice that names an option of reading. */
    public static final String OPTIONS_ARE_KEYS =
            "In an analysis, an option of reading is a key in that file's table: for --port 2, write port = \"2\".";

    public AnalysisReport {
        sourceWarnings = List.copyOf(sourceWarnings);
    }

    /** Returns the data as they were analysed, after any steps. */
    public Dataset data() {
        return new Dataset(
                figures instanceof EfficiencyReport beams
                        ? beams.patterns().stream()
                                .map(each -> each.analysis().pattern())
                                .toList()
                        : List.of(),
                figures instanceof ImpedanceReport match ? match.sweeps() : List.of());
    }

    @Override
    public String text() {
        return figures.text()
                + comparison.map(compared -> "\n" + compared.text()).orElse("");
    }

    @Override
    public List<String> warnings() {
        List<String> all = Stream.of(
                        sourceWarnings,
                        figures.warnings(),
                        comparison.map(Report::warnings).orElse(List.of()))
                .flatMap(List::stream)
                .distinct()
                .toList();
        boolean options = all.stream().anyMatch(warning -> warning.matches("(?s).* --(?!check)[a-z].*"));
        return options
                ? Stream.concat(all.stream(), Stream.of(OPTIONS_ARE_KEYS)).toList()
                : all;
    }

    /** Writes the keys of {@code efficiency} or {@code impedance}, with those of {@code compare} under one more. */
    @Override
    public void writeJson(Writer out) throws IOException {
        json(figures)
                .put("command", "analyse")
                .put("analysis", source)
                .put("content", figures instanceof ImpedanceReport ? "reflections" : "patterns")
                .put(
                        "comparison",
                        comparison.isEmpty()
                                ? comparison
                                : json(comparison.get())
                                        .without("program")
                                        .without("version")
                                        .without("command"))
                .put("warnings", warnings())
                .writeTo(out);
    }

    private static Json json(Report report) throws IOException {
        var text = new StringWriter();
        report.writeJson(text);
        return Json.parse(text.toString()).orElseThrow();
    }

    @Override
    public void writeData(Output output, Progress progress) {
        figures.writeData(output, progress);
    }

    @Override
    public Page page(Progress progress) {
        Page page = figures.page(progress).list("Remarks", sourceWarnings);
        comparison.ifPresent(compared -> {
            page.heading("Comparison");
            for (Page.Block block : compared.page(progress).blocks()) {
                page.add(
                        block instanceof Page.Plot plot && !plot.file().isEmpty()
                                ? new Page.Plot("comparison-" + plot.file(), plot.figure())
                                : block);
            }
        });
        return page;
    }
}
