package org.hornbench.report.scene;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hornbench.core.Progress;

/**
 * Draws scenes on a transparent ground. It first finds the nearest triangle at each pixel and then lights only that
 * one, so the hidden faces of hundreds of slots cost little. It keeps its buffers, and serves one thread at a time.
 */
public final class Renderer {
    /** Where a smooth picture is sampled in each pixel, in sixteenths: one sample to each row and column of eight. */
    private static final int[][] SAMPLES = {{1, -3}, {-1, 3}, {5, 1}, {-3, -5}, {-5, 5}, {-7, -1}, {3, 7}, {7, -7}};
    /** A pixel's owner is a mesh in its high bits, and a triangle in these low ones. */
    private static final int TRIANGLE_BITS = 23;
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
        draw(scene, camera, pixels);
        return new Picture(buffer.width, buffer.height, pixels);
    }

    /** Draws with smooth edges. */
    public Picture smooth(Scene scene, Camera camera, Progress progress) {
        int[] pixels = new int[buffer.owner.length];
        long[] sums = new long[pixels.length]; // the count of opaque samples, red, green and blue, in 16 bits each
        for (int[] sample : SAMPLES) {
            progress.checkCancelled();
            draw(scene, camera.panned(sample[0] / 16.0, sample[1] / 16.0), pixels);
            for (int i = 0; i < pixels.length; i++) {
                long argb = pixels[i];
                sums[i] += (argb >>> 31 & 1) << 48 | (argb & 0xFF0000) << 16 | (argb & 0xFF00) << 8 | argb & 0xFF;
            }
        }
        for (int i = 0; i < pixels.length; i++) {
            int count = (int) (sums[i] >> 48);
            pixels[i] = count == 0
                    ? 0
                    : 255 * count / SAMPLES.length << 24
                            | (int) (sums[i] >> 32 & 0xFFFF) / count << 16
                            | (int) (sums[i] >> 16 & 0xFFFF) / count << 8
                            | (int) (sums[i] & 0xFFFF) / count;
        }
        return new Picture(buffer.width, buffer.height, pixels);
    }

    private void draw(Scene scene, Camera camera, int[] pixels) {
        buffer.clear();
        Mesh[] meshes = scene.meshes().toArray(Mesh[]::new);
        float[][] projected = new float[meshes.length][];
        for (int m = 0; m < meshes.length; m++) {
            projected[m] = project(meshes[m].points(), camera);
            int[] corners = meshes[m].triangles();
            boolean bothSides = meshes[m].finish().showsLevels();
            for (int t = 0; t < corners.length; t += 3) {
                buffer.fill(
                        projected[m],
                        3 * corners[t],
                        3 * corners[t + 1],
                        3 * corners[t + 2],
                        bothSides,
                        m << TRIANGLE_BITS | t / 3);
            }
        }
        var facet = new Facet(camera);
        for (int y = 0; y < buffer.height; y++) {
            shadeRow(y, meshes, projected, facet, pixels);
        }
        scene.lines().forEach(line -> stroke(line, camera, pixels));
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

    private void shadeRow(int y, Mesh[] meshes, float[][] projected, Facet facet, int[] pixels) {
        int loaded = DepthBuffer.EMPTY;
        float lean = SHEEN / buffer.width;
        for (int x = 0, i = y * buffer.width; x < buffer.width; x++, i++) {
            int id = buffer.owner[i];
            if (id == DepthBuffer.EMPTY) {
                pixels[i] = 0;
                continue;
            }
            if (id != loaded) {
                loaded = id;
                facet.load(meshes[id >> TRIANGLE_BITS], projected[id >> TRIANGLE_BITS], id & (1 << TRIANGLE_BITS) - 1);
            }
            int argb = facet.shade(x, y, lean * (x - buffer.width / 2), lean * (buffer.height / 2 - y));
            pixels[i] =
                    buffer.isEdge(x, y, OUTLINED_STEP) ? argb - (argb >> 2 & 0x3F3F3F) - (argb >> 3 & 0x1F1F1F) : argb;
        }
    }

    // A line is lifted toward the viewer by a few of its widths, so that the surface it lies on does not hide it.
    private void stroke(Scene.Line line, Camera camera, int[] pixels) {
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
                        line.rgb(),
                        pixels);
            }
        }
    }

    private void dot(float atX, float atY, float z, float radius, int rgb, int[] pixels) {
        for (int y = Math.max(0, (int) (atY - radius)); y <= atY + radius && y < buffer.height; y++) {
            for (int x = Math.max(0, (int) (atX - radius)); x <= atX + radius && x < buffer.width; x++) {
                int i = y * buffer.width + x;
                if ((x - atX) * (x - atX) + (y - atY) * (y - atY) <= radius * radius && z > buffer.depth[i]) {
                    pixels[i] = 0xFF000000 | rgb;
                }
            }
        }
    }
}
