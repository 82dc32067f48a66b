package org.hornbench.efficiency.internal.steps;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.processing.Operation;
import org.osgi.service.component.annotations.Component;

/** Puts a cross-polar recording beside its co-polar one, at its true level. */
@Component(service = Operation.class)
public final class AttachCross implements Operation {
    private static final QuantityParameter ATTENUATION = QuantityParameter.of(
                    "attenuation",
                    Dimension.LEVEL,
                    -200,
                    200,
                    "The cross-polar pass's attenuation less the co-polar pass's; after merge, less the"
                            + " stronger pass's.")
            .withDefault(0);

    @Override
    public String id() {
        return "cross";
    }

    @Override
    public String label() {
        return "Attach a cross-polar pass";
    }

    @Override
    public int order() {
        return 30;
    }

    @Override
    public String help() {
        return "Take the second pattern as the cross-polar part of the first, at its true level.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ATTENUATION, Blocks.EVERY);
    }

    @Override
    public List<Pattern> apply(List<Pattern> patterns, Values values) {
        return Blocks.joinPairs(patterns, values, (co, cross) -> attach(co, cross, values.get(ATTENUATION)));
    }

    private static Pattern attach(Pattern co, Pattern cross, double attenuationDb) {
        for (Pattern pattern : List.of(co, cross)) {
            if (!EnumSet.of(Components.TOTAL, Components.CO_ONLY)
                    .contains(pattern.info().components())) {
                throw new InputException(
                        "One of the patterns has two components already.", "Give two patterns of one level each.");
            } else if (pattern.info().notes().contains(Normalise.NOTE)) {
                throw new InputException(
                        "The patterns were normalised one by one, which loses their ratio.",
                        "Put normalise after cross.");
            }
        }
        List<Circle> circles = Circle.of(co).stream()
                .map(circle -> {
                    Circle other = circle.in(cross);
                    double slack = 2 * (circle.angle()[circle.length() - 1] - circle.angle()[0]) / circle.length();
                    if (!Arrays.stream(circle.angle())
                            .allMatch(at -> other.covers(at - Math.signum(at) * slack) || other.covers(at + slack))) {
                        throw new InputException(
                                "The cross-polar cut covers less than the co-polar one.",
                                "Record both over the same angles.");
                    }
                    double[] level = other.at(circle.angle()).size()[0];
                    return circle.withSizes(
                            (c, i) -> c == 0 ? circle.size()[0][i] : level[i] * Physics.powerRatio(attenuationDb / 2));
                })
                .toList();
        return Circle.join(
                circles,
                co.info()
                        .withComponents(Components.CO_CROSS, Phase.NONE)
                        .withNote(Text.format("The cross-polar cut was added, shifted by %+.2f dB.", attenuationDb)));
    }
}
