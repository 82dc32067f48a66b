package org.hornbench.horn.pyramidal.internal;

import java.util.List;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.osgi.service.component.annotations.Component;

/** A plain pyramidal or sectoral horn. */
@Component
public final class SmoothPyramid implements HornType {
    @Override
    public String id() {
        return "pyramidal-smooth";
    }

    @Override
    public String label() {
        return "Smooth pyramidal horn";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Pyramid.PARAMETERS;
    }

    @Override
    public Geometry build(Values values) {
        Pyramid flare = Pyramid.of(values);
        return flare.feed(values)
                .taper(flare.length(), flare.width(), flare.height())
                .build(values);
    }
}
