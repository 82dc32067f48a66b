package org.hornbench.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.facets.Facet;
import org.hornbench.horn.facets.Facets;

/** Writes a horn's metal as a closed binary STL mesh, in millimetres. */
public final class StlWriter {
    /** A flat then lies within 0.004 % of the radius of the true circle. */
    private static final int SIDES = 360;

    private StlWriter() {}

    public static void write(OutputStream out, Geometry geometry) throws IOException {
        List<float[][]> facets = Facets.areNeededFor(geometry) ? ofSurface(geometry) : ofOutlines(geometry);
        facets.removeIf(f -> Arrays.equals(f[0], f[1]) || Arrays.equals(f[1], f[2]) || Arrays.equals(f[2], f[0]));
        out.write(Arrays.copyOf("Hornbench; millimetres".getBytes(UTF_8), 80));
        out.write(ByteBuffer.allocate(4)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(facets.size())
                .array());
        for (float[][] facet : facets) {
            out.write(bytes(facet));
        }
    }

    private static List<float[][]> ofSurface(Geometry geometry) {
        Facets quarter = Facets.of(geometry, Facets.FINE);
        List<float[][]> facets = new ArrayList<>();
        for (int quadrant = 0; quadrant < 4; quadrant++) {
            for (Facet facet : quarter.inQuadrant(quadrant)) {
                facets.add(facet.corners().stream()
                        .map(p -> new float[] {(float) (1e3 * p.xM()), (float) (1e3 * p.yM()), (float) (1e3 * p.zM())})
                        .toArray(float[][]::new));
            }
        }
        return facets;
    }

    private static List<float[][]> ofOutlines(Geometry geometry) {
        List<WallPoint> top = geometry.outline();
        List<WallPoint> side = geometry.hPlaneOutline();
        int sides = geometry.round() ? SIDES : 4;
        double stretch = geometry.round() ? 1e3 : 1e3 * Math.sqrt(2);
        List<float[][]> loops = new ArrayList<>();
        for (int i = 0; i < top.size(); i++) {
            float[][] loop = new float[sides][];
            for (int j = 0; j < sides; j++) {
                double phi = 2 * Math.PI * (j + 0.5) / sides;
                loop[j] = new float[] { // adding zero turns −0 on the axis into 0
                    (float) (stretch * top.get(i).rM() * Math.cos(phi)) + 0f,
                    (float) (stretch * side.get(i).rM() * Math.sin(phi)) + 0f,
                    (float) (1e3 * top.get(i).zM())
                };
            }
            loops.add(loop);
        }
        List<float[][]> facets = new ArrayList<>();
        for (int i = 0; i < loops.size(); i++) {
            float[][] a = loops.get(i);
            float[][] b = loops.get((i + 1) % loops.size());
            for (int j = 0; j < sides; j++) {
                facets.add(new float[][] {a[j], b[j], b[(j + 1) % sides]});
                facets.add(new float[][] {a[j], b[(j + 1) % sides], a[(j + 1) % sides]});
            }
        }
        return facets;
    }

    private static byte[] bytes(float[][] facet) {
        Vector3D[] corners =
                Arrays.stream(facet).map(v -> new Vector3D(v[0], v[1], v[2])).toArray(Vector3D[]::new);
        Vector3D normal = corners[1].subtract(corners[0]).crossProduct(corners[2].subtract(corners[0]));
        ByteBuffer bytes = ByteBuffer.allocate(50).order(ByteOrder.LITTLE_ENDIAN);
        Stream.concat(Stream.of(normal.getNorm() > 0 ? normal.normalize() : normal), Arrays.stream(corners))
                .forEach(v -> bytes.putFloat((float) v.getX())
                        .putFloat((float) v.getY())
                        .putFloat((float) v.getZ()));
        return bytes.array();
    }
}
