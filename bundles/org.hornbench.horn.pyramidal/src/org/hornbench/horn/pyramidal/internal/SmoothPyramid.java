package org.hornbench.horn.pyramidal.internal;

import java.util.List;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.DesignProcedure;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Wish;
import org.osgi.service.component.annotations.Component;

/** A plain pyramidal or sectoral horn. */
@Component(service = HornType.class)
public final class SmoothPyramid implements DesignProcedure {
    @Override
    public String id() {
        return "pyramidal-smooth";
    }

    @Override
    public String label() {
        return "Smooth pyramidal horn";
    }

    @Override
    public String summary() {
        return "The standard-gain horn: flat plates on a rectangular guide, over the whole band of that guide. "
                + "Its E-plane side lobes are high.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Pyramid.PARAMETERS;
    }

    @Override
    public DimensionRoles dimensionRoles() {
        return Pyramid.ROLES;
    }

    @Override
    public Geometry build(Values values) {
        Pyramid flare = Pyramid.of(values);
        return flare.feed(values)
                .taper(flare.length(), flare.width(), flare.height())
                .build(values);
    }

    // TE10 has a beamwidth of 68° λ over the width and 51° λ over the height, so these sides give a round beam.
    @Override
    public Values propose(Wish wish, Values given) {
        Values values = Flare.propose(Pyramid.proposeEnds(wish, given), Pyramid.APERTURE_HEIGHT, wish.apertureM(52));
        return Flare.proposeStraight(
                wish, values, values.get(Pyramid.FEED_WIDTH) / 2, values.get(Pyramid.APERTURE_WIDTH) / 2);
    }
}
