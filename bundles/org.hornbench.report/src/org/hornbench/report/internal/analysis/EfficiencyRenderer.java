package org.hornbench.report.internal.analysis;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Polarisation;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.Footprint;
import org.hornbench.formats.Output;
import org.hornbench.report.AnalysedPattern;
import org.hornbench.report.EfficiencyReport;
import org.hornbench.report.Page;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.BeamFigures;
import org.hornbench.report.figure.FieldFigures;
import org.hornbench.report.figure.Maps;
import org.hornbench.report.internal.BeamRows;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Remarks;
import org.hornbench.report.internal.Shown;

/** Renders the beam figures of imported patterns as text, JSON, data files and a page. */
public final class EfficiencyRenderer {
    private static final int MOST_COLUMNS = 5;
    private static final int MOST_PLOTTED = 12;

    private final EfficiencyReport report;
    private final List<AnalysedPattern> patterns;
    private final OptionalDouble altitudeM;

    public EfficiencyRenderer(EfficiencyReport report) {
        this.report = report;
        patterns = report.patterns();
        altitudeM = report.altitudeM();
    }

    public String text() {
        return tables().stream().map(TextTable::plain).collect(Collectors.joining("\n"))
                + Stream.concat(report.readAs().values().stream(), notes().stream())
                        .map(note -> Text.oneLine(note) + "\n")
                        .collect(Collectors.joining("", "\n", ""));
    }

    // A reader's notes are among the warnings already.
    private List<String> notes() {
        return Remarks.of(
                patterns,
                pattern -> pattern.analysis().pattern().info().notes().stream()
                        .filter(note -> report.sourceWarnings().stream().noneMatch(warning -> warning.endsWith(note)))
                        .toList());
    }

    private List<TextTable> tables() {
        List<TextTable> tables = new ArrayList<>();
        for (int from = 0, to = 0; from < patterns.size(); from = to) {
            String source = patterns.get(from).source();
            while (to < patterns.size()
                    && to - from < MOST_COLUMNS
                    && patterns.get(to).source().equals(source)) {
                to++;
            }
            tables.add(table(from, to));
        }
        return tables;
    }

    private TextTable table(int from, int to) {
        List<Beam> beams = patterns.subList(from, to).stream()
                .map(pattern -> pattern.analysis().beam())
                .toList();
        List<List<String>> rows = new ArrayList<>();
        if (beams.stream().anyMatch(beam -> beam.polarisation().isPresent())) {
            rows.add(BeamRows.row(
                    "Co-polarisation",
                    beams,
                    beam -> beam.polarisation().map(Polarisation::key).orElse(Shown.UNKNOWN)));
        }
        rows.addAll(BeamRows.table(beams.stream().map(Optional::of).toList(), BeamRows.measuredFigures(beams)));
        altitudeM.ifPresent(altitude -> footprints(beams.getFirst())
                .keySet()
                .forEach(name -> rows.add(BeamRows.row(
                        "Footprint of " + name.replace('_', ' '),
                        beams,
                        beam -> Shown.format(
                                "%.4g km",
                                diameter(beam, name).stream().map(m -> m / 1e3).findFirst())))));
        List<Integer> indices = IntStream.range(from, to).boxed().toList();
        return new TextTable(
                BeamRows.row(
                        patterns.get(from).source(),
                        indices,
                        i -> patterns.get(i).detail().isEmpty() && patterns.size() > 1
                                ? "result " + (i + 1)
                                : patterns.get(i).detail()),
                rows);
    }

    private static Map<String, OptionalDouble> footprints(Beam beam) {
        Map<String, OptionalDouble> halfAngles = new LinkedHashMap<>();
        halfAngles.put(
                "half_power",
                beam.get(BeamFigure.HPBW).stream().map(width -> width / 2).findFirst());
        halfAngles.put("twice_beamwidth", beam.get(BeamFigure.HPBW));
        halfAngles.put("knee", beam.get(BeamFigure.KNEE));
        return halfAngles;
    }

    private OptionalDouble diameter(Beam beam, String name) {
        return footprints(beam).get(name).stream()
                .flatMap(angle -> Footprint.diameterM(altitudeM.orElseThrow(), angle).stream())
                .findFirst();
    }

    public List<String> warnings() {
        List<String> ofBeams = Remarks.of(patterns, pattern -> {
            Beam beam = pattern.analysis().beam();
            boolean overHorizon = altitudeM.isPresent()
                    && footprints(beam).entrySet().stream()
                            .anyMatch(cone -> cone.getValue().isPresent()
                                    && diameter(beam, cone.getKey()).isEmpty());
            return Stream.concat(
                            beam.warnings().stream(),
                            Stream.of("A cone reaches past the horizon, so it has no footprint.")
                                    .filter(text -> overHorizon))
                    .toList();
        });
        return Stream.concat(report.sourceWarnings().stream(), ofBeams.stream()).toList();
    }

    public void writeJson(Writer out) throws IOException {
        Json.of("efficiency")
                .put(
                        "inputs",
                        report.formats().entrySet().stream()
                                .map(file -> new Json()
                                        .put("file", file.getKey())
                                        .put("format", file.getValue())
                                        .put("read_as", report.readAs().getOrDefault(file.getKey(), "")))
                                .toList())
                .put("steps", report.steps())
                .put("results", patterns.stream().map(this::json).toList())
                .put("warnings", warnings())
                .writeTo(out);
    }

    private Json json(AnalysedPattern pattern) {
        Json json = Json.of(pattern);
        altitudeM.ifPresent(altitude -> {
            var footprint = new Json().put("altitude_m", altitude);
            Beam beam = pattern.analysis().beam();
            footprints(beam).keySet().forEach(name -> footprint.put(name + "_m", diameter(beam, name)));
            json.put("footprint", footprint);
        });
        return json;
    }

    public void writeData(Output output, Progress progress) {
        output.text("summary.csv", out -> BeamRows.writeSummary(out, patterns));
        output.text(
                "efficiency.csv",
                out -> BeamRows.writeCurves(
                        out, patterns.stream().map(AnalysedPattern::analysis).toList()));
    }

    public Page page(Progress progress) {
        var page = new Page("Beam efficiency");
        tables().forEach(page::table);
        page.paragraph("Levels are against the peak, and cones are about +z. The bounds of an efficiency"
                        + " allow for sampling, the noise floor and missing coverage.")
                .list("Warnings", warnings())
                .list("Steps", report.steps())
                .list("What they did", notes());
        for (AnalysedPattern pattern : Shown.spread(patterns, MOST_PLOTTED)) {
            progress.checkCancelled();
            BeamAnalysis analysis = pattern.analysis();
            page.heading(pattern.source() + (pattern.detail().isEmpty() ? "" : ": " + pattern.detail()))
                    .figure("pattern", BeamFigures.patterns(analysis))
                    .figure(BeamFigures.polar(analysis));
            BeamFigures.efficiency(analysis).ifPresent(figure -> page.figure("efficiency", figure));
            BeamFigures.average(analysis).ifPresent(page::figure);
            BeamFigures.axialRatio(analysis).ifPresent(page::figure);
            if (analysis.pattern().cuts().size() > 2) {
                page.figure(Maps.sphere(analysis.pattern()));
            }
            if (analysis.pattern().info().phase() == Phase.ABSOLUTE
                    && analysis.beam().polarisation().equals(Optional.of(Polarisation.X))) {
                page.figure(FieldFigures.phasePattern(analysis.pattern(), "against the axis"));
            }
        }
        return page.list("How the files were read", List.copyOf(report.readAs().values()));
    }
}
