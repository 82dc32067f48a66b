package org.example.diagonal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.Feature;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.RectangularProfile;
import org.hornbench.horn.WallPoint;
import org.osgi.service.component.annotations.Component;

/** A square horn whose field lies along a diagonal, which makes its E- and H-plane beams alike. */
@Component
public final class DiagonalHorn implements HornType {
    static final Feature DIAGONAL_FEED = new Feature("a feed polarised along its diagonal");

    private static final QuantityParameter FEED = Flare.size("feed_width", "The side of the square feed.");
    private static final QuantityParameter APERTURE = Flare.size("aperture_width", "The side of the aperture.");
    private static final QuantityParameter LENGTH = Flare.size("flare_length", "The axial length of the flare.");

    /**
     * Drawings show the section across the flats. Its own feature keeps any solver from taking it as fed upright.
     */
    record Shape(RectangularProfile square) implements Geometry {
        @Override
        public Optional<GuideMode> feedMode() {
            return square.feedMode();
        }

        @Override
        public List<WallPoint> wall() {
            return square.wall();
        }

        @Override
        public List<WallPoint> outline() {
            return square.outline();
        }

        @Override
        public Set<Feature> features() {
            return Set.of(Feature.RECTANGULAR_WALLS, DIAGONAL_FEED);
        }

        @Override
        public boolean round() {
            return false;
        }
    }

    @Override
    public String id() {
        return "diagonal";
    }

    @Override
    public String label() {
        return "Diagonal horn";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FEED, Flare.FEED_LENGTH, APERTURE, LENGTH);
    }

    @Override
    public String defaultSolver() {
        return "diagonal-modes";
    }

    @Override
    public DimensionRoles dimensionRoles() {
        return DimensionRoles.NONE.withFeed(FEED).withAperture(APERTURE);
    }

    @Override
    public Geometry build(Values values) {
        Flare.requireLarger(values, APERTURE, FEED);
        return new Shape(RectangularProfile.from(values.get(FEED), values.get(FEED))
                .guide(values.get(Flare.FEED_LENGTH))
                .taper(values.get(LENGTH), values.get(APERTURE), values.get(APERTURE))
                .build());
    }
}
