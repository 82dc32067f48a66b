package org.hornbench.report.scene;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hornbench.core.Progress;

/**
 * Draws scenes on a transparent ground. It first finds the nearest triangle at each pixel and then lights only that
 * one, so the hidden faces of hundreds of slots cost little. It keeps its buffers, and serves one thread at a time.
 */
public final class Renderer {
    /** Where a smooth picture is sampled in each pixel, in sixteenths: one sample to each row and column of eight. */
    static final int[][] SAMPLES = {{1, -3}, {-1, 3}, {5, 1}, {-3, -5}, {-5, 5}, {-7, -1}, {3, 7}, {7, -7}};

    /** Four serve a picture that is shown at half as many pixels again, or more. */
    private static final int[][] FEWER_SAMPLES = {{-2, -6}, {6, -2}, {-6, 2}, {2, 6}};

    /** A step in depth of more than so many pixels is outlined. */
    private static final float OUTLINED_STEP = 9;
    /** How far the normal leans from one side of the picture to the other, so that flat metal is not evenly lit. */
    private static final float SHEEN = 0.3f;

    private final DepthBuffer buffer;
    private final double lineScale;

    /** Prepares for pictures of one size, in which lines are so many times their usual width. */
    public Renderer(int width, int height, double lineScale) {
        buffer = new DepthBuffer(width, height);
        this.lineScale = lineScale;
    }

    /** Draws with one sample to a pixel, as is quick enough to follow a drag. */
    public Picture quick(Scene scene, Camera camera) {
        int[] pixels = new int[buffer.owner.length];
        var pass = new Pass(scene, camera);
        for (int y = 0; y < buffer.height; y++) {
            pass.shadeRow(y, pixels);
        }
        return new Picture(buffer.width, buffer.height, pixels);
    }

    /**
     * Draws with smooth edges. It finds the nearest surface at each of a pixel's samples, but lights a sample only
     * where it may differ from the pixel's centre: on another surface, or where the colour changes fast.
     */
    public Picture smooth(Scene scene, Camera camera, Progress progress) {
        Picture centres = quick(scene, camera);
        var samples = new Samples(centres.argb(), buffer);
        int[][] places = lineScale < 1.5 ? SAMPLES : FEWER_SAMPLES;
        for (int[] sample : places) {
            progress.checkCancelled();
            Pass pass = new Pass(scene, camera.panned(sample[0] / 16.0, sample[1] / 16.0));
            for (int y = 0; y < buffer.height; y++) {
                samples.addRow(y, pass);
            }
        }
        samples.average(places.length);
        return centres;
    }

    /** One view of a scene: what is nearest at each pixel, which is left in the buffer, and the lighting of it. */
    final class Pass {
        private final Mesh[] meshes;
        private final List<Scene.Line> lines;
        private final float[][] projected;
        private final Facet facet;
        private int loaded = DepthBuffer.EMPTY;

        private Pass(Scene scene, Camera camera) {
            meshes = scene.meshes().toArray(Mesh[]::new);
            lines = scene.lines();
            projected = new float[meshes.length][];
            facet = new Facet(camera);
            buffer.clear();
            for (int m = 0; m < meshes.length; m++) {
                projected[m] = project(meshes[m].points(), camera);
                fill(meshes[m], projected[m], m << DepthBuffer.TRIANGLE_BITS);
            }
            for (int i = 0; i < lines.size(); i++) {
                stroke(lines.get(i), camera, DepthBuffer.FIRST_LINE - i);
            }
        }

        private void shadeRow(int y, int[] pixels) {
            for (int x = 0, i = y * buffer.width; x < buffer.width; x++, i++) {
                if (buffer.owner[i] != DepthBuffer.EMPTY) {
                    pixels[i] = shade(x, y);
                }
            }
        }

