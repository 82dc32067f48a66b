package org.hornbench.horn;

/**
 * A closed curve round the axis, in a plane of constant z. Its height lies along x, as the feed's electric field does.
 * Both sizes are full ones.
 */
public record CrossSection(Shape shape, double zM, double widthM, double heightM) {
    /** The curves that a width and a height describe. */
    public enum Shape {
        RECTANGLE,
        ELLIPSE,
        /** Its corners lie on the x and y axes, so the width and the height are its diagonals. */
        DIAMOND
    }

    public CrossSection {
        if (!(Math.min(widthM, heightM) >= 0 && Double.isFinite(zM + widthM + heightM))) {
            throw new IllegalArgumentException("A cross-section's sizes are numbers, and not negative");
        }
    }

    /** Returns the same curve at another z. */
    public CrossSection at(double otherZM) {
        return new CrossSection(shape, otherZM, widthM, heightM);
    }

    /**
     * Returns a point of the first quadrant.
     *
     * @param round 0 on the x axis, 1 at a rectangle's corner, and 2 on the y axis
     */
    public Surface.Point point(double round) {
        double x = switch (shape) {
            case RECTANGLE -> Math.min(1, 2 - round);
            case ELLIPSE -> Math.sin(Math.PI / 4 * (2 - round));
            case DIAMOND -> 1 - round / 2;
        };
        double y = switch (shape) {
            case RECTANGLE -> Math.min(1, round);
            case ELLIPSE -> Math.sin(Math.PI / 4 * round);
            case DIAMOND -> round / 2;
        };
        return new Surface.Point(x * heightM / 2, y * widthM / 2, zM);
    }
}
