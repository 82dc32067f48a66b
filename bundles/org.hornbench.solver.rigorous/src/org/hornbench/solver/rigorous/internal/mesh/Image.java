package org.hornbench.solver.rigorous.internal.mesh;

import java.util.List;

/**
 * A quadrant of the body, as an image of the first. With the field along x, the plane x = 0 is an electric wall and
 * the plane y = 0 a magnetic one.
 */
public enum Image {
    FIRST(1, 1),
    IN_Y(1, -1),
    IN_X(-1, 1),
    IN_BOTH(-1, -1);

    public static final List<Image> ALL = List.of(values());

    private final int x;
    private final int y;

    Image(int x, int y) {
        this.x = x;
        this.y = y;
    }

    /** Returns the factor on a coordinate. */
    public int place(int coordinate) {
        return coordinate == 0 ? x : coordinate == 1 ? y : 1;
    }

    /** Returns the image of a point. */
    public double[] of(double[] point) {
        return new double[] {x * point[0], y * point[1], point[2]};
    }

    /** Returns the factor on a channel of electric current: x, y, z, or its divergence. */
    public int electric(int channel) {
        return channel == 0 ? 1 : channel == 1 ? x * y : x;
    }

    /** Returns the same for magnetic current. */
    public int magnetic(int channel) {
        return channel == 0 ? x * y : channel == 1 ? 1 : y;
    }
}
