package org.hornbench.core.guide;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Quantities;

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

    /** Symbols, trade names, and names in other languages. Each is in lower case, with hyphens for spaces. */
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "aluminium", "al|alu|aluminio|alumínio|alluminio|алюминий|アルミ|アルミニウム|铝|鋁|알루미늄",
            "aluminium-6061", "((al|alu|aluminium|aa)-?)?6061(-?t6(51)?)?(-(al|aluminium))?",
            "brass", "messing|laiton|latón|latão|ottone|латунь|真鍮|黄銅|黄铜|黃銅|황동",
            "copper", "cu|ofhc(-(copper|cu))?|kupfer|cuivre|cobre|rame|медь|銅|铜|紫铜|구리",
            "gold", "au|or|oro|ouro|золото|金",
            "silver", "ag|silber|argent|plata|prata|argento|серебро|銀|银",
            "stainless-steel", "stainless|ss|inox|edelstahl|ステンレス|不锈钢",
            "perfect", "pec|perfect-conductor|ideal|lossless");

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
        String typed = Quantities.plain(text);
        String name =
                typed.toLowerCase(Locale.ROOT).replace("aluminum", "aluminium").replaceAll("[ _]", "-");
        for (Metal metal : NAMED) {
            if (name.equals(metal.name) || name.matches(OTHER_NAMES.getOrDefault(metal.name, metal.name))) {
                return metal;
            }
        }
        if (typed.matches("[-+.\\d].*")) {
            double conductivity = Dimension.CONDUCTIVITY.parse(typed);
            if (conductivity < 1e3) {
                throw new InputException(
                        Text.quote(text) + " is not the conductivity of a metal.", "Give at least 1000 S/m.");
            }
            return new Metal(Dimension.CONDUCTIVITY.format(conductivity), conductivity);
        }
        // The nearest name may be another metal or alloy, so none is put forward.
        throw new InputException(
                "The metal " + Text.quote(text) + " is not known.",
                "Give its conductivity in MS/m, or use one of: "
                        + NAMED.stream().map(Metal::name).collect(Collectors.joining(", ")) + ".");
    }

    /** Returns R_s = √(π f μ₀/σ) in Ω. */
    public double surfaceResistance(double frequencyHz) {
        return Math.sqrt(Physics.wavenumber(frequencyHz) * Physics.FREE_SPACE_IMPEDANCE / (2 * conductivity));
    }
}
