package org.hornbench.horn.paraboloid.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Feature;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.WallPoint;

/**
 * A paraboloid with its vertex at z = 0.
 *
 * @param feed the values that describe its feed
 */
record Dish(double radiusM, double focalM, double blockedM, Values feed) implements Geometry {
    private static final int PIECES = 100;

    double depthAt(double rM) {
        return rM * rM / (4 * focalM);
    }

    /** Returns the angle from the feed's axis to a point of the dish. */
    double angleAt(double rM) {
        return 2 * Math.atan(rM / (2 * focalM));
    }

    @Override
    public Optional<GuideMode> feedMode() {
        return Optional.empty();
    }

    @Override
    public List<WallPoint> wall() {
        return IntStream.rangeClosed(0, PIECES)
                .mapToObj(i -> new WallPoint(depthAt(radiusM * i / PIECES), radiusM * i / PIECES))
                .toList();
    }

    /** The shell is a hundredth of the radius thick along the axis. */
    @Override
    public List<WallPoint> outline() {
        return Stream.concat(
                        wall().stream(),
                        wall().reversed().stream().map(point -> new WallPoint(point.zM() - radiusM / 100, point.rM())))
                .toList();
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.REFLECTOR);
    }

    @Override
    public boolean round() {
        return true;
    }

    @Override
    public OptionalDouble apexDepthM(boolean ePlane) {
        return OptionalDouble.empty();
    }
}
