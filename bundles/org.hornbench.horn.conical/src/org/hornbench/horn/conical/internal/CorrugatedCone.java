package org.hornbench.horn.conical.internal;

import java.util.List;
import java.util.stream.Stream;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Slots;
import org.osgi.service.component.annotations.Component;

/** A conical horn with slots at right angles to the axis (NASA CR-2133, section III.A). */
@Component
public final class CorrugatedCone implements HornType {
    @Override
    public String id() {
        return "conical-corrugated";
    }

    @Override
    public String label() {
        return "Conical corrugated horn";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(new SmoothCone().parameters().stream(), Slots.PARAMETERS.stream())
                .toList();
    }

    @Override
    public Geometry build(Values values) {
        double length = Flare.length(values, Cones.FEED_RADIUS, Cones.APERTURE_RADIUS);
        double aperture = values.get(Cones.APERTURE_RADIUS);
        double slope = (aperture - values.get(Cones.FEED_RADIUS)) / length;
        Slots slots = Slots.of(values, length);
        var wall = Cones.feed(values).cone(slots.plainM(), values.get(Cones.FEED_RADIUS) + slope * slots.plainM());
        slots.pieces()
                .forEach(piece -> wall.step(aperture - slope * piece.beforeRimM() + piece.depthM())
                        .cylinder(piece.lengthM()));
        return wall.build();
    }
}
