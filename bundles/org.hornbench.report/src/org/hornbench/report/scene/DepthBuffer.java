package org.hornbench.report.scene;

import java.util.Arrays;

/** Finds the nearest triangle at the centre of each pixel. x runs to the right, y downward and z toward the viewer. */
final class DepthBuffer {
    static final int EMPTY = -1;
    /** The owners that are lines count down from this. */
    static final int FIRST_LINE = -2;
    /** Any other owner is a mesh in its high bits, and a triangle in these low ones. */
    static final int TRIANGLE_BITS = 23;

    private static final float FAR = -1e30f;

    final int width;
    final int height;
    final float[] depth;
    /** What was drawn at each pixel. */
    final int[] owner;

    DepthBuffer(int width, int height) {
        this.width = width;
        this.height = height;
        depth = new float[width * height];
        owner = new int[width * height];
    }

    void clear() {
        Arrays.fill(depth, FAR);
        Arrays.fill(owner, EMPTY);
    }

    /**
     * Draws a triangle, row by row. An edge that two triangles share is worked out alike for both, so no pixel is
     * missed between them.
     *
     * @param p x, y and z of each vertex, in pixels, with the centres of pixels at whole numbers
     * @param a where the first corner starts in {@code p}
     */
    void fill(float[] p, int a, int b, int c, boolean bothSides, int id) {
        float abX = p[b] - p[a];
        float abY = p[b + 1] - p[a + 1];
        float acX = p[c] - p[a];
        float acY = p[c + 1] - p[a + 1];
        float area = abX * acY - acX * abY; // negative for a front face, since y runs downward
        if (area == 0 || area > 0 && !bothSides) {
            return;
        }
        int higher = p[a + 1] <= p[b + 1] ? a : b;
        int lower = a + b - higher;
        int top = p[c + 1] < p[higher + 1] ? c : higher;
        int bottom = p[c + 1] >= p[lower + 1] ? c : lower;
        int middle = a + b + c - top - bottom;
        int last = ceiling(p[bottom + 1], height);
        int turn = ceiling(p[middle + 1], height);
        float slopeX = ((p[b + 2] - p[a + 2]) * acY - (p[c + 2] - p[a + 2]) * abY) / area;
        float slopeY = ((p[c + 2] - p[a + 2]) * abX - (p[b + 2] - p[a + 2]) * acX) / area;
        float whole = slope(p, top, bottom);
        float upper = slope(p, top, middle);
        float under = slope(p, middle, bottom);
        for (int y = ceiling(p[top + 1], height); y < last; y++) {
            int one = ceiling(p[top] + (y - p[top + 1]) * whole, width);
            int other = ceiling(
                    y < turn ? p[top] + (y - p[top + 1]) * upper : p[middle] + (y - p[middle + 1]) * under, width);
            int from = Math.min(one, other);
            float z = p[a + 2] + (from - p[a]) * slopeX + (y - p[a + 1]) * slopeY;
            for (int i = y * width + from, end = y * width + Math.max(one, other); i < end; i++, z += slopeX) {
                if (z > depth[i]) {
                    depth[i] = z;
                    owner[i] = id;
                }
            }
        }
    }

    private static float slope(float[] p, int from, int to) {
        return (p[to] - p[from]) / (p[to + 1] - p[from + 1]);
    }

    private static int ceiling(float value, int most) {
        int whole = (int) value;
        return value <= 0 ? 0 : value >= most ? most : whole < value ? whole + 1 : whole;
    }

    /** Returns whether a pixel lies at the edge of a surface that stands more than a gap before its neighbour. */
    boolean isEdge(int x, int y, float gap) {
        int i = y * width + x;
        return x > 0
                && y > 0
                && x < width - 1
                && y < height - 1
                && (2 * depth[i] - depth[i - 1] - depth[i + 1] > gap
                        || 2 * depth[i] - depth[i - width] - depth[i + width] > gap);
    }
}
