package org.hornbench.solver.rigorous.internal.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.horn.Contour;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.WallPoint;
import org.hornbench.solver.rigorous.internal.moments.ExteriorModel;

/**
 * Where mode matching hands over to the moment method: a disc across a uniform guide.
 *
 * @param zM may lie behind z = 0, in the feed
 * @param inside the wall from z = 0 to the disc
 * @param beyond from the disc's centre to its edge, and on round the metal to the axis
 * @param aheadM how far the guide runs on before the disc
 */
record Joint(double zM, List<WallPoint> inside, List<WallPoint> beyond, double aheadM) {
    /** A guide that is shorter than this, times k, is no place for the disc. */
    private static final double SHORTEST_GUIDE_RAD = 0.03;

    /** A mode that falls by this much from the disc to the guide's end, at the first level, is left out. */
    private static final double NEGLIGIBLE_NEPERS = 3.5;

    /** At the first level, the disc has at most half as many pairs again as propagate, and so many more. */
    private static final int EVANESCENT_PAIRS = 6;

    /** Returns a horn's metal from axis to axis, with a corner at the rim. Its second side is the feed's wall. */
    static List<WallPoint> body(Geometry horn) {
        List<WallPoint> body = new ArrayList<>(Contour.closed(horn));
        WallPoint rim = horn.wall().getLast();
        double hairM = hairM(body);
        if (body.stream().noneMatch(corner -> corner.distanceTo(rim) <= hairM)) {
            IntStream.range(2, body.size())
                    .filter(i -> rim.distanceTo(body.get(i - 1), body.get(i)) <= hairM)
                    .findFirst()
                    .ifPresent(i -> body.add(i, rim));
        }
        return List.copyOf(body);
    }

    private static double hairM(List<WallPoint> body) {
        return 1e-6 * body.get(1).rM();
    }

    /** Returns the joint in the guide that starts at a corner. It stands back from that guide's end, if it can. */
    static Joint in(List<WallPoint> body, int corner, double k) {
        WallPoint start = body.get(corner);
        WallPoint end = body.get(corner + 1);
        double backM = Math.min(start.rM(), Math.PI / k);
        double firstM = end.zM() > backM / 2 ? Math.max(0, start.zM()) : start.zM();
        double zM = end.zM() - firstM < 1.1 * backM ? firstM : end.zM() - backM;
        var edge = new WallPoint(zM, start.rM());
        List<WallPoint> inside =
                new ArrayList<>(List.of(new WallPoint(0, body.get(1).rM())));
        body.subList(2, corner + 1).stream()
                .filter(point -> !point.equals(inside.getFirst()))
                .forEach(inside::add);
        if (inside.size() == 1 || zM > start.zM()) {
            inside.add(new WallPoint(Math.max(0, zM), start.rM()));
        }
        List<WallPoint> beyond = new ArrayList<>(List.of(new WallPoint(zM, 0), edge));
        if (Math.min(-zM, end.zM()) > 0.02 * start.rM()) {
            beyond.add(new WallPoint(0, start.rM())); // from where loss is counted
        }
        beyond.addAll(body.subList(corner + 1, body.size()));
        return new Joint(zM, List.copyOf(inside), List.copyOf(beyond), end.zM() - zM);
    }

    /**
     * Returns the corners at which a uniform guide starts that may hold the disc, the feed's first. The wall before
     * each never runs backward, and nothing after it comes back through the disc.
     */
    static List<Integer> places(List<WallPoint> body, WallPoint rim, double k) {
        List<Integer> places = new ArrayList<>(List.of(1));
        double hairM = hairM(body);
        int last = 2;
        while (last + 1 < body.size()
                && body.get(last).distanceTo(rim) > hairM
                && body.get(last + 1).zM() >= body.get(last).zM()) {
            last++;
        }
        List<WallPoint> rest = body.subList(last, body.size());
        for (int corner = 2; corner < last; corner++) {
            WallPoint start = body.get(corner);
            WallPoint end = body.get(corner + 1);
            if (Math.abs(end.rM() - start.rM()) <= 1e-3 * hairM
                    && k * (end.zM() - start.zM()) >= SHORTEST_GUIDE_RAD
                    && end.zM() <= rim.zM() + hairM
                    && !enters(rest, start, end)) {
                places.add(corner);
            }
        }
        return places;
    }

    // Whether some sides pass through the space in a guide, as a tube that runs back into the horn would.
    private static boolean enters(List<WallPoint> sides, WallPoint start, WallPoint end) {
        for (int i = 1; i < sides.size(); i++) {
            WallPoint a = sides.get(i - 1);
            WallPoint b = sides.get(i);
            double fromM = Math.max(start.zM(), Math.min(a.zM(), b.zM()));
            double toM = Math.min(end.zM(), Math.max(a.zM(), b.zM()));
            if (fromM < toM
                    && a.toward(b, ((fromM + toM) / 2 - a.zM()) / (b.zM() - a.zM()))
                                    .rM()
                            < start.rM()) {
                return true;
            }
        }
        return false;
    }

    /** Returns what lies beyond it, at a level of refinement from 0. */
    ExteriorModel.Layout layout(double highestK, int level) {
        int coarse = pairs(highestK, level - 1);
        return new ExteriorModel.Layout(beyond, highestK, Math.max(coarse + 1, pairs(highestK, level)), coarse, level);
    }

    // The n-th pair is cut off near nπ/a. Close behind an edge no mode has died away, and refinement sets their number.
    private int pairs(double k, int level) {
        double radiusM = beyond.get(1).rM();
        double alive = Math.hypot(k, (NEGLIGIBLE_NEPERS + level) / aheadM) * radiusM / Math.PI;
        double propagating = k * radiusM / Math.PI;
        double enough = propagating + Math.pow(1.5, level) * (propagating / 2 + EVANESCENT_PAIRS);
        return 1 + (int) Math.ceil(Math.min(alive, enough));
    }
}
