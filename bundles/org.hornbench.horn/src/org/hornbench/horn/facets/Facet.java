package org.hornbench.horn.facets;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hornbench.horn.Surface.Point;

/**
 * A flat triangle, whose corners run anticlockwise as seen from the air. Neighbours have equal corners.
 *
 * @param face the same for all the facets of one smooth face
 */
public record Facet(Point a, Point b, Point c, int face) {
    public List<Point> corners() {
        return List.of(a, b, c);
    }

    /** Returns the outward normal, as long as twice the area. */
    public Point normal() {
        Point u = new Point(b.xM() - a.xM(), b.yM() - a.yM(), b.zM() - a.zM());
        Point v = new Point(c.xM() - a.xM(), c.yM() - a.yM(), c.zM() - a.zM());
        return new Point(
                u.yM() * v.zM() - u.zM() * v.yM(),
                u.zM() * v.xM() - u.xM() * v.zM(),
                u.xM() * v.yM() - u.yM() * v.xM());
    }

    /** Returns the image in another quadrant, counted from 0 with φ. */
    public Facet inQuadrant(int quadrant) {
        int x = quadrant == 0 || quadrant == 3 ? 1 : -1;
        int y = quadrant < 2 ? 1 : -1;
        // Adding zero turns −0 in a mirror plane into 0.
        Facet image = moved(point -> new Point(x * point.xM() + 0.0, y * point.yM() + 0.0, point.zM()));
        return x == y ? image : image.turned();
    }

    Facet moved(UnaryOperator<Point> move) {
        return new Facet(move.apply(a), move.apply(b), move.apply(c), face);
    }

    Facet turned() {
        return new Facet(a, c, b, face);
    }

    List<List<Point>> edges() {
        return List.of(List.of(a, b), List.of(b, c), List.of(c, a));
    }

    boolean hasThreeCorners() {
        return !a.equals(b) && !b.equals(c) && !c.equals(a);
    }

    /** Returns six times the volume between the facet and the origin, which is negative if it faces the origin. */
    double volume() {
        Point normal = normal();
        return normal.xM() * a.xM() + normal.yM() * a.yM() + normal.zM() * a.zM();
    }
}
