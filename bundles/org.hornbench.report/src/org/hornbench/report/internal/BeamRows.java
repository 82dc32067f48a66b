package org.hornbench.report.internal;

import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.Efficiency;
import org.hornbench.formats.CsvTable;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.report.AnalysedPattern;

/** The lines that beams take in tables and CSV files. */
public final class BeamRows {
    private static final List<BeamFigure> MEASURED = List.of(
            BeamFigure.DIRECTIVITY,
            BeamFigure.PEAK_GAIN,
            BeamFigure.PEAK_THETA,
            BeamFigure.PEAK_PHI,
            BeamFigure.CUT_PEAK,
            BeamFigure.HPBW,
            BeamFigure.HPBW_E,
            BeamFigure.HPBW_H,
            BeamFigure.HPBW_PHI_0,
            BeamFigure.HPBW_PHI_90,
            BeamFigure.BW10,
            BeamFigure.BW10_E,
            BeamFigure.BW10_H,
            BeamFigure.SIDELOBE,
            BeamFigure.FIRST_SIDELOBE,
            BeamFigure.BACKLOBE,
            BeamFigure.BACKLOBE_LIMIT,
            BeamFigure.CROSS_POLAR,
            BeamFigure.NOISE_FLOOR,
            BeamFigure.KNEE,
            BeamFigure.KNEE_EFFICIENCY,
            BeamFigure.RIVAL_KNEE,
            BeamFigure.RIVAL_KNEE_EFFICIENCY,
            BeamFigure.KNEE_CO_EFFICIENCY,
            BeamFigure.AXIAL_RATIO,
            BeamFigure.PHASE_CENTRE);

    private BeamRows() {}

    /**
     * One number of a beam: a figure or an efficiency.
     *
     * @param cone the efficiency that the number is the total of, if it is one
     */
    public record Line(
            String key,
            String label,
            Dimension dimension,
            Function<Beam, OptionalDouble> value,
            Function<Beam, Optional<Efficiency>> cone) {
        public String shown(Beam beam) {
            return key.endsWith("_dbi") ? Shown.dbi(value.apply(beam)) : Shown.of(dimension, value.apply(beam));
        }
    }

    /** Returns the given figures, then the efficiencies of a beam like this one. */
    public static List<Line> lines(List<BeamFigure> figures, Beam like) {
        List<Line> lines = new ArrayList<>();
        figures.forEach(figure -> lines.add(new Line(
                figure.key(),
                figure.label(),
                figure.dimension(),
                beam -> beam.get(figure),
                beam -> beam.knee().filter(knee -> figure == BeamFigure.KNEE_EFFICIENCY))));
        addEfficiency(lines, "efficiency_2hpbw", "Efficiency in 2 × beamwidth", Beam::twiceBeamwidth);
        addEfficiency(lines, "main_beam_efficiency", "Main-beam efficiency", Beam::mainBeam);
        for (int i = 0; i < like.cones().size(); i++) {
            int index = i;
            String degrees = Text.number(Math.toDegrees(like.cones().get(i).halfAngleRad()), 6);
            addEfficiency(
                    lines,
                    "efficiency_" + degrees + "deg",
                    "Efficiency within " + degrees + "°",
                    beam -> Optional.of(beam.cones().get(index)));
        }
        return lines;
    }

    private static void addEfficiency(
            List<Line> lines, String key, String label, Function<Beam, Optional<Efficiency>> cone) {
        lines.add(new Line(
                key + "_total",
                label,
                Dimension.FRACTION,
                beam -> cone.apply(beam).map(Efficiency::total).orElse(OptionalDouble.empty()),
                cone));
        lines.add(new Line(
                key + "_co",
                label + ", co-polar",
                Dimension.FRACTION,
                beam -> cone.apply(beam).map(Efficiency::co).orElse(OptionalDouble.empty()),
                beam -> Optional.empty()));
    }

    /** Returns the figures worth a line for imported patterns: widths by φ only where E and H are not known. */
    public static List<BeamFigure> measuredFigures(List<Beam> beams) {
        Set<BeamFigure> figures = new LinkedHashSet<>(MEASURED);
        if (beams.stream()
                .allMatch(beam -> beam.get(BeamFigure.HPBW_E).isPresent()
                        || beam.get(BeamFigure.HPBW_H).isPresent())) {
            figures.removeAll(List.of(BeamFigure.HPBW_PHI_0, BeamFigure.HPBW_PHI_90));
        }
        if (beams.stream()
                .allMatch(beam -> beam.get(BeamFigure.PEAK_THETA).orElse(0) == 0
                        || beam.get(BeamFigure.CUT_PEAK).isPresent())) {
            figures.removeAll(List.of(BeamFigure.PEAK_THETA, BeamFigure.PEAK_PHI));
        }
        return List.copyOf(figures);
    }

