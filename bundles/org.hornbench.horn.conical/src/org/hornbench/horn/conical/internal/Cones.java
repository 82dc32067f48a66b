package org.hornbench.horn.conical.internal;

import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Wish;

/** The parameters that conical types share. */
final class Cones {
    static final QuantityParameter FEED_RADIUS = Flare.size("feed_radius", "The radius of the feed guide.");
    static final QuantityParameter APERTURE_RADIUS = Flare.size("aperture_radius", "The inner radius at the rim.");

    private Cones() {}

    /** Scales the report's feed, of 28 mm at 3.8 GHz. */
    static Values proposeFeed(Wish wish, Values given) {
        return Flare.propose(given, FEED_RADIUS, 0.028 * 3.8e9 / wish.frequencyHz());
    }

    /** Returns the wall up to the end of the feed guide. */
    static CircularProfile.Builder feed(Values values) {
        return CircularProfile.from(values.get(FEED_RADIUS)).cylinder(values.get(Flare.FEED_LENGTH));
    }
}
