package org.hornbench.solver.gtd.internal;

import java.util.Optional;
import org.hornbench.horn.WallPoint;

/**
 * The rays of one source that have met the same walls. They fan out from an image of an edge, or run side by side. A
 * ray is named by t: its direction in a fan, and otherwise its offset to the left of the origin.
 *
 * @param heading of parallel rays; NaN for a fan
 * @param entry the wall that reflected them last, or {@link WallProfile#NOTHING}
 * @param exit the wall that they meet next, or {@link WallProfile#NOTHING}
 */
record Pencil(WallPoint origin, double heading, double from, double to, int entry, int exit, Optional<Pencil> parent) {
    boolean isFan() {
        return Double.isNaN(heading);
    }

    Pencil part(double start, double end, int next) {
        return new Pencil(origin, heading, start, end, entry, next, parent);
    }

    double direction(double t) {
        return isFan() ? t : heading;
    }

    /** Returns the point at a distance along a ray, as if no wall had turned it. */
    WallPoint point(double t, double distance) {
        double offset = isFan() ? 0 : t;
        double cos = Math.cos(direction(t));
        double sin = Math.sin(direction(t));
        return new WallPoint(origin.zM() + distance * cos - offset * sin, origin.rM() + distance * sin + offset * cos);
    }

    /** Returns the ray whose line passes through a point. */
    double rayTo(WallPoint point) {
        double dz = point.zM() - origin.zM();
        double dr = point.rM() - origin.rM();
        double middle = (from + to) / 2;
        double turns = isFan() ? Math.atan2(dr, dz) - middle : 0;
        return isFan()
                ? middle + turns - 2 * Math.PI * Math.rint(turns / (2 * Math.PI))
                : dr * Math.cos(heading) - dz * Math.sin(heading);
    }

    double distanceTo(WallPoint point) {
        return isFan()
                ? origin.distanceTo(point)
                : (point.zM() - origin.zM()) * Math.cos(heading) + (point.rM() - origin.rM()) * Math.sin(heading);
    }

    /** Returns how far along a ray the line through a point, in a direction, is met. */
    double distanceTo(double t, WallPoint anchor, double lineDirection) {
        WallPoint start = point(t, 0);
        return ((anchor.rM() - start.rM()) * Math.cos(lineDirection)
                        - (anchor.zM() - start.zM()) * Math.sin(lineDirection))
                / Math.sin(direction(t) - lineDirection);
    }

    /** Returns the beam that leaves this one's exit. */
    Pencil reflected(WallProfile section) {
        double wall = section.direction(exit);
        WallPoint anchor = section.anchor(exit);
        double off = (origin.rM() - anchor.rM()) * Math.cos(wall) - (origin.zM() - anchor.zM()) * Math.sin(wall);
        var image = new WallPoint(origin.zM() + 2 * off * Math.sin(wall), origin.rM() - 2 * off * Math.cos(wall));
        double mirror = isFan() ? 2 * wall : 0;
        return new Pencil(
                image, 2 * wall - heading, mirror - to, mirror - from, exit, WallProfile.NOTHING, Optional.of(this));
    }

    /** Returns what one of these rays was called before its last reflection. */
    double before(double t, WallProfile section) {
        return (isFan() ? 2 * section.direction(entry) : 0) - t;
    }
}
