package org.hornbench.horn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.parameter.Values;

/**
 * A horn of revolution, in straight lines between points.
 *
 * @param wall the inside, from z = 0 and never backward; two points at one z make a step. The feed guide runs on
 *     behind z = 0 at the first point's radius
 * @param outline the true metal, as {@link Geometry#outline()} describes it
 * @param approximation what a solver that sees only {@code wall} leaves out or takes otherwise, for it to say; else
 *     empty
 */
public record CircularProfile(List<WallPoint> wall, List<WallPoint> outline, String approximation) implements Geometry {
    /** Gives a wall the default outside. */
    public CircularProfile(List<WallPoint> wall) {
        this(wall, Values.of(List.of()));
    }

    /** Gives a wall the outside that values of {@link Outside#PARAMETERS} describe. */
    public CircularProfile(List<WallPoint> wall, Values outside) {
        this(wall, Outside.of(outside, wall.getFirst().rM()));
    }

    private CircularProfile(List<WallPoint> wall, Outside outside) {
        this(wall, outside.outline(wall), outside.leftOut());
    }

    public CircularProfile {
        wall = List.copyOf(wall);
        outline = List.copyOf(outline);
        if (wall.size() < 2 || wall.getFirst().zM() != 0) {
            throw new IllegalArgumentException("A wall needs two points or more, the first at z = 0");
        }
        double previousZ = 0;
        for (WallPoint point : wall) {
            if (!(point.zM() >= previousZ && point.rM() > 0 && Double.isFinite(point.zM() + point.rM()))) {
                throw new IllegalArgumentException("The wall runs backward or meets the axis at " + point);
            }
            previousZ = point.zM();
        }
    }

    /** Starts a wall at z = 0. */
    public static Builder from(double feedRadiusM) {
        return new Builder(feedRadiusM);
    }

    @Override
    public Optional<GuideMode> feedMode() {
        return Optional.of(CircularMode.fundamental(wall.getFirst().rM()));
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.CIRCULAR_WALLS);
    }

    @Override
    public boolean round() {
        return true;
    }

    /** Draws a wall piece by piece. */
    public static final class Builder {
        private final List<WallPoint> points = new ArrayList<>();

        private Builder(double feedRadiusM) {
            points.add(new WallPoint(0, feedRadiusM));
        }

        /** Runs straight to a new radius over an axial length. */
        public Builder cone(double lengthM, double radiusM) {
            var point = new WallPoint(points.getLast().zM() + lengthM, radiusM);
            if (!point.equals(points.getLast())) {
                points.add(point);
            }
            return this;
        }

        public Builder cylinder(double lengthM) {
            return cone(lengthM, points.getLast().rM());
        }

        public Builder step(double radiusM) {
            return cone(0, radiusM);
        }

        public CircularProfile build() {
            return new CircularProfile(points);
        }

        /** Finishes the wall with the outside that values of {@link Outside#PARAMETERS} describe. */
        public CircularProfile build(Values outside) {
            return new CircularProfile(points, outside);
        }
    }
}
