package org.hornbench.report.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Surface;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.Walls;
import org.hornbench.horn.facets.Facet;
import org.hornbench.horn.facets.Facets;

/** Makes the meshes of a body from its surface or its two principal sections, as its STL file is made. */
public final class Solids {
    /** A round body has as many flats as keep it within this many triangles, between the two bounds below. */
    private static final int TRIANGLES = 120_000;

    private static final int FEWEST_FLATS = 12;
    private static final int MOST_FLATS = 36;
    /** Enough for some two thousand slots. */
    private static final int MOST_POINTS = 8_200;
    /** Short pieces of a section that turn by less than this stand for a curve, and are lit as one. */
    private static final double CURVE_RAD = Math.toRadians(35);

    private static final double SHORT_SHARE = 0.05;
    private static final double DEEPEST_SHADOW = 0.9;

    private final List<WallPoint> top;
    private final List<WallPoint> side;
    private final Mesh.Builder skin;
    private final Mesh.Builder faces = new Mesh.Builder(Mesh.Finish.CUT);
    private final double shortM;

    private Solids(List<WallPoint> ePlane, List<WallPoint> hPlane, Mesh.Finish finish) {
        double area = 0;
        double size = 0;
        for (int i = 0; i < ePlane.size(); i++) {
            WallPoint next = ePlane.get((i + 1) % ePlane.size());
            area += ePlane.get(i).zM() * next.rM() - next.zM() * ePlane.get(i).rM();
            size = Math.max(size, next.distanceTo(ePlane.getFirst()));
        }
        top = area < 0 ? ePlane.reversed() : ePlane;
        side = area < 0 ? hPlane.reversed() : hPlane;
        skin = new Mesh.Builder(finish);
        shortM = SHORT_SHARE * size;
    }

    /** Returns the metal of a horn or a dish. */
    public static Scene of(Geometry geometry, CutAway cut) {
        List<WallPoint> outline = geometry.round() ? thinned(geometry.outline()) : geometry.outline();
        var body = new Solids(outline, geometry.round() ? outline : geometry.hPlaneOutline(), Mesh.Finish.METAL);
        if (geometry.round()) {
            body.revolve(cut);
        } else if (Facets.areNeededFor(geometry)) {
            Facets facets = Facets.of(geometry, Facets.COARSE);
            for (int quadrant = cut.quadrants; quadrant < 4; quadrant++) {
                body.smooth(facets.inQuadrant(quadrant));
            }
        } else {
            for (int quadrant = cut.quadrants; quadrant < 4; quadrant++) {
                body.flatWalls(quadrant == 0 || quadrant == 3 ? 1 : -1, quadrant < 2 ? 1 : -1);
            }
        }
        if (cut != CutAway.NONE) {
            body.cutFace(body.top, Vector3D.PLUS_I, Vector3D.PLUS_J);
            if (cut == CutAway.HALF) {
                body.cutFace(body.top, Vector3D.MINUS_I, Vector3D.PLUS_J);
            } else {
                body.cutFace(body.side, Vector3D.PLUS_J, Vector3D.PLUS_I);
            }
        }
        return Scene.of(body.faces.build(), body.skin.build());
    }

    // A table of sections may have any number of points. The finest detail goes first, until the rest can be drawn.
    private static List<WallPoint> thinned(List<WallPoint> outline) {
        List<WallPoint> kept = outline;
        double size = outline.stream()
                .mapToDouble(outline.getFirst()::distanceTo)
                .max()
                .orElseThrow();
        for (double tolerance = 1e-5 * size; kept.size() > MOST_POINTS; tolerance *= 2) {
            kept = Walls.simplified(kept, tolerance);
        }
        return kept;
    }

    private void revolve(CutAway cut) {
        int flats = Math.clamp(TRIANGLES / (8 * top.size()), FEWEST_FLATS, MOST_FLATS); // to a quadrant
        List<Vector3D> spokes = IntStream.rangeClosed(flats * cut.quadrants, 4 * flats)
                .mapToObj(j -> new Vector3D(Math.PI / 2 * (j % (4 * flats)) / flats, 0))
                .toList();
        for (int i = 0; i < top.size(); i++) {
            Vector3D start = normal(top, i, -1);
            Vector3D end = normal(top, i, 1);
            double startShadow = shadow(top, i);
            double endShadow = shadow(top, i + 1);
            for (int j = 0; j < spokes.size(); j++) {
                Vector3D spoke = spokes.get(j);
                int a = skin.vertex(place(at(top, i), spoke), turn(start, spoke), startShadow);
                int b = skin.vertex(place(at(top, i + 1), spoke), turn(end, spoke), endShadow);
                if (j > 0) {
                    skin.quad(a - 2, b - 2, b, a);
                }
            }
        }
    }

