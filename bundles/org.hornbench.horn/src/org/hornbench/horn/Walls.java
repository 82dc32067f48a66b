package org.hornbench.horn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Constructions on a wall that never runs backward. */
public final class Walls {
    private static final int FIT_POINTS = 400;

    private Walls() {}

    /** Returns the wall's distance from the axis just before z or just after it, which differ at a step. */
    public static double at(List<WallPoint> wall, double zM, boolean after) {
        int next = 0;
        while (next < wall.size()
                && (after ? wall.get(next).zM() <= zM : wall.get(next).zM() < zM)) {
            next++;
        }
        if (next == 0 || next == wall.size()) {
            return wall.get(next == 0 ? 0 : next - 1).rM();
        }
        WallPoint a = wall.get(next - 1);
        WallPoint b = wall.get(next);
        return a.rM() + (b.rM() - a.rM()) * (zM - a.zM()) / (b.zM() - a.zM());
    }

    /** Returns the part of a wall that lies behind z, with a last point there. */
    static List<WallPoint> upTo(List<WallPoint> wall, double zM) {
        List<WallPoint> part = new ArrayList<>(wall);
        part.removeIf(point -> point.zM() >= zM);
        part.add(new WallPoint(zM, at(wall, zM, false)));
        return part;
    }

    /** Fits a line to the outer half of the bore, which in a corrugated horn is the tips of the teeth. */
    static OptionalDouble apexDepth(List<WallPoint> wall) {
        WallPoint rim = wall.getLast();
        double half = (wall.getFirst().rM() + rim.rM()) / 2;
        var line = new SimpleRegression();
        double bore = rim.rM();
        int corner = wall.size() - 1;
        for (int i = FIT_POINTS; i >= 0; i--) {
            double z = rim.zM() * i / FIT_POINTS;
            for (; corner >= 0 && wall.get(corner).zM() > z; corner--) {
                bore = Math.min(bore, wall.get(corner).rM());
            }
            bore = Math.min(bore, at(wall, z, true));
            if (bore < half) {
                break;
            }
            line.addData(z, bore);
        }
        return line.getSlope() > 1e-3 ? OptionalDouble.of(rim.rM() / line.getSlope()) : OptionalDouble.empty();
    }

    /**
     * Returns an outer wall, from z = 0 to the rim's z. It follows a wall that only widens, and bridges any other as
     * solid stock would.
     *
     * @param inner the inside, which may run backward in a sloping slot
     */
    static List<WallPoint> outside(List<WallPoint> inner, double thicknessM) {
        boolean widens = IntStream.range(1, inner.size())
                .allMatch(i -> inner.get(i).rM() >= inner.get(i - 1).rM()
                        && inner.get(i).zM() >= inner.get(i - 1).zM());
        List<WallPoint> core = widens ? inner : bridged(inner);
        double end = inner.stream().mapToDouble(WallPoint::zM).max().orElseThrow();
        List<WallPoint> outer = new ArrayList<>();
        for (int i = 0; i < core.size(); i++) {
            double before = i == 0 ? 0 : direction(core.get(i - 1), core.get(i));
            double after =
                    i + 1 == core.size() ? Math.min(before, Math.PI / 3) : direction(core.get(i), core.get(i + 1));
            double mitre = thicknessM / Math.cos((after - before) / 2);
            double z = core.get(i).zM() - mitre * Math.sin((before + after) / 2);
            double r = core.get(i).rM() + mitre * Math.cos((before + after) / 2);
            while (!outer.isEmpty()
                    && outer.getLast().zM() > z + 1e-9 * thicknessM) { // a corner tighter than the wall is thick
                r = Math.max(r, outer.removeLast().rM());
            }
            outer.add(
                    outer.isEmpty()
                            ? new WallPoint(z, r)
                            : new WallPoint(
                                    Math.max(z, outer.getLast().zM()),
                                    Math.max(r, outer.getLast().rM())));
        }
        List<WallPoint> clipped = new ArrayList<>(List.of(new WallPoint(0, at(outer, 0, true))));
        outer.stream().filter(point -> point.zM() > 0 && point.zM() < end).forEach(clipped::add);
        clipped.add(new WallPoint(end, outer.getLast().rM()));
        return simplified(clipped, thicknessM / 4);
    }

