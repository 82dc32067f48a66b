package org.hornbench.report.internal.analysis;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.PatternDifference;
import org.hornbench.formats.Output;
import org.hornbench.report.AnalysedPattern;
import org.hornbench.report.ComparisonReport;
import org.hornbench.report.Page;
import org.hornbench.report.TextTable;
import org.hornbench.report.chart.JudgedFigures;
import org.hornbench.report.figure.BeamFigures;
import org.hornbench.report.figure.MatchFigures;
import org.hornbench.report.internal.BeamRows;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Remarks;
import org.hornbench.report.internal.Shown;
import org.hornbench.study.Comparison;

/** Renders a comparison as text, JSON, data files and a page. */
public final class ComparisonRenderer {

    /** Lower levels are left out of a pattern's difference, since nulls would rule it. */
    private static final double ABOVE_DB = -20;

    private static final int MOST_SHOWN = 3;
    private static final int MOST_FOLDERS = 3;
    private static final List<Double> PLANES = List.of(0.0, Math.PI / 2, Math.PI / 4);

    /** How the name of a design ends. */
    private static final String SIMULATED = " \\(simulated by .*\\)$";

    private final ComparisonReport report;
    private final Comparison comparison;

    public ComparisonRenderer(ComparisonReport report) {
        this.report = report;
        comparison = report.comparison();
    }

    private String name(int subject) {
        return comparison.subjects().get(subject).name();
    }

    // Tables in a terminal use a letter for each subject, since paths are long.
    private static String letter(int subject) {
        return subject < 26 ? String.valueOf((char) ('A' + subject)) : "S" + (subject + 1);
    }

    /** Returns a name for each subject: that of its file, with as many folders as it takes to tell them apart. */
    private List<String> shortNames() {
        List<String> names = List.of();
        for (int depth = 0; depth < MOST_FOLDERS; depth++) {
            String tail = "^.*?((?:[^/\\\\]*[/\\\\]){0," + depth + "}[^/\\\\]*)$";
            names = comparison.subjects().stream()
                    .map(subject -> Text.oneLine(subject.name())
                            .replaceFirst(SIMULATED, " (simulated)")
                            .replaceFirst(tail, "$1"))
                    .toList();
            if (Set.copyOf(names).size() == names.size()) {
                return names;
            }
        }
        return IntStream.range(0, names.size())
                .mapToObj(i -> letter(i) + ": " + Text.oneLine(name(i)).replaceFirst(".*[/\\\\]", ""))
                .toList();
    }

    private List<String> letters() {
        return IntStream.range(0, comparison.subjects().size())
                .mapToObj(ComparisonRenderer::letter)
                .toList();
    }

    private List<String> key() {
        return IntStream.range(0, comparison.subjects().size())
                .mapToObj(i -> letter(i) + ": " + Text.oneLine(name(i)))
                .toList();
    }

    private List<AnalysedPattern> analysed() {
        return comparison.beams().stream()
                .flatMap(row -> IntStream.range(0, row.size()).mapToObj(i -> new AnalysedPattern(name(i), row.get(i))))
                .toList();
    }

    public String text() {
        Stream<TextTable> tables = Stream.concat(
                Shown.spread(comparison.beams(), MOST_SHOWN).stream()
                        .map(row -> beamTable(row, letters(), i -> letter(i) + " − A")),
                matchTable(i -> letter(i) + " − A").stream());
        return String.join("\n", key()) + "\n"
                + tables.map(table -> "\n" + table.plain()).collect(Collectors.joining())
                + (comparison.beams().size() > MOST_SHOWN
                        ? "\n--json and --out give all " + comparison.beams().size() + " frequencies.\n"
                        : "")
                + ReadAs.text(report.readAs().values());
    }

