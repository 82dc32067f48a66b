package org.hornbench.study;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Quantities;
import org.hornbench.horn.Design;

/**
 * How a horn may differ from its drawing.
 *
 * @param limits the tolerance of each dimension. Errors are independent and normal, with a third of it as their σ
 * @param coldK the temperature is uniformly distributed from this to the next; the drawing holds at 20 °C
 * @param expansion of the metal, for each kelvin
 */
public record Tolerances(Map<Knob, Double> limits, double coldK, double hotK, double expansion) {
    static final double DRAWN_AT_K = 293.15;

    /** In millionths for each kelvin, near 20 °C. */
    private static final Map<String, Double> EXPANSIONS = Map.of(
            "aluminium",
            23.1,
            "aluminium-6061",
            23.6,
            "brass",
            19.0,
            "copper",
            16.5,
            "gold",
            14.2,
            "silver",
            18.9,
            "stainless-steel",
            17.3);

    public static final QuantityParameter LENGTH = QuantityParameter.of(
                    "length", Dimension.LENGTH, 0, 1, "The ± tolerance of every length and radius.")
            .withDefault(5e-5);
    public static final QuantityParameter ANGLE = QuantityParameter.of(
                    "angle", Dimension.ANGLE, 0, 1, "The ± tolerance of every angle.")
            .withDefault(Math.toRadians(0.05));
    public static final TextParameter TEMPERATURE = TextParameter.of(
                    "temperature", "The range in service, as COLD:HOT.")
            .withDefault("0 C:40 C");
    public static final QuantityParameter EXPANSION = QuantityParameter.of(
                    "expansion",
                    Dimension.NUMBER,
                    -100,
                    500,
                    "In millionths for each kelvin; the metal's unless given.")
            .optional();
    public static final List<Parameter<?>> PARAMETERS = List.of(LENGTH, ANGLE, TEMPERATURE, EXPANSION);

    public Tolerances {
        limits = Collections.unmodifiableMap(new LinkedHashMap<>(limits));
    }

    /**
     * Reads values of {@link #PARAMETERS}.
     *
     * @param own tolerances of single dimensions, such as slot_depth=0.02mm
     */
    public static Tolerances of(Design design, Values values, List<String> own) {
        Map<Knob, Double> limits = new LinkedHashMap<>();
        Knob.dimensions(design.dimensions())
                .forEach(knob -> limits.put(knob, values.get(knob.dimension() == Dimension.LENGTH ? LENGTH : ANGLE)));
        for (String text : own) {
            String[] parts = text.split("=", 2);
            for (Knob knob : Knob.named(parts[0], design.dimensions())) {
                if (parts.length < 2 || knob.isWhole()) {
                    throw new InputException(
                            Text.quote(text) + " gives no tolerance of a dimension.",
                            "Write it as in slot_depth=0.02mm.");
                }
                limits.keySet().removeIf(other -> !other.equals(knob) && other.isSameAs(knob, design.dimensions()));
                limits.put(knob, Math.abs(knob.dimension().parseDifference(parts[1])));
            }
        }
        limits.values().removeIf(limit -> limit == 0);
        DoubleSummaryStatistics range = Quantities.range(values.get(TEMPERATURE)).stream()
                .mapToDouble(Dimension.TEMPERATURE::parse)
                .summaryStatistics();
        if (range.getMin() < 0 || range.getMax() > 1000) {
            throw new InputException("The temperatures are out of range.", "Keep them between 0 K and 1000 K.");
        }
        double expansion = values.find(EXPANSION)
                .or(() -> Optional.ofNullable(EXPANSIONS.get(design.metal().name())))
                .orElseThrow(() -> new InputException(
                        "The expansion of this metal is not known.", "Give expansion, in millionths for each kelvin."));
        return new Tolerances(limits, range.getMin(), range.getMax(), 1e-6 * expansion);
    }
}
