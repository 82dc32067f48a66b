package org.hornbench.study;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.guide.RectangularMode;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.DualMode;
import org.hornbench.horn.Flare;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Problem;

/** New designs from old ones. */
public final class Rework {
    private Rework() {}

    /** Returns the middle of a design's frequencies. */
    public static double centreHz(Design design) {
        if (design.frequenciesHz().isEmpty()) {
            throw new InputException("The design has no frequency.", "Give it one.").about(Problem.FREQUENCY_KEY);
        }
        return (Collections.min(design.frequenciesHz()) + Collections.max(design.frequenciesHz())) / 2;
    }

    /** Scales every length, so that the horn does about a new frequency what it did about its old one. */
    public static Design scaled(Design design, double centreHz) {
        double factor = centreHz(design) / centreHz;
        Values dimensions = design.dimensions();
        Optional<GuideMode> feed =
                design.geometry().feedMode().filter(mode -> design.dimensions().isGiven(Flare.FEED_GUIDE.key()));
        if (feed.isPresent()) {
            dimensions = switch (feed.get()) {
                case CircularMode round -> withLength(dimensions, "feed_radius", round.radiusM());
                case RectangularMode flat ->
                    withLength(withLength(dimensions, "feed_width", flat.widthM()), "feed_height", flat.heightM());
            };
        }
        return design.withName(design.name() + ", scaled to " + Dimension.FREQUENCY.format(centreHz, 6))
                .withDimensions(scaled(dimensions.without(Flare.FEED_GUIDE.key()), factor))
                .withSettings(scaled(design.settings(), factor))
                .withFrequenciesHz(design.frequenciesHz().stream()
                        .map(hertz -> hertz / factor)
                        .toList());
    }

    private static Values scaled(Values values, double factor) {
        Values scaled = values;
        for (Parameter<?> parameter : values.parameters()) {
            if (parameter instanceof QuantityParameter size
                    && size.dimension() == Dimension.LENGTH
                    && values.find(size).isPresent()) {
                scaled = scaled.with(size, factor * values.get(size));
            } else if (parameter instanceof TableParameter table) {
                scaled = scaled.with(
                        table,
                        values.get(table).stream()
                                .map(row -> IntStream.range(0, row.size())
                                        .mapToObj(i -> row.get(i)
                                                * (table.columns().get(i).dimension() == Dimension.LENGTH ? factor : 1))
                                        .toList())
                                .toList());
            }
        }
        return scaled;
    }

    /** Replaces the feed by a named guide. */
    public static Design withFeed(Design design, String guide) {
        return design.withDimensions(design.dimensions()
                .without("feed_radius")
                .without("feed_width")
                .without("feed_height")
                .withText(Flare.FEED_GUIDE.key(), guide));
    }

    /**
     * Starts the square counterpart of a conical dual-mode horn, with the same cut-offs and the same area ratio at its
     * step (NASA CR-2133, section III.D). {@link Synthesis} finds the aperture and the flare.
     */
    public static Design squared(Design conical, Catalog catalog) {
        if (!conical.type().id().equals("conical-dual-mode")) {
            throw new InputException(
                    "Only a conical dual-mode horn can be squared.",
                    "For another type, use design with the same beamwidth.");
        }
        HornType type = catalog.hornType("pyramidal-dual-mode");
        Values from = conical.dimensions();
        double ratio = DualMode.SQUARE.wanted() / DualMode.CIRCULAR.wanted();
        Values square =
                withLength(Values.of(type.parameters()), "step_outer_width", ratio * length(from, "step_outer_radius"));
        square = withLength(square, "step_inner_width", ratio * length(from, "step_inner_radius"));
        square = withLength(
                square,
                "feed_width",
                Math.PI / conical.geometry().feedMode().orElseThrow().cutoffWavenumber());
        for (String key : List.of("feed_length", "filter_length", "phasing_length")) {
            square = withLength(square, key, length(from, key));
        }
        return Design.of(conical.name() + ", squared", type, square, catalog.solver(type.defaultSolver()))
                .withMetal(conical.metal())
                .withRequirements(conical.requirements());
    }

    private static double length(Values values, String key) {
        return values.get((QuantityParameter) values.parameter(key));
    }

    private static Values withLength(Values values, String key, double metres) {
        return values.with((QuantityParameter) values.parameter(key), metres);
    }
}
