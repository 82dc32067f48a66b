package org.hornbench.horn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;

/**
 * Says which of a horn type's parameters are its feed, its step and its aperture. Sizes are radii in a round horn, and
 * full sides in a rectangular one. It is immutable.
 */
public final class DimensionRoles {
    /** No parameter has a role, apart from the shared ones that a search leaves alone. */
    public static final DimensionRoles NONE = new DimensionRoles(
            List.of(),
            Optional.empty(),
            Optional.empty(),
            List.of(),
            List.of(
                    Flare.FEED_LENGTH,
                    Outside.THICKNESS,
                    Slots.PITCH,
                    Slots.TOOTH,
                    ChokeRings.THICKNESS,
                    Flange.THICKNESS,
                    Flange.FROM_FEED));

    private final List<QuantityParameter> feed;
    private final Optional<QuantityParameter> step;
    private final Optional<QuantityParameter> phasing;
    private final List<QuantityParameter> aperture;
    private final List<Parameter<?>> fixed;

    private DimensionRoles(
            List<QuantityParameter> feed,
            Optional<QuantityParameter> step,
            Optional<QuantityParameter> phasing,
            List<QuantityParameter> aperture,
            List<Parameter<?>> fixed) {
        this.feed = feed;
        this.step = step;
        this.phasing = phasing;
        this.aperture = aperture;
        this.fixed = fixed;
    }

    /**
     * Reads the roles from the keys, for a type that declares none: {@code feed_} and {@code aperture_} followed by
     * {@code radius}, {@code width} or {@code height}, and {@code step_outer}. Every {@code feed_} key is fixed.
     */
    public static DimensionRoles byConvention(List<Parameter<?>> parameters) {
        List<Parameter<?>> fixed = new ArrayList<>(NONE.fixed);
        parameters.stream().filter(each -> each.key().startsWith("feed_")).forEach(fixed::add);
        return new DimensionRoles(
                matching(parameters, "feed_(radius|width)", "feed_height"),
                matching(parameters, "step_outer.*").stream().findFirst(),
                Optional.empty(),
                matching(parameters, "aperture_(radius|width)", "aperture_height"),
                List.copyOf(fixed));
    }

    private static List<QuantityParameter> matching(List<Parameter<?>> parameters, String... patterns) {
        List<QuantityParameter> found = new ArrayList<>();
        for (String pattern : patterns) {
            for (Parameter<?> parameter : parameters) {
                if (parameter instanceof QuantityParameter size && size.key().matches(pattern)) {
                    found.add(size);
                }
            }
        }
        return List.copyOf(found);
    }

    /** Names the sizes that {@link Flare#FEED_GUIDE} stands for: a radius, or a width and then a height. */
    public DimensionRoles withFeed(QuantityParameter... sizes) {
        return new DimensionRoles(List.of(sizes), step, phasing, aperture, fixed);
    }

    /** Names the size after the step that launches a dual-mode horn's second mode. */
    public DimensionRoles withStep(QuantityParameter size) {
        return new DimensionRoles(feed, Optional.of(size), phasing, aperture, fixed);
    }

    /** Names the length of a cylinder at the aperture that brings two modes into phase, where no flare does. */
    public DimensionRoles withPhasing(QuantityParameter length) {
        return new DimensionRoles(feed, step, Optional.of(length), aperture, fixed);
    }

    /** Names the aperture's sizes: one for both planes, or a width and then a height. */
    public DimensionRoles withAperture(QuantityParameter... sizes) {
        return new DimensionRoles(feed, step, phasing, List.of(sizes), fixed);
    }

    /** Names a further dimension that a search varies only when it is asked to. */
    public DimensionRoles withFixed(Parameter<?> parameter) {
        List<Parameter<?>> more = new ArrayList<>(fixed);
        more.add(parameter);
        return new DimensionRoles(feed, step, phasing, aperture, List.copyOf(more));
    }

    public List<QuantityParameter> feed() {
        return feed;
    }

    public Optional<QuantityParameter> step() {
        return step;
    }

    public Optional<QuantityParameter> phasing() {
        return phasing;
    }

    /** Returns the aperture's size in the E-plane or the H-plane. */
    public Optional<QuantityParameter> aperture(boolean ePlane) {
        return aperture.isEmpty() ? Optional.empty() : Optional.of(ePlane ? aperture.getLast() : aperture.getFirst());
    }

    /** Returns whether a dimension does not shape the beam, or is set by the rest of the system, as the feed is. */
    public boolean isFixed(String key) {
        return Stream.concat(feed.stream(), fixed.stream())
                .anyMatch(each -> each.key().equals(key));
    }
}
