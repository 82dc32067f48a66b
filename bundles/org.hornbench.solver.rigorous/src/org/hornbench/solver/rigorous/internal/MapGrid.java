package org.hornbench.solver.rigorous.internal;

import java.util.List;
import org.hornbench.horn.WallPoint;

/** The square cells of a field map, which runs from z = 0 to two wavelengths beyond the metal, and one to its side. */
public record MapGrid(double cellM, int rows, int columns) {
    /** Returns a grid with about so many cells in its two planes. */
    public static MapGrid round(List<WallPoint> metal, double k, int cells) {
        double length = metal.stream().mapToDouble(WallPoint::zM).max().orElseThrow() + 4 * Math.PI / k;
        double radius = metal.stream().mapToDouble(WallPoint::rM).max().orElseThrow() + 2 * Math.PI / k;
        double cellM = Math.sqrt(2 * length * radius / cells);
        return new MapGrid(cellM, (int) Math.ceil(radius / cellM), (int) Math.ceil(length / cellM));
    }

    /** Returns how many sides of a contour lie outward of a point. An odd number puts it within the contour. */
    public static int crossings(List<WallPoint> contour, WallPoint point) {
        int count = 0;
        for (int i = 1; i < contour.size(); i++) {
            WallPoint a = contour.get(i - 1);
            WallPoint b = contour.get(i);
            boolean spans = a.zM() > point.zM() != b.zM() > point.zM();
            if (spans) {
                WallPoint crossing = a.toward(b, (point.zM() - a.zM()) / (b.zM() - a.zM()));
                count += crossing.rM() > point.rM() ? 1 : 0;
            }
        }
        return count;
    }
}
