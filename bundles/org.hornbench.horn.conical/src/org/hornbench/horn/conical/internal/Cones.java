package org.hornbench.horn.conical.internal;

import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.CircularProfile;

/** The parameters and checks that conical types share. */
final class Cones {
    static final double LONGEST_M = 100;
    static final double SMALLEST_M = 1e-6;

    static final QuantityParameter FEED_RADIUS = size("feed_radius", "The radius of the feed guide.");
    static final QuantityParameter FEED_LENGTH =
            span("feed_length", "The length of feed guide before the horn. S11 refers to its start.");
    static final QuantityParameter APERTURE_RADIUS = size("aperture_radius", "The inner radius at the rim.");
    static final QuantityParameter FLARE_ANGLE =
            angle("flare_half_angle", "The angle between the flare and the axis; or give flare_length.");
    static final QuantityParameter FLARE_LENGTH = size(
                    "flare_length", "The axial length of the flare; or give flare_half_angle.")
            .optional();

    private Cones() {}

    /** Declares a required length above zero. */
    static QuantityParameter size(String key, String help) {
        return QuantityParameter.of(key, Dimension.LENGTH, SMALLEST_M, LONGEST_M, help);
    }

    /** Declares a length that is zero unless given. */
    static QuantityParameter span(String key, String help) {
        return QuantityParameter.of(key, Dimension.LENGTH, 0, LONGEST_M, help).withDefault(0);
    }

    static QuantityParameter angle(String key, String help) {
        return QuantityParameter.of(key, Dimension.ANGLE, Math.toRadians(0.1), Math.toRadians(85), help)
                .optional();
    }

    /** Returns the wall up to the end of the feed guide. */
    static CircularProfile.Builder feed(Values values) {
        return CircularProfile.from(values.get(FEED_RADIUS)).cylinder(values.get(FEED_LENGTH));
    }

    /** Returns the axial length of the flare that starts at the given radius, from its length or its angle. */
    static double flareLength(Values values, QuantityParameter startRadius) {
        requireLarger(values, APERTURE_RADIUS, startRadius);
        Optional<Double> length = values.find(FLARE_LENGTH);
        Optional<Double> angle = values.find(FLARE_ANGLE);
        if (length.isPresent() == angle.isPresent()) {
            throw new InputException(
                            "The flare has " + (length.isPresent() ? "both a length and" : "neither a length nor")
                                    + " an angle.",
                            "Give one of flare_length and flare_half_angle.")
                    .about(FLARE_LENGTH.key());
        }
        return length.orElseGet(() -> (values.get(APERTURE_RADIUS) - values.get(startRadius)) / Math.tan(angle.get()));
    }

    static void requireLarger(Values values, QuantityParameter larger, QuantityParameter smaller) {
        if (values.get(larger) <= values.get(smaller)) {
            throw new InputException(
                            larger.key() + " (" + larger.format(values.get(larger)) + ") is not larger than "
                                    + smaller.key() + ".",
                            "Make it more than " + smaller.format(values.get(smaller)) + ".")
                    .about(larger.key());
        }
    }
}
