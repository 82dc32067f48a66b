package org.hornbench.horn.conical.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Outside;
import org.hornbench.numerics.Curve;
import org.osgi.service.component.annotations.Component;

/** A smooth-walled horn whose radius follows a natural cubic spline. */
@Component
public final class SplineCone implements HornType {
    private static final QuantityParameter LENGTH = Flare.size("flare_length", "The axial length of the flare.");
    private static final TableParameter RADII = new TableParameter(
            "radii",
            "The radii at equal steps along the flare, after the feed's. The last is the aperture's.",
            List.of(Flare.size("radius", "To the wall.")),
            2);

    /** The straight pieces between two radii. */
    private static final int PIECES = 8;

    @Override
    public String id() {
        return "conical-spline";
    }

    @Override
    public String label() {
        return "Smooth spline horn";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Outside.after(List.of(Flare.FEED_GUIDE, Cones.FEED_RADIUS, Flare.FEED_LENGTH, LENGTH, RADII));
    }

    @Override
    public DimensionRoles dimensionRoles() {
        return DimensionRoles.NONE.withFeed(Cones.FEED_RADIUS);
    }

    @Override
    public Geometry build(Values values) {
        double[] radii = DoubleStream.concat(
                        DoubleStream.of(Cones.feedRadius(values)),
                        values.get(RADII).stream().mapToDouble(List::getFirst))
                .toArray();
        var spline = new Curve(IntStream.range(0, radii.length).asDoubleStream().toArray(), radii);
        int pieces = PIECES * (radii.length - 1);
        var wall = Cones.feed(values);
        for (int i = 1; i <= pieces; i++) {
            double radius = spline.applyAsDouble((double) i / PIECES);
            if (radius < radii[0] / 4) {
                throw new InputException(
                                "The spline all but closes the horn here.", "Make the radii change more gently.")
                        .about(RADII.rowKey((i - 1) / PIECES));
            }
            wall.cone(values.get(LENGTH) / pieces, radius);
        }
        return wall.build(values);
    }
}