    /** Returns rows with a column for each beam, and the bounds under each efficiency. Empty rows are left out. */
    public static List<List<String>> table(List<Optional<Beam>> beams, List<BeamFigure> figures) {
        List<List<String>> rows = new ArrayList<>();
        for (Line line : beams.stream()
                .flatMap(Optional::stream)
                .findFirst()
                .map(like -> lines(figures, like))
                .orElse(List.of())) {
            rows.add(row(line.label, beams, beam -> beam.map(line::shown).orElse(Shown.UNKNOWN)));
            rows.add(row(
                    "· its bounds",
                    beams,
                    beam -> beam.flatMap(line.cone).flatMap(BeamRows::bounds).orElse(Shown.UNKNOWN)));
        }
        rows.removeIf(row -> row.stream().skip(1).allMatch(Shown.UNKNOWN::equals));
        return rows;
    }

    private static Optional<String> bounds(Efficiency cone) {
        return cone.uncertainty()
                .map(known -> Text.format(
                        "%.2f to %.2f %%",
                        100 * known.lower(cone.total().orElseThrow()),
                        100 * known.upper(cone.total().orElseThrow())));
    }

    /** Returns a named row with one cell for each item. */
    public static <T> List<String> row(String name, List<T> items, Function<T, String> cell) {
        return Stream.concat(Stream.of(name), items.stream().map(cell)).toList();
    }

    /** Returns a beam's cells in a CSV file, by heading. */
    public static Map<String, Object> cells(Optional<Beam> beam, Beam like) {
        Map<String, Object> cells = new LinkedHashMap<>();
        for (Line line : lines(List.of(BeamFigure.values()), like)) {
            cells.put(
                    line.key,
                    Shown.inKeyUnit(line.dimension, beam.map(line.value).orElse(OptionalDouble.empty())));
        }
        return cells;
    }

    /** Writes a row of figures for each pattern. */
    public static void writeSummary(Writer out, List<AnalysedPattern> patterns) {
        writeCsv(
                out,
                patterns.stream()
                        .map(pattern -> {
                            Map<String, Object> cells = new LinkedHashMap<>();
                            cells.put("file", pattern.source());
                            cells.put(
                                    "label", pattern.analysis().pattern().info().label());
                            cells.put(
                                    "frequency_hz",
                                    pattern.analysis().pattern().info().frequencyHz());
                            cells.putAll(cells(
                                    Optional.of(pattern.analysis().beam()),
                                    pattern.analysis().beam()));
                            return cells;
                        })
                        .toList());
    }

    /** Writes rows of cells that all have the same headings. */
    public static void writeCsv(Writer out, List<Map<String, Object>> rows) {
        var table = new CsvTable(out, List.copyOf(rows.getFirst().keySet()));
        rows.forEach(row -> table.row(List.copyOf(row.values())));
    }

    /**
     * Writes efficiency curves at steps of 0.5°, or 0.1° for a beam narrower than 10°. One under 1° starts with finer
     * steps.
     */
    public static void writeCurves(Writer out, List<BeamAnalysis> analyses) {
        var table = new CsvTable(out, List.of("block", "frequency_hz", "half_angle_deg", "co", "total"));
        for (BeamAnalysis analysis : analyses) {
            int block = analyses.indexOf(analysis) + 1;
            analysis.curve().ifPresent(curve -> {
                double hpbwDeg =
                        Math.toDegrees(analysis.beam().get(BeamFigure.HPBW).orElse(Math.PI));
                for (double angle : curveAnglesDeg(hpbwDeg, Math.toDegrees(curve.reachRad() + 1e-9))) {
                    Efficiency point = curve.at(Math.toRadians(angle));
                    table.row(
                            List.of(block, analysis.pattern().info().frequencyHz(), angle, point.co(), point.total()));
                }
            });
        }
    }

    // A narrow beam gets ten steps or more to its width, and the step grows tenfold after each thousand of them.
    private static List<Double> curveAnglesDeg(double hpbwDeg, double reachDeg) {
        double coarsest = hpbwDeg < 10 ? 0.1 : 0.5;
        double step = hpbwDeg < 1 ? Math.pow(10, Math.floor(Math.log10(hpbwDeg)) - 1) : coarsest;
        List<Double> angles = new ArrayList<>();
        for (int i = 0; i * step <= reachDeg; i++) {
            angles.add(i * step);
            if (i == 1000 && step < coarsest / 2) {
                step *= 10;
                i = 100;
            }
        }
        return angles;
    }

    /** Adds a figure to a row. If a dimension of the horn or the like has taken its key, it gets a prefix. */
    public static void putFigure(Map<String, Object> cells, FigureOfMerit figure, OptionalDouble si) {
        String key = figure.resultKey();
        cells.put(cells.containsKey(key) ? "figure_" + key : key, Shown.inKeyUnit(figure.dimension(), si));
    }
}
