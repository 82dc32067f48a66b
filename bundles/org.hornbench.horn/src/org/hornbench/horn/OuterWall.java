package org.hornbench.horn;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hornbench.horn.CrossSection.Shape;

/** The outside of a horn that is not a body of revolution, in as few cross-sections as serve both planes. */
final class OuterWall {
    /** Sizes that differ by this share of the wall's thickness are equal. */
    private static final double HAIR = 1e-6;

    /** A wall with a greater slope than this, of 63°, would make too broad a rim if it ran straight on. */
    private static final double STEEPEST = 2;

    /** The least metal over the widest place, as a share of the thickness: what simplifying may leave elsewhere. */
    private static final double THINNEST = 0.75;

    private final List<CrossSection> inside;
    private final double offsetM;
    private final List<WallPoint> top;
    private final List<WallPoint> side;

    private OuterWall(List<CrossSection> inside, double thicknessM) {
        this.inside = inside;
        // The principal planes cut a diamond through its corners, where the metal is thicker than across its flats.
        offsetM = inside.stream().anyMatch(section -> section.shape() == Shape.DIAMOND)
                ? Math.sqrt(2) * thicknessM
                : thicknessM;
        List<WallPoint> ownTop = wall(true);
        List<WallPoint> ownSide = wall(false);
        var stations = new TreeSet<Double>(List.of(0.0));
        Stream.concat(ownTop.stream(), ownSide.stream())
                .map(WallPoint::zM)
                .sorted()
                .forEach(zM -> {
                    if (zM - stations.last() >= offsetM) {
                        stations.add(zM);
                    }
                });
        top = aligned(ownTop, stations);
        side = aligned(ownSide, stations);
    }

    /** Returns the outer sections, from z = 0 to the rim's z. */
    static List<CrossSection> around(List<CrossSection> inside, double thicknessM) {
        return new OuterWall(inside, thicknessM).sections();
    }

    // A steep wall would level out just before the rim, and here runs straight on instead.
    private List<WallPoint> wall(boolean ePlane) {
        List<WallPoint> wall = new ArrayList<>(Walls.outside(Loft.inPlane(inside, ePlane), offsetM));
        if (wall.size() > 2) {
            WallPoint from = wall.get(wall.size() - 3);
            WallPoint bend = wall.get(wall.size() - 2);
            WallPoint end = wall.getLast();
            double lengthM = bend.zM() - from.zM();
            if (end.zM() - bend.zM() < offsetM && bend.rM() - from.rM() < STEEPEST * lengthM && bend.rM() == end.rM()) {
                wall.removeLast();
                wall.set(
                        wall.size() - 1,
                        new WallPoint(
                                end.zM(),
                                from.toward(bend, (end.zM() - from.zM()) / lengthM)
                                        .rM()));
            }
        }
        // Past a step to the widest place, or at the end of a steep flare, the mitre alone leaves too little metal.
        double leastM = THINNEST * offsetM
                + Loft.inPlane(inside, ePlane).stream()
                        .mapToDouble(WallPoint::rM)
                        .max()
                        .orElseThrow();
        double levelM = wall.getLast().rM();
        wall.replaceAll(point -> point.rM() == levelM ? new WallPoint(point.zM(), Math.max(levelM, leastM)) : point);
        return wall;
    }

    /**
     * Bends that are closer than the wall is thick, as the mitres of walls of different slopes are, would leave a
     * sliver between two sections. So each moves back to a station. That only thickens the metal, since an outer wall
     * never narrows toward the rim.
     */
    private static List<WallPoint> aligned(List<WallPoint> wall, TreeSet<Double> stations) {
        List<WallPoint> moved = new ArrayList<>();
        for (WallPoint bend : wall.subList(0, wall.size() - 1)) {
            double zM = stations.headSet(bend.zM(), true).last();
            if (zM == 0) {
                moved.clear();
            }
            moved.add(new WallPoint(zM, bend.rM()));
        }
        moved.add(wall.getLast());
        return moved;
    }

    private List<CrossSection> sections() {
        var stations = new TreeSet<Double>();
        Stream.concat(top.stream(), side.stream()).forEach(point -> stations.add(point.zM()));
        List<CrossSection> outer = new ArrayList<>();
        Shape shape = inside.getFirst().shape();
        double doneM = Double.NEGATIVE_INFINITY;
        // Where the shape changes, the outside changes between the same two planes, and so cannot cross the inside.
        for (int i = 1; i < inside.size(); i++) {
            CrossSection from = inside.get(i - 1);
            CrossSection to = inside.get(i);
            if (to.shape() != shape) {
                if (!(to.zM() > from.zM())) {
                    throw new IllegalArgumentException(
                            "A change of shape needs some length; got " + from + " and " + to);
                }
                add(outer, shape, stations.headSet(Math.max(Double.MIN_VALUE, from.zM() - offsetM)), doneM);
                if (outer.getLast().zM() < from.zM()) {
                    outer.add(enclosing(from, at(shape, from.zM() - offsetM, false)));
                }
                shape = to.shape();
                outer.add(enclosing(to, at(shape, to.zM(), true)));
                doneM = to.zM() + offsetM;
            }
        }
        add(outer, shape, stations, doneM);
        if (outer.getLast().zM() < stations.last()) {
            outer.add(at(shape, stations.last(), true));
        }
        return outer;
    }

    private void add(List<CrossSection> outer, Shape shape, Set<Double> stations, double afterM) {
        for (double zM : stations) {
            for (CrossSection next : List.of(at(shape, zM, false), at(shape, zM, true))) {
                if (zM > afterM
                        && (outer.isEmpty() || outer.getLast().point(1).distanceTo(next.point(1)) > HAIR * offsetM)) {
                    outer.add(next);
                }
            }
        }
    }

    private CrossSection at(Shape shape, double zM, boolean after) {
        return new CrossSection(shape, zM, 2 * Walls.at(side, zM, after), 2 * Walls.at(top, zM, after));
    }

    private CrossSection enclosing(CrossSection inner, CrossSection least) {
        return new CrossSection(
                inner.shape(),
                inner.zM(),
                Math.max(least.widthM(), inner.widthM() + 2 * offsetM),
                Math.max(least.heightM(), inner.heightM() + 2 * offsetM));
    }
}
