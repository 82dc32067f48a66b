package org.hornbench.core.units;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths in free-space wavelengths: {@code 0.25 λ}, {@code 3 lambda}, {@code λ/4} or {@code 3λ/8}. */
public final class Wavelengths {
    private static final Pattern FORM =
            Pattern.compile("(?iu)(.{0,60}?) ?[*×·]? ?(?:λ|lambdas?|wavelengths?|wl)(?:_?0|₀)?"
                    + "(?: ?/ ?([1-9]\\d{0,5}(?:\\.\\d{1,9})?))?");

    private Wavelengths() {}

    /** Returns how many wavelengths a text stands for, or nothing if it is not such a length. */
    public static OptionalDouble count(String text) {
        Matcher parts = FORM.matcher(Quantities.plain(text));
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        double divisor = parts.group(2) == null ? 1 : Double.parseDouble(parts.group(2));
        return TypedNumber.read(parts.group(1).isEmpty() ? "1" : parts.group(1)).stream()
                .filter(number -> number.rest().isEmpty())
                .mapToDouble(number -> number.value() / divisor)
                .findFirst();
    }

    /** Returns a wavelength as a unit of length. */
    public static Unit unit(double wavelengthM) {
        return new Unit(List.of("λ"), BigDecimal.valueOf(wavelengthM), 0);
    }
}
