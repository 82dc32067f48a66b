package org.hornbench.core.guide;

import java.util.List;
import java.util.Locale;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;

/**
 * A smooth, non-magnetic wall.
 *
 * @param conductivity in S/m; infinite for a perfect conductor
 */
public record Metal(String name, double conductivity) {
    /** What the report's horns were made of, and the default. */
    public static final Metal ALUMINIUM = new Metal("aluminium", 3.77e7);

    public static final Metal PERFECT = new Metal("perfect", Double.POSITIVE_INFINITY);

    // Direct-current values at 20 °C.
    private static final List<Metal> NAMED = List.of(
            ALUMINIUM,
            new Metal("aluminium-6061", 2.5e7),
            new Metal("brass", 1.6e7),
            new Metal("copper", 5.8e7),
            new Metal("gold", 4.1e7),
            new Metal("silver", 6.3e7),
            new Metal("stainless-steel", 1.4e6),
            PERFECT);

    public Metal {
        if (!(conductivity > 0)) {
            throw new IllegalArgumentException("A conductivity must be positive; got " + conductivity);
        }
    }

    public static List<Metal> named() {
        return NAMED;
    }

    /**
     * Reads a metal's name, or a conductivity such as {@code 25 MS/m}.
     *
     * @throws InputException if it is neither
     */
    public static Metal parse(String text) {
        String typed = text.strip();
        if (typed.matches("[-+.\\d].*")) {
            double conductivity = Dimension.CONDUCTIVITY.parse(typed);
            if (conductivity < 1e3) {
                throw new InputException(
                        Text.quote(text) + " is not the conductivity of a metal.", "Give at least 1000 S/m.");
            }
            return new Metal(Dimension.CONDUCTIVITY.format(conductivity), conductivity);
        }
        String name =
                typed.toLowerCase(Locale.ROOT).replace("aluminum", "aluminium").replace(' ', '-');
        List<String> names = NAMED.stream().map(Metal::name).toList();
        return NAMED.stream()
                .filter(metal -> metal.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The metal " + Text.quote(text) + " is not known.",
                        Text.suggest(name, names) + " A conductivity such as \"25 MS/m\" also serves."));
    }

    /** Returns R_s = √(π f μ₀/σ) in Ω. */
    public double surfaceResistance(double frequencyHz) {
        return Math.sqrt(Physics.wavenumber(frequencyHz) * Physics.FREE_SPACE_IMPEDANCE / (2 * conductivity));
    }
}
