package org.hornbench.horn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.GuideMode;

/**
 * A horn of revolution whose inside may run backward, as in a sloping slot.
 *
 * @param outline from the short on the axis, along the feed and round the metal, back to the axis
 */
public record Contour(List<WallPoint> outline) implements Geometry {
    /** An open feed runs on behind z = 0 for this many radii, as in the reference horns, and is then closed. */
    private static final double FEED_RADII = 100.0 / 28;

    public Contour {
        outline = List.copyOf(outline);
    }

    /**
     * Returns any circular horn's metal from the axis to the axis. Its first side is a short, and its second the feed.
     */
    public static List<WallPoint> closed(Geometry horn) {
        List<WallPoint> body = new ArrayList<>(horn.outline());
        double feed = horn.wall().getFirst().rM();
        if (body.getFirst().rM() > 0) {
            double inner = -FEED_RADII * feed;
            double outer = inner - Math.min(feed, body.getLast().rM() - feed);
            body.addAll(List.of(new WallPoint(outer, body.getLast().rM()), new WallPoint(outer, 0)));
            body.addAll(0, List.of(new WallPoint(inner, 0), new WallPoint(inner, feed)));
        }
        return Walls.simplified(body, 1e-7 * feed);
    }

    /** Returns the inside from z = 0 to its foremost point. */
    List<WallPoint> inside() {
        List<WallPoint> inside = new ArrayList<>(outline.subList(
                2, 1 + outline.indexOf(Collections.max(outline, Comparator.comparingDouble(WallPoint::zM)))));
        if (inside.getFirst().zM() > 0) {
            inside.addFirst(new WallPoint(0, outline.get(1).rM()));
        }
        return inside;
    }

    /** Leaves out whatever lies behind a point that the wall has already passed. */
    @Override
    public List<WallPoint> wall() {
        List<WallPoint> wall = new ArrayList<>();
        for (WallPoint point : inside()) {
            if (wall.isEmpty() || point.zM() >= wall.getLast().zM()) {
                wall.add(point);
            }
        }
        return wall;
    }

    @Override
    public Optional<GuideMode> feedMode() {
        return Optional.of(CircularMode.fundamental(outline.get(1).rM()));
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
