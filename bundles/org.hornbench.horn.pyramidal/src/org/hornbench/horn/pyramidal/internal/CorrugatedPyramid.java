package org.hornbench.horn.pyramidal.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hornbench.core.Physics;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.DesignProcedure;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Slots;
import org.hornbench.horn.Wish;
import org.osgi.service.component.annotations.Component;

/** A pyramidal horn with slots (NASA CR-2133, section III.B). */
@Component(service = HornType.class)
public final class CorrugatedPyramid implements DesignProcedure {
    private static final ChoiceParameter WALLS = new ChoiceParameter(
            "corrugated_walls", "All four, or the two on which the electric field ends.", List.of("four", "two"));
    private static final ChoiceParameter DIRECTION = new ChoiceParameter(
            "slot_direction",
            "At right angles to the axis, or normal to the walls on which the electric field ends.",
            List.of("radial", "normal"));

    @Override
    public String id() {
        return "pyramidal-corrugated";
    }

    @Override
    public String label() {
        return "Pyramidal corrugated horn";
    }

    @Override
    public String summary() {
        return "Slots in the walls lower the E-plane side lobes over a wide band, on a rectangular feed. It is "
                + "costly to make.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.<List<Parameter<?>>>of(Pyramid.PARAMETERS, Slots.PARAMETERS, List.of(DIRECTION, WALLS))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public DimensionRoles dimensionRoles() {
        return Pyramid.ROLES;
    }

    @Override
    public Geometry build(Values values) {
        Pyramid flare = Pyramid.of(values);
        Slots slots = Slots.of(values, flare.length());
        if (values.get(DIRECTION).equals("normal")) {
            return NormalSlots.cut(values, flare, slots, values.get(WALLS).equals("four"));
        }
        double left = flare.length() - slots.plainM();
        double smoothWidth = flare.widthBeforeRim(left);
        var walls = flare.feed(values).taper(slots.plainM(), smoothWidth, flare.heightBeforeRim(left));
        for (Slots.Piece piece : slots.pieces()) {
            double height = flare.heightBeforeRim(piece.beforeRimM()) + 2 * piece.depthM();
            if (values.get(WALLS).equals("four")) {
                walls.step(flare.widthBeforeRim(piece.beforeRimM()) + 2 * piece.depthM(), height)
                        .guide(piece.lengthM());
            } else {
                walls.step(smoothWidth, height);
                left -= piece.lengthM();
                smoothWidth = flare.widthBeforeRim(left);
                walls.taper(piece.lengthM(), smoothWidth, height);
            }
        }
        return walls.build(values);
    }

    @Override
    public Values asBuilt(Values values) {
        return Slots.counted(values, Pyramid.of(values).length());
    }

    // Four corrugated walls trap resonances along a narrow flare, and the beam then jumps about with every dimension.
    @Override
    public Values propose(Wish wish, Values given) {
        Values values = Pyramid.proposeEnds(wish, given).withUnlessGiven(WALLS, "two");
        return Slots.propose(
                wish,
                values,
                values.get(Pyramid.FEED_WIDTH) / 2,
                wish.wavelengthM() / 2,
                values.get(Pyramid.APERTURE_WIDTH) / 2);
    }

    @Override
    public List<String> advice(Values values, double frequencyHz) {
        Pyramid flare = Pyramid.of(values);
        List<String> advice = new ArrayList<>(Slots.advice(values, flare.length(), Slots.FEWEST_SQUARE, frequencyHz));
        if (Math.atan2(flare.height() - flare.feedHeight(), 2 * flare.length()) > Math.toRadians(20)) {
            advice.add("With a half-angle over 20°, a pyramidal corrugated horn's E-plane changes quickly with"
                    + " frequency. Lengthen the flare.");
        }
        if (flare.heightBeforeRim(
                        flare.length() - Slots.of(values, flare.length()).plainM())
                < 0.85 * Physics.LIGHT_SPEED / frequencyHz) {
            advice.add("The slots start where the horn is well under a wavelength high, and may reflect"
                    + " strongly. Cover more of them.");
        }
        return advice;
    }
}
