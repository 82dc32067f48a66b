package org.hornbench.horn.conical.internal;

import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.osgi.service.component.annotations.Component;

/**
 * A conical horn with slots at right angles to the axis (NASA CR-2133, section III.A). Periods are counted back from
 * the rim, each a slot and then a tooth, and the wall before the first open slot is the plain cone. A tooth's tip is a
 * cylinder whose front edge lies on the cone; a slot's depth is measured from the cone at the slot's middle.
 */
@Component
public final class CorrugatedCone implements HornType {
    private static final int MOST_SLOTS = 20_000;

    private static final QuantityParameter DEPTH = Cones.size("slot_depth", "The depth of each slot, from the cone.");
    private static final QuantityParameter PITCH = Cones.size("pitch", "The axial length of one slot and one tooth.");
    private static final QuantityParameter TOOTH = Cones.size("tooth_width", "The axial thickness of each tooth.");
    private static final CountParameter COVERED = CountParameter.of(
                    "covered_slots", 0, MOST_SLOTS, "How many slots nearest the throat are left uncut.")
            .withDefault(0);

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
        return List.of(
                Cones.FEED_RADIUS,
                Cones.FEED_LENGTH,
                Cones.APERTURE_RADIUS,
                Cones.FLARE_ANGLE,
                Cones.FLARE_LENGTH,
                DEPTH,
                PITCH,
                TOOTH,
                COVERED);
    }

    @Override
    public Geometry build(Values values) {
        Cones.requireLarger(values, PITCH, TOOTH);
        double length = Cones.flareLength(values, Cones.FEED_RADIUS);
        double pitch = values.get(PITCH);
        double slot = pitch - values.get(TOOTH);
        double aperture = values.get(Cones.APERTURE_RADIUS);
        double slope = (aperture - values.get(Cones.FEED_RADIUS)) / length;
        int open = openSlots(values, length);
        double plain = Math.max(0, length - open * pitch);
        var wall = Cones.feed(values).cone(plain, values.get(Cones.FEED_RADIUS) + slope * plain);
        for (int left = open; left > 0; left--) {
            wall.step(aperture - slope * (left * pitch - slot / 2) + values.get(DEPTH))
                    .cylinder(slot);
            wall.step(aperture - slope * (left - 1) * pitch).cylinder(values.get(TOOTH));
        }
        return wall.build();
    }

    private static int openSlots(Values values, double flareLength) {
        double periods = Math.floor(flareLength / values.get(PITCH) + 1e-9);
        if (periods < 1 || periods > MOST_SLOTS) {
            throw new InputException(
                            "The flare of " + Dimension.LENGTH.format(flareLength, 5) + " holds " + (long) periods
                                    + " slots.",
                            "Choose a pitch that gives from 1 to " + MOST_SLOTS + ".")
                    .about(PITCH.key());
        }
        int open = (int) periods - values.get(COVERED);
        if (open < 1) {
            throw new InputException("All " + (int) periods + " slots are covered.", "Cover fewer.")
                    .about(COVERED.key());
        }
        return open;
    }
}