        /** Returns whether two triangles of one mesh face the same way, to within some 15°. */
        boolean faceAlike(int one, int other) {
            int first = one >> DepthBuffer.TRIANGLE_BITS << DepthBuffer.TRIANGLE_BITS;
            Mesh mesh = meshes[one >> DepthBuffer.TRIANGLE_BITS];
            float[] normals = mesh.normals();
            int a = 3 * mesh.triangles()[3 * (one - first)];
            int b = 3 * mesh.triangles()[3 * (other - first)];
            return normals[a] * normals[b] + normals[a + 1] * normals[b + 1] + normals[a + 2] * normals[b + 2] > 0.966f;
        }

        int shade(int x, int y) {
            int id = buffer.owner[y * buffer.width + x];
            if (id < 0) {
                return id == DepthBuffer.EMPTY
                        ? 0
                        : 0xFF000000 | lines.get(DepthBuffer.FIRST_LINE - id).rgb();
            } else if (id != loaded) {
                loaded = id;
                int mesh = id >> DepthBuffer.TRIANGLE_BITS;
                facet.load(meshes[mesh], projected[mesh], id - (mesh << DepthBuffer.TRIANGLE_BITS));
            }
            float lean = SHEEN / buffer.width;
            int argb = facet.shade(x, y, lean * (x - buffer.width / 2), lean * (buffer.height / 2 - y));
            return buffer.isEdge(x, y, OUTLINED_STEP) ? argb - (argb >> 2 & 0x3F3F3F) - (argb >> 3 & 0x1F1F1F) : argb;
        }
    }

    private void fill(Mesh mesh, float[] projected, int firstId) {
        int[] corners = mesh.triangles();
        boolean bothSides = mesh.finish().showsLevels();
        for (int t = 0; t < corners.length; t += 3) {
            buffer.fill(projected, 3 * corners[t], 3 * corners[t + 1], 3 * corners[t + 2], bothSides, firstId | t / 3);
        }
    }

    private float[] project(float[] points, Camera camera) {
        float[] projected = new float[points.length];
        Vector3D[] axes = {camera.right(), camera.up().negate(), camera.towardViewer()};
        double[] middle = {(buffer.width - 1) / 2.0, (buffer.height - 1) / 2.0, 0};
        for (int k = 0; k < 3; k++) {
            Vector3D axis = axes[k].scalarMultiply(camera.pixelsPerM());
            double origin = middle[k] - axis.dotProduct(camera.target());
            for (int i = 0; i < points.length; i += 3) {
                projected[i + k] = (float)
                        (origin + axis.getX() * points[i] + axis.getY() * points[i + 1] + axis.getZ() * points[i + 2]);
            }
        }
        return projected;
    }

    // A line is lifted toward the viewer by a few of its widths, so that the surface it lies on does not hide it.
    private void stroke(Scene.Line line, Camera camera, int id) {
        float[] points = new float[3 * line.points().size()];
        for (int i = 0; i < points.length; i++) {
            points[i] = (float) line.points().get(i / 3).toArray()[i % 3];
        }
        float[] p = project(points, camera);
        float half = (float) (line.widthPixels() * lineScale / 2);
        for (int i = 3; i < p.length; i += 3) {
            int steps = 1 + (int) Math.min(2 * Math.hypot(p[i] - p[i - 3], p[i + 1] - p[i - 2]), 1e5);
            for (int step = 0; step <= steps; step++) {
                float back = (float) step / steps;
                dot(
                        p[i] + back * (p[i - 3] - p[i]),
                        p[i + 1] + back * (p[i - 2] - p[i + 1]),
                        p[i + 2] + back * (p[i - 1] - p[i + 2]) + 1 + 3 * half,
                        half,
                        id);
            }
        }
    }

    private void dot(float atX, float atY, float z, float radius, int id) {
        for (int y = Math.max(0, (int) (atY - radius)); y <= atY + radius && y < buffer.height; y++) {
            for (int x = Math.max(0, (int) (atX - radius)); x <= atX + radius && x < buffer.width; x++) {
                int i = y * buffer.width + x;
                if ((x - atX) * (x - atX) + (y - atY) * (y - atY) <= radius * radius && z > buffer.depth[i]) {
                    buffer.owner[i] = id;
                }
            }
        }
    }
}
