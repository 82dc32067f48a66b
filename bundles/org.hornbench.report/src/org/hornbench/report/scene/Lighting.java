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
        double[][] lamps = {key.toArray(), fill.toArray(), keyHalf.toArray(), fillHalf.toArray()};
        for (int row = 0; row < SIZE; row++) {
            Lamps.tabulate(row, lamps, DIFFUSE, HIGHLIGHT);
        }
    }

    private Lighting() {}

    // A class of its own, since code runs slowly while its class is being initialised.
    private static final class Lamps {
        static void tabulate(int row, double[][] lamps, float[] diffuse, float[] highlight) {
            double y = 2.0 * row / (SIZE - 1) - 1;
            for (int i = 0; i < SIZE; i++) {
                double x = 2.0 * i / (SIZE - 1) - 1;
                double z = Math.sqrt(Math.max(0, 1 - x * x - y * y));
                double unit = 1 / Math.sqrt(x * x + y * y + z * z);
                double glint = unit * lit(x, y, z, lamps[2]);
                diffuse[row * SIZE + i] =
                        (float) (0.2 + unit * (0.78 * lit(x, y, z, lamps[0]) + 0.2 * lit(x, y, z, lamps[1])));
                highlight[row * SIZE + i] = (float) (0.5 * Math.pow(glint, 60)
                        + 0.25 * Math.pow(glint, 9)
                        + 0.3 * Math.pow(unit * lit(x, y, z, lamps[3]), 16));
            }
        }

        private static double lit(double x, double y, double z, double[] lamp) {
            return Math.max(0, x * lamp[0] + y * lamp[1] + z * lamp[2]);
        }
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
