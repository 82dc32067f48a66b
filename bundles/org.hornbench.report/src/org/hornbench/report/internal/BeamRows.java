package org.hornbench.report.internal;

import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.Efficiency;
import org.hornbench.formats.CsvTable;

/** The lines that beams take in tables and CSV files. */
public final class BeamRows {
    private BeamRows() {}

    /** Returns rows with a column for each beam: the given figures, then the efficiencies. Empty rows are left out. */
    public static List<List<String>> table(List<Optional<Beam>> beams, List<BeamFigure> figures) {
        List<List<String>> rows = new ArrayList<>();
        figures.forEach(figure -> rows.add(row(figure.label(), beams, beam -> Shown.of(figure, beam))));
        addEfficiency(rows, "Efficiency in 2 × beamwidth", beams, Beam::twiceBeamwidth);
        List<Efficiency> cones = beams.stream()
                .flatMap(Optional::stream)
                .findFirst()
                .map(Beam::cones)
                .orElse(List.of());
        for (int i = 0; i < cones.size(); i++) {
            int index = i;
            String name = "Efficiency within "
                    + Text.number(Math.toDegrees(cones.get(i).halfAngleRad()), 6) + "°";
            addEfficiency(rows, name, beams, beam -> Optional.of(beam.cones().get(index)));
        }
        rows.removeIf(row -> row.stream().skip(1).allMatch(Shown.UNKNOWN::equals));
        return rows;
    }

    private static void addEfficiency(
            List<List<String>> rows,
            String name,
            List<Optional<Beam>> beams,
            Function<Beam, Optional<Efficiency>> cone) {
        rows.add(row(name, beams, beam -> share(beam.flatMap(cone), Efficiency::total)));
        rows.add(row(name + ", co-polar", beams, beam -> share(beam.flatMap(cone), Efficiency::co)));
    }

    private static String share(Optional<Efficiency> cone, Function<Efficiency, OptionalDouble> part) {
        return Shown.of(Dimension.FRACTION, cone.map(part).orElse(OptionalDouble.empty()));
    }

    /** Returns a named row with one cell for each item. */
    public static <T> List<String> row(String name, List<T> items, Function<T, String> cell) {
        return Stream.concat(Stream.of(name), items.stream().map(cell)).toList();
    }

    /** Returns a beam's cells in a CSV file, by heading. */
    public static Map<String, Object> cells(Optional<Beam> beam, List<Double> conesRad) {
        Map<String, Object> cells = new LinkedHashMap<>();
        for (BeamFigure figure : BeamFigure.values()) {
            cells.put(
                    figure.key(),
                    Shown.inKeyUnit(
                            figure.dimension(),
                            beam.map(known -> known.get(figure)).orElse(OptionalDouble.empty())));
        }
        BiConsumer<String, Optional<Efficiency>> put = (name, cone) -> {
            cells.put(name + "_co", cone.map(Efficiency::co).orElse(OptionalDouble.empty()));
            cells.put(name + "_total", cone.map(Efficiency::total).orElse(OptionalDouble.empty()));
        };
        put.accept("efficiency_2hpbw", beam.flatMap(Beam::twiceBeamwidth));
        for (double cone : conesRad) {
            put.accept(
                    "efficiency_" + Text.number(Math.toDegrees(cone), 6) + "deg",
                    beam.map(known -> known.cones().get(conesRad.indexOf(cone))));
        }
        return cells;
    }

    /** Writes rows of cells that all have the same headings. */
    public static void writeCsv(Writer out, List<Map<String, Object>> rows) {
        var table = new CsvTable(out, List.copyOf(rows.getFirst().keySet()));
        rows.forEach(row -> table.row(List.copyOf(row.values())));
    }

    /** Writes efficiency curves, at half a degree or a fiftieth of the beamwidth. */
    public static void writeCurves(Writer out, List<BeamAnalysis> analyses) {
        var table = new CsvTable(out, List.of("block", "frequency_hz", "half_angle_deg", "co", "total"));
        for (BeamAnalysis analysis : analyses) {
            analysis.curve().ifPresent(curve -> {
                double step =
                        Math.toDegrees(analysis.beam().get(BeamFigure.HPBW).orElse(Math.PI)) < 10 ? 0.1 : 0.5;
                for (int i = 0; Math.toRadians(i * step) <= curve.reachRad() + 1e-9; i++) {
                    Efficiency point = curve.at(Math.toRadians(i * step));
                    table.row(List.of(
                            analyses.indexOf(analysis) + 1,
                            analysis.pattern().info().frequencyHz(),
                            i * step,
                            point.co(),
                            point.total()));
                }
            });
        }
    }
}
