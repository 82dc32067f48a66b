package org.hornbench.solver.gtd.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hornbench.horn.WallPoint;

/** Follows the rays of one source through a section, which gives its images and all of their shadows. */
final class Tracer {
    private static final int MOST_REFLECTIONS = 40;

    /** Keeps a ray off its own walls and ends: an angle in radians, or a share of a length. */
    private static final double MARGIN = 1e-10;

    /** The corners that are lit, each by one path. */
    final List<TracedRay> arrivals = new ArrayList<>();

    private final WallProfile section;
    private final double sizeM;
    private final List<Pencil> beams = new ArrayList<>();

    /**
     * The path of one ray.
     *
     * @param corner at which it ends, if it does
     * @param points its start, where it is reflected, and its end
     * @param leaving its direction at the start
     * @param walls how often a wall, and not the axis, reflects it
     */
    record TracedRay(int corner, List<WallPoint> points, double leaving, double arriving, double lengthM, int walls) {}

    private Tracer(WallProfile section, Pencil first) {
        this.section = section;
        sizeM = section.rim().zM() + section.rim().rM();
        follow(first, 0);
    }

    /** Traces an edge's rays between its two faces. The rim's others leave the horn. */
    static Tracer ofEdge(WallProfile section, int corner) {
        double back = section.direction(corner) + Math.PI;
        double span = Math.PI
                * Math.min(
                        section.wedge(corner).n(), corner == section.corners().size() - 1 ? 1 : 2);
        return new Tracer(
                section,
                new Pencil(
                        section.corners().get(corner),
                        Double.NaN,
                        back + MARGIN,
                        back + span - MARGIN,
                        WallProfile.NOTHING,
                        WallProfile.NOTHING,
                        Optional.empty()));
    }

    /** Traces a plane wave from the throat on. */
    static Tracer ofWave(WallProfile section, double heading) {
        return new Tracer(
                section,
                new Pencil(
                        new WallPoint(section.throat().zM(), 0),
                        heading,
                        0,
                        section.throat().rM() * Math.cos(heading) * (1 - MARGIN),
                        WallProfile.NOTHING,
                        WallProfile.NOTHING,
                        Optional.empty()));
    }

    private double start(Pencil beam, double t) {
        if (beam.entry() != WallProfile.NOTHING) {
            return beam.distanceTo(t, section.anchor(beam.entry()), section.direction(beam.entry()));
        }
        return beam.isFan() ? 0 : beam.distanceTo(t, section.throat(), Math.PI / 2);
    }

    // The first wall that a ray meets before a distance, other than the two at a corner.
    private int hit(Pencil beam, double t, double before, int corner) {
        int first = WallProfile.NOTHING;
        double start = start(beam, t) + MARGIN * MARGIN * sizeM;
        double nearest = before;
        for (int wall = WallProfile.AXIS; wall < section.corners().size(); wall++) {
            double distance = beam.distanceTo(t, section.anchor(wall), section.direction(wall));
            boolean facing =
                    Math.sin(beam.direction(t) - section.direction(wall)) * (wall == WallProfile.AXIS ? -1 : 1) > 0;
            if (facing
                    && distance > start
                    && distance < nearest
                    && (corner < 0 || wall != corner && wall != corner + 1)
                    && onWall(wall, beam.point(t, distance))) {
                nearest = distance;
                first = wall;
            }
        }
        return first;
    }

    private boolean onWall(int wall, WallPoint point) {
        if (wall <= WallProfile.FEED) {
            return point.zM() <= (wall == WallProfile.AXIS ? section.rim() : section.throat()).zM() + MARGIN * sizeM
                    || wall == WallProfile.AXIS;
        }
        WallPoint from = section.corners().get(wall - 1);
        WallPoint to = section.corners().get(wall);
        return Math.max(point.distanceTo(from), point.distanceTo(to)) <= from.distanceTo(to);
    }

    // Each corner that the beam lights splits it, and each part goes on from the wall that it meets.
    private void follow(Pencil beam, int reflections) {
        List<Double> cuts = new ArrayList<>(List.of(beam.from(), beam.to()));
        for (int corner = 0; corner < section.corners().size(); corner++) {
            WallPoint place = section.corners().get(corner);
            double t = beam.rayTo(place);
            double distance = beam.distanceTo(place);
            boolean ownWall =
                    beam.entry() >= WallProfile.FEED && (beam.entry() == corner || beam.entry() == corner + 1);
            if (!ownWall
                    && t > beam.from()
                    && t < beam.to()
                    && distance > start(beam, t) + MARGIN * sizeM
                    && hit(beam, t, distance, corner) == WallProfile.NOTHING) {
                arrivals.add(path(corner, beam, t, place));
                cuts.add(t);
            }
        }
        // So does the direction of the axis, which is the far end of that mirror.
        for (double turns = Math.floor(beam.from() / Math.PI) + 1;
                beam.isFan() && turns * Math.PI < beam.to();
                turns++) {
            cuts.add(turns * Math.PI);
        }
        Collections.sort(cuts);
        for (int i = 1; i < cuts.size(); i++) {
            Pencil part = beam.part(
                    cuts.get(i - 1),
                    cuts.get(i),
                    hit(beam, (cuts.get(i - 1) + cuts.get(i)) / 2, Double.POSITIVE_INFINITY, -1));
            beams.add(part);
            if (part.exit() != WallProfile.NOTHING
                    && part.exit() != WallProfile.FEED
                    && reflections < MOST_REFLECTIONS) {
                follow(part.reflected(section), reflections + 1);
            }
        }
    }

    /** Returns the paths to a point inside the horn. */
    List<TracedRay> to(WallPoint point) {
        List<TracedRay> paths = new ArrayList<>();
        for (Pencil beam : beams) {
            double t = beam.rayTo(point);
            double distance = beam.distanceTo(point);
            if (t >= beam.from() && t < beam.to() && distance > start(beam, t) && isBeforeExit(beam, t, distance)) {
                paths.add(path(-1, beam, t, point));
            }
        }
        return paths;
    }

    private boolean isBeforeExit(Pencil beam, double t, double distance) {
        int wall = beam.exit();
        return wall == WallProfile.NOTHING
                || distance <= beam.distanceTo(t, section.anchor(wall), section.direction(wall));
    }

    private TracedRay path(int corner, Pencil last, double ray, WallPoint end) {
        List<WallPoint> points = new ArrayList<>(List.of(end));
        Pencil beam = last;
        double t = ray;
        int walls = 0;
        while (beam.parent().isPresent()) {
            points.addFirst(beam.point(t, start(beam, t)));
            walls += beam.entry() == WallProfile.AXIS ? 0 : 1;
            t = beam.before(t, section);
            beam = beam.parent().get();
        }
        points.addFirst(beam.point(t, start(beam, t)));
        return new TracedRay(
                corner, points, beam.direction(t), last.direction(ray), last.distanceTo(end) - start(beam, t), walls);
    }
}
