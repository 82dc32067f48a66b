package org.hornbench.horn;

import java.util.ArrayList;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;

/**
 * Slots at right angles to the axis, along a straight flare. Periods are counted back from the rim, each a slot and
 * then a tooth, and the wall before the first open slot is plain. A tooth's tip is parallel to the axis, and its front
 * edge lies on the flare; a slot's depth is measured from the flare at the slot's middle.
 *
 * @param plainM the length of plain wall before the first open slot
 * @param pieces the slots and teeth, from the throat
 */
public record Slots(double plainM, List<Piece> pieces) {
    private static final int MOST = 20_000;

    /** A count of periods this near to a whole number is one, so that rounding a dimension loses no slot. */
    private static final double WHOLE = 1e-5;

    /** The fewest open slots that serve a round horn. */
    public static final int FEWEST_ROUND = 10;

    /** The same for a pyramid. The report's was erratic with fewer, and steadier with more (section III.B). */
    public static final int FEWEST_SQUARE = 20;

    public static final QuantityParameter DEPTH = Flare.size("slot_depth", "The depth of each slot, from the flare.");
    public static final QuantityParameter PITCH = Flare.size("pitch", "The axial length of one slot and one tooth.");
    public static final QuantityParameter TOOTH = Flare.size("tooth_width", "The axial thickness of each tooth.");
    public static final CountParameter COVERED = CountParameter.of(
                    "covered_slots", 0, MOST, "How many slots nearest the throat are left uncut.")
            .withDefault(0);

    private static final CountParameter OPEN = CountParameter.of(
                    "open_slots",
                    1,
                    MOST,
                    "How many are cut, from the rim back; all that are not covered, unless given.")
            .optional();
    public static final List<Parameter<?>> PARAMETERS = List.of(DEPTH, PITCH, TOOTH, COVERED, OPEN);

    /**
     * A slot or a tooth.
     *
     * @param beforeRimM the place on the flare from which its depth is measured
     * @param depthM zero for a tooth
     */
    public record Piece(double lengthM, double beforeRimM, double depthM) {}

    /** Lays out the slots that values of {@link #PARAMETERS} describe. */
    public static Slots of(Values values, double flareLengthM) {
        Flare.requireLarger(values, PITCH, TOOTH);
        double pitch = values.get(PITCH);
        double slot = pitch - values.get(TOOTH);
        int open = open(values, flareLengthM);
        List<Piece> pieces = new ArrayList<>();
        for (int left = open; left > 0; left--) {
            pieces.add(new Piece(slot, left * pitch - slot / 2, values.get(DEPTH)));
            pieces.add(new Piece(values.get(TOOTH), (left - 1) * pitch, 0));
        }
        double plain = flareLengthM - open * pitch;
        return new Slots(plain < WHOLE * pitch ? 0 : plain, List.copyOf(pieces));
    }

    /**
     * Proposes the slots, and a flare between two distances from the axis whose rim lags its centre by λ/5 at most.
     * The report's 28° flares are shorter, but their beams hardly narrow as the aperture grows.
     *
     * @param firstSlotM the least distance from the axis at which a slot may be cut
     */
    public static Values propose(Wish wish, Values given, double feedM, double firstSlotM, double rimM) {
        double wavelength = wish.wavelengthM();
        if (rimM < 1.5 * Math.max(feedM, firstSlotM)) {
            throw new InputException(
                    "So wide a beam needs an aperture hardly larger than the throat, which leaves no room for slots.",
                    "Ask for a narrower beam.");
        }
        Values values = Flare.propose(Flare.proposeStraight(wish, given, feedM, rimM), DEPTH, 0.4 * wavelength);
        double length = Flare.length(values, rimM - feedM, rimM);
        double plainM = length * (firstSlotM - feedM) / (rimM - feedM);
        values = Flare.propose(
                values, PITCH, Math.min(wavelength / 8, (length - Math.max(0, plainM)) / (FEWEST_SQUARE + 3)));
        values = values.withUnlessGiven(COVERED, (int) Math.max(2, Math.ceil(plainM / values.get(PITCH))));
        return Flare.propose(values, TOOTH, values.get(PITCH) / 5);
    }

    /** Returns the rules for slots that the values break (NASA CR-2133, sections III.A and III.B). */
    public static List<String> advice(Values values, double flareLengthM, int fewest, double frequencyHz) {
        double wavelength = Physics.LIGHT_SPEED / frequencyHz;
        List<String> advice = new ArrayList<>();
        if (values.get(PITCH) > wavelength / 5) {
            advice.add("There are fewer than five slots a wavelength. Shorten the pitch to λ/6 or less.");
        }
        if (open(values, flareLengthM) < fewest) {
            advice.add("There are fewer than " + fewest
                    + " open slots in all, too few to settle the mode. Lengthen the flare or shorten the pitch.");
        }
        if (values.get(DEPTH) > 0.48 * wavelength) {
            advice.add(
                    "The slots are nearly λ/2 deep or more, where they stop shaping the E-plane. Lessen slot_depth.");
        } else if (values.get(DEPTH) < wavelength / 4) {
            advice.add("The slots are under λ/4 deep, so they can guide a surface wave. Increase slot_depth.");
        }
        return advice;
    }

    /** Returns the values with the number of open slots given. */
    public static Values counted(Values values, double flareLengthM) {
        return values.with(OPEN, open(values, flareLengthM));
    }

    private static int open(Values values, double flareLength) {
        if (values.find(OPEN)
                .filter(count -> (count - 0.5) * values.get(PITCH) > flareLength)
                .isPresent()) {
            throw new InputException("So many slots do not fit in the flare.", "Cut fewer, or shorten the pitch.")
                    .about(OPEN.key());
        } else if (values.isGiven(OPEN.key())) {
            return values.get(OPEN);
        }
        double periods = Math.floor(flareLength / values.get(PITCH) + WHOLE);
        if (periods < 1 || periods > MOST) {
            throw new InputException(
                            "The flare of " + Dimension.LENGTH.format(flareLength, 5) + " holds " + (long) periods
                                    + " slots.",
                            "Choose a pitch that gives from 1 to " + MOST + ".")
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
