package org.hornbench.report.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hornbench.horn.Geometry;

/** Drawings of horns. */
public final class HornFigures {
    private HornFigures() {}

    /** Returns the inner wall to scale: the E-plane above the axis, and the H-plane below it. */
    public static Figure section(Geometry geometry) {
        double[] z =
                geometry.wall().stream().mapToDouble(point -> 1e3 * point.zM()).toArray();
        double[] r =
                geometry.wall().stream().mapToDouble(point -> 1e3 * point.rM()).toArray();
        double[] below = geometry.hPlaneWall().stream()
                .mapToDouble(point -> -1e3 * point.rM())
                .toArray();
        boolean alike = geometry.wall().equals(geometry.hPlaneWall());
        Axis along = Axis.around("z (mm)", Arrays.stream(z));
        return new Figure(
                alike ? "Section" : "Section: E-plane above, H-plane below",
                Figure.Frame.TO_SCALE,
                along,
                Axis.around("From the axis (mm)", DoubleStream.concat(Arrays.stream(r), Arrays.stream(below))),
                List.of(
                        Series.segment("", Series.Style.GUIDE, along.min(), 0, along.max(), 0),
                        new Series("", Series.Style.LINE, 0, z, r),
                        new Series("", Series.Style.LINE, 0, z, below)),
                List.of());
    }
}
