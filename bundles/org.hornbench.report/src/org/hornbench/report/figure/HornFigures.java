package org.hornbench.report.figure;

import java.util.Arrays;
import java.util.List;
import org.hornbench.horn.Geometry;

/** Drawings of horns. */
public final class HornFigures {
    private HornFigures() {}

    /** Returns the metal to scale: the E-plane above the axis, and the H-plane below it. */
    public static Figure section(Geometry geometry) {
        List<Series> metal = Drawing.section(geometry);
        boolean alike = geometry.wall().equals(geometry.hPlaneWall());
        Axis along = Axis.around("z (mm)", Arrays.stream(metal.getFirst().x()));
        return new Figure(
                alike ? "Section" : "Section: E-plane above, H-plane below",
                Figure.Frame.TO_SCALE,
                along,
                Axis.around("From the axis (mm)", metal.stream().flatMapToDouble(half -> Arrays.stream(half.y()))),
                List.of(
                        Series.segment("", Series.Style.GUIDE, along.min(), 0, along.max(), 0),
                        Series.metal(metal.getFirst().x(), metal.getFirst().y()),
                        Series.metal(metal.getLast().x(), metal.getLast().y())),
                List.of());
    }
}