    private TextTable beamTable(List<BeamAnalysis> row, List<String> names, IntFunction<String> differenceName) {
        List<Beam> beams = row.stream().map(BeamAnalysis::beam).toList();
        List<Integer> others = IntStream.range(1, row.size()).boxed().toList();
        List<List<String>> rows = new ArrayList<>();
        for (BeamRows.Line line : BeamRows.lines(BeamRows.measuredFigures(beams), beams.getFirst())) {
            if (beams.stream().anyMatch(beam -> line.value().apply(beam).isPresent())) {
                List<String> cells = new ArrayList<>(BeamRows.row(line.label(), beams, line::shown));
                others.forEach(i ->
                        cells.add(Shown.change(line.dimension(), difference(line, beams.getFirst(), beams.get(i)))));
                rows.add(cells);
            }
        }
        for (double phi : PLANES) {
            List<Optional<PatternDifference>> found = others.stream()
                    .map(i -> PatternDifference.of(row.getFirst(), row.get(i), phi, ABOVE_DB))
                    .toList();
            if (found.stream().anyMatch(Optional::isPresent)) {
                List<String> cells = new ArrayList<>(BeamRows.row(
                        "Pattern above -20 dB, " + BeamFigures.planeName(row.getFirst(), phi), beams, beam -> ""));
                found.forEach(each ->
                        cells.add(each.map(d -> Text.format("%.2f dB RMS, %+.2f dB worst", d.rmsDb(), d.largestDb()))
                                .orElse(Shown.UNKNOWN)));
                rows.add(cells);
            }
        }
        List<String> headings = new ArrayList<>(List.of(new AnalysedPattern("", row.getFirst()).detail()));
        headings.addAll(names);
        others.forEach(i -> headings.add(differenceName.apply(i)));
        return new TextTable(headings, rows);
    }

    private static OptionalDouble difference(BeamRows.Line line, Beam first, Beam second) {
        return line.value().apply(first).stream()
                .flatMap(a -> line.value().apply(second).stream().map(b -> b - a))
                .findFirst();
    }

