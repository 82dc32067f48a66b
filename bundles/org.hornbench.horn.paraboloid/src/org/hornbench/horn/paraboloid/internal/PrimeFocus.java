package org.hornbench.horn.paraboloid.internal;

import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.PatternParameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.osgi.service.component.annotations.Component;

/** The report's yardstick: a paraboloid with its feed at the focus. */
@Component
public final class PrimeFocus implements HornType {
    static final PatternParameter FEED_PATTERN = new PatternParameter(
            "feed_pattern",
            "A pattern file for the feed, with its beam along +z and its phase about the focus. It replaces feed.");
    static final ChoiceParameter FEED = new ChoiceParameter(
            "feed",
            "A half-wave dipole, alone or λ/4 before a plate, or a field of cos^q θ.",
            List.of("dipole", "dipole-plate", "cosine"));
    static final QuantityParameter EXPONENT = QuantityParameter.of(
                    "feed_exponent", Dimension.NUMBER, 0, 200, "The q of a cosine feed.")
            .withDefault(1);
    private static final QuantityParameter DIAMETER = Flare.size("diameter", "Of the dish.");
    private static final QuantityParameter FOCAL_LENGTH = Flare.size("focal_length", "From the vertex to the feed.");
    private static final QuantityParameter BLOCKAGE =
            Flare.span("blockage_diameter", "Of the disc that the feed shadows.");

    @Override
    public String id() {
        return "paraboloid";
    }

    @Override
    public String label() {
        return "Prime-focus paraboloid";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DIAMETER, FOCAL_LENGTH, BLOCKAGE, FEED, EXPONENT, FEED_PATTERN);
    }

    @Override
    public String defaultSolver() {
        return PhysicalOptics.ID;
    }

    @Override
    public Geometry build(Values values) {
        Flare.requireLarger(values, DIAMETER, BLOCKAGE);
        if (values.get(FOCAL_LENGTH) < 0.15 * values.get(DIAMETER)) {
            throw new InputException(
                            "With f/D under 0.15, rays cross the dish again, which is not modelled.",
                            "Lengthen focal_length.")
                    .about(FOCAL_LENGTH.key());
        }
        return new Dish(values.get(DIAMETER) / 2, values.get(FOCAL_LENGTH), values.get(BLOCKAGE) / 2, values);
    }
}
