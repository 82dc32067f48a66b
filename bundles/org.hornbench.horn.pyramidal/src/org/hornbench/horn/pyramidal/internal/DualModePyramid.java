package org.hornbench.horn.pyramidal.internal;

import java.util.List;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.DesignProcedure;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.DualMode;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Outside;
import org.hornbench.horn.RectangularProfile;
import org.hornbench.horn.Wish;
import org.osgi.service.component.annotations.Component;

/** A square horn whose step launches TE12 and TM12, which the flare brings into phase (NASA CR-2133, section III.D). */
@Component(service = HornType.class)
public final class DualModePyramid implements DesignProcedure {
    private static final QuantityParameter TAPER_LENGTH = Flare.size(
                    "taper_length", "The axial length from the feed to the step; at the flare's angle unless given.")
            .optional();
    private static final QuantityParameter INNER = Flare.size("step_inner_width", "The side before the step.");
    private static final QuantityParameter OUTER = Flare.size("step_outer_width", "The side after the step.");
    private static final QuantityParameter FILTER_LENGTH =
            Flare.span("filter_length", "The length of uniform guide before the step.");
    private static final QuantityParameter PHASING_LENGTH =
            Flare.span("phasing_length", "The length of uniform guide between the step and the flare.");

    @Override
    public String id() {
        return "pyramidal-dual-mode";
    }

    @Override
    public String label() {
        return "Square dual-mode horn";
    }

    @Override
    public String summary() {
        return "A square horn with a step, which lowers the E-plane side lobes over a few per cent of bandwidth."
                + " It can be made of flat plates.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Flare.FEED_GUIDE,
                Pyramid.FEED_WIDTH,
                Pyramid.FEED_HEIGHT,
                Flare.FEED_LENGTH,
                TAPER_LENGTH,
                FILTER_LENGTH,
                INNER,
                OUTER,
                PHASING_LENGTH,
                Pyramid.APERTURE_WIDTH,
                Flare.ANGLE,
                Flare.LENGTH,
                Outside.THICKNESS);
    }

    @Override
    public DimensionRoles dimensionRoles() {
        return Pyramid.ROLES.withAperture(Pyramid.APERTURE_WIDTH).withStep(OUTER);
    }

    @Override
    public Geometry build(Values given) {
        Values values = Pyramid.withFeed(given);
        double feed = values.get(Pyramid.FEED_WIDTH);
        double feedHeight = values.find(Pyramid.FEED_HEIGHT).orElse(feed);
        double inner = values.get(INNER);
        double outer = values.get(OUTER);
        double aperture = values.get(Pyramid.APERTURE_WIDTH);
        if (inner != feed) { // the feed may run straight to the step
            Flare.requireLarger(values, INNER, Pyramid.FEED_WIDTH);
        }
        Flare.requireLarger(values, OUTER, INNER);
        Flare.requireLarger(values, Pyramid.APERTURE_WIDTH, OUTER);
        double length = Flare.length(values, (aperture - outer) / 2, aperture / 2);
        return RectangularProfile.from(feed, feedHeight)
                .guide(values.get(Flare.FEED_LENGTH))
                .taper(
                        values.find(TAPER_LENGTH)
                                .orElse(length * (inner - Math.min(feed, feedHeight)) / (aperture - outer)),
                        inner,
                        inner)
                .guide(values.get(FILTER_LENGTH))
                .step(outer, outer)
                .guide(values.get(PHASING_LENGTH))
                .taper(length, aperture, aperture)
                .build(values);
    }

    @Override
    public Values propose(Wish wish, Values given) {
        Values values = Flare.propose(Pyramid.proposeEnds(wish, given), Flare.FEED_LENGTH, wish.wavelengthM() / 2);
        values = Flare.propose(values, OUTER, DualMode.SQUARE.stepM(wish.frequencyHz()));
        values = Flare.propose(values, INNER, DualMode.STEP_RATIO * values.get(OUTER));
        return Flare.proposeLength(
                values,
                DualMode.SQUARE.flareM(
                        wish.frequencyHz(),
                        values.get(OUTER),
                        values.get(Pyramid.APERTURE_WIDTH),
                        values.get(PHASING_LENGTH)));
    }

    @Override
    public List<String> advice(Values values, double frequencyHz) {
        return DualMode.SQUARE.advice(values, OUTER, frequencyHz);
    }
}
