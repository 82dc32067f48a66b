package org.hornbench.horn.conical.internal;

import java.util.ArrayList;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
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
import org.hornbench.horn.UndercutProfile;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.Wish;
import org.osgi.service.component.annotations.Component;

/**
 * A wide flare that is filled with slots along the axis. The teeth are tubes with flat ends, whose inner edges lie on
 * the flare; the first is the end of the feed guide. A slot's depth is measured from the end of the tooth inside it.
 */
@Component(service = HornType.class)
public final class AxialCorrugated implements DesignProcedure {
    private static final QuantityParameter APERTURE = Flare.size(
                    "aperture_radius", "The inner radius at the rim; or give slot_width.")
            .optional();
    private static final CountParameter SLOTS =
            CountParameter.of("slots", 1, 1000, "How many slots lie between the feed and the rim.");
    private static final QuantityParameter WIDTH = Flare.size(
                    "slot_width", "The radial width of each slot; or give aperture_radius.")
            .optional();
    private static final QuantityParameter TOOTH = Flare.size("tooth_width", "The radial thickness of each tooth.");
    private static final QuantityParameter DEPTH =
            Flare.size("slot_depth", "The axial depth of each slot from the tooth inside it, about λ/4.");
    private static final QuantityParameter FIRST_DEPTH = Flare.size(
                    "first_slot_depth",
                    "The depth of the innermost slot, from which the others grade evenly; slot_depth unless given.")
            .optional();

    private static final BeamRange BEAMS = new BeamRange("An axially corrugated horn", 1.25, 51, 3, 25);

    @Override
    public String id() {
        return "conical-corrugated-axial";
    }

    @Override
    public String label() {
        return "Axially corrugated horn";
    }

