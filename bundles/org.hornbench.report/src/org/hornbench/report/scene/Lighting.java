package org.hornbench.report.scene;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Lamps that move with the camera. In a parallel projection the light that a surface returns depends only on its
 * normal, so it is tabulated against the normal's components to the right and upward.
 */
final class Lighting {
    private static final int SIZE = 384;
    private static final float[] DIFFUSE = new float[SIZE * SIZE];
    private static final float[] HIGHLIGHT = new float[SIZE * SIZE];

    static {
        Vector3D key = new Vector3D(0.3, 0.62, 0.72).normalize();
        Vector3D fill = new Vector3D(-0.6, -0.3, 0.74).normalize();
        Vector3D keyHalf = key.add(Vector3D.PLUS_K).normalize();
        Vector3D fillHalf = new Vector3D(-0.15, -0.7, 0.7).normalize();
        for (int i = 0; i < SIZE * SIZE; i++) {
            double x = 2.0 * (i % SIZE) / (SIZE - 1) - 1;
            double y = 2.0 * (i / SIZE) / (SIZE - 1) - 1;
            var normal = new Vector3D(x, y, Math.sqrt(Math.max(0, 1 - x * x - y * y))).normalize();
            DIFFUSE[i] = (float) (0.2 + 0.78 * lit(normal, key) + 0.2 * lit(normal, fill));
            HIGHLIGHT[i] = (float) (0.5 * Math.pow(lit(normal, keyHalf), 60)
                    + 0.25 * Math.pow(lit(normal, keyHalf), 9)
                    + 0.3 * Math.pow(lit(normal, fillHalf), 16));
        }
    }

    private Lighting() {}

    private static double lit(Vector3D normal, Vector3D lamp) {
        return Math.max(0, normal.dotProduct(lamp));
    }

    /**
     * Returns the opaque colour of a surface whose unit normal has these components to the right and upward.
     *
     * @param light the share of the light that reaches it
     */
    static int shade(int rgb, Mesh.Finish finish, float right, float up, float light) {
        int at = index(up) * SIZE + index(right);
        float relief = (float) finish.relief();
        float diffuse = light * (1 - relief + relief * DIFFUSE[at]);
        float white = 255 * light * (float) finish.gloss() * HIGHLIGHT[at];
        return 0xFF000000
                | Math.min(255, (int) ((rgb >> 16 & 0xFF) * diffuse + white)) << 16
                | Math.min(255, (int) ((rgb >> 8 & 0xFF) * diffuse + white)) << 8
                | Math.min(255, (int) ((rgb & 0xFF) * diffuse + white));
    }

    private static int index(float component) {
        return Math.max(0, Math.min(SIZE - 1, (int) ((component + 1) * (SIZE / 2))));
    }
}
