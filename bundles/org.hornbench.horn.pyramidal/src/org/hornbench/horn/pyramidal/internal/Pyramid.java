package org.hornbench.horn.pyramidal.internal;

import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.guide.RectangularMode;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Outside;
import org.hornbench.horn.RectangularProfile;
import org.hornbench.horn.Wish;

/** A straight flare of rectangular section, in metres. */
record Pyramid(double length, double feedWidth, double feedHeight, double width, double height) {
    static final QuantityParameter FEED_WIDTH = Flare.size(
                    "feed_width", "The feed guide's side in the H-plane; or give feed_guide.")
            .optional();
    static final QuantityParameter APERTURE_WIDTH =
            Flare.size("aperture_width", "The inner side at the rim, in the H-plane.");
    static final QuantityParameter FEED_HEIGHT = Flare.size(
                    "feed_height", "Its side in the E-plane; the width unless given.")
            .optional();
    static final QuantityParameter APERTURE_HEIGHT = Flare.size(
                    "aperture_height", "The same in the E-plane; the width unless given.")
            .optional();

    static final List<Parameter<?>> PARAMETERS = List.of(
            Flare.FEED_GUIDE,
            FEED_WIDTH,
            FEED_HEIGHT,
            Flare.FEED_LENGTH,
            APERTURE_WIDTH,
            APERTURE_HEIGHT,
            Flare.ANGLE,
            Flare.LENGTH,
            Outside.THICKNESS);

    static final DimensionRoles ROLES =
            DimensionRoles.NONE.withFeed(FEED_WIDTH, FEED_HEIGHT).withAperture(APERTURE_WIDTH, APERTURE_HEIGHT);

    /** Returns the values with the feed's sides set, where a guide's name gives them. */
    static Values withFeed(Values values) {
        return Flare.namedFeed(values, RectangularMode.class, "Name a rectangular guide, such as WR229.")
                .map(mode -> Flare.withFeedSize(
                        Flare.withFeedSize(values, FEED_WIDTH, mode.widthM()), FEED_HEIGHT, mode.heightM()))
                .orElse(values);
    }

    /** Takes the flare's angle and its slant lengths as those of the steeper walls. */
    static Pyramid of(Values given) {
        Values values = withFeed(given);
        double feedWidth = values.get(FEED_WIDTH);
        double feedHeight = values.find(FEED_HEIGHT).orElse(feedWidth);
        double width = values.get(APERTURE_WIDTH);
        double height = values.find(APERTURE_HEIGHT).orElse(width);
        double rise = Math.max(width - feedWidth, height - feedHeight) / 2;
        if (width < feedWidth || height < feedHeight || rise == 0) {
            throw new InputException(
                            "The aperture is not larger than the feed.",
                            "Make one of its sides larger, and neither smaller. For an open guide, give a table headed"
                                    + " z_mm,width_mm,height_mm.")
                    .about((height < feedHeight ? APERTURE_HEIGHT : APERTURE_WIDTH).key());
        }
        double rim = (width - feedWidth >= height - feedHeight ? width : height) / 2;
        return new Pyramid(Flare.length(values, rise, rim), feedWidth, feedHeight, width, height);
    }

    /** Scales the report's feed, of 1.75 in at 3.8 GHz, and its square horn, whose beamwidth is 69° λ over its side. */
    static Values proposeEnds(Wish wish, Values given) {
        return Flare.propose(
                Flare.propose(withFeed(given), FEED_WIDTH, 1.75 * 0.0254 * 3.8e9 / wish.frequencyHz()),
                APERTURE_WIDTH,
                wish.apertureM(69));
    }

    /** Returns the walls up to the end of the feed guide. */
    RectangularProfile.Builder feed(Values values) {
        return RectangularProfile.from(feedWidth, feedHeight).guide(values.get(Flare.FEED_LENGTH));
    }

    double widthBeforeRim(double distance) {
        return width - (width - feedWidth) * distance / length;
    }

    double heightBeforeRim(double distance) {
        return height - (height - feedHeight) * distance / length;
    }
}
