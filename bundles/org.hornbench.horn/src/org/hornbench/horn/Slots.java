package org.hornbench.horn;

import java.util.ArrayList;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;

/**
 * Slots at right angles to the axis, along a straight flare. Periods are counted back from the rim, each a slot and
 * then
 * a tooth, and the wall before the first open slot is plain. A tooth's tip is parallel to the axis, and its front edge
 * lies on the flare; a slot's depth is measured from the flare at the slot's middle.
 *
 * @param plainM the length of plain wall before the first open slot
 * @param pieces the slots and teeth, from the throat
 */
public record Slots(double plainM, List<Piece> pieces) {
    private static final int MOST = 20_000;
    private static final QuantityParameter DEPTH = Flare.size("slot_depth", "The depth of each slot, from the flare.");
    private static final QuantityParameter PITCH = Flare.size("pitch", "The axial length of one slot and one tooth.");
    private static final QuantityParameter TOOTH = Flare.size("tooth_width", "The axial thickness of each tooth.");
    private static final CountParameter COVERED = CountParameter.of(
                    "covered_slots", 0, MOST, "How many slots nearest the throat are left uncut.")
            .withDefault(0);

    public static final List<Parameter<?>> PARAMETERS = List.of(DEPTH, PITCH, TOOTH, COVERED);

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
        return new Slots(Math.max(0, flareLengthM - open * pitch), List.copyOf(pieces));
    }

    private static int open(Values values, double flareLength) {
        double periods = Math.floor(flareLength / values.get(PITCH) + 1e-9);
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
