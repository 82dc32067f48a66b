package org.hornbench.horn;

import java.util.List;
import org.hornbench.horn.internal.LoftFaces;

/**
 * The skin of a metal body with the mirror planes x = 0 and y = 0, given in the quadrant where x and y are positive.
 * Each side of a face meets one whole side of another, lies in a mirror plane, or has no length. Faces may be of any
 * size, and face either way. The solver divides them.
 *
 * @param port the feed guide's inside, in the plane where the faces of the port close it. It is a rectangle, a circle,
 *     or a square standing on its corner. S11 refers to z = 0 wherever it lies
 * @param feedEndM the z up to which the feed is uniform. That should be half its width or more past the port
 */
public record Surface(List<Face> faces, CrossSection port, double feedEndM) {
    /** A place in space. */
    public record Point(double xM, double yM, double zM) {
        /** Returns the point that lies a share of the way to another. */
        public Point toward(Point other, double share) {
            return new Point(xM + share * (other.xM - xM), yM + share * (other.yM - yM), zM + share * (other.zM - zM));
        }

        public double distanceTo(Point other) {
            double x = other.xM - xM;
            double y = other.yM - yM;
            double z = other.zM - zM;
            return Math.sqrt(x * x + y * y + z * z);
        }
    }

    /** A smooth quadrilateral. Two that share a curved side must run along it at the same pace. */
    @FunctionalInterface
    public interface Patch {
        /** Returns a point, for u and v from 0 to 1. */
        Point at(double u, double v);

        /** Returns the patch with straight sides between four corners, in order round it. Two may be the same. */
        static Patch between(Point a, Point b, Point c, Point d) {
            return (u, v) -> a.toward(b, u).toward(d.toward(c, u), v);
        }
    }

    /** What a face is. */
    public enum Part {
        /** The plane across the feed guide through which the power comes. */
        PORT,
        /** Metal that the feed lights: the inner wall and the rim. */
        INSIDE,
        /** Metal in the shadow, whose weaker currents need a less fine mesh. */
        OUTSIDE
    }

    /** One piece of the skin. */
    public record Face(Part part, Patch patch) {}

    public Surface {
        faces = List.copyOf(faces);
        if (faces.stream().noneMatch(face -> face.part == Part.PORT) || !(feedEndM > port.zM())) {
            throw new IllegalArgumentException("A surface needs a port, with some uniform guide before it");
        }
    }

    /**
     * Returns the surface that runs straight from each cross-section to the next.
     *
     * @param sections from the feed, up the inside and down the outside. A list that starts and ends with sections of
     *     no size is a whole body. In any other the feed runs on behind its first section, and is closed there
     */
    public static Surface lofted(List<CrossSection> sections) {
        return LoftFaces.of(sections);
    }
}
