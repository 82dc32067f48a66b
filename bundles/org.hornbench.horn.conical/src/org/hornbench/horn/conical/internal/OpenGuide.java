package org.hornbench.horn.conical.internal;

import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.DesignProcedure;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.DualMode;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Outside;
import org.hornbench.horn.Wish;
import org.osgi.service.component.annotations.Component;

/** A circular guide that simply ends. With chokes it is a VE4MA or a Chaparral feed. */
@Component(service = HornType.class)
public final class OpenGuide implements DesignProcedure {
    /** From a tenth above the cut-off of TE11 to just under that of TM11. */
    private static final BeamRange BEAMS = new BeamRange("An open guide", 0.645, 77, 1.2, 51);

    @Override
    public String id() {
        return "open-guide";
    }

    @Override
    public String label() {
        return "Open circular guide";
    }

    @Override
    public String summary() {
        return "A plain tube, with a beam of about " + BEAMS.words()
                + ". With chokes round it, it is the usual feed for a" + " deep dish (VE4MA, Chaparral).";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Outside.after(List.of(Flare.FEED_GUIDE, Cones.FEED_RADIUS, Flare.FEED_LENGTH));
    }

    @Override
    public DimensionRoles dimensionRoles() {
        return DimensionRoles.NONE.withFeed(Cones.FEED_RADIUS);
    }

    @Override
    public Geometry build(Values values) {
        CircularProfile.Builder wall = Cones.feed(values);
        if (values.get(Flare.FEED_LENGTH) == 0) {
            throw new InputException("The guide has no length.", "Give feed_length, from its start to its open end.")
                    .about(Flare.FEED_LENGTH.key());
        }
        return wall.build(values);
    }

    @Override
    public Values propose(Wish wish, Values given) {
        Values values = Flare.propose(Cones.withFeed(given), Flare.FEED_LENGTH, 2 * wish.wavelengthM());
        return values.isGiven(Cones.FEED_RADIUS.key())
                ? values
                : Flare.propose(values, Cones.FEED_RADIUS, BEAMS.radiusM(wish));
    }

    @Override
    public List<String> advice(Values values, double frequencyHz) {
        return Physics.wavenumber(frequencyHz) * Cones.feedRadius(values) > DualMode.CIRCULAR.wanted()
                ? List.of("The guide also carries TM11, so a real launcher may not give the pure TE11 that is assumed."
                        + " Keep its diameter under 1.22 λ.")
                : List.of();
    }
}
