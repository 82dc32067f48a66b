package org.hornbench.core.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;

/**
 * The number with which a typed quantity starts. A point is always a decimal mark, unless it groups thousands before a
 * decimal comma.
 *
 * @param rest what follows it, which should be its unit
 */
record TypedNumber(double value, String rest) {
    /** No quantity needs more, and the patterns here recurse on a long run of groups. */
    private static final int LONGEST = 200;

    private static final Pattern FRACTION =
            Pattern.compile("([+-]?) ?(?:(\\d{1,9})(?: *- *| +))?(\\d{1,9}) ?/ ?(\\d{1,9})(?![\\d.,/]) *(.*)");

    private static final Pattern DECIMAL = Pattern.compile("([+-]?) ?([.,]?\\d(?:[\\d.,]|[ '](?=\\d{3}(?!\\d)))*)"
            + "(?:[eE]([+-]?\\d+)| ?[x×*·] ?10\\^([+-]?\\d+))? *(.*)");

    /**
     * Reads text that {@link Quantities#plain} has made plain. It is empty if the text starts with no finite number.
     *
     * @throws InputException if the number can be read in two ways
     */
    static Optional<TypedNumber> read(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher fraction = FRACTION.matcher(text);
        Matcher decimal = DECIMAL.matcher(text);
        Optional<TypedNumber> number = Optional.empty();
        if (fraction.matches()) {
            number = fraction(fraction);
        } else if (decimal.matches()) {
            number = Optional.of(decimal(decimal));
        }
        return number.filter(found -> Double.isFinite(found.value));
    }

    private static Optional<TypedNumber> fraction(Matcher parts) {
        String above = parts.group(3);
        long numerator = Long.parseLong(above);
        long denominator = Long.parseLong(parts.group(4));
        boolean mixed = parts.group(2) != null;
        if (denominator == 0 || mixed && numerator >= denominator) {
            return Optional.empty();
        }
        // 13/4 is what is left of 1 3/4 when its space is lost.
        if (numerator > denominator
                && above.matches("\\d[1-9]\\d?")
                && Long.parseLong(above.substring(1)) < denominator) {
            throw either(
                    parts.group(),
                    "has a fraction",
                    parts.group(1) + above.charAt(0) + " " + above.substring(1) + "/" + denominator,
                    parts.group(1) + Text.number((double) numerator / denominator, 15),
                    parts.group(5));
        }
        double size = BigDecimal.valueOf(numerator + (mixed ? denominator * Long.parseLong(parts.group(2)) : 0))
                .divide(BigDecimal.valueOf(denominator), MathContext.DECIMAL128)
                .doubleValue();
        return Optional.of(new TypedNumber(parts.group(1).equals("-") ? -size : size, parts.group(5)));
    }

    private static TypedNumber decimal(Matcher parts) {
        String sign = parts.group(1);
        String digits = parts.group(2);
        String exponent =
                parts.group(3) != null ? "e" + parts.group(3) : parts.group(4) != null ? "e" + parts.group(4) : "";
        if (digits.matches("[1-9]\\d{0,2},\\d{3}") && exponent.isEmpty()) {
            throw either(
                    parts.group(),
                    "has a comma",
                    sign + digits.replace(",", ""),
                    sign
                            + new BigDecimal(digits.replace(',', '.'))
                                    .stripTrailingZeros()
                                    .toPlainString(),
                    parts.group(5));
        }
        String plain;
        if (digits.matches("\\d*\\.?\\d*|\\d*,\\d+")) {
            plain = digits.replace(',', '.');
        } else if (digits.matches("[1-9]\\d{0,2}([, '])\\d{3}(\\1\\d{3})*(\\.\\d+)?")) {
            plain = digits.replaceAll("[, ']", "");
        } else if (digits.matches("[1-9]\\d{0,2}([. '])\\d{3}(\\1\\d{3})*(,\\d+)?")) {
            plain = digits.replaceAll("[. ']", "").replace(',', '.');
        } else {
            throw new InputException(
                    Text.quote(parts.group()) + " is not one number.",
                    "Write a decimal point, and no separator between thousands.");
        }
        return new TypedNumber(Double.parseDouble(sign + plain + exponent), parts.group(5));
    }

    private static InputException either(String text, String fault, String one, String other, String unit) {
        return new InputException(
                Text.quote(text) + " " + fault + " that can be read in two ways.",
                "Write " + Text.quote(one + " " + unit) + " or " + Text.quote(other + " " + unit)
                        + ", whichever you mean.");
    }
}
