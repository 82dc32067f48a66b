package org.hornbench.horn.facets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.horn.CrossSection;
import org.hornbench.horn.Feature;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Surface;
import org.hornbench.horn.Surface.Point;
import org.hornbench.horn.WallPoint;

/** The metal of a horn that is not a body of revolution, as flat triangles in the quadrant of positive x and y. */
public final class Facets {
    /** A tolerance for making the horn: that of a circle of 360 sides. */
    public static final double FINE = 4e-5;

    /** A tolerance for a picture. */
    public static final double COARSE = 5e-4;

    /** A vertex that is nearer to a cutting plane than this share of the horn's size lies in it. */
    private static final double IN_PLANE = 1e-9;

    /** The rim and the feed are cut this share of the horn's size from its ends. */
    private static final double WITHIN = 1e-7;

    private final List<Facet> facets;
    private final double sizeM;
    private final double rimZM;

    private Facets(Geometry horn, double tolerance) {
        List<WallPoint> top = horn.outline();
        List<WallPoint> side = horn.hPlaneOutline();
        sizeM = Stream.concat(top.stream(), side.stream())
                .mapToDouble(WallPoint::rM)
                .max()
                .orElseThrow();
        rimZM = horn.wall().getLast().zM();
        Surface surface = horn.surface()
                .orElseGet(() -> Surface.lofted(IntStream.range(0, top.size())
                        .mapToObj(i -> new CrossSection(
                                CrossSection.Shape.RECTANGLE,
                                top.get(i).zM(),
                                2 * side.get(i).rM(),
                                2 * top.get(i).rM()))
                        .toList()));
        facets = withTrueFeed(Tessellation.of(surface, tolerance * sizeM), surface, top.getFirst());
    }

    /**
     * Returns the facets of a geometry's surface, or else of its rectangular sections.
     *
     * @param tolerance how far a facet may be from the metal, as a share of the horn's largest radius
     */
    public static Facets of(Geometry horn, double tolerance) {
        return new Facets(horn, tolerance);
    }

    /** Returns whether flat walls between a geometry's two outlines would be the wrong shape, or would overlap. */
    public static boolean areNeededFor(Geometry horn) {
        return horn.surface().isPresent() || !horn.round() && horn.features().contains(Feature.UNDERCUT);
    }

    /** Returns the facets in one quadrant, counted from 0 with φ. The four together are a closed solid. */
    public List<Facet> inQuadrant(int quadrant) {
        return facets.stream().map(facet -> facet.inQuadrant(quadrant)).toList();
    }

    /** Returns the metal's edges at the rim, innermost first. Each runs from the x axis to the y axis. */
    public List<List<Point>> rim() {
        return section(rimZM - WITHIN * sizeM);
    }

    /** Returns the same for the feed guide, at z = 0. */
    public List<List<Point>> feed() {
        return section(WITHIN * sizeM);
    }

    /** Returns the distance from the axis to the rim's inner edge in the plane φ, from 0 to π/2. */
    public double rimM(double phiRad) {
        List<Point> edge = rim().getFirst();
        ToDoubleFunction<Point> past = point -> point.yM() * Math.cos(phiRad) - point.xM() * Math.sin(phiRad);
        int next = 1;
        while (next < edge.size() - 1 && past.applyAsDouble(edge.get(next)) < 0) {
            next++;
        }
        double before = past.applyAsDouble(edge.get(next - 1));
        return radius(
                edge.get(next - 1).toward(edge.get(next), before / (before - past.applyAsDouble(edge.get(next)))));
    }

    /** Returns the distance from the axis to the farthest point of that edge. */
    public double farthestRimM() {
        return rim().getFirst().stream().mapToDouble(Facets::radius).max().orElseThrow();
    }

    private static double radius(Point point) {
        return Math.hypot(point.xM(), point.yM());
    }

    private List<List<Point>> section(double zM) {
        return openEdges(aheadOf(facets, zM), zM);
    }

