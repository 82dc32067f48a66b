package org.hornbench.horn.conical.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Outside;
import org.hornbench.horn.Slots;
import org.hornbench.horn.UndercutProfile;
import org.hornbench.horn.WallPoint;

/**
 * Radial slots whose mouths are narrowed by a ring, which stands on the tooth nearer the throat. In a mode converter
 * of N slots, the mouth of slot j is b + (j − 1)(w − b)/N wide, where w is the slot's full width. The defaults are
 * those of Granet and James, "Design of Corrugated Horns: A Primer" (2005).
 */
final class RingLoadedSlots {
    private static final CountParameter COUNT = CountParameter.of(
                    "ring_loaded_slots",
                    0,
                    20_000,
                    "How many slots at the throat are ring-loaded. Their mouths widen evenly to the full slot.")
            .optional();
    private static final QuantityParameter MOUTH = Flare.size(
                    "slot_mouth_width",
                    "The axial gap beside the first ring; a tenth of the pitch unless given. Without"
                            + " ring_loaded_slots, every slot has this mouth.")
            .optional();
    private static final QuantityParameter RING_DEPTH = Flare.size(
                    "slot_mouth_depth",
                    "The radial depth of the narrow mouth, from the flare; a third of the slot's depth unless given.")
            .optional();

    static final List<Parameter<?>> PARAMETERS = List.of(COUNT, MOUTH, RING_DEPTH);

    /** A slot adds its two bottom corners to the wall, and the two of the tooth after it. */
    private static final int CORNERS = 4;

    private RingLoadedSlots() {}

    static boolean areAskedFor(Values values) {
        if (values.isGiven(RING_DEPTH.key()) && !values.isGiven(COUNT.key()) && !values.isGiven(MOUTH.key())) {
            throw new InputException(
                            "slot_mouth_depth is given, but no slot is ring-loaded.",
                            "Add ring_loaded_slots for a mode converter, or slot_mouth_width for all slots.")
                    .about(RING_DEPTH.key());
        }
        return values.find(COUNT).map(count -> count > 0).orElse(values.isGiven(MOUTH.key()));
    }

    /**
     * Returns a horn with whatever rings the values ask for.
     *
     * @param plain the same horn with plain slots
     * @param depthM of each slot, counted from 0
     */
    static Geometry load(Values values, CircularProfile plain, Slots slots, IntToDoubleFunction depthM) {
        if (!areAskedFor(values)) {
            return plain;
        }
        int open = slots.pieces().size() / 2;
        int loaded = values.find(COUNT).orElse(open);
        if (loaded > open) {
            throw new InputException(
                            "The horn has only " + open + " slots to load.",
                            "Load fewer. To load all alike, give slot_mouth_width alone.")
                    .about(COUNT.key());
        }
        double width = slots.pieces().getFirst().lengthM();
        double firstMouth = mouth(values, width);
        List<WallPoint> wall = plain.wall();
        int start = wall.size() - CORNERS * open;
        List<WallPoint> inside = new ArrayList<>(wall.subList(0, Math.max(1, start)));
        for (int j = 0; j < open; j++) {
            WallPoint tip = inside.getLast();
            int at = start + CORNERS * j;
            WallPoint bottom = wall.get(at);
            if (j < loaded) {
                double mouth = firstMouth + (values.isGiven(COUNT.key()) ? j * (width - firstMouth) / loaded : 0);
                double ring = bottom.rM() - cavity(values, depthM.applyAsDouble(j));
                requireRoom(tip, bottom, wall.get(at + 2));
                double end = tip.zM() + width - mouth;
                inside.addAll(
                        List.of(new WallPoint(end, tip.rM()), new WallPoint(end, ring), new WallPoint(tip.zM(), ring)));
            }
            inside.addAll(wall.subList(at, at + CORNERS));
        }
        return new UndercutProfile(
                inside, Outside.of(values, wall.getFirst().rM()).outline(inside, wall));
    }

    private static double mouth(Values values, double widthM) {
        double mouth = values.find(MOUTH).orElse(values.get(Slots.PITCH) / 10);
        if (mouth > widthM - MOUTH.min()) {
            throw new InputException(
                            "The mouth is no narrower than the slot, which leaves no ring.",
                            "Make slot_mouth_width less than " + Dimension.LENGTH.format(widthM, 5) + ".")
                    .about((values.isGiven(MOUTH.key()) ? MOUTH : COUNT).key());
        }
        return mouth;
    }

    // The radial depth of the wide part, behind the ring.
    private static double cavity(Values values, double depthM) {
        double cavity = depthM - values.find(RING_DEPTH).orElse(depthM / 3);
        if (cavity < RING_DEPTH.min()) {
            throw new InputException(
                            "The ring fills the slot's whole depth.",
                            "Make slot_mouth_depth less than " + Dimension.LENGTH.format(depthM, 5) + ".")
                    .about(RING_DEPTH.key());
        }
        return cavity;
    }

    private static void requireRoom(WallPoint tip, WallPoint bottom, WallPoint nextTip) {
        if (tip.zM() == 0) {
            throw new InputException("The first ring has no metal to stand on.", "Give a feed_length above zero.")
                    .about(Flare.FEED_LENGTH.key());
        } else if (nextTip.rM() >= bottom.rM() || bottom.zM() != tip.zM()) {
            throw new InputException(
                            "The slots are too shallow in this flare to hold rings.",
                            "Deepen them, or shorten the pitch.")
                    .about(Slots.DEPTH.key());
        }
    }

    /** Returns the rules for slots that the values break. Slots that are all loaded act as deeper plain ones. */
    static List<String> advice(Values values, double flareLengthM, double frequencyHz) {
        Values plain = values;
        if (values.isGiven(MOUTH.key()) && !values.isGiven(COUNT.key())) {
            // A shorted line behind a narrower one: tan(k d') = (w/b) tan(k d), as impedance goes with width.
            double k = Physics.wavenumber(frequencyHz);
            double depth = values.get(Slots.DEPTH);
            double cavity = cavity(values, depth);
            double ratio = (values.get(Slots.PITCH) - values.get(Slots.TOOTH)) / values.get(MOUTH);
            double phase = k * cavity;
            double gained =
                    Math.IEEEremainder(Math.atan2(ratio * Math.sin(phase), Math.cos(phase)) - phase, 2 * Math.PI);
            plain = values.with(Slots.DEPTH, depth + gained / k);
        }
        return Slots.advice(plain, flareLengthM, Slots.FEWEST_ROUND, frequencyHz);
    }
}
