package org.hornbench.horn.pyramidal.internal;

import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.CrossSection;
import org.hornbench.horn.CrossSection.Shape;
import org.hornbench.horn.DesignProcedure;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Loft;
import org.hornbench.horn.Outside;
import org.hornbench.horn.Wish;
import org.osgi.service.component.annotations.Component;

/** A rectangular feed that tapers into a round or elliptical throat, and a smooth flare from there. */
@Component(service = HornType.class)
public final class EllipticalHorn implements DesignProcedure {
    private static final QuantityParameter TRANSITION =
            Flare.size("transition_length", "The axial length over which the rectangle becomes the throat.");
    private static final QuantityParameter THROAT_WIDTH = Flare.size(
                    "throat_width", "The throat's full axis in the H-plane; the feed's diagonal unless given.")
            .optional();
    private static final QuantityParameter THROAT_HEIGHT = Flare.size(
                    "throat_height", "The same in the E-plane; the width unless given, which makes it round.")
            .optional();
    private static final QuantityParameter APERTURE_WIDTH =
            Flare.size("aperture_width", "The rim's full inner axis in the H-plane.");
    private static final QuantityParameter APERTURE_HEIGHT = Flare.size(
                    "aperture_height", "The same in the E-plane; the width unless given, which makes it round.")
            .optional();

    /** The width of WR90 at the middle of its band, in wavelengths. */
    private static final double FEED_WAVELENGTHS = 0.78;

    @Override
    public String id() {
        return "elliptical";
    }

    @Override
    public String label() {
        return "Round or elliptical horn on a rectangular feed";
    }

    @Override
    public String summary() {
        return "A smooth cone that fits a rectangular guide. An elliptical mouth sets the beamwidth in each plane."
                + " Its E-plane side lobes are high.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Flare.FEED_GUIDE,
                Pyramid.FEED_WIDTH,
                Pyramid.FEED_HEIGHT,
                Flare.FEED_LENGTH,
                TRANSITION,
                THROAT_WIDTH,
                THROAT_HEIGHT,
                APERTURE_WIDTH,
                APERTURE_HEIGHT,
                Flare.ANGLE,
                Flare.LENGTH,
                Outside.THICKNESS);
    }

    @Override
    public DimensionRoles dimensionRoles() {
        return Pyramid.ROLES.withAperture(APERTURE_WIDTH, APERTURE_HEIGHT);
    }

    @Override
    public String defaultSolver() {
        return "full-wave";
    }

    private static CrossSection feed(Values values) {
        double width = values.get(Pyramid.FEED_WIDTH);
        return new CrossSection(
                Shape.RECTANGLE, 0, width, values.find(Pyramid.FEED_HEIGHT).orElse(width));
    }

    private static CrossSection throat(Values values) {
        CrossSection feed = feed(values);
        double width = values.find(THROAT_WIDTH).orElse(Math.hypot(feed.widthM(), feed.heightM()));
        return new CrossSection(
                Shape.ELLIPSE,
                values.get(Flare.FEED_LENGTH) + values.get(TRANSITION),
                width,
                values.find(THROAT_HEIGHT).orElse(width));
    }

    @Override
    public Geometry build(Values given) {
        Values values = Pyramid.withFeed(given);
        CrossSection feed = feed(values);
        CrossSection throat = throat(values);
        double width = values.get(APERTURE_WIDTH);
        double height = values.find(APERTURE_HEIGHT).orElse(width);
        double wider = width - throat.widthM();
        double higher = height - throat.heightM();
        if (Math.min(wider, higher) < 0) {
            QuantityParameter size = wider < 0 ? APERTURE_WIDTH : APERTURE_HEIGHT;
            throw new InputException(
                            "The aperture is " + (wider < 0 ? "narrower" : "lower") + " than the throat.",
                            "Make " + size.key() + " "
                                    + Dimension.LENGTH.format(wider < 0 ? throat.widthM() : throat.heightM(), 6)
                                    + " or more, or give a smaller throat.")
                    .about(size.key());
        } else if (Math.max(wider, higher) == 0 && !values.isGiven(Flare.LENGTH.key())) {
            throw new InputException(
                            "The aperture is the throat's size, so the flare has no angle.",
                            "Give the length of that guide as flare_length, or widen the aperture.")
                    .about(APERTURE_WIDTH.key());
        }
        double length = Flare.length(values, Math.max(wider, higher) / 2, (wider >= higher ? width : height) / 2);
        return Loft.around(
                List.of(
                        feed,
                        feed.at(values.get(Flare.FEED_LENGTH)),
                        throat,
                        new CrossSection(Shape.ELLIPSE, throat.zM() + length, width, height)),
                Outside.thickness(values, feed.widthM() / 2));
    }

    // TE11 has a beamwidth of 74° λ over the width and 59° λ over the height, so these axes give a round beam.
    @Override
    public Values propose(Wish wish, Values given) {
        Values values = Pyramid.withFeed(given);
        if (values.find(Pyramid.FEED_WIDTH).isEmpty()) {
            values = Flare.propose(values, Pyramid.FEED_WIDTH, FEED_WAVELENGTHS * wish.wavelengthM());
            values = Flare.propose(values, Pyramid.FEED_HEIGHT, values.get(Pyramid.FEED_WIDTH) / 2);
        }
        values = Flare.propose(values, TRANSITION, 1.5 * wish.wavelengthM());
        values = Flare.propose(
                Flare.propose(values, APERTURE_WIDTH, wish.apertureM(74)), APERTURE_HEIGHT, wish.apertureM(59));
        CrossSection throat = throat(values);
        if (values.get(APERTURE_HEIGHT) <= throat.heightM()) {
            throw new InputException(
                    "So wide a beam needs an aperture no larger than the throat.", "Ask for a narrower beam.");
        }
        return Flare.proposeStraight(wish, values, throat.widthM() / 2, values.get(APERTURE_WIDTH) / 2);
    }

    // An ellipse cuts off within a few per cent of the circle of its width, where the field lies along its height.
    @Override
    public List<String> advice(Values values, double frequencyHz) {
        double cutoffHz = CircularMode.fundamental(
                        throat(Pyramid.withFeed(values)).widthM() / 2)
                .cutoffHz();
        return frequencyHz < 1.1 * cutoffHz
                ? List.of("The throat is near or below its cut-off, and reflects strongly. Increase throat_width.")
                : List.of();
    }
}
