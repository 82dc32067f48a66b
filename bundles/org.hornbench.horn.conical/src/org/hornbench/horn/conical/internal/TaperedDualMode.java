package org.hornbench.horn.conical.internal;

import java.util.ArrayList;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.DesignProcedure;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.DualMode;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Outside;
import org.hornbench.horn.Wish;
import org.osgi.service.component.annotations.Component;

/**
 * Turrin's (W2IMU) dual-mode horn: the corner between a steep flare and a cylinder launches TM11, and the cylinder
 * brings it into phase with TE11 at the aperture.
 */
@Component(service = HornType.class)
public final class TaperedDualMode implements DesignProcedure {
    private static final QuantityParameter PHASING_LENGTH =
            Flare.size("phasing_length", "The length of the cylinder from the flare to the aperture.");

    /**
     * The cycles by which TM11 must fall behind TE11 in the cylinder. It is launched in quadrature, and W1GHZ's horns
     * of 1.31 λ to 1.94 λ across have from 0.72 to 0.80.
     */
    private static final double LAG = 0.75;

    private static final double LAG_TOLERANCE = 0.15;
    private static final double USUAL_ANGLE_RAD = Math.toRadians(30);

    /** TM11 is cut off below 1.22 λ, and above 1.9 λ further modes spoil the beam. */
    private static final BeamRange BEAMS = new BeamRange("A W2IMU horn", 1.27, 53, 1.9, 37);

    @Override
    public String id() {
        return "tapered-dual-mode";
    }

    @Override
    public String label() {
        return "Tapered dual-mode (W2IMU) horn";
    }

    @Override
    public String summary() {
        return "A short flare and a tube give a round beam of about " + BEAMS.words() + ", over a few per cent of"
                + " bandwidth. An easily made feed for a shallow or offset dish.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> own = new ArrayList<>(Cones.PARAMETERS);
        own.add(PHASING_LENGTH);
        return Outside.after(own);
    }

    @Override
    public DimensionRoles dimensionRoles() {
        return Cones.ROLES.withPhasing(PHASING_LENGTH);
    }

    @Override
    public Geometry build(Values values) {
        return Cones.feed(values)
                .cone(Cones.flareLength(values), values.get(Cones.APERTURE_RADIUS))
                .cylinder(values.get(PHASING_LENGTH))
                .build(values);
    }

    @Override
    public Values propose(Wish wish, Values given) {
        Values values = Flare.propose(Cones.proposeFeed(wish, given), Flare.FEED_LENGTH, wish.wavelengthM() / 2);
        if (!values.isGiven(Cones.APERTURE_RADIUS.key())) {
            values = Flare.propose(values, Cones.APERTURE_RADIUS, BEAMS.radiusM(wish));
        }
        double k = Physics.wavenumber(wish.frequencyHz());
        double radius = values.get(Cones.APERTURE_RADIUS);
        if (k * radius <= DualMode.CIRCULAR.wanted()) {
            throw new InputException(
                    "The aperture leaves TM11 cut off.",
                    "Make its diameter larger than " + Dimension.LENGTH.format(2 * DualMode.CIRCULAR.wanted() / k, 4)
                            + ".");
        }
        return Flare.propose(Cones.proposeAngle(values, USUAL_ANGLE_RAD), PHASING_LENGTH, LAG / cyclesPerM(k, radius));
    }

    @Override
    public List<String> advice(Values values, double frequencyHz) {
        double k = Physics.wavenumber(frequencyHz);
        double radius = values.get(Cones.APERTURE_RADIUS);
        if (k * radius <= DualMode.CIRCULAR.wanted()) {
            return List.of("The cylinder leaves TM11 cut off. Make the aperture more than 1.22 λ across.");
        } else if (k * radius > 1.03 * Math.PI * BEAMS.largest()) { // W1GHZ's widest is 1.94 λ
            return List.of("The cylinder is so wide that further modes spoil the beam. Keep it within 1.9 λ across.");
        }
        double excess = Math.IEEEremainder(values.get(PHASING_LENGTH) * cyclesPerM(k, radius) - LAG, 1);
        return Math.abs(excess) <= LAG_TOLERANCE
                ? List.of()
                : List.of("TM11 does not reach the aperture in phase with TE11. "
                        + (excess > 0 ? "Shorten" : "Lengthen") + " phasing_length.");
    }

    // (β of TE11 − β of TM11) / 2π
    private static double cyclesPerM(double k, double radiusM) {
        double size = k * radiusM;
        return (Math.sqrt(size * size - Math.pow(DualMode.CIRCULAR.fundamental(), 2))
                        - Math.sqrt(size * size - Math.pow(DualMode.CIRCULAR.wanted(), 2)))
                / (2 * Math.PI * radiusM);
    }
}
