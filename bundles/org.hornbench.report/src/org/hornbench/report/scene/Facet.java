package org.hornbench.report.scene;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hornbench.report.figure.Raster;

/** The triangle that is being lit, across which the normal and the level are interpolated. */
final class Facet {
    private final float[] axes = new float[9];
    /** At each corner: the normal to the right, upward and toward the viewer, and the level. */
    private final float[] corners = new float[12];
    /** The first corner's place, and how the weights of the other two change with x and with y. */
    private final float[] weights = new float[6];

    private Mesh.Finish finish = Mesh.Finish.METAL;

    Facet(Camera camera) {
        Vector3D[] directions = {camera.right(), camera.up(), camera.towardViewer()};
        for (int i = 0; i < axes.length; i++) {
            axes[i] = (float) directions[i / 3].toArray()[i % 3];
        }
    }

    void load(Mesh mesh, float[] p, int triangle) {
        finish = mesh.finish();
        float[] normals = mesh.normals();
        for (int corner = 0; corner < 3; corner++) {
            int vertex = mesh.triangles()[3 * triangle + corner];
            for (int k = 0; k < 3; k++) {
                corners[4 * corner + k] = axes[3 * k] * normals[3 * vertex]
                        + axes[3 * k + 1] * normals[3 * vertex + 1]
                        + axes[3 * k + 2] * normals[3 * vertex + 2];
            }
            corners[4 * corner + 3] = mesh.levels()[vertex];
        }
        int a = 3 * mesh.triangles()[3 * triangle];
        int b = 3 * mesh.triangles()[3 * triangle + 1];
        int c = 3 * mesh.triangles()[3 * triangle + 2];
        float perArea = 1 / ((p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[c] - p[a]) * (p[b + 1] - p[a + 1]));
        weights[0] = p[a];
        weights[1] = p[a + 1];
        weights[2] = (p[c + 1] - p[a + 1]) * perArea;
        weights[3] = (p[a] - p[c]) * perArea;
        weights[4] = (p[a + 1] - p[b + 1]) * perArea;
        weights[5] = (p[b] - p[a]) * perArea;
    }

    /** Returns the colour at a pixel, with the normal leant a little to the right and upward. */
    int shade(int x, int y, float leanRight, float leanUp) {
        float second = (x - weights[0]) * weights[2] + (y - weights[1]) * weights[3];
        float third = (x - weights[0]) * weights[4] + (y - weights[1]) * weights[5];
        float right = at(0, second, third) + leanRight;
        float up = at(1, second, third) + leanUp;
        float toward = at(2, second, third);
        float unit = 1 / (float) Math.sqrt(right * right + up * up + toward * toward);
        float level = at(3, second, third);
        return finish.showsLevels()
                ? Lighting.shade(Raster.Scale.SEQUENTIAL.rgb(level), finish, right * unit, up * unit, 1)
                : Lighting.shade(finish.rgb(), finish, right * unit, up * unit, Math.max(0, 1 - level));
    }

    private float at(int k, float second, float third) {
        return corners[k] + second * (corners[4 + k] - corners[k]) + third * (corners[8 + k] - corners[k]);
    }
}