    @Override
    public String summary() {
        return "A short, wide flare of concentric slots, which can all be turned from the front. A round beam of about "
                + BEAMS.words() + " over a wide band, for a shallow or offset dish.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Outside.after(List.of(
                Flare.FEED_GUIDE,
                Cones.FEED_RADIUS,
                Flare.FEED_LENGTH,
                APERTURE,
                Flare.ANGLE,
                Flare.LENGTH,
                SLOTS,
                WIDTH,
                TOOTH,
                DEPTH,
                FIRST_DEPTH));
    }

    @Override
    public DimensionRoles dimensionRoles() {
        return DimensionRoles.NONE.withFeed(Cones.FEED_RADIUS).withAperture(APERTURE);
    }

    @Override
    public Geometry build(Values given) {
        Values values = Cones.withFeed(given);
        int slots = values.get(SLOTS);
        double feed = values.get(Cones.FEED_RADIUS);
        double pitch = pitch(values);
        double throat = values.get(Flare.FEED_LENGTH);
        double step = Flare.length(values, slots * pitch, feed + slots * pitch) / slots;
        double first = values.find(FIRST_DEPTH).orElse(values.get(DEPTH));
        List<WallPoint> inside = new ArrayList<>(List.of(new WallPoint(0, feed), new WallPoint(throat, feed)));
        List<WallPoint> floors = new ArrayList<>();
        for (int i = 0; i < slots; i++) {
            double tip = inside.getLast().zM();
            double floor = tip - first - (values.get(DEPTH) - first) * i / Math.max(1, slots - 1);
            double inner = feed + i * pitch + values.get(TOOTH);
            double outer = feed + (i + 1) * pitch;
            floors.add(new WallPoint(floor, outer));
            inside.addAll(List.of(
                    new WallPoint(tip, inner),
                    new WallPoint(floor, inner),
                    floors.getLast(),
                    new WallPoint(throat + (i + 1) * step, outer)));
        }
        List<WallPoint> envelope = envelope(feed, floors, inside.getLast());
        return new UndercutProfile(inside, Outside.of(values, feed).outline(inside, envelope));
    }

    // The outer wall follows the outer corners of the slots' floors.
    private static List<WallPoint> envelope(double feedM, List<WallPoint> floors, WallPoint rim) {
        List<WallPoint> envelope = new ArrayList<>(List.of(rim));
        for (WallPoint corner : floors.reversed()) {
            envelope.addFirst(
                    new WallPoint(Math.min(corner.zM(), envelope.getFirst().zM()), corner.rM()));
        }
        double back = envelope.getFirst().zM();
        if (back <= 0) {
            throw new InputException(
                            "The slots reach behind the start of the feed.",
                            "Lengthen feed_length by more than " + Dimension.LENGTH.format(Math.abs(back), 4) + ".")
                    .about(Flare.FEED_LENGTH.key());
        }
        envelope.addAll(0, List.of(new WallPoint(0, feedM), new WallPoint(back, feedM)));
        return envelope;
    }

    // The radial width of one tooth and one slot.
    private static double pitch(Values values) {
        if (values.isGiven(WIDTH.key()) == values.isGiven(APERTURE.key())) {
            throw new InputException(
                            "The horn has "
                                    + (values.isGiven(WIDTH.key())
                                            ? "both a slot width and"
                                            : "neither a slot width nor")
                                    + " an aperture.",
                            "Give one of slot_width and "
                                    + values.asTyped(APERTURE).key() + ".")
                    .about(WIDTH.key());
        } else if (values.isGiven(WIDTH.key())) {
            return values.get(WIDTH) + values.get(TOOTH);
        }
        Flare.requireLarger(values, APERTURE, Cones.FEED_RADIUS);
        double pitch = (values.get(APERTURE) - values.get(Cones.FEED_RADIUS)) / values.get(SLOTS);
        if (pitch - values.get(TOOTH) < WIDTH.min()) {
            throw new InputException(
                            "The teeth overlap, and leave no room for " + values.get(SLOTS) + " slots.",
                            "Make them thinner than " + Dimension.LENGTH.format(pitch, 4) + ", or cut fewer slots.")
                    .about(TOOTH.key());
        }
        return pitch;
    }

    // The flare is of 45°, or less where its rim would lag its centre by more than 0.4 λ.
    @Override
    public Values propose(Wish wish, Values given) {
        double wavelength = wish.wavelengthM();
        // ka = 3, as in a corrugated horn's throat. A narrower guide is poorly matched to the flare.
        Values values = Flare.propose(Cones.withFeed(given), Cones.FEED_RADIUS, 3 * wavelength / (2 * Math.PI));
        values = Flare.propose(Flare.propose(values, Flare.FEED_LENGTH, wavelength), DEPTH, 0.28 * wavelength);
        double feed = values.get(Cones.FEED_RADIUS);
        double rim = values.find(APERTURE).orElseGet(() -> BEAMS.radiusM(wish));
        if (rim <= feed) {
            throw new InputException(
                    "So wide a beam needs an aperture no larger than the feed.", "Ask for a narrower beam.");
        }
        double pitch = values.find(WIDTH)
                .map(width -> width + given.find(TOOTH).orElse(width / 4))
                .orElse(wavelength / 8);
        values = values.withUnlessGiven(SLOTS, (int) Math.max(1, Math.round((rim - feed) / pitch)));
        if (!values.isGiven(WIDTH.key())) {
            values = Flare.propose(values, APERTURE, rim);
            pitch = (rim - feed) / values.get(SLOTS);
        }
        double degrees = Math.min(45, Math.toDegrees(2 * Math.atan(0.4 * wavelength / rim)));
        return Cones.proposeAngle(
                Flare.propose(values, TOOTH, pitch / 5), Math.toRadians(Math.rint(10 * degrees) / 10));
    }

    @Override
    public List<String> advice(Values values, double frequencyHz) {
        double wavelength = Physics.LIGHT_SPEED / frequencyHz;
        List<String> advice = new ArrayList<>();
        if (pitch(Cones.withFeed(values)) > wavelength / 3) {
            advice.add("There are fewer than three slots a wavelength across the flare. Cut more and narrower ones.");
        }
        if (values.get(DEPTH) > 0.48 * wavelength) {
            advice.add(
                    "The slots are nearly λ/2 deep or more, where they stop shaping the E-plane. Lessen slot_depth.");
        } else if (values.get(DEPTH) < wavelength / 6) {
            advice.add("The slots are under λ/6 deep, too shallow to shape the E-plane. Increase slot_depth.");
        }
        return advice;
    }
}
