package org.hornbench.report.internal.analysis;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.Version;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.Output;
import org.hornbench.formats.ReflectionCsvWriter;
import org.hornbench.formats.TouchstoneWriter;
import org.hornbench.report.ImpedanceReport;
import org.hornbench.report.Page;
import org.hornbench.report.TextTable;
import org.hornbench.report.chart.JudgedFigures;
import org.hornbench.report.figure.MatchFigures;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;

/** Renders reflection sweeps as text, JSON, data files and a page. */
public final class ImpedanceRenderer {
    private static final int TERMINAL_ROWS = 21;
    private static final int PAGE_ROWS = 101;
    private static final int MOST_BANDS = 8;

    /** More curves than this cannot be told apart in a figure. */
    private static final int MOST_DRAWN = 8;

    private static final int MOST_LISTED = 40;
    private static final int MOST_FILES = 100;

    private final ImpedanceReport report;
    private final List<ReflectionSweep> sweeps;
    private final double limit;

    /** The index of the sweep that reaches the lowest VSWR. */
    private final int best;

    public ImpedanceRenderer(ImpedanceReport report) {
        this.report = report;
        List<ReflectionSweep> all = report.sweeps();
        sweeps = all;
        limit = report.limit();
        best = Collections.min(
                indices(all.size()),
                Comparator.comparingDouble(i -> all.get(i).best().s11().abs()));
    }

