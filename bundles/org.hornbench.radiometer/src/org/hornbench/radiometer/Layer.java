package org.hornbench.radiometer;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;

/**
 * A uniform sheet across the wave.
 *
 * @param permittivity ε′ − jε″ at a frequency in Hz
 */
public record Layer(String name, double thicknessM, DoubleFunction<Complex> permittivity) {
    /** Nominal permittivities and loss tangents near 3 GHz. Real oils, dusts and films vary widely. */
    private static final Map<String, List<Double>> MATERIALS = new TreeMap<>(Map.of(
            "air",
            List.of(1.0, 0.0),
            "dust",
            List.of(2.55, 0.006),
            "mylar",
            List.of(3.0, 0.006),
            "oil",
            List.of(2.2, 0.003),
            "polyethylene",
            List.of(2.26, 0.0003),
            "polystyrene",
            List.of(2.55, 0.0003),
            "ptfe",
            List.of(2.08, 0.0004)));

    private static final QuantityParameter THICKNESS =
            QuantityParameter.of("The thickness", Dimension.LENGTH, 0, 1, "");

    public Layer {
        THICKNESS.check(thicknessM);
    }

    public static Layer of(Water water, double thicknessM) {
        return new Layer("water", thicknessM, water::permittivity);
    }

    /**
     * Reads a material and a thickness, as in {@code mylar:25um}, or {@code 4.3/0.02:1.5mm} for a permittivity and a
     * loss tangent.
     *
     * @param water what the material "water" stands for
     */
    public static Layer parse(String text, Water water) {
        String[] parts = text.strip().toLowerCase(Locale.ROOT).split("\\s*:\\s*", 2);
        if (parts.length != 2) {
            throw new InputException(
                    Text.quote(text) + " is not a layer.",
                    "Write MATERIAL:THICKNESS, as in mylar:25um or 4.3/0.02:1.5mm.");
        }
        double thickness = Dimension.LENGTH.parse(parts[1]);
        if (parts[0].equals("water")) {
            return of(water, thickness);
        }
        List<Double> values = parts[0].matches("[\\d.].*")
                ? Arrays.stream((parts[0] + "/0").split("/"))
                        .map(Dimension.NUMBER::parse)
                        .toList()
                : MATERIALS.getOrDefault(parts[0].replace("teflon", "ptfe"), List.of());
        if (values.isEmpty() || values.get(0) < 1 || values.get(0) > 1e6 || values.get(1) < 0 || values.get(1) > 1e6) {
            throw new InputException(
                    "The material " + Text.quote(parts[0]) + " is not known.",
                    Text.suggest(parts[0], MATERIALS.keySet())
                            + " Or give a permittivity from 1 and a loss tangent, as in 4.3/0.02.");
        }
        var permittivity = new Complex(values.get(0), -values.get(0) * values.get(1));
        return new Layer(parts[0], thickness, frequency -> permittivity);
    }
}
