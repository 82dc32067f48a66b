package org.hornbench.horn.conical.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.DesignProcedure;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Outside;
import org.hornbench.horn.Slots;
import org.hornbench.horn.Wish;
import org.osgi.service.component.annotations.Component;

/** A corrugated horn with a curved bore, whose first slots grade from deep to normal to launch HE11 cleanly. */
@Component(service = HornType.class)
public final class ProfiledCorrugated implements DesignProcedure {
    private static final QuantityParameter LENGTH = Flare.size("flare_length", "The axial length of the flare.");
    private static final ChoiceParameter PROFILE = new ChoiceParameter(
            "profile",
            "The curve of the bore.",
            List.of("sine-squared", "sine", "tangent", "exponential", "hyperbolic", "linear"));
    private static final QuantityParameter SHARE = QuantityParameter.of(
                    "profile_share",
                    Dimension.FRACTION,
                    0,
                    1,
                    "How much of the bore follows the curve; the rest is a straight cone.")
            .withDefault(1);
    private static final QuantityParameter FIRST_DEPTH = Flare.size(
                    "first_slot_depth",
                    "The depth at which the mode converter starts, about 0.42 λ; slot_depth unless given.")
            .optional();
    private static final CountParameter CONVERTER = CountParameter.of(
                    "converter_slots", 1, 1000, "How many slots the depth takes to reach slot_depth.")
            .withDefault(6);

    @Override
    public String id() {
        return "profiled-corrugated";
    }

    @Override
    public String label() {
        return "Profiled corrugated horn";
    }

    @Override
    public String summary() {
        return "A corrugated horn with a curved flare and graded slots, which match it to the feed. Good for a "
                + "dish feed that must be well matched over a band.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> own = new ArrayList<>(List.of(
                Flare.FEED_GUIDE, Cones.FEED_RADIUS, Flare.FEED_LENGTH, Cones.APERTURE_RADIUS, LENGTH, PROFILE, SHARE));
        own.addAll(Slots.PARAMETERS);
        own.addAll(List.of(FIRST_DEPTH, CONVERTER));
        own.addAll(RingLoadedSlots.PARAMETERS);
        return Outside.after(own);
    }

    @Override
    public DimensionRoles dimensionRoles() {
        return Cones.ROLES;
    }

    @Override
    public Geometry build(Values given) {
        Values values = Cones.withFeed(given);
        Flare.requireLarger(values, Cones.APERTURE_RADIUS, Cones.FEED_RADIUS);
        double length = values.get(LENGTH);
        Slots slots = Slots.of(values, length);
        var wall = Cones.feed(values);
        int plain = (int) Math.ceil(slots.plainM() / values.get(Slots.PITCH));
        for (int i = 1; i <= plain; i++) {
            wall.cone(slots.plainM() / plain, bore(values, slots.plainM() * i / plain / length));
        }
        double extra = values.find(FIRST_DEPTH)
                .map(first -> first - values.get(Slots.DEPTH))
                .orElse(0.0);
        IntToDoubleFunction deeper = slot -> extra * Math.max(0, 1 - (double) slot / values.get(CONVERTER));
        for (int i = 0; i < slots.pieces().size(); i++) {
            Slots.Piece piece = slots.pieces().get(i);
            double converter = i % 2 == 1 ? 0 : deeper.applyAsDouble(i / 2);
            wall.step(bore(values, 1 - piece.beforeRimM() / length) + piece.depthM() + converter)
                    .cylinder(piece.lengthM());
        }
        return RingLoadedSlots.load(
                values, wall.build(values), slots, slot -> values.get(Slots.DEPTH) + deeper.applyAsDouble(slot));
    }

    @Override
    public Values asBuilt(Values values) {
        return Slots.counted(values, values.get(LENGTH));
    }

    // The radius at a share x of the flare's length.
    private static double bore(Values values, double x) {
        double feed = values.get(Cones.FEED_RADIUS);
        double rim = values.get(Cones.APERTURE_RADIUS);
        double curve = switch (values.get(PROFILE)) {
            case "sine-squared" -> feed + (rim - feed) * Math.pow(Math.sin(Math.PI * x / 2), 2);
            case "sine" -> feed + (rim - feed) * Math.sin(Math.PI * x / 2);
            case "tangent" -> feed + (rim - feed) * Math.pow(Math.tan(Math.PI * x / 4), 2);
            case "exponential" -> feed * Math.pow(rim / feed, x);
            case "hyperbolic" -> Math.sqrt(feed * feed + x * x * (rim * rim - feed * feed));
            default -> feed + (rim - feed) * x;
        };
        return values.get(SHARE) * curve + (1 - values.get(SHARE)) * (feed + (rim - feed) * x);
    }

    @Override
    public Values propose(Wish wish, Values given) {
        Values values = Flare.propose(Cones.proposeFeed(wish, given), Cones.APERTURE_RADIUS, wish.apertureM(76) / 2);
        values = Flare.propose(values, FIRST_DEPTH, 0.42 * wish.wavelengthM());
        values = Flare.propose(values, Slots.DEPTH, 0.29 * wish.wavelengthM()).withUnlessGiven(Slots.COVERED, 0);
        return Slots.propose(wish, values, values.get(Cones.FEED_RADIUS), 0, values.get(Cones.APERTURE_RADIUS));
    }

    @Override
    public List<String> advice(Values values, double frequencyHz) {
        return RingLoadedSlots.advice(values, values.get(LENGTH), frequencyHz);
    }
}
