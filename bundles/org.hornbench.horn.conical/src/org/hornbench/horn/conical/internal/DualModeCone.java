package org.hornbench.horn.conical.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Counterpart;
import org.hornbench.horn.DesignProcedure;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.DualMode;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Outside;
import org.hornbench.horn.Wish;
import org.osgi.service.component.annotations.Component;

/** Potter's horn (NASA CR-2133, section III.C): a step launches TM11, and the flare brings it into phase with TE11. */
@Component(service = HornType.class)
public final class DualModeCone implements DesignProcedure {
    private static final QuantityParameter TAPER_ANGLE = Flare.angle(
            "taper_half_angle", "The angle of the taper from the feed to the step; the flare's unless given.");
    private static final QuantityParameter FILTER_LENGTH =
            Flare.span("filter_length", "The length of uniform guide before the step.");
    private static final QuantityParameter INNER_RADIUS =
            Flare.size("step_inner_radius", "The radius before the step.");
    private static final QuantityParameter OUTER_RADIUS = Flare.size("step_outer_radius", "The radius after the step.");
    private static final QuantityParameter PHASING_LENGTH =
            Flare.span("phasing_length", "The length of uniform guide between the step and the flare.");

    @Override
    public String id() {
        return "conical-dual-mode";
    }

    @Override
    public String label() {
        return "Conical dual-mode (Potter) horn";
    }

    @Override
    public String summary() {
        return "A step gives a smooth wall a round beam with low side lobes, over a few per cent of bandwidth. "
                + "Good for a narrow-band radiometer or dish feed.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Outside.after(List.of(
                Flare.FEED_GUIDE,
                Cones.FEED_RADIUS,
                Flare.FEED_LENGTH,
                TAPER_ANGLE,
                FILTER_LENGTH,
                INNER_RADIUS,
                OUTER_RADIUS,
                PHASING_LENGTH,
                Cones.APERTURE_RADIUS,
                Flare.ANGLE,
                Flare.LENGTH));
    }

    @Override
    public DimensionRoles dimensionRoles() {
        return Cones.ROLES.withStep(OUTER_RADIUS);
    }

    @Override
    public Geometry build(Values given) {
        Values values = Cones.withFeed(given);
        double rise = values.get(INNER_RADIUS) - values.get(Cones.FEED_RADIUS);
        if (rise != 0) { // the feed may run straight to the step
            Flare.requireLarger(values, INNER_RADIUS, Cones.FEED_RADIUS);
        }
        Flare.requireLarger(values, OUTER_RADIUS, INNER_RADIUS);
        double flareLength = Flare.length(values, OUTER_RADIUS, Cones.APERTURE_RADIUS);
        double aperture = values.get(Cones.APERTURE_RADIUS);
        double taperSlope =
                values.find(TAPER_ANGLE).map(Math::tan).orElse((aperture - values.get(OUTER_RADIUS)) / flareLength);
        return Cones.feed(values)
                .cone(rise / taperSlope, values.get(INNER_RADIUS))
                .cylinder(values.get(FILTER_LENGTH))
                .step(values.get(OUTER_RADIUS))
                .cylinder(values.get(PHASING_LENGTH))
                .cone(flareLength, aperture)
                .build(values);
    }

    // The report's horn has a beamwidth of about 76° λ/D.
    @Override
    public Values propose(Wish wish, Values given) {
        Values values = Flare.propose(Cones.proposeFeed(wish, given), Flare.FEED_LENGTH, wish.wavelengthM() / 2);
        values = Flare.propose(values, OUTER_RADIUS, DualMode.CIRCULAR.stepM(wish.frequencyHz()));
        values = Flare.propose(values, INNER_RADIUS, DualMode.STEP_RATIO * values.get(OUTER_RADIUS));
        values = Flare.propose(values, Cones.APERTURE_RADIUS, wish.apertureM(76) / 2);
        return Flare.proposeLength(
                values,
                DualMode.CIRCULAR.flareM(
                        wish.frequencyHz(),
                        values.get(OUTER_RADIUS),
                        values.get(Cones.APERTURE_RADIUS),
                        values.get(PHASING_LENGTH)));
    }

    @Override
    public List<String> advice(Values values, double frequencyHz) {
        return DualMode.CIRCULAR.advice(values, OUTER_RADIUS, frequencyHz);
    }

    // The same cut-offs, and the same area ratio at the step (NASA CR-2133, section III.D).
    @Override
    public Optional<Counterpart> squareCounterpart(Values values) {
        double sideOverRadius = DualMode.SQUARE.wanted() / DualMode.CIRCULAR.wanted();
        return Optional.of(new Counterpart(
                "pyramidal-dual-mode",
                Map.ofEntries(
                        Map.entry(
                                "feed_width",
                                Math.PI
                                        / CircularMode.fundamental(Cones.feedRadius(values))
                                                .cutoffWavenumber()),
                        Map.entry("step_inner_width", sideOverRadius * values.get(INNER_RADIUS)),
                        Map.entry("step_outer_width", sideOverRadius * values.get(OUTER_RADIUS)),
                        Map.entry(Flare.FEED_LENGTH.key(), values.get(Flare.FEED_LENGTH)),
                        Map.entry(FILTER_LENGTH.key(), values.get(FILTER_LENGTH)),
                        Map.entry(PHASING_LENGTH.key(), values.get(PHASING_LENGTH)))));
    }
}