    private static List<Integer> indices(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private String title() {
        return Text.oneLine(report.source() + ", "
                + (sweeps.size() > 1
                        ? sweeps.size() + " sweeps"
                        : report.sweep().label()));
    }

    public String text() {
        boolean one = sweeps.size() == 1;
        int count = one ? report.sweep().points().size() : sweeps.size();
        int most = one ? TERMINAL_ROWS : MOST_LISTED;
        return title() + "\n\n" + (one ? values(report.sweep(), most) : overview(most)).plain()
                + (count > most
                        ? "These are " + most + " of " + count + (one ? " frequencies" : " sweeps")
                                + "; --json and --out give all.\n"
                        : "")
                + (one ? "" : "--sweep N gives the values of one.\n")
                + "\n" + String.join("\n", findings()) + "\n"
                + ReadAs.text(report.readAs().isEmpty() ? List.of() : List.of(report.readAs()));
    }

    private List<String> findings() {
        List<String> lines = new ArrayList<>();
        ReflectionSweep sweep = sweeps.get(best);
        String which = sweeps.size() == 1 ? "" : ", in sweep " + (best + 1) + " (" + Text.oneLine(sweep.label()) + ")";
        sweep.best()
                .vswr()
                .ifPresent(vswr -> lines.add(Text.format(
                        "The lowest VSWR is %.4f, at %s%s.",
                        vswr, Shown.frequency(sweep.best().frequencyHz()), which)));
        if (sweeps.size() == 1) {
            lines.addAll(bands(sweep));
        }
        long phaseless = sweeps.stream().filter(each -> !each.hasPhase()).count();
        if (phaseless > 0) {
            lines.add(
                    phaseless == sweeps.size()
                            ? "The file has no phase, so there is no impedance and no Smith chart."
                            : phaseless + " of the sweeps have no phase, and so no impedance and no Smith chart.");
        }
        return lines;
    }

    private List<String> bands(ReflectionSweep sweep) {
        List<String> lines = new ArrayList<>();
        List<ReflectionSweep.Band> bands = sweep.bandsUnder(limit);
        String under = "The VSWR is at most " + Text.number(limit, 6);
        String end = sweep.unmeasuredHz().isEmpty() ? "the sweep." : "what was measured.";
        bands.stream()
                .limit(MOST_BANDS)
                .forEach(band -> lines.add(
                        under + " from " + span(band) + (band.open() ? ", which reaches an end of " + end : ".")));
        if (bands.isEmpty() || bands.size() > MOST_BANDS) {
            lines.add(
                    bands.isEmpty()
                            ? "The VSWR exceeds " + Text.number(limit, 6) + " across the whole sweep."
                            : under + " in " + (bands.size() - MOST_BANDS) + " more bands.");
        }
        return lines;
    }

    private static String span(ReflectionSweep.Band band) {
        return Dimension.FREQUENCY.format(band.startHz(), 5) + " to " + Dimension.FREQUENCY.format(band.stopHz(), 5);
    }

    private static OptionalDouble highestVswr(ReflectionSweep sweep) {
        return Collections.max(
                        sweep.points(),
                        Comparator.comparingDouble(point -> point.s11().abs()))
                .vswr();
    }

    private String name(int index) {
        return (index + 1) + ": " + Text.oneLine(sweeps.get(index).label());
    }

    private TextTable overview(int mostRows) {
        List<List<String>> rows = new ArrayList<>();
        for (int i : Shown.spread(indices(sweeps.size()), mostRows)) {
            ReflectionSweep sweep = sweeps.get(i);
            Reflection lowest = sweep.best();
            rows.add(List.of(
                    name(i),
                    Integer.toString(sweep.points().size()),
                    Shown.of(Dimension.NUMBER, lowest.vswr()),
                    Shown.of(Dimension.LEVEL, OptionalDouble.of(lowest.returnLossDb())),
                    Shown.frequency(lowest.frequencyHz()),
                    Shown.of(Dimension.NUMBER, highestVswr(sweep)),
                    sweep.bandsUnder(limit).stream()
                            .max(Comparator.comparingDouble(band -> band.stopHz() - band.startHz()))
                            .map(ImpedanceRenderer::span)
                            .orElse(Shown.UNKNOWN)));
        }
        return new TextTable(
                List.of(
                        "Sweep",
                        "Points",
                        "Lowest VSWR",
                        "Return loss",
                        "At",
                        "Highest VSWR",
                        "Widest band under " + Text.number(limit, 6)),
                rows);
    }

    /** Returns the S-parameter that all of some sweeps are labelled as, such as S33, or else S11. */
    private static String parameter(List<ReflectionSweep> sweeps) {
        String first = sweeps.getFirst().label();
        return first.matches("S(\\d+)[,_]?\\1")
                        && sweeps.stream().allMatch(sweep -> sweep.label().equals(first))
                ? first
                : "S11";
    }

    private static TextTable values(ReflectionSweep sweep, int mostRows) {
        List<String> headings = List.of(
                "Frequency",
                sweep.hasPhase() ? parameter(List.of(sweep)) : "|" + parameter(List.of(sweep)) + "|",
                "VSWR",
                "Return loss",
                "Mismatch loss",
                "Impedance (Ω)");
        int width = headings.size() - (sweep.hasPhase() ? 0 : 1);
        List<List<String>> rows = new ArrayList<>();
        for (int i : Shown.spread(indices(sweep.points().size()), mostRows)) {
            Reflection point = sweep.points().get(i);
            rows.add(List.of(
                            Shown.frequency(point.frequencyHz()),
                            sweep.hasPhase()
                                    ? Shown.complex("%.4f%+.4fj", point.s11())
                                    : Text.format("%.4f", point.s11().abs()),
                            Shown.of(Dimension.NUMBER, point.vswr()),
                            Shown.of(Dimension.LEVEL, OptionalDouble.of(point.returnLossDb())),
                            Shown.format("%.4f dB", point.mismatchLossDb()),
                            sweep.impedance(i)
                                    .map(z -> Shown.complex("%.4g%+.4gj", z))
                                    .orElse(Shown.UNKNOWN))
                    .subList(0, width));
        }
        return new TextTable(headings.subList(0, width), rows);
    }

    /** Writes the first sweep's findings at the top, as for a file of one, and those of each under "sweeps". */
    public void writeJson(Writer out) throws IOException {
        ReflectionSweep first = report.sweep();
        Json.of("impedance")
                .put("file", report.source())
                .put("read_as", report.readAs())
                .put("parameter", first.label())
                .put("vswr_limit", limit)
                .put("best", json(first, first.best()))
                .put("bands", first.bandsUnder(limit).stream().map(Json::of).toList())
                .put("sweeps", sweeps.stream().map(this::summary).toList())
                .put("warnings", report.warnings())
                .writeTo(out, "results", sweeps.stream().flatMap(ImpedanceRenderer::results));
    }

    private Json summary(ReflectionSweep sweep) {
        return new Json()
                .put("label", sweep.label())
                .put("points", sweep.points().size())
                .put("unmeasured_points", sweep.unmeasuredHz().size())
                .put("has_phase", sweep.hasPhase())
                .put("best", json(sweep, sweep.best()))
                .put("bands", sweep.bandsUnder(limit).stream().map(Json::of).toList());
    }

    private static Json json(ReflectionSweep sweep, Reflection point) {
        Json json = Json.of(point).put("s11_magnitude", point.s11().abs()).put("label", sweep.label());
        return sweep.hasPhase() ? json : json.put("s11", Optional.empty());
    }

    // A frequency that was not measured keeps its place among the others, with nothing known of it.
    private static Stream<Json> results(ReflectionSweep sweep) {
        int count = sweep.points().size();
        Stream<Integer> order =
                IntStream.range(0, count + sweep.unmeasuredHz().size()).boxed();
        if (!sweep.unmeasuredHz().isEmpty()) {
            order = order.sorted(Comparator.comparingDouble(i -> i < count
                    ? sweep.points().get(i).frequencyHz()
                    : sweep.unmeasuredHz().get(i - count)));
        }
        return order.map(i -> i >= count
                ? unmeasured(sweep, sweep.unmeasuredHz().get(i - count))
                : json(sweep, sweep.points().get(i))
                        .put(
                                "reference_ohm",
                                Optional.of(Json.of(sweep.referenceOhms().get(i)))
                                        .filter(known -> sweep.hasPhase()))
                        .put("impedance_ohm", sweep.impedance(i).map(Json::of)));
    }

    private static Json unmeasured(ReflectionSweep sweep, double frequencyHz) {
        var json = new Json().put("frequency_hz", frequencyHz).put("label", sweep.label());
        List.of("s11", "vswr", "return_loss_db", "mismatch_loss_db", "s11_magnitude", "reference_ohm", "impedance_ohm")
                .forEach(key -> json.put(key, Optional.empty()));
        return json;
    }

    public void writeData(Output output, Progress progress) {
        output.text("summary.csv", out -> ReflectionCsvWriter.write(out, sweeps));
        for (int i = 0; i < Math.min(sweeps.size(), MOST_FILES); i++) {
            ReflectionSweep sweep = sweeps.get(i);
            String name = i == 0 ? "s11.s1p" : "s11-" + (i + 1) + ".s1p";
            if (sweep.hasPhase() && !output.isInput(name)) {
                output.text(
                        name,
                        out -> TouchstoneWriter.write(
                                out,
                                sweep,
                                List.of(sweep.label() + " of " + report.source() + ", written by Hornbench "
                                        + Version.number())));
            }
        }
    }

    public Page page(Progress progress) {
        var page = new Page("Impedance").paragraph(title() + ".");
        findings().forEach(page::paragraph);
        page.list("Warnings", report.warnings()).heading("Figures");
        SortedSet<Integer> drawn = new TreeSet<>(
                Shown.spread(indices(sweeps.size()), sweeps.size() > MOST_DRAWN ? MOST_DRAWN - 1 : MOST_DRAWN));
        drawn.add(best);
        if (drawn.size() < sweeps.size()) {
            page.paragraph(drawn.size() + " of the " + sweeps.size() + " sweeps are drawn, with the best among them.");
        }
        Map<String, List<Reflection>> all = new LinkedHashMap<>();
        Map<String, List<Reflection>> complex = new LinkedHashMap<>();
        for (int i : drawn) {
            String name = sweeps.size() == 1 ? "" : name(i);
            all.put(name, sweeps.get(i).points());
            if (sweeps.get(i).hasPhase()) {
                complex.put(name, sweeps.get(i).points());
            }
        }
        if (!complex.isEmpty()) {
            page.figure("smith", MatchFigures.smith(complex, report.smithRadius()));
        }
        page.figure("vswr", MatchFigures.vswr(all, OptionalDouble.of(limit)))
                .figure("s11", JudgedFigures.reflection(parameter(sweeps), all, OptionalDouble.of(limit)));
        return page.heading(sweeps.size() == 1 ? "Values" : "Sweeps")
                .table(sweeps.size() == 1 ? values(report.sweep(), PAGE_ROWS) : overview(PAGE_ROWS))
                .list("How the file was read", report.readAs().isBlank() ? List.of() : List.of(report.readAs()));
    }
}
