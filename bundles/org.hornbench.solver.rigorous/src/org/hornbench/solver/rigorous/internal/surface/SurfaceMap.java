package org.hornbench.solver.rigorous.internal.surface;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.field.FieldMap;
import org.hornbench.solver.rigorous.internal.MapGrid;

/** Maps the field in the two principal planes, from z = 0 to two wavelengths beyond the metal. */
final class SurfaceMap {
    private static final int CELLS = 20_000;

    private SurfaceMap() {}

    static FieldMap of(Geometry horn, NodeSources sources, int threads, Progress progress) {
        List<List<WallPoint>> outlines = List.of(horn.outline(), horn.hPlaneOutline());
        MapGrid grid = MapGrid.round(outlines.stream().flatMap(List::stream).toList(), sources.k(), CELLS);
        FieldMap.Phasors phasors = new FieldMap.Phasors(
                new Complex[grid.rows()][grid.columns()], new Complex[grid.rows()][grid.columns()]);
        double[][][] sizes = new double[2][grid.rows()][grid.columns()];
        Parallel.map(
                "Mapping the field", IntStream.range(0, 2 * grid.rows()).boxed().toList(), threads, progress, line -> {
                    int plane = line % 2;
                    int row = line / 2;
                    var field = new SurfaceField(sources);
                    for (int column = 0; column < grid.columns(); column++) {
                        progress.checkCancelled();
                        var centre = new WallPoint((column + 0.5) * grid.cellM(), (row + 0.5) * grid.cellM());
                        Complex[] e = MapGrid.crossings(outlines.get(plane), centre) % 2 == 1
                                ? new Complex[] {Complex.NaN, Complex.NaN, Complex.NaN}
                                : field.at((1 - plane) * centre.rM(), plane * centre.rM(), centre.zM());
                        sizes[plane][row][column] = Math.hypot(e[0].abs(), e[2].abs());
                        (plane == 0 ? phasors.ePlane() : phasors.hPlane())[row][column] = e[0];
                    }
                    return line;
                });
        return new FieldMap(grid.cellM(), sizes[0], sizes[1], Optional.of(phasors));
    }
}
