package org.hornbench.report.scene;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hornbench.core.Physics;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.field.FieldMap;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.Drawing;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Raster;
import org.hornbench.report.figure.Series;
import org.hornbench.report.internal.Shown;

/** Figures of the field in and round a horn, with the E-plane above the axis and the H-plane below it. */
public final class FieldMaps {
    private static final double FLOOR_DB = -60;
    /** A wave with fewer cells than this to its length would be seen to flicker, or to run backward. */
    private static final double FEWEST_CELLS = 3;

    private final FieldMap map;
    private final double frequencyHz;
    /** The greatest size on the axis, to which levels refer. That beside a sharp edge would depend on the cells. */
    private final double peak;

    private final double waveLimit;
    private final Figure frame;

    public FieldMaps(FieldMap map, Geometry geometry, double frequencyHz) {
        this.map = map;
        this.frequencyHz = frequencyHz;
        double[] onAxis = map.hPlane()[0];
        peak = Arrays.stream(onAxis).filter(Double::isFinite).max().orElseThrow();
        int aperture =
                Math.min(onAxis.length - 1, (int) (geometry.wall().getLast().zM() / map.cellM()));
        double leaving = Arrays.stream(onAxis)
                        .skip(aperture)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(peak)
                / peak;
        // The field thins out along the flare, so the scale suits what leaves the horn, and the feed may pass its ends.
        waveLimit = DoubleStream.of(0.05, 0.1, 0.2, 0.3, 0.4, 0.6, 0.8)
                .filter(limit -> limit >= 1.3 * leaving)
                .findFirst()
                .orElse(1);
        double cellMm = 1e3 * map.cellM();
        frame = new Figure(
                "",
                Figure.Frame.TO_SCALE,
                new Axis("z (mm)", 0, cellMm * onAxis.length),
                new Axis(
                        "H-plane below, E-plane above (mm)",
                        -cellMm * map.hPlane().length,
                        cellMm * map.ePlane().length),
                Drawing.section(geometry).stream()
                        .map(half -> Series.metal(half.x(), half.y()))
                        .toList(),
                List.of());
    }

    /** Returns the size of the whole field, in decibels from its peak on the axis. */
    public Figure strength() {
        return figure(
                "Electric field at " + Shown.frequency(frequencyHz),
                new Axis("|E| (dB)", FLOOR_DB, 0),
                Raster.Scale.SEQUENTIAL,
                rows(map.hPlane(), map.ePlane())
                        .map(row -> Arrays.stream(row)
                                .map(field -> 2 * Physics.decibels(field / peak))
                                .toArray()));
    }

    /** Returns why {@link #wave} cannot be drawn, if it cannot. */
    public Optional<String> whyNoWave() {
        if (map.phasors().isEmpty()) {
            return Optional.of("The solver gives the strength of the field without its phase.");
        }
        return Physics.wavenumber(frequencyHz) * map.cellM() * FEWEST_CELLS > 2 * Math.PI
                ? Optional.of("The horn is so many wavelengths long that the map's cells cannot show the wave.")
                : Optional.empty();
    }

    /** Returns the field at an instant, Re(E_x exp(jωt)), over its peak on the axis. */
    public Figure wave(double omegaTRad) {
        FieldMap.Phasors phasors = map.phasors().orElseThrow();
        double cos = Math.cos(omegaTRad) / peak;
        double sin = Math.sin(omegaTRad) / peak;
        return figure(
                "Electric field at " + Shown.frequency(frequencyHz) + ", at an instant",
                new Axis("Ex over its peak", -waveLimit, waveLimit),
                Raster.Scale.DIVERGING,
                rows(phasors.hPlane(), phasors.ePlane())
                        .map(row -> Arrays.stream(row)
                                .mapToDouble(field -> field.getReal() * cos - field.getImaginary() * sin)
                                .toArray()));
    }

    private static <T> Stream<T> rows(T[] below, T[] above) {
        return Stream.concat(List.of(below).reversed().stream(), Stream.of(above));
    }

    private Figure figure(String title, Axis levels, Raster.Scale scale, Stream<double[]> rows) {
        return frame.withTitle(title)
                .withRaster(
                        new Raster(frame.x(), frame.y(), upToTheWalls(rows.toArray(double[][]::new)), levels, scale));
    }

    // A cell whose centre is in the metal may reach out of it. It takes its neighbours' mean, or the wall
    // would look frayed.
    private static double[][] upToTheWalls(double[][] cells) {
        double[][] filled = Arrays.stream(cells).map(double[]::clone).toArray(double[][]::new);
        for (int j = 1; j < cells.length - 1; j++) {
            for (int i = 0; i < cells[j].length; i++) {
                if (Double.isNaN(cells[j][i])) {
                    filled[j][i] = DoubleStream.of(
                                    cells[j - 1][i],
                                    cells[j + 1][i],
                                    cells[j][Math.max(0, i - 1)],
                                    cells[j][Math.min(cells[j].length - 1, i + 1)])
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN);
                }
            }
        }
        return filled;
    }
}
