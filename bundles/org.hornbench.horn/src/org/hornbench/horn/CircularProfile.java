package org.hornbench.horn;

import java.util.ArrayList;
import java.util.List;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.GuideMode;

/**
 * The inside of a horn of revolution: straight lines between points. The wall starts at z = 0 and never runs backward;
 * two points at one z make a step. The feed guide runs on behind z = 0 at the first point's radius.
 */
public record CircularProfile(List<WallPoint> wall) implements Geometry {
    public CircularProfile {
        wall = List.copyOf(wall);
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
    public GuideMode feedMode() {
        return CircularMode.fundamental(wall.getFirst().rM());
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
    }
}
