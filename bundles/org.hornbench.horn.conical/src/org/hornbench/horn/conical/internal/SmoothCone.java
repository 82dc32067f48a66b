package org.hornbench.horn.conical.internal;

import java.util.List;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Outside;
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
        return Outside.after(Cones.PARAMETERS);
    }

    @Override
    public Geometry build(Values values) {
        return Cones.feed(values)
                .cone(Cones.flareLength(values), values.get(Cones.APERTURE_RADIUS))
                .build(values);
    }
}
