package org.hornbench.horn.facets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hornbench.horn.Surface;
import org.hornbench.horn.Surface.Patch;
import org.hornbench.horn.Surface.Point;

/** Cuts a surface's faces into facets that meet edge to edge, and all face the air. */
final class Tessellation {
    private static final int MOST_DIVISIONS = 64;

    /** Points that are closer than this share of the port's size are one. */
    private static final double SAME = 4e-6;

    private final List<Patch> patches;
    private final double toleranceM;
    private final double sameM;

    /** The points so far, by their place along a line that no usual face is at right angles to. */
    private final TreeMap<Double, List<Point>> points = new TreeMap<>();

    /**
     * Face f has the directions 2f and 2f + 1. Those that run along a shared side must be divided alike, and each names
     * another of its group here, or itself.
     */
    private final int[] group;

    private Tessellation(Surface surface, double toleranceM) {
        patches = surface.faces().stream().map(Surface.Face::patch).toList();
        this.toleranceM = toleranceM;
        sameM = SAME * Math.max(surface.port().widthM(), surface.port().heightM());
        group = IntStream.range(0, 2 * patches.size()).toArray();
    }

    /** Returns the first quadrant's facets, which lie within a tolerance of the faces, and have their numbers. */
    static List<Facet> of(Surface surface, double toleranceM) {
        var tessellation = new Tessellation(surface, toleranceM);
        tessellation.groupSharedSides();
        return facingOut(tessellation.facets());
    }

    private Point welded(Point given) {
        var point = new Point(
                Math.abs(given.xM()) < sameM ? 0 : given.xM(),
                Math.abs(given.yM()) < sameM ? 0 : given.yM(),
                given.zM() + 0.0);
        double place = 0.31 * point.xM() + 0.53 * point.yM() + 0.79 * point.zM();
        for (List<Point> near : points.subMap(place - sameM, place + sameM).values()) {
            for (Point other : near) {
                if (other.distanceTo(point) < sameM) {
                    return other;
                }
            }
        }
        points.computeIfAbsent(place, any -> new ArrayList<>()).add(point);
        return point;
    }

    private static Point at(Patch patch, int direction, double along, double across) {
        return direction == 0 ? patch.at(along, across) : patch.at(across, along);
    }

    private void groupSharedSides() {
        Map<Set<Point>, Integer> sides = new HashMap<>();
        for (int own = 0; own < group.length; own++) {
            for (int end = 0; end < 2; end++) {
                Set<Point> side = new HashSet<>();
                for (double along : new double[] {0, 0.5, 1}) {
                    side.add(welded(at(patches.get(own / 2), own % 2, along, end)));
                }
                Integer other = side.size() > 1 ? sides.putIfAbsent(side, own) : null;
                if (other != null) {
                    group[leader(own)] = leader(other);
                }
            }
        }
    }

    private int leader(int direction) {
        int leader = direction;
        while (group[leader] != leader) {
            group[leader] = group[group[leader]];
            leader = group[leader];
        }
        return leader;
    }

    private List<Facet> facets() {
        int[] divisions = new int[group.length];
        for (int own = 0; own < group.length; own++) {
            divisions[leader(own)] = Math.max(divisions[leader(own)], forCurve(patches.get(own / 2), own % 2));
        }
        for (int face = 0; face < patches.size(); face++) {
            int u = leader(2 * face);
            int v = leader(2 * face + 1);
            while (Math.min(divisions[u], divisions[v]) < MOST_DIVISIONS
                    && twistM(patches.get(face), divisions[u], divisions[v]) > toleranceM) {
                divisions[divisions[u] < divisions[v] ? u : v] *= 2;
            }
        }
        List<Facet> facets = new ArrayList<>();
        for (int face = 0; face < patches.size(); face++) {
            int rows = divisions[leader(2 * face)];
            int columns = divisions[leader(2 * face + 1)];
            Point[][] grid = new Point[rows + 1][columns + 1];
            for (int i = 0; i <= rows; i++) {
                for (int j = 0; j <= columns; j++) {
                    grid[i][j] = welded(patches.get(face).at((double) i / rows, (double) j / columns));
                    if (i > 0 && j > 0) {
                        facets.add(new Facet(grid[i - 1][j - 1], grid[i][j - 1], grid[i][j], face));
                        facets.add(new Facet(grid[i - 1][j - 1], grid[i][j], grid[i - 1][j], face));
                    }
                }
            }
        }
        facets.removeIf(facet -> !facet.hasThreeCorners());
        return facets;
    }

    // Returns how many chords follow the lines of one direction. Two points on each show an S-bend too.
    private int forCurve(Patch patch, int direction) {
        int count = 1;
        for (; count < MOST_DIVISIONS; count *= 2) {
            double worstM = 0;
            for (double across = 0; across <= 1; across += 0.5) {
                for (int i = 0; i < count; i++) {
                    Point from = at(patch, direction, (double) i / count, across);
                    Point to = at(patch, direction, (i + 1.0) / count, across);
                    for (double share : new double[] {0.25, 0.5}) {
                        Point middle = at(patch, direction, (i + share) / count, across);
                        worstM = Math.max(worstM, middle.distanceTo(from.toward(to, share)));
                    }
                }
            }
            if (worstM <= toleranceM) {
                break;
            }
        }
        return count;
    }

    // Two triangles miss the middle of a twisted cell by a quarter of its last corner's height over the other three.
    private static double twistM(Patch patch, int rows, int columns) {
        double worstM = 0;
        for (double u : new double[] {0, 1 - 1.0 / rows}) {
            for (double v : new double[] {0, 1 - 1.0 / columns}) {
                Point last = patch.at(u, v + 1.0 / columns);
                Facet facet = new Facet(
                                patch.at(u, v),
                                patch.at(u + 1.0 / rows, v),
                                patch.at(u + 1.0 / rows, v + 1.0 / columns),
                                0)
                        .moved(point ->
                                new Point(point.xM() - last.xM(), point.yM() - last.yM(), point.zM() - last.zM()));
                double area = facet.normal().distanceTo(new Point(0, 0, 0));
                worstM = area == 0 ? worstM : Math.max(worstM, Math.abs(facet.volume()) / area / 4);
            }
        }
        return worstM;
    }

    // Neighbours run along their edge in opposite senses. The origin lies in both mirror planes, so that the quadrant's
    // open sides add nothing to the volume.
    private static List<Facet> facingOut(List<Facet> facets) {
        Map<List<Point>, List<Facet>> byEdge = new HashMap<>();
        for (Facet facet : facets) {
            facet.edges()
                    .forEach(edge -> byEdge.computeIfAbsent(edge, any -> new ArrayList<>())
                            .add(facet));
        }
        Set<Facet> reached = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Facet> outward = new ArrayList<>();
        for (Facet first : facets) {
            List<Facet> body = new ArrayList<>(reached.add(first) ? List.of(first) : List.of());
            for (int i = 0; i < body.size(); i++) {
                for (List<Point> edge : body.get(i).edges()) {
                    byEdge.getOrDefault(edge.reversed(), List.of()).stream()
                            .filter(reached::add)
                            .forEach(body::add);
                    byEdge.getOrDefault(edge, List.of()).stream()
                            .filter(reached::add)
                            .forEach(other -> body.add(other.turned()));
                }
            }
            boolean inward = body.stream().mapToDouble(Facet::volume).sum() < 0;
            body.forEach(facet -> outward.add(inward ? facet.turned() : facet));
        }
        return outward;
    }
}
