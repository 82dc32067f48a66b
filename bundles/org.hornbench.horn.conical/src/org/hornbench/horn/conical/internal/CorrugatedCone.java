package org.hornbench.horn.conical.internal;

import java.util.List;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.DesignProcedure;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Outside;
import org.hornbench.horn.Slots;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.Wish;
import org.osgi.service.component.annotations.Component;

/** A conical horn with slots (NASA CR-2133, section III.A). */
@Component(service = HornType.class)
public final class CorrugatedCone implements DesignProcedure {
    private static final ChoiceParameter DIRECTION = new ChoiceParameter(
            "slot_direction",
            "At right angles to the axis, normal to the wall, or along the axis.",
            List.of("radial", "normal", "axial"));

    @Override
    public String id() {
        return "conical-corrugated";
    }

    @Override
    public String label() {
        return "Conical corrugated horn";
    }

    @Override
    public String summary() {
        return "A round beam with low side lobes and little cross-polar power, over a wide band. The usual dish "
                + "feed, but its slots are costly to make.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Outside.after(Stream.<List<Parameter<?>>>of(
                        Cones.PARAMETERS, Slots.PARAMETERS, List.of(DIRECTION), RingLoadedSlots.PARAMETERS)
                .<Parameter<?>>flatMap(List::stream)
                .toList());
    }

    @Override
    public DimensionRoles dimensionRoles() {
        return Cones.ROLES;
    }

    @Override
    public Geometry build(Values given) {
        Values values = Cones.withFeed(given);
        double length = Cones.flareLength(values);
        double aperture = values.get(Cones.APERTURE_RADIUS);
        double slope = (aperture - values.get(Cones.FEED_RADIUS)) / length;
        Slots slots = Slots.of(values, length);
        var wall = Cones.feed(values).cone(slots.plainM(), values.get(Cones.FEED_RADIUS) + slope * slots.plainM());
        slots.pieces()
                .forEach(piece -> wall.step(aperture - slope * piece.beforeRimM() + piece.depthM())
                        .cylinder(piece.lengthM()));
        CircularProfile radial = wall.build(values);
        if (values.get(DIRECTION).equals("radial")) {
            return RingLoadedSlots.load(values, radial, slots, slot -> values.get(Slots.DEPTH));
        } else if (RingLoadedSlots.areAskedFor(values)) {
            throw new InputException(
                            "Only radial slots can be ring-loaded.", "Make them radial, or take the rings out.")
                    .about(DIRECTION.key());
        }
        var throat = new WallPoint(values.get(Flare.FEED_LENGTH), values.get(Cones.FEED_RADIUS));
        List<WallPoint> slanted = SlantedSlots.wall(
                values,
                slots,
                throat,
                new WallPoint(throat.zM() + length, aperture),
                values.get(DIRECTION).equals("normal"));
        return new CircularProfile(
                radial.wall(),
                Outside.of(values, throat.rM()).outline(slanted),
                "The slots are " + values.get(DIRECTION)
                        + ", but this solver takes them as radial. The automatic choice models them as they are."
                        + (radial.approximation().isEmpty() ? "" : " " + radial.approximation()));
    }

    @Override
    public Values asBuilt(Values values) {
        return Slots.counted(values, Cones.flareLength(values));
    }

    // The balanced HE11 mode has a beamwidth of about 76° λ/D.
    @Override
    public Values propose(Wish wish, Values given) {
        Values values = Flare.propose(Cones.proposeFeed(wish, given), Cones.APERTURE_RADIUS, wish.apertureM(76) / 2);
        return Slots.propose(wish, values, values.get(Cones.FEED_RADIUS), 0, values.get(Cones.APERTURE_RADIUS));
    }

    @Override
    public List<String> advice(Values values, double frequencyHz) {
        return RingLoadedSlots.advice(values, Cones.flareLength(values), frequencyHz);
    }
}
