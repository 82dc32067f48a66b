package org.hornbench.horn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.GuideMode;

/**
 * A horn of revolution with an open feed, whose inside runs backward, as in an axial or a ring-loaded slot.
 *
 * @param inside the true inner wall, from z = 0 to the rim, which is its foremost point
 * @param outline the true metal, as {@link Geometry#outline()} describes it
 */
public record UndercutProfile(List<WallPoint> inside, List<WallPoint> outline) implements Geometry {
    public UndercutProfile {
        inside = List.copyOf(inside);
        outline = List.copyOf(outline);
    }

    /** Returns the inside with its undercuts filled in. */
    @Override
    public List<WallPoint> wall() {
        List<WallPoint> wall = new ArrayList<>(List.of(inside.getFirst()));
        for (WallPoint point : inside) {
            WallPoint last = wall.getLast();
            if (point.zM() > last.zM()) {
                wall.add(point);
            } else if (point.rM() != last.rM()) {
                if (wall.size() > 1 && wall.get(wall.size() - 2).zM() == last.zM()) {
                    wall.removeLast(); // one step in place of several
                }
                wall.add(new WallPoint(last.zM(), point.rM()));
            }
        }
        return wall;
    }

    @Override
    public Optional<GuideMode> feedMode() {
        return Optional.of(CircularMode.fundamental(inside.getFirst().rM()));
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.CIRCULAR_WALLS, Feature.UNDERCUT);
    }

    @Override
    public boolean round() {
        return true;
    }
}
