package org.hornbench.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Quantities;
import org.hornbench.horn.Design;
import org.hornbench.horn.DimensionRoles;

/** A number of a design, with the bounds between which a study moves it. */
public record Variable(Knob knob, double min, double max) {
    private static final double USUAL_SHARE = 0.15;

    /**
     * Reads texts such as flare_length=300mm:500mm, or radii=20% about the present value. A key alone has 15 %, and no
     * text at all stands for every dimension of the flare.
     */
    public static List<Variable> of(List<String> texts, Design design) {
        return parse(texts, design.dimensions(), design.type().dimensionRoles());
    }

    /** Reads the same where the type is not at hand, so that only its keys can say which dimensions are fixed. */
    public static List<Variable> parse(List<String> texts, Values values) {
        return parse(texts, values, DimensionRoles.byConvention(values.parameters()));
    }

    private static List<Variable> parse(List<String> texts, Values values, DimensionRoles roles) {
        Map<Knob, Variable> variables = new LinkedHashMap<>();
        if (texts.isEmpty()) {
            Knob.dimensions(values).stream()
                    .filter(knob -> !roles.isFixed(knob.parameter().key()))
                    .map(knob -> knob.parameter() instanceof QuantityParameter size
                            ? new Knob(values.asTyped(size), 0, 1, 0)
                            : knob)
                    .forEach(knob -> variables.put(knob, about(knob, values, USUAL_SHARE)));
        }
        for (String text : texts) {
            String[] parts = text.split("=", 2);
            for (Knob knob : Knob.named(parts[0], values)) {
                variables.keySet().removeIf(other -> !other.equals(knob) && other.isSameAs(knob, values));
                variables.put(
                        knob, parts.length == 1 ? about(knob, values, USUAL_SHARE) : bounded(knob, values, parts[1]));
            }
        }
        variables.values().stream()
                .filter(each -> !(each.min < each.max))
                .findFirst()
                .ifPresent(each -> {
                    throw new InputException(
                            each.knob.name() + " has no room to vary.", "Give bounds that rise, as in KEY=10mm:20mm.");
                });
        return List.copyOf(variables.values());
    }

    private static Variable bounded(Knob knob, Values values, String text) {
        List<String> ends = Quantities.range(text);
        if (ends.size() != 2 && !Quantities.plain(text).endsWith("%")) {
            throw new InputException(
                    Text.quote(text) + " gives no bounds.", "Write KEY=MIN:MAX, or KEY=10% about the present value.");
        }
        return ends.size() == 2
                ? new Variable(knob, knob.parse(ends.get(0), values), knob.parse(ends.get(1), values))
                : about(knob, values, Dimension.FRACTION.parseDifference(text));
    }

    private static Variable about(Knob knob, Values values, double share) {
        double now = knob.get(values);
        double room = knob.parameter() instanceof ChoiceParameter choice
                ? choice.choices().size()
                : Math.max(knob.isWhole() ? 2 : 0, share * Math.abs(now));
        return new Variable(knob, knob.clamp(now - room), knob.clamp(now + room));
    }

    /** Returns how far between the bounds a design's value lies, from 0 to 1. */
    double share(Values values) {
        return Math.clamp((knob.get(values) - min) / (max - min), 0, 1);
    }

    /** Returns the value at a share of the way between the bounds, to six figures. */
    double at(double share) {
        return Math.clamp(knob.parse(knob.format(min + share * (max - min), 6)), min, max);
    }
}