    // Each vertex of a face is lit as the mean of its facets there.
    private void smooth(List<Facet> facets) {
        record Corner(int face, Surface.Point point) {}
        Map<Corner, Vector3D> normals = new HashMap<>();
        for (Facet facet : facets) {
            for (Surface.Point point : facet.corners()) {
                normals.merge(new Corner(facet.face(), point), vector(facet.normal()), Vector3D::add);
            }
        }
        Map<Corner, Integer> vertices = new HashMap<>();
        for (Facet facet : facets) {
            int[] corners = facet.corners().stream()
                    .mapToInt(point -> vertices.computeIfAbsent(
                            new Corner(facet.face(), point),
                            corner -> skin.vertex(vector(point), normals.getOrDefault(corner, Vector3D.ZERO), 0)))
                    .toArray();
            skin.triangle(corners[0], corners[1], corners[2]);
        }
    }

    private static Vector3D vector(Surface.Point point) {
        return new Vector3D(point.xM(), point.yM(), point.zM());
    }

    private void flatWalls(int signX, int signY) {
        var alongX = new Vector3D(signX, 0, 0);
        var alongY = new Vector3D(0, signY, 0);
        for (int i = 0; i < top.size(); i++) {
            strip(i, top, alongX, side, alongY);
            strip(i, side, alongY, top, alongX);
        }
    }

    // One piece of a flat wall, from its middle line to the corner.
    private void strip(int piece, List<WallPoint> section, Vector3D outward, List<WallPoint> other, Vector3D across) {
        int[] corners = new int[4];
        for (int end = 0; end < 2; end++) {
            Vector3D middle = place(at(section, piece + end), outward);
            Vector3D normal = turn(normal(section, piece, 2 * end - 1), outward);
            double shadow = shadow(section, piece + end);
            corners[end] = skin.vertex(middle, normal, shadow);
            corners[3 - end] = skin.vertex(middle.add(at(other, piece + end).rM(), across), normal, shadow);
        }
        skin.quad(corners[0], corners[1], corners[2], corners[3]);
    }

    // Between two neighbouring values of z, the metal is a stack of trapezoids: between every other pair of edges.
    private void cutFace(List<WallPoint> section, Vector3D spoke, Vector3D normal) {
        double[] stations =
                section.stream().mapToDouble(WallPoint::zM).sorted().distinct().toArray();
        List<List<WallPoint[]>> slabs = Stream.<List<WallPoint[]>>generate(ArrayList::new)
                .limit(stations.length)
                .toList();
        for (int i = 0; i < section.size(); i++) {
            WallPoint a = at(section, i);
            WallPoint b = at(section, i + 1);
            double span = b.zM() - a.zM();
            for (int s = Arrays.binarySearch(stations, Math.min(a.zM(), b.zM()));
                    stations[s] < Math.max(a.zM(), b.zM());
                    s++) {
                slabs.get(s).add(new WallPoint[] {
                    a.toward(b, (stations[s] - a.zM()) / span), a.toward(b, (stations[s + 1] - a.zM()) / span)
                });
            }
        }
        ToIntFunction<WallPoint> corner = point -> faces.vertex(place(point, spoke), normal, 0);
        for (List<WallPoint[]> edges : slabs) {
            edges.sort(Comparator.comparingDouble(edge -> edge[0].rM() + edge[1].rM()));
            for (int i = 1; i < edges.size(); i += 2) {
                WallPoint[] inner = edges.get(i - 1);
                WallPoint[] outer = edges.get(i);
                faces.quad(
                        corner.applyAsInt(inner[0]),
                        corner.applyAsInt(inner[1]),
                        corner.applyAsInt(outer[1]),
                        corner.applyAsInt(outer[0]));
            }
        }
    }

    // The normal in the plane φ = 0, at the end of a piece where it meets the one before (−1) or after (+1).
    private Vector3D normal(List<WallPoint> section, int piece, int toward) {
        Vector3D own = area(section, piece);
        Vector3D next = area(section, piece + toward);
        boolean curved = Math.max(own.getNorm(), next.getNorm()) < shortM
                && own.dotProduct(next) > Math.cos(CURVE_RAD) * own.getNorm() * next.getNorm();
        return curved ? own.add(next) : own;
    }

    // Little light reaches the corners of a slot's floor: a piece whose neighbours face each other across it.
    private static double shadow(List<WallPoint> section, int corner) {
        for (int floor = corner - 1; floor <= corner; floor++) {
            Vector3D before = area(section, floor - 1);
            Vector3D own = area(section, floor);
            Vector3D after = area(section, floor + 1);
            if (before.dotProduct(after) < 0
                    && before.crossProduct(own).getY() < 0
                    && own.crossProduct(after).getY() < 0) {
                return DEEPEST_SHADOW * before.getNorm() / (before.getNorm() + own.getNorm());
            }
        }
        return 0;
    }

    private static Vector3D area(List<WallPoint> section, int piece) {
        WallPoint from = at(section, piece);
        WallPoint to = at(section, piece + 1);
        return new Vector3D(from.zM() - to.zM(), 0, to.rM() - from.rM());
    }

    private static WallPoint at(List<WallPoint> section, int index) {
        return section.get(Math.floorMod(index, section.size()));
    }

    private static Vector3D place(WallPoint point, Vector3D spoke) {
        return new Vector3D(point.rM(), spoke, point.zM(), Vector3D.PLUS_K);
    }

    private static Vector3D turn(Vector3D inEPlane, Vector3D spoke) {
        return new Vector3D(inEPlane.getX(), spoke, inEPlane.getZ(), Vector3D.PLUS_K);
    }
}
