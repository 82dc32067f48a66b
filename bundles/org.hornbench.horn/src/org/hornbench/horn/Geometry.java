package org.hornbench.horn;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.horn.facets.Facets;

/** The shape of a horn. Its axis is z, and z = 0 is the start of the feed guide, to which S11 refers. */
public interface Geometry {
    /** Returns the mode that feeds the horn, if a guide does. */
    Optional<GuideMode> feedMode();

    /**
     * Returns everything about it that a solver must model. One that does not say is solved only by its type's default
     * solver, or by one that the user names.
     */
    default Set<Feature> features() {
        return Set.of(Feature.UNDECLARED);
    }

    /** Returns the inner wall in the E-plane, from the feed to the rim. It never runs backward. */
    List<WallPoint> wall();

    /** Returns the same in the H-plane, with its points at the same z. */
    default List<WallPoint> hPlaneWall() {
        return wall();
    }

    /** Returns the metal's section in the E-plane, as a polygon: up the inside, and back down the outside. */
    List<WallPoint> outline();

    /** Returns the same in the H-plane, with its points at the same z. */
    default List<WallPoint> hPlaneOutline() {
        return outline();
    }

    /**
     * Returns the metal's surface, where the two outlines do not describe it. A geometry that has one lists {@link
     * Feature#SURFACE} among its features.
     */
    default Optional<Surface> surface() {
        return Optional.empty();
    }

    /** Returns whether it is a body of revolution. Otherwise its cross-sections are rectangles, unless it has a
     * {@link #surface()}. */
    boolean round();

    /** Returns the distance from the axis to the rim in the plane φ, from 0 (the E-plane) to π/2. */
    default double rimM(double phiRad) {
        if (surface().isPresent()) {
            return Facets.of(this, Facets.FINE).rimM(phiRad);
        }
        double up = wall().getLast().rM();
        return round()
                ? up
                : Math.min(up / Math.cos(phiRad), hPlaneWall().getLast().rM() / Math.sin(phiRad));
    }

    /** Returns the distance from the axis to the farthest point of the rim. */
    default double farthestRimM() {
        if (surface().isPresent()) {
            return Facets.of(this, Facets.FINE).farthestRimM();
        }
        double up = wall().getLast().rM();
        return round() ? up : Math.hypot(up, hPlaneWall().getLast().rM());
    }

    /** Returns how far behind the aperture the E-plane or H-plane walls would meet, if they flare. */
    default OptionalDouble apexDepthM(boolean ePlane) {
        return Walls.apexDepth(ePlane ? wall() : hPlaneWall());
    }
}
