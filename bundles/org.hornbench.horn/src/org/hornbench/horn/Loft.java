package org.hornbench.horn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.guide.RectangularMode;
import org.hornbench.horn.CrossSection.Shape;

/**
 * Metal that runs straight from each cross-section to the next, which may be of another shape.
 *
 * @param sections from the feed, up the inside and back down the outside. They start at z = 0, or with a section of no
 *     size on a short behind it, and then end with another such. The feed is a rectangle, a circle, or a square on its
 *     corner. The rim is the first section at the foremost z
 */
public record Loft(List<CrossSection> sections) implements Geometry {
    /** A feed's two sizes count as equal if they differ by less than this share. */
    private static final double EQUAL = 1e-6;

    public Loft {
        sections = List.copyOf(sections);
        if (sections.size() < 4 || isPoint(sections.getFirst()) != isPoint(sections.getLast())) {
            throw new IllegalArgumentException(
                    "A loft needs four cross-sections or more, and is closed at both ends or at neither");
        }
        boolean closed = isPoint(sections.getFirst());
        List<CrossSection> metal = closed ? sections.subList(1, sections.size() - 1) : sections;
        CrossSection feed = metal.getFirst();
        if (metal.stream().anyMatch(section -> section.widthM() * section.heightM() == 0)) {
            throw new IllegalArgumentException("A loft meets the axis only at its ends");
        } else if (closed
                ? feed.zM() >= 0
                        || metal.get(1).zM() < 0
                        || !metal.get(1).at(feed.zM()).equals(feed)
                : feed.zM() != 0) {
            throw new IllegalArgumentException(
                    "A loft's feed starts at z = 0, or runs unchanged from a short up to there");
        } else if (feed.shape() != Shape.RECTANGLE && Math.abs(feed.widthM() / feed.heightM() - 1) > EQUAL) {
            throw new IllegalArgumentException(
                    "A feed is a rectangle, a circle, or a square on its corner; got " + feed);
        }
    }

    /**
     * Returns the horn with an outer wall that follows a smooth inside, and bridges slots as solid stock would.
     *
     * @param inside from z = 0 to the rim. Where its shape changes, it must advance along the axis
     */
    public static Loft around(List<CrossSection> inside, double thicknessM) {
        List<CrossSection> sections = new ArrayList<>();
        for (CrossSection next : inside) {
            if (sections.isEmpty() || !next.equals(sections.getLast())) {
                sections.add(next);
            }
        }
        sections.addAll(OuterWall.around(sections, thicknessM).reversed());
        return new Loft(sections);
    }

    private static boolean isPoint(CrossSection section) {
        return section.widthM() == 0 && section.heightM() == 0;
    }

    private CrossSection feed() {
        return sections.get(isPoint(sections.getFirst()) ? 1 : 0);
    }

    /** Returns the inside from z = 0 to the rim. */
    List<CrossSection> inside() {
        int start = isPoint(sections.getFirst()) ? 2 : 0;
        int rim = start;
        for (int i = start; i < sections.size(); i++) {
            rim = sections.get(i).zM() > sections.get(rim).zM() ? i : rim;
        }
        List<CrossSection> inside = new ArrayList<>(sections.subList(start, rim + 1));
        if (inside.getFirst().zM() > 0) {
            inside.addFirst(feed().at(0));
        }
        return inside;
    }

    // Leaves out whatever lies behind a section that the wall has already passed.
    private List<CrossSection> forward() {
        List<CrossSection> forward = new ArrayList<>();
        for (CrossSection section : inside()) {
            if (forward.isEmpty() || section.zM() >= forward.getLast().zM()) {
                forward.add(section);
            }
        }
        return forward;
    }

    /** Returns where some sections meet the E-plane or the H-plane. */
    static List<WallPoint> inPlane(List<CrossSection> sections, boolean ePlane) {
        return sections.stream()
                .map(section -> new WallPoint(section.zM(), (ePlane ? section.heightM() : section.widthM()) / 2))
                .toList();
    }

    private boolean isRectangular() {
        return sections.stream().allMatch(section -> section.shape() == Shape.RECTANGLE || isPoint(section));
    }

    /** A square on its corner carries TE10 and TE01 together, and the first stands for both. */
    @Override
    public Optional<GuideMode> feedMode() {
        CrossSection feed = feed();
        double sideM = feed.widthM() / Math.sqrt(2);
        return Optional.of(
                switch (feed.shape()) {
                    case RECTANGLE -> RectangularMode.fundamental(feed.widthM(), feed.heightM());
                    case ELLIPSE -> CircularMode.fundamental(feed.widthM() / 2);
                    case DIAMOND -> RectangularMode.fundamental(sideM, sideM);
                });
    }

    @Override
    public Set<Feature> features() {
        if (!isRectangular()) {
            return Set.of(Feature.SURFACE);
        }
        return forward().size() == inside().size()
                ? Set.of(Feature.RECTANGULAR_WALLS)
                : Set.of(Feature.RECTANGULAR_WALLS, Feature.UNDERCUT);
    }

    @Override
    public Optional<Surface> surface() {
        return isRectangular() ? Optional.empty() : Optional.of(Surface.lofted(sections));
    }

    @Override
    public List<WallPoint> wall() {
        return inPlane(forward(), true);
    }

    @Override
    public List<WallPoint> hPlaneWall() {
        return inPlane(forward(), false);
    }

    @Override
    public List<WallPoint> outline() {
        return inPlane(sections, true);
    }

    @Override
    public List<WallPoint> hPlaneOutline() {
        return inPlane(sections, false);
    }

    @Override
    public boolean round() {
        return false;
    }

    @Override
    public double rimM(double phiRad) {
        CrossSection rim = inside().getLast();
        double up = 2 * Math.abs(Math.cos(phiRad)) / rim.heightM();
        double across = 2 * Math.abs(Math.sin(phiRad)) / rim.widthM();
        return 1
                / switch (rim.shape()) {
                    case RECTANGLE -> Math.max(up, across);
                    case ELLIPSE -> Math.hypot(up, across);
                    case DIAMOND -> up + across;
                };
    }

    @Override
    public double farthestRimM() {
        CrossSection rim = inside().getLast();
        return rim.shape() == Shape.RECTANGLE
                ? Math.hypot(rim.widthM(), rim.heightM()) / 2
                : Math.max(rim.widthM(), rim.heightM()) / 2;
    }
}
