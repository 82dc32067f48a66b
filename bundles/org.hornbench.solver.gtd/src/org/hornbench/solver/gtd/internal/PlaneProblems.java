package org.hornbench.solver.gtd.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.DualMode;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.Walls;
import org.hornbench.horn.field.Ray;
import org.hornbench.numerics.Bessel;

/**
 * The two plane problems that stand for a horn.
 *
 * <p>In a cone, TE11 is a cone of plane waves, whose trace in a plane through the axis is a pair of them. Each plane is
 * narrowed so that its modes have the cut-offs of the round guide's, and its rays therefore their angles.
 *
 * @param taper in a cone, k_c a of TE11. The waves from all round the axis add to 2J₁(x)/x of the field in the E-plane
 */
record PlaneProblems(
        PlaneProblem ePlane, PlaneProblem hPlane, double eScale, double hScale, double taper, List<String> warnings) {
    private static final int MOST_CORNERS = 10;
    private static final double NEAR_CUTOFF = 1.15;
    private static final double MOST_LAG_RAD = 0.4 * 2 * Math.PI;

    /** A wall is straightened to within this share of a wavelength, which turns a fine staircase into a slope. */
    private static final double STRAIGHT = 0.01;

    static PlaneProblems of(Geometry geometry, Values settings, double k) {
        DualMode roots = DualMode.CIRCULAR;
        double across = geometry.round() ? roots.fundamental() : Math.PI / 2;
        double eScale = geometry.round() ? Math.PI / Math.sqrt(roots.wanted() * roots.wanted() - across * across) : 1;
        double hScale = Math.PI / 2 / across;
        Set<String> warnings = new LinkedHashSet<>();
        List<WallPoint> side = straightened(geometry.hPlaneWall(), k, warnings);
        double end = side.getLast().zM();
        double start = Math.min(throatM(geometry), end - 1 / k); // so that a plain guide has a length too
        double throat = WallProfile.of(side).throat().zM();
        DoubleUnaryOperator corrected =
                z -> Math.sqrt(k * k - Math.pow(across / Walls.at(side, z <= throat ? -1 : z, true), 2));
        boolean isCorrected = settings.get(Gtd.TRANSVERSE).equals("corrected");
        Optional<Integer> order = settings.find(Gtd.ORDER);
        if (k * side.getFirst().rM() < NEAR_CUTOFF * across) {
            warnings.add("The feed is within 15 % of its cut-off, where rays cross it nearly square on. That is outside"
                    + " the theory's range, so S11 can be out by 0.1 or far more.");
        }
        WallPoint rim = side.getLast();
        WallPoint before = side.get(Math.max(0, side.size() - 2));
        double flare = Math.atan2(rim.rM() - before.rM(), rim.zM() - before.zM());
        if (geometry.round() && k * rim.rM() * Math.tan(flare / 2) > MOST_LAG_RAD) {
            warnings.add("The rim lags the aperture's centre by over 0.4 wavelengths. Two plane sections then stand"
                    + " poorly for a cone, so the E-plane can be far out, and the directivity by 1 to 2 dB.");
        }
        return new PlaneProblems(
                new PlaneProblem(
                        section(straightened(geometry.wall(), k, warnings), eScale),
                        false,
                        new Medium(isCorrected ? corrected : z -> k, start, end),
                        order),
                new PlaneProblem(section(side, hScale), true, new Medium(z -> k, start, end), order),
                eScale,
                hScale,
                geometry.round() && isCorrected ? across : 0,
                List.copyOf(warnings));
    }

    /** Returns where the feed guide ends, in the plane that flares first. */
    static double throatM(Geometry geometry) {
        return Math.min(
                geometry.wall().get(feedEnd(geometry.wall())).zM(),
                geometry.hPlaneWall().get(feedEnd(geometry.hPlaneWall())).zM());
    }

    private static int feedEnd(List<WallPoint> wall) {
        return (int) wall.stream()
                        .takeWhile(point -> point.rM() == wall.getFirst().rM())
                        .count()
                - 1;
    }

    /** Counts the corners in both planes, and refuses walls that rays cannot follow. */
    static int corners(Geometry geometry, double k) {
        Set<String> warnings = new LinkedHashSet<>();
        return straightened(geometry.wall(), k, warnings).size()
                + straightened(geometry.hPlaneWall(), k, warnings).size();
    }

    private static WallProfile section(List<WallPoint> wall, double scale) {
        return WallProfile.of(wall.stream()
                .map(point -> new WallPoint(point.zM(), scale * point.rM()))
                .toList());
    }

    private static List<WallPoint> straightened(List<WallPoint> wall, double k, Set<String> warnings) {
        double wavelength = 2 * Math.PI / k;
        int feed = feedEnd(wall);
        List<WallPoint> flare = wall.subList(feed, wall.size());
        List<WallPoint> straight = new ArrayList<>(Walls.simplified(flare, STRAIGHT * wavelength));
        if (straight.size() > MOST_CORNERS
                || IntStream.range(1, straight.size())
                        .anyMatch(
                                i -> straight.get(i).rM() < straight.get(i - 1).rM())) {
            throw new InputException(
                    "GTD takes only smooth walls that never narrow, with up to " + MOST_CORNERS + " corners.",
                    "Leave the choice of solver automatic, or name another.");
        } else if (straight.size() < Walls.simplified(flare, 1e-9 * wavelength).size()) {
            warnings.add("The wall is straightened, to within a hundredth of a wavelength.");
        }
        if (IntStream.range(1, straight.size())
                .anyMatch(i -> straight.get(i).distanceTo(straight.get(i - 1)) < wavelength / 2)) {
            warnings.add("Two edges are under half a wavelength apart, as at the report's λ/8 step. That is"
                    + " outside the theory's range, so the E-plane and S11 are only fair.");
        }
        if (wall.getLast().rM() < wavelength / 2) {
            warnings.add("The aperture is under a wavelength across, which is outside the theory's range.");
        }
        if (feed > 0) {
            straight.addFirst(wall.getFirst());
        }
        return straight;
    }

    /** Returns the rays to a point of the aperture, unfolded and at the horn's true size. */
    List<Ray> rays(boolean inEPlane, double positionM) {
        PlaneProblem plane = inEPlane ? ePlane : hPlane;
        double scale = inEPlane ? eScale : hScale;
        WallPoint rim = plane.section.rim();
        // Just inside, since the rim's own rays run along the aperture.
        var point = new WallPoint(
                rim.zM() - 1e-7 * rim.rM(),
                Math.clamp(scale * Math.abs(positionM), 1.1e-5 * rim.rM(), (1 - 1e-5) * rim.rM()));
        double[] j = Bessel.upTo(2, inEPlane ? taper * point.rM() / rim.rM() : 0);
        return plane.rays(point).stream()
                .map(ray -> {
                    List<WallPoint> path = new ArrayList<>();
                    double side = positionM < 0 ? -1 : 1;
                    for (WallPoint at : ray.path().reversed()) {
                        if (Math.abs(at.rM()) < 1e-9 * rim.rM()
                                && at != ray.path().getFirst()) {
                            side = -side;
                        } else {
                            path.addFirst(new WallPoint(at.zM(), side * at.rM() / scale));
                        }
                    }
                    return new Ray(ray.family(), path, ray.field().multiply(j[0] + j[2]));
                })
                .toList();
    }
}
