package org.example.diagonal;

import java.util.List;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.CrossSection;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Loft;
import org.hornbench.horn.Outside;
import org.osgi.service.component.annotations.Component;

/** A square horn whose field lies along a diagonal, which makes its E- and H-plane beams alike. */
@Component
public final class DiagonalHorn implements HornType {
    private static final QuantityParameter FEED = Flare.size("feed_width", "The side of the square feed.");
    private static final QuantityParameter APERTURE = Flare.size("aperture_width", "The side of the aperture.");
    private static final QuantityParameter LENGTH = Flare.size("flare_length", "The axial length of the flare.");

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
        return List.of(FEED, Flare.FEED_LENGTH, APERTURE, LENGTH, Outside.THICKNESS);
    }

    @Override
    public String defaultSolver() {
        return "full-wave";
    }

    @Override
    public DimensionRoles dimensionRoles() {
        return DimensionRoles.NONE.withFeed(FEED).withAperture(APERTURE);
    }

    @Override
    public Geometry build(Values values) {
        Flare.requireLarger(values, APERTURE, FEED);
        double throatM = values.get(Flare.FEED_LENGTH);
        List<CrossSection> inside = List.of(
                square(0, values.get(FEED)),
                square(throatM, values.get(FEED)),
                square(throatM + values.get(LENGTH), values.get(APERTURE)));
        return Loft.around(inside, Outside.thickness(values, values.get(FEED) / 2));
    }

    // The feed's field lies along x, so the square stands on its corner. A diamond's sizes are its diagonals.
    private static CrossSection square(double zM, double sideM) {
        return new CrossSection(CrossSection.Shape.DIAMOND, zM, Math.sqrt(2) * sideM, Math.sqrt(2) * sideM);
    }
}
