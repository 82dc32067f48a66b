package org.hornbench.horn.conical.internal;

import java.util.List;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Wish;

/** The parameters that conical types share. */
final class Cones {
    static final QuantityParameter FEED_RADIUS = Flare.size(
                    "feed_radius", "The radius of the feed guide; or give feed_guide.")
            .optional();
    static final QuantityParameter APERTURE_RADIUS = Flare.size("aperture_radius", "The inner radius at the rim.");

    /** Those of a straight flare. */
    static final List<Parameter<?>> PARAMETERS =
            List.of(Flare.FEED_GUIDE, FEED_RADIUS, Flare.FEED_LENGTH, APERTURE_RADIUS, Flare.ANGLE, Flare.LENGTH);

    static final DimensionRoles ROLES =
            DimensionRoles.NONE.withFeed(FEED_RADIUS).withAperture(APERTURE_RADIUS);

    private Cones() {}

    /** Scales the report's feed, of 28 mm at 3.8 GHz. */
    static Values proposeFeed(Wish wish, Values given) {
        return Flare.propose(withFeed(given), FEED_RADIUS, 0.028 * 3.8e9 / wish.frequencyHz());
    }

    /** Returns the values with the feed's radius set, where a guide's name gives it. */
    static Values withFeed(Values values) {
        return Flare.namedFeed(
                        values,
                        CircularMode.class,
                        "Name a circular guide, such as WC240. For a rectangular one, take a pyramidal type, or a table"
                                + " headed z_mm,width_mm,height_mm.")
                .map(mode -> Flare.withFeedSize(values, FEED_RADIUS, mode.radiusM()))
                .orElse(values);
    }

    static double feedRadius(Values values) {
        return withFeed(values).get(FEED_RADIUS);
    }

    /** Proposes the flare's angle, unless the user has given it or a length. */
    static Values proposeAngle(Values values, double angleRad) {
        return values.equals(values.without(Flare.LENGTH.key()))
                ? values.withUnlessGiven(Flare.ANGLE, angleRad)
                : values;
    }

    /** Returns the length of a straight flare from the feed to the rim. */
    static double flareLength(Values values) {
        return Flare.length(withFeed(values), FEED_RADIUS, APERTURE_RADIUS);
    }

    /** Returns the wall up to the end of the feed guide. */
    static CircularProfile.Builder feed(Values values) {
        return CircularProfile.from(feedRadius(values)).cylinder(values.get(Flare.FEED_LENGTH));
    }
}
