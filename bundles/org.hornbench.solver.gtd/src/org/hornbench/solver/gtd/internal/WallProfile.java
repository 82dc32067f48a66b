package org.hornbench.solver.gtd.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.hornbench.horn.WallPoint;

/**
 * The upper half of a horn in one plane. The axis is a mirror, since the field is even about it.
 *
 * @param corners from the throat to the rim
 */
record WallProfile(List<WallPoint> corners) {
    /** Walls that would be parallel are tilted by this, so that no ray between edges lies exactly on a boundary. */
    private static final double TILT = 1e-7;

    /** A step leans forward by this, so that a ray across the axis does not run along its face. */
    private static final double LEAN = 1e-3;

    /** The feed guide's wall. A ray that meets it is on its way back to the source. */
    static final int FEED = 0;

    static final int AXIS = -1;
    static final int NOTHING = -2;

    /** Takes a wall that starts with the feed's size at z = 0. */
    static WallProfile of(List<WallPoint> wall) {
        List<WallPoint> corners = new ArrayList<>();
        for (WallPoint point : wall.subList(wall.get(1).rM() == wall.getFirst().rM() ? 1 : 0, wall.size())) {
            corners.add(corners.isEmpty() ? point : tilted(corners.getLast(), point));
        }
        return new WallProfile(List.copyOf(corners));
    }

    /** Moves the end of a wall just enough that the wall is neither square to the axis nor parallel to it. */
    private static WallPoint tilted(WallPoint start, WallPoint end) {
        double leastZM = start.zM() + LEAN * (end.rM() - start.rM());
        double leastRM = start.rM() + 3 * TILT * (end.zM() - start.zM());
        return new WallPoint(Math.max(end.zM(), leastZM), Math.max(end.rM(), leastRM));
    }

    WallPoint throat() {
        return corners.getFirst();
    }

    WallPoint rim() {
        return corners.getLast();
    }

    /** Returns the direction of a wall toward the rim. Wall i ends at corner i. */
    double direction(int wall) {
        if (wall == AXIS || wall == FEED) {
            return wall == FEED ? -TILT : 0;
        }
        return Math.atan2(
                corners.get(wall).rM() - corners.get(wall - 1).rM(),
                corners.get(wall).zM() - corners.get(wall - 1).zM());
    }

    /** Returns a point of a wall. */
    WallPoint anchor(int wall) {
        return wall == AXIS ? new WallPoint(0, 0) : corners.get(wall);
    }

    Wedge wedge(int corner) {
        return new Wedge(corner == corners.size() - 1 ? 2 : 1 + (direction(corner + 1) - direction(corner)) / Math.PI);
    }

    /** Returns a direction as a corner's wedge counts it: from the wall before, by way of the inside. */
    double atCorner(int corner, double direction) {
        return Math.PI + Math.IEEEremainder(direction - direction(corner), 2 * Math.PI);
    }

    /** Returns what a corner's rays are called. */
    String name(int corner) {
        IntPredicate riser = wall -> wall > FEED && wall < corners.size() && direction(wall) > Math.PI / 3;
        if (corner == corners.size() - 1) {
            return "rim";
        } else if (riser.test(corner + 1)) {
            return "step's edge";
        } else if (riser.test(corner)) {
            return "step's corner";
        }
        return corner == 0 ? "throat" : "bend " + corner;
    }
}
