package org.hornbench.horn.conical.internal;

import java.util.List;
import java.util.stream.Stream;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.DesignProcedure;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Slots;
import org.hornbench.horn.Wish;
import org.osgi.service.component.annotations.Component;

/** A conical horn with slots at right angles to the axis (NASA CR-2133, section III.A). */
@Component(service = HornType.class)
public final class CorrugatedCone implements DesignProcedure {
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

    // The balanced HE11 mode has a beamwidth of about 76° λ/D.
    @Override
    public Values propose(Wish wish, Values given) {
        Values values = Flare.propose(Cones.proposeFeed(wish, given), Cones.APERTURE_RADIUS, wish.apertureM(76) / 2);
        return Slots.propose(wish, values, values.get(Cones.FEED_RADIUS), 0, values.get(Cones.APERTURE_RADIUS));
    }

    @Override
    public List<String> advice(Values values, double frequencyHz) {
        return Slots.advice(values, frequencyHz);
    }
}
