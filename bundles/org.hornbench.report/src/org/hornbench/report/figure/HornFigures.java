package org.hornbench.report.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hornbench.horn.Geometry;

/** Drawings of horns. */
public final class HornFigures {
    private HornFigures() {}

    /** Returns the inner wall on both sides of the axis, to scale. */
    public static Figure section(Geometry geometry) {
        double[] z =
                geometry.wall().stream().mapToDouble(point -> 1e3 * point.zM()).toArray();
        double[] r =
                geometry.wall().stream().mapToDouble(point -> 1e3 * point.rM()).toArray();
        double[] below = Arrays.stream(r).map(radius -> -radius).toArray();
        Axis along = Axis.around("z (mm)", Arrays.stream(z));
        return new Figure(
                "Section",
                Figure.Frame.TO_SCALE,
                along,
                Axis.around("Radius (mm)", DoubleStream.concat(Arrays.stream(r), Arrays.stream(below))),
                List.of(
                        Series.segment("", Series.Style.GUIDE, along.min(), 0, along.max(), 0),
                        new Series("", Series.Style.LINE, 0, z, r),
                        new Series("", Series.Style.LINE, 0, z, below)),
                List.of());
    }
}