    private Optional<TextTable> matchTable(IntFunction<String> differenceName) {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < comparison.matches().size(); i++) {
            String label = differenceName.apply(i + 1);
            comparison
                    .matches()
                    .get(i)
                    .ifPresent(d -> rows.add(List.of(
                            label + (d.withPhase() ? "" : ", in |S11| alone"),
                            Integer.toString(d.points()),
                            Text.format("%.4f", d.largest()),
                            Shown.frequency(d.largestAtHz()),
                            Text.format("%.4f", d.rms()),
                            Text.format("%.4f", d.largestInSize()))));
        }
        return Optional.of(new TextTable(List.of("S11", "Points", "Largest", "At", "RMS", "Largest in |S11|"), rows))
                .filter(table -> !rows.isEmpty());
    }

    public List<String> warnings() {
        return Stream.of(report.sourceWarnings(), comparison.warnings(), Remarks.of(analysed(), this::untold))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    // A design's simulation has given the warnings of its beams already, once for all frequencies.
    private List<String> untold(AnalysedPattern pattern) {
        String design = pattern.source().replaceFirst(SIMULATED, "");
        List<String> told = report.sourceWarnings().stream()
                .filter(warning -> !design.equals(pattern.source()) && warning.startsWith(design + ": "))
                .map(ComparisonRenderer::withoutNumbers)
                .toList();
        return pattern.analysis().beam().warnings().stream()
                .filter(warning -> told.stream().noneMatch(each -> each.endsWith(withoutNumbers(warning))))
                .toList();
    }

    private static String withoutNumbers(String warning) {
        return warning.replaceAll("-?\\d+(\\.\\d+)?", "#");
    }

    public void writeJson(Writer out) throws IOException {
        List<Json> results = new ArrayList<>();
        for (List<BeamAnalysis> row : comparison.beams()) {
            for (int i = 0; i < row.size(); i++) {
                Json json = Json.of(new AnalysedPattern(name(i), row.get(i)));
                results.add(i == 0 ? json : json.put("difference", json(row.getFirst(), row.get(i))));
            }
        }
        for (int i = 0; i < comparison.matches().size(); i++) {
            results.add(new Json()
                    .put("file", name(i + 1))
                    .put(
                            "s11_difference",
                            comparison
                                    .matches()
                                    .get(i)
                                    .map(d -> new Json()
                                            .put("points", d.points())
                                            .put("start_hz", d.startHz())
                                            .put("stop_hz", d.stopHz())
                                            .put("largest", d.withPhase() ? d.largest() : Double.NaN)
                                            .put("largest_at_hz", d.largestAtHz())
                                            .put("rms", d.withPhase() ? d.rms() : Double.NaN)
                                            .put("rms_in_magnitude", d.withPhase() ? Double.NaN : d.rms())
                                            .put("largest_in_magnitude", d.largestInSize()))));
        }
        Json.of("compare")
                .put("reference", name(0))
                .put("files", ReadAs.json(report.readAs()))
                .put("results", results)
                .put("warnings", warnings())
                .writeTo(out);
    }

    private static Json json(BeamAnalysis first, BeamAnalysis second) {
        var json = new Json();
        BeamRows.lines(List.of(BeamFigure.values()), first.beam())
                .forEach(line -> json.put(
                        line.key(), Shown.inKeyUnit(line.dimension(), difference(line, first.beam(), second.beam()))));
        return json.put(
                "planes",
                PLANES.stream()
                        .flatMap(phi -> PatternDifference.of(first, second, phi, ABOVE_DB).stream())
                        .map(d -> new Json()
                                .put("phi_deg", Math.toDegrees(d.phiRad()))
                                .put("above_db", d.aboveDb())
                                .put("rms_db", d.rmsDb())
                                .put("largest_db", d.largestDb())
                                .put("largest_at_deg", Math.toDegrees(d.atRad())))
                        .toList());
    }

    public void writeData(Output output, Progress progress) {
        if (!comparison.beams().isEmpty()) {
            output.text("summary.csv", out -> BeamRows.writeSummary(out, analysed()));
        }
    }

    /** Returns the overlaid curves, then the differences, and last how the files were read. */
    public Page page(Progress progress) {
        var page = new Page("Comparison");
        List<String> names = shortNames();
        List<List<BeamAnalysis>> rows = Shown.spread(comparison.beams(), MOST_SHOWN);
        for (List<BeamAnalysis> row : rows) {
            progress.checkCancelled();
            BeamFigures.overlays(names, row).forEach(figure -> page.figure("pattern", figure));
        }
        if (!comparison.matches().isEmpty()) {
            Map<String, List<Reflection>> sweeps = new LinkedHashMap<>();
            Map<String, List<Reflection>> complex = new LinkedHashMap<>();
            for (int i = 0; i < names.size(); i++) {
                ReflectionSweep sweep = comparison.subjects().get(i).sweep().orElseThrow();
                sweeps.put(names.get(i), sweep.points());
                if (sweep.hasPhase()) {
                    complex.put(names.get(i), sweep.points());
                }
            }
            page.figure("vswr", MatchFigures.vswr(sweeps, OptionalDouble.empty()))
                    .figure(JudgedFigures.s11(sweeps, OptionalDouble.empty()));
            if (!complex.isEmpty()) {
                page.figure("smith", MatchFigures.smith(complex, OptionalDouble.empty()));
            }
        }
        page.heading("Differences from " + names.getFirst());
        if (!rows.isEmpty()) {
            page.paragraph("Each pattern is against its own peak."
                    + (rows.size() < comparison.beams().size()
                            ? " These are " + rows.size() + " of the "
                                    + comparison.beams().size() + " that were compared."
                            : ""));
        }
        rows.forEach(row ->
                page.table(beamTable(row, names, i -> names.size() == 2 ? "Difference" : "Δ " + names.get(i))));
        matchTable(names::get).ifPresent(page::table);
        page.list("Warnings", warnings())
                .list(
                        "Files",
                        comparison.subjects().stream()
                                .map(subject -> report.readAs().getOrDefault(subject.name(), subject.name()))
                                .toList());
        return page;
    }
}
