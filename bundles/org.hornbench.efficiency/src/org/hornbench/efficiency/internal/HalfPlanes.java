package org.hornbench.efficiency.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.Symmetry;

/**
 * All the half-planes of a pattern, as power.
 *
 * @param symmetry what the pattern states, or what its choice of planes implies
 */
public record HalfPlanes(List<HalfPlane> all, Symmetry symmetry, boolean hasCo, Peak peak) {
    private static final double SAME_PLANE_RAD = Math.toRadians(0.25);

    /** The largest sample of total power. */
    public record Peak(double power, double thetaRad, double phiRad) {}

    public static HalfPlanes of(Pattern pattern, PolarSplit split) {
        List<HalfPlane> all = HalfPlane.of(pattern, split);
        Peak peak = findPeak(pattern);
        if (!(peak.power > 1e-140)) {
            throw new InputException("The pattern holds no power.", "Check the columns and their units.");
        }
        Symmetry symmetry = pattern.info().symmetry();

        // Samples that keep away from +z are a window on a beam there, and not one quadrant of a horn's pattern.
        if (symmetry == Symmetry.NONE
                && PhiWeights.needMirrors(HalfPlane.phis(all))
                && all.stream().anyMatch(HalfPlane::reachesFront)) {
            symmetry = Symmetry.MIRROR;
        }
        return new HalfPlanes(all, symmetry, split.hasCo(), peak);
    }

    // Among samples that are equal but for rounding, the one nearest to +z.
    private static Peak findPeak(Pattern pattern) {
        var peak = new Peak(0, Math.PI, 0);
        for (Cut cut : pattern.cuts()) {
            for (int i = 0; i < cut.size(); i++) {
                double theta = cut.thetaRad(i);
                if (cut.totalPower(i) > peak.power * (theta < peak.thetaRad ? 1 - 1e-12 : 1 + 1e-12)) {
                    peak = new Peak(cut.totalPower(i), theta, theta == 0 || theta == Math.PI ? 0 : cut.phiRad());
                }
            }
        }
        return peak;
    }

    private Optional<HalfPlane> at(double phiRad) {
        Optional<HalfPlane> nearest = Optional.empty();
        double least = SAME_PLANE_RAD;
        for (HalfPlane plane : all) {
            double distance = Math.abs(GreatCircle.wrapped(plane.phiRad() - phiRad));
            if (distance < least) {
                least = distance;
                nearest = Optional.of(plane);
            }
        }
        return nearest;
    }

    /** Returns the great circle through φ and φ + π. A missing half is supplied by symmetry, where there is some. */
    public Optional<GreatCircle> circle(double phiRad) {
        Optional<HalfPlane> near = at(phiRad);
        Optional<HalfPlane> far = at(phiRad + Math.PI);
        if (near.isPresent() && far.isPresent()) {
            return Optional.of(GreatCircle.of(near.get(), far.get()));
        }
        Optional<HalfPlane> half = near.or(() -> far);
        if (symmetry != Symmetry.NONE) {
            return half.map(plane -> GreatCircle.of(plane, plane));
        }
        return circleCount() == 1 ? half.map(GreatCircle::new) : Optional.empty();
    }

    /** Returns whether the main beam lies about +z and peaks off it, in a ring or in humps on both sides. */
    public boolean dipsOnAxis() {
        return peak.thetaRad > 0
                && circle(peak.phiRad).filter(GreatCircle::dipsOnAxis).isPresent();
    }

    /** Returns the only great circle, given that {@link #circleCount()} is 1. */
    public GreatCircle loneCircle() {
        return circle(all.getFirst().phiRad()).orElseThrow();
    }

    /** Returns the number of distinct planes through the axis. */
    public int circleCount() {
        long halfTurn = Math.round(Math.PI / SAME_PLANE_RAD);
        var seen = new BitSet();
        for (HalfPlane plane : all) {
            seen.set((int) (Math.round(plane.phiRad() / SAME_PLANE_RAD) % halfTurn));
        }
        return seen.cardinality();
    }
}
