package org.hornbench.report;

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
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.MatchFigures;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;

/**
 * The match of one port over frequency.
 *
 * @param limit the VSWR under which bands are found
 * @param smithRadius the |Γ| at the Smith chart's rim; when empty, the data decide
 */
public record ImpedanceReport(
        String source, ReflectionSweep sweep, double limit, OptionalDouble smithRadius, List<String> sourceWarnings)
        implements Report {
    private static final int TERMINAL_ROWS = 21;
    private static final int PAGE_ROWS = 101;
    private static final int MOST_BANDS = 8;

    /** Returns whether the VSWR is within the limit at every frequency. */
    public boolean met() {
        return sweep.points().stream().allMatch(point -> point.vswr().orElse(Double.POSITIVE_INFINITY) <= limit);
    }

    @Override
    public String text() {
        int count = sweep.points().size();
        return Text.oneLine(source + ", " + sweep.label()) + "\n\n"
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
            lines.add(under
                    + (bands.isEmpty() ? " at no frequency." : " in " + (bands.size() - MOST_BANDS) + " more bands."));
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

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(sourceWarnings);
        long active =
                sweep.points().stream().filter(point -> point.vswr().isEmpty()).count();
        if (active > 0) {
            warnings.add(source + ": |S11| is 1 or more at " + active + " of "
                    + sweep.points().size() + " frequencies, which have no VSWR or"
                    + " mismatch loss. On a passive load that is an error of calibration.");
        }
        if (IntStream.range(0, sweep.points().size())
                .anyMatch(i -> sweep.impedance(i).isEmpty())) {
            warnings.add(
                    source + ": No impedance is given where the port is open or its reference is not a resistance.");
        }
        return warnings;
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        Json.of("impedance")
                .put("file", source)
                .put("parameter", sweep.label())
                .put("vswr_limit", limit)
                .put("best", Json.of(sweep.best()))
                .put("bands", sweep.bandsUnder(limit).stream().map(Json::of).toList())
                .put("warnings", warnings())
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

    @Override
    public void writeData(Output output, Progress progress) {
        output.text("summary.csv", out -> ReflectionCsvWriter.write(out, sweep));
    }

    @Override
    public Page page(Progress progress) {
        Map<String, List<Reflection>> points = Map.of("", sweep.points());
        Figure smith = MatchFigures.smith(points, smithRadius);
        Figure vswr = MatchFigures.vswr(points, OptionalDouble.of(limit));
        var page = new Page("Impedance")
                .paragraph(source + ", " + sweep.label() + ", analysed by Hornbench " + Version.number() + ".");
        findings().forEach(page::paragraph);
        return page.list("Warnings", warnings())
                .heading("Figures")
                .figure("smith", smith)
                .figure("vswr", vswr)
                .figure(MatchFigures.returnLoss(points))
                .heading("Values")
                .table(table(PAGE_ROWS));
    }
}