    // A solver's surface has a port across the guide, and a tail behind it. The horn itself starts as its outline does.
    private List<Facet> withTrueFeed(List<Facet> solved, Surface surface, WallPoint start) {
        Predicate<Facet> isPort = facet -> surface.faces().get(facet.face()).part() == Surface.Part.PORT;
        double backM =
                solved.stream().mapToDouble(facet -> facet.a().zM()).min().orElseThrow();
        if (start.zM() < backM - IN_PLANE * sizeM) {
            return solved;
        }

        List<Facet> longer = new ArrayList<>(solved);
        if (start.zM() < surface.port().zM()) {
            UnaryOperator<Point> back = point -> new Point(point.xM(), point.yM(), start.zM());
            Set<List<Point>> portEdges = new HashSet<>();
            solved.stream().filter(isPort).forEach(facet -> portEdges.addAll(facet.edges()));
            longer.replaceAll(facet -> isPort.test(facet) ? facet.moved(back) : facet);
            for (Facet wall : solved) {
                for (List<Point> edge : isPort.test(wall) ? List.<List<Point>>of() : wall.edges()) {
                    if (portEdges.contains(edge.reversed())) {
                        longer.add(
                                new Facet(edge.getLast(), edge.getFirst(), back.apply(edge.getFirst()), wall.face()));
                        longer.add(new Facet(
                                edge.getLast(), back.apply(edge.getFirst()), back.apply(edge.getLast()), wall.face()));
                    }
                }
            }
        }
        if (start.rM() == 0) {
            return longer;
        }
        List<Facet> open = aheadOf(longer, start.zM());
        List<List<Point>> edges = openEdges(open, start.zM());
        for (int i = 1; i < edges.size(); i += 2) {
            closeBetween(edges.get(i - 1), edges.get(i), surface.faces().size(), open);
        }
        return open;
    }

    private boolean isInPlane(Point point, double zM) {
        return Math.abs(point.zM() - zM) <= IN_PLANE * sizeM;
    }

    private List<Facet> aheadOf(List<Facet> whole, double zM) {
        List<Facet> ahead = new ArrayList<>();
        Predicate<Point> isAhead = point -> point.zM() > zM && !isInPlane(point, zM);
        for (Facet facet : whole) {
            List<Point> kept = new ArrayList<>();
            for (List<Point> edge : facet.edges()) {
                boolean leaves = isAhead.test(edge.getFirst());
                if (leaves) {
                    kept.add(edge.getFirst());
                }
                if (leaves != isAhead.test(edge.getLast())) { // found from the same end for both facets of the edge
                    Point front = leaves ? edge.getFirst() : edge.getLast();
                    Point behind = leaves ? edge.getLast() : edge.getFirst();
                    Point cut = front.toward(behind, (zM - front.zM()) / (behind.zM() - front.zM()));
                    kept.add(isInPlane(behind, zM) ? behind : new Point(cut.xM(), cut.yM(), zM));
                }
            }
            for (int i = 2; i < kept.size(); i++) {
                ahead.add(new Facet(kept.getFirst(), kept.get(i - 1), kept.get(i), facet.face()));
            }
        }
        ahead.removeIf(facet -> !facet.hasThreeCorners());
        return ahead;
    }

    // Of the chains of edges in the plane, those that run from one axis to the other.
    private List<List<Point>> openEdges(List<Facet> cut, double zM) {
        Map<Point, Point> next = new LinkedHashMap<>();
        for (Facet facet : cut) {
            for (List<Point> edge : facet.edges()) {
                if (isInPlane(edge.getFirst(), zM) && isInPlane(edge.getLast(), zM)) {
                    next.put(edge.getFirst(), edge.getLast());
                }
            }
        }
        List<Point> starts = new ArrayList<>(next.keySet());
        starts.removeAll(new HashSet<>(next.values()));
        List<List<Point>> chains = new ArrayList<>();
        for (Point start : starts) {
            List<Point> chain = new ArrayList<>(List.of(start));
            while (next.containsKey(chain.getLast())) {
                chain.add(next.remove(chain.getLast()));
            }
            chains.add(start.yM() == 0 ? chain : chain.reversed());
        }
        chains.removeIf(chain -> chain.getFirst().yM() != 0 || chain.getLast().xM() != 0);
        chains.sort(Comparator.comparingDouble(chain -> chain.getFirst().xM()));
        return chains;
    }

    // Fills a ring that faces backward. Each step is along the edge whose next point is at the smaller φ, unless that
    // would reach round a corner of the inner one.
    private static void closeBetween(List<Point> inner, List<Point> outer, int face, List<Facet> facets) {
        ToDoubleFunction<Point> phi = point -> Math.atan2(point.yM(), point.xM());
        int i = 0;
        int j = 0;
        while (i + 1 < inner.size() || j + 1 < outer.size()) {
            if (j + 1 == outer.size()
                    || i + 1 < inner.size()
                            && phi.applyAsDouble(inner.get(i + 1)) < phi.applyAsDouble(outer.get(j + 1))
                            && new Facet(inner.get(i), inner.get(i + 1), outer.get(j), face)
                                            .normal()
                                            .zM()
                                    < 0) {
                facets.add(new Facet(inner.get(i), inner.get(++i), outer.get(j), face));
            } else {
                facets.add(new Facet(outer.get(j), inner.get(i), outer.get(++j), face));
            }
        }
    }
}