    private static double direction(WallPoint from, WallPoint to) {
        return Math.atan2(to.rM() - from.rM(), to.zM() - from.zM());
    }

    // The feed guide, and from its end the upper convex hull as far as the widest point.
    private static List<WallPoint> bridged(List<WallPoint> inner) {
        double feed = inner.getFirst().rM();
        List<WallPoint> wider = inner.stream()
                .filter(point -> point.rM() > feed)
                .sorted(Comparator.comparingDouble(WallPoint::zM).thenComparingDouble(WallPoint::rM))
                .toList();
        double start = inner.stream()
                .takeWhile(point -> point.rM() == feed)
                .mapToDouble(WallPoint::zM)
                .max()
                .orElseThrow();
        List<WallPoint> hull = new ArrayList<>(List.of(new WallPoint(
                wider.isEmpty() ? start : Math.min(start, wider.getFirst().zM()), feed)));
        for (WallPoint point : wider) {
            if (point.rM() > hull.getLast().rM()) {
                while (hull.size() > 1
                        && direction(hull.getLast(), point) >= direction(hull.get(hull.size() - 2), hull.getLast())) {
                    hull.removeLast();
                }
                hull.add(point);
            }
        }
        if (hull.getFirst().zM() > 0) {
            hull.addFirst(inner.getFirst());
        }
        return hull;
    }

    /** Returns the index of the first point on the way to which a chain crosses or touches itself. */
    static OptionalInt firstCrossing(List<WallPoint> chain, double hairM) {
        double foremost = Double.NEGATIVE_INFINITY;
        double[] reach = new double[chain.size()];
        for (int j = 0; j < chain.size(); j++) {
            foremost = Math.max(foremost, chain.get(j).zM());
            reach[j] = foremost;
        }
        for (int j = 2; j < chain.size(); j++) {
            WallPoint c = chain.get(j - 1);
            WallPoint d = chain.get(j);
            // Pieces that lie wholly behind this one cannot meet it, which spares a long wall most of its pairs.
            for (int i = j - 1; i > 0 && reach[i] >= Math.min(c.zM(), d.zM()) - hairM; i--) {
                WallPoint a = chain.get(i - 1);
                WallPoint b = chain.get(i);
                if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0
                        || d.distanceTo(a, b) <= hairM
                        || a.distanceTo(c, d) <= hairM) {
                    return OptionalInt.of(j);
                }
            }
        }
        return OptionalInt.empty();
    }

    private static double side(WallPoint from, WallPoint to, WallPoint point) {
        return (to.zM() - from.zM()) * (point.rM() - from.rM()) - (to.rM() - from.rM()) * (point.zM() - from.zM());
    }

    /** Drops the points that lie within a tolerance of the line through those kept (Douglas and Peucker). */
    public static List<WallPoint> simplified(List<WallPoint> chain, double toleranceM) {
        return corners(chain, toleranceM).stream().mapToObj(chain::get).toList();
    }

    /** Returns the indices of the points that {@link #simplified} keeps. */
    public static BitSet corners(List<WallPoint> chain, double toleranceM) {
        var kept = new BitSet();
        kept.set(0);
        kept.set(chain.size() - 1);
        for (int from = 0; from < chain.size() - 1; ) {
            int to = kept.nextSetBit(from + 1);
            int farthest = from;
            double largest = toleranceM;
            for (int i = from + 1; i < to; i++) {
                double distance = chain.get(i).distanceTo(chain.get(from), chain.get(to));
                if (distance > largest) {
                    largest = distance;
                    farthest = i;
                }
            }
            kept.set(farthest);
            from = farthest == from ? to : from;
        }
        return kept;
    }
}
