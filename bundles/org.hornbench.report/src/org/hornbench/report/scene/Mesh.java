package org.hornbench.report.scene;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A surface of triangles. The arrays must not be changed.
 *
 * @param points x, y and z of each vertex
 * @param normals of unit length, likewise
 * @param levels from 0 to 1: where each vertex lies on the colour scale if the finish is {@link Finish#LEVELS}, and
 *     otherwise how deep in shadow it is
 * @param triangles three vertices each, anticlockwise as seen from outside
 */
public record Mesh(Finish finish, float[] points, float[] normals, float[] levels, int[] triangles) {
    /**
     * How a surface takes the light.
     *
     * @param rgb its colour, or −1 for that of its level. Such a surface may be open, so both its sides are drawn
     * @param relief how much of its brightness depends on the way it faces, from 0 to 1
     * @param gloss the strength of its highlights, from 0 to 1
     */
    public record Finish(int rgb, double relief, double gloss) {
        public static final Finish METAL = new Finish(0xD3DAE2, 0.85, 0.45);
        public static final Finish CUT = new Finish(0xF7B13F, 0.3, 0);
        /** Lit only gently, so that its colours can be read against their bar. */
        public static final Finish LEVELS = new Finish(-1, 0.38, 0.14);

        boolean showsLevels() {
            return rgb < 0;
        }
    }

    Mesh moved(Vector3D by) {
        double[] shift = by.toArray();
        float[] moved = points.clone();
        for (int i = 0; i < moved.length; i++) {
            moved[i] += (float) shift[i % 3];
        }
        return new Mesh(finish, moved, normals, levels, triangles);
    }

    /** Collects vertices and triangles. */
    public static final class Builder {
        private static final int STRIDE = 7;
        private final Finish finish;
        private final IntStream.Builder triangles = IntStream.builder();
        private float[] vertices = new float[256 * STRIDE];
        private int count;

        public Builder(Finish finish) {
            this.finish = finish;
        }

        /** Adds a vertex, and returns its index. The normal points outward, and may have any length. */
        public int vertex(Vector3D point, Vector3D normal, double level) {
            if (STRIDE * count == vertices.length) {
                vertices = Arrays.copyOf(vertices, 2 * vertices.length);
            }
            double norm = Math.max(normal.getNorm(), Double.MIN_NORMAL);
            double[] values = {
                point.getX(),
                point.getY(),
                point.getZ(),
                normal.getX() / norm,
                normal.getY() / norm,
                normal.getZ() / norm,
                level
            };
            for (int i = 0; i < STRIDE; i++) {
                vertices[STRIDE * count + i] = (float) values[i];
            }
            return count++;
        }

        /** Adds a quadrilateral, whose corners may run either way round. */
        public void quad(int a, int b, int c, int d) {
            triangle(a, b, c);
            triangle(a, c, d);
        }

        void triangle(int a, int b, int c) {
            float[] v = vertices;
            double squared = 0;
            double facing = 0;
            for (int k = 0; k < 3; k++) { // the components of (b − a) × (c − a)
                int i = (k + 1) % 3;
                int j = (k + 2) % 3;
                double area = along(a, b, i) * along(a, c, j) - along(a, b, j) * along(a, c, i);
                squared += area * area;
                facing += area * (v[STRIDE * a + 3 + k] + v[STRIDE * b + 3 + k] + v[STRIDE * c + 3 + k]);
            }
            if (squared > 0) {
                triangles.add(a).add(facing >= 0 ? b : c).add(facing >= 0 ? c : b);
            }
        }

        private double along(int from, int to, int axis) {
            return (double) vertices[STRIDE * to + axis] - vertices[STRIDE * from + axis];
        }

        public Mesh build() {
            return new Mesh(
                    finish,
                    columns(0, 3),
                    columns(3, 3),
                    columns(6, 1),
                    triangles.build().toArray());
        }

        private float[] columns(int first, int width) {
            float[] values = new float[width * count];
            for (int i = 0; i < count; i++) {
                System.arraycopy(vertices, STRIDE * i + first, values, width * i, width);
            }
            return values;
        }
    }
}
