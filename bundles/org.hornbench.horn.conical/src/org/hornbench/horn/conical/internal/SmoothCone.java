package org.hornbench.horn.conical.internal;

import java.util.List;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.osgi.service.component.annotations.Component;

/** A plain conical horn. */
@Component
public final class SmoothCone implements HornType {
    @Override
    public String id() {
        return "conical-smooth";
    }

    @Override
    public String label() {
        return "Smooth conical horn";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Cones.FEED_RADIUS, Flare.FEED_LENGTH, Cones.APERTURE_RADIUS, Flare.ANGLE, Flare.LENGTH);
    }

    @Override
    public Geometry build(Values values) {
        return Cones.feed(values)
                .cone(Flare.length(values, Cones.FEED_RADIUS, Cones.APERTURE_RADIUS), values.get(Cones.APERTURE_RADIUS))
                .build();
    }
}
