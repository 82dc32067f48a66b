package org.hornbench.horn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.guide.RectangularMode;
import org.hornbench.core.parameter.Values;

/**
 * The inside of a horn of rectangular section, centred on the axis: flat walls between corners. The feed's electric
 * field lies along the height, which is x. Two corners at one z make a step.
 */
public record RectangularProfile(List<Corner> corners, double thicknessM) implements Geometry {
    /** The inner size at one z. */
    public record Corner(double zM, double widthM, double heightM) {}

    public RectangularProfile {
        corners = List.copyOf(corners);
        if (corners.size() < 2 || corners.getFirst().zM != 0) {
            throw new IllegalArgumentException("A wall needs two corners or more, the first at z = 0");
        }
        double previousZ = 0;
        for (Corner corner : corners) {
            if (!(corner.zM >= previousZ
                    && Math.min(corner.widthM, corner.heightM) > 0
                    && Double.isFinite(corner.zM + corner.widthM + corner.heightM))) {
                throw new IllegalArgumentException("The wall runs backward or meets the axis at " + corner);
            }
            previousZ = corner.zM;
        }
    }

    /** Starts the walls at z = 0. */
    public static Builder from(double feedWidthM, double feedHeightM) {
        return new Builder(new Corner(0, feedWidthM, feedHeightM));
    }

    @Override
    public Optional<GuideMode> feedMode() {
        return Optional.of(RectangularMode.fundamental(corners.getFirst().widthM, corners.getFirst().heightM));
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.RECTANGULAR_WALLS);
    }

    @Override
    public boolean round() {
        return false;
    }

    @Override
    public List<WallPoint> outline() {
        return Loft.inPlane(sections(), true);
    }

    @Override
    public List<WallPoint> hPlaneOutline() {
        return Loft.inPlane(sections(), false);
    }

    private List<CrossSection> sections() {
        List<CrossSection> sections = new ArrayList<>();
        corners.forEach(corner ->
                sections.add(new CrossSection(CrossSection.Shape.RECTANGLE, corner.zM, corner.widthM, corner.heightM)));
        sections.addAll(OuterWall.around(sections, thicknessM).reversed());
        return sections;
    }

    @Override
    public List<WallPoint> wall() {
        return corners.stream()
                .map(corner -> new WallPoint(corner.zM, corner.heightM / 2))
                .toList();
    }

    @Override
    public List<WallPoint> hPlaneWall() {
        return corners.stream()
                .map(corner -> new WallPoint(corner.zM, corner.widthM / 2))
                .toList();
    }

    /** Draws the walls piece by piece. */
    public static final class Builder {
        private final List<Corner> corners = new ArrayList<>();

        private Builder(Corner first) {
            corners.add(first);
        }

        /** Runs straight to a new size over an axial length. */
        public Builder taper(double lengthM, double widthM, double heightM) {
            var corner = new Corner(corners.getLast().zM + lengthM, widthM, heightM);
            if (!corner.equals(corners.getLast())) {
                corners.add(corner);
            }
            return this;
        }

        public Builder guide(double lengthM) {
            return taper(lengthM, corners.getLast().widthM, corners.getLast().heightM);
        }

        public Builder step(double widthM, double heightM) {
            return taper(0, widthM, heightM);
        }

        public RectangularProfile build() {
            return build(Values.of(List.of()));
        }

        /** Finishes the walls with the thickness that a value of {@link Outside#THICKNESS} gives. */
        public RectangularProfile build(Values outside) {
            return new RectangularProfile(corners, Outside.thickness(outside, corners.getFirst().widthM / 2));
        }
    }
}
