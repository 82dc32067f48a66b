package org.hornbench.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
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
import org.hornbench.horn.Counterpart;
import org.hornbench.horn.Design;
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
            dimensions = withFeedSizes(design, feed.get());
        }
        return design.withName(design.name() + ", scaled to " + Dimension.FREQUENCY.format(centreHz, 6))
                .withDimensions(scaled(dimensions.without(Flare.FEED_GUIDE.key()), factor))
                .withSettings(scaled(design.settings(), factor))
                .withFrequenciesHz(design.frequenciesHz().stream()
                        .map(hertz -> hertz / factor)
                        .toList());
    }

    // A named guide cannot be scaled, but its sizes can.
    private static Values withFeedSizes(Design design, GuideMode feed) {
        List<Double> sizesM = switch (feed) {
            case CircularMode round -> List.of(round.radiusM());
            case RectangularMode flat -> List.of(flat.widthM(), flat.heightM());
        };
        List<QuantityParameter> parameters = design.type().dimensionRoles().feed();
        if (parameters.size() < sizesM.size()) {
            throw new InputException(
                            "The type " + design.type().id()
                                    + " does not say which dimensions a named guide stands for.",
                            "Give the feed by its size.")
                    .about(Flare.FEED_GUIDE.key());
        }
        Values dimensions = design.dimensions();
        for (int i = 0; i < sizesM.size(); i++) {
            dimensions = dimensions.withUnlessGiven(parameters.get(i), sizesM.get(i));
        }
        return dimensions;
    }

    private static Values scaled(Values values, double factor) {
        // Lengths in wavelengths keep their numbers.
        Values scaled = values.wavelengthM().isPresent()
                ? values.withWavelength(factor * values.wavelengthM().getAsDouble())
                : values;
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
        Values dimensions = design.dimensions();
        for (QuantityParameter size : design.type().dimensionRoles().feed()) {
            dimensions = dimensions.without(size.key());
        }
        return design.withDimensions(dimensions.withText(Flare.FEED_GUIDE.key(), guide));
    }

    /**
     * Starts the square counterpart that a round horn's type declares. {@link Synthesis} completes it.
     *
     * @throws InputException if the type declares none
     */
    public static Design squared(Design conical, Catalog catalog) {
        Counterpart counterpart = conical.type()
                .squareCounterpart(conical.dimensions())
                .orElseThrow(() -> new InputException(
                        "The type " + conical.type().id() + " has no square counterpart.",
                        "Give a conical dual-mode horn, or design a pyramidal horn with the same beamwidth."));
        HornType type = catalog.hornType(counterpart.typeId());
        Values square = Values.of(type.parameters());
        for (Map.Entry<String, Double> dimension : counterpart.dimensions().entrySet()) {
            square = square.with((QuantityParameter) square.parameter(dimension.getKey()), dimension.getValue());
        }
        return Design.automatic(conical.name() + ", squared", type, square, catalog)
                .withMetal(conical.metal())
                .withRequirements(conical.requirements());
    }

    /**
     * Returns a design's dimensions with some knobs set. A feed whose size is turned is not its named guide, so it
     * keeps the guide's sizes and loses the name.
     */
    public static Values turned(Design design, List<Knob> knobs, List<Double> settings) {
        Values values = design.dimensions();
        List<String> feed = design.type().dimensionRoles().feed().stream()
                .map(Parameter::key)
                .toList();
        if (values.isGiven(Flare.FEED_GUIDE.key())
                && knobs.stream()
                        .anyMatch(knob -> feed.contains(
                                design.dimensions().declaredKey(knob.parameter().key())))) {
            values = design.geometry()
                    .feedMode()
                    .map(mode -> withFeedSizes(design, mode))
                    .orElse(values)
                    .without(Flare.FEED_GUIDE.key());
        }
        return Knob.set(values, knobs, settings);
    }
}
