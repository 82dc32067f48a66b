package org.hornbench.horn;

import java.util.List;
import org.hornbench.core.guide.GuideMode;

/** The shape of a horn. Its axis is z, and z = 0 is the start of the feed guide, to which S11 refers. */
public interface Geometry {
    /** Returns the mode that feeds the horn. */
    GuideMode feedMode();

    /** Returns the inner wall in the E-plane, from the feed to the rim, for drawing. */
    List<WallPoint> wall();

    /** Returns the same in the H-plane, with its points at the same z. */
    default List<WallPoint> hPlaneWall() {
        return wall();
    }
}
