package org.hornbench.report.internal.analysis;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.Version;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.Output;
import org.hornbench.formats.ReflectionCsvWriter;
import org.hornbench.report.ImpedanceReport;
import org.hornbench.report.Page;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.MatchFigures;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;

/** Renders a reflection sweep as text, JSON, data files and a page. */
public final class ImpedanceRenderer {
    private static final int TERMINAL_ROWS = 21;
    private static final int PAGE_ROWS = 101;
    private static final int MOST_BANDS = 8;

    private final ImpedanceReport report;
    private final ReflectionSweep sweep;
    private final double limit;

    public ImpedanceRenderer(ImpedanceReport report) {
        this.report = report;
        sweep = report.sweep();
        limit = report.limit();
    }

    public String text() {
        int count = sweep.points().size();
        return Text.oneLine(report.source() + ", " + sweep.label()) + "\n\n"
                + table(TERMINAL_ROWS).plain()
                + (count > TERMINAL_ROWS
                        ? "These are " + TERMINAL_ROWS + " of " + count + " frequencies; --json and --out give all.\n"
                        : "")
                + "\n" + String.join("\n", findings()) + "\n";
    }

    private List<String> findings() {
        List<String> lines = new ArrayList<>();
        Reflection best = sweep.best();
        best.vswr()
                .ifPresent(vswr -> lines.add(
                        Text.format("The lowest VSWR is %.4f, at %s.", vswr, Shown.frequency(best.frequencyHz()))));
        List<ReflectionSweep.Band> bands = sweep.bandsUnder(limit);
        String under = "The VSWR is at most " + Text.number(limit, 6);
        bands.stream()
                .limit(MOST_BANDS)
                .forEach(band -> lines.add(under + " from " + Dimension.FREQUENCY.format(band.startHz(), 5) + " to "
                        + Dimension.FREQUENCY.format(band.stopHz(), 5)
                        + (band.open() ? ", which reaches an end of the sweep." : ".")));
        if (bands.isEmpty() || bands.size() > MOST_BANDS) {
            lines.add(
                    bands.isEmpty()
                            ? "The VSWR exceeds " + Text.number(limit, 6) + " across the whole sweep."
                            : under + " in " + (bands.size() - MOST_BANDS) + " more bands.");
        }
        return lines;
    }

    private TextTable table(int mostRows) {
        List<Integer> indices =
                Shown.spread(IntStream.range(0, sweep.points().size()).boxed().toList(), mostRows);
        return new TextTable(
                List.of("Frequency", "S11", "VSWR", "Return loss", "Mismatch loss", "Impedance (Ω)"),
                indices.stream()
                        .map(i -> {
                            Reflection point = sweep.points().get(i);
                            return List.of(
                                    Shown.frequency(point.frequencyHz()),
                                    Shown.complex("%.4f%+.4fj", point.s11()),
                                    Shown.of(Dimension.NUMBER, point.vswr()),
                                    Shown.of(Dimension.LEVEL, OptionalDouble.of(point.returnLossDb())),
                                    Shown.format("%.4f dB", point.mismatchLossDb()),
                                    sweep.impedance(i)
                                            .map(z -> Shown.complex("%.4g%+.4gj", z))
                                            .orElse(Shown.UNKNOWN));
                        })
                        .toList());
    }

    public void writeJson(Writer out) throws IOException {
        Json.of("impedance")
                .put("file", report.source())
                .put("parameter", sweep.label())
                .put("vswr_limit", limit)
                .put("best", Json.of(sweep.best()))
                .put("bands", sweep.bandsUnder(limit).stream().map(Json::of).toList())
                .put("warnings", report.warnings())
                .writeTo(
                        out,
                        "results",
                        IntStream.range(0, sweep.points().size())
                                .mapToObj(i -> Json.of(sweep.points().get(i))
                                        .put(
                                                "reference_ohm",
                                                Json.of(sweep.referenceOhms().get(i)))
                                        .put("impedance_ohm", sweep.impedance(i).map(Json::of))));
    }

    public void writeData(Output output, Progress progress) {
        output.text("summary.csv", out -> ReflectionCsvWriter.write(out, sweep));
    }

    public Page page(Progress progress) {
        Map<String, List<Reflection>> points = Map.of("", sweep.points());
        Figure smith = MatchFigures.smith(points, report.smithRadius());
        Figure vswr = MatchFigures.vswr(points, OptionalDouble.of(limit));
        var page = new Page("Impedance")
                .paragraph(
                        report.source() + ", " + sweep.label() + ", analysed by Hornbench " + Version.number() + ".");
        findings().forEach(page::paragraph);
        return page.list("Warnings", report.warnings())
                .heading("Figures")
                .figure("smith", smith)
                .figure("vswr", vswr)
                .figure(MatchFigures.returnLoss(points))
                .heading("Values")
                .table(table(PAGE_ROWS));
    }
}
