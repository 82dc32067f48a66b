package org.hornbench.horn.conical.internal;

import java.util.List;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.DesignProcedure;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Outside;
import org.hornbench.horn.Wish;
import org.osgi.service.component.annotations.Component;

/** A plain conical horn. */
@Component(service = HornType.class)
public final class SmoothCone implements DesignProcedure {
    @Override
    public String id() {
        return "conical-smooth";
    }

    @Override
    public String label() {
        return "Smooth conical horn";
    }

    @Override
    public String summary() {
        return "The simplest to turn, well matched over a wide band. Its beam is not round, and its E-plane side"
                + " lobes are high.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Outside.after(Cones.PARAMETERS);
    }

    @Override
    public DimensionRoles dimensionRoles() {
        return Cones.ROLES;
    }

    @Override
    public Geometry build(Values values) {
        return Cones.feed(values)
                .cone(Cones.flareLength(values), values.get(Cones.APERTURE_RADIUS))
                .build(values);
    }

    // TE11 has a beamwidth of 59° λ/D in the E-plane, and 74° in the H-plane.
    @Override
    public Values propose(Wish wish, Values given) {
        Values values = Flare.propose(Cones.proposeFeed(wish, given), Cones.APERTURE_RADIUS, wish.apertureM(66) / 2);
        return Flare.proposeStraight(wish, values, values.get(Cones.FEED_RADIUS), values.get(Cones.APERTURE_RADIUS));
    }
}
