package org.hornbench.ui.kit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Wavelengths;

/** The number and the unit in a field's text. */
public final class FieldText {
    private static final Pattern BARE = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
    private static final Pattern QUANTITY = Pattern.compile("([+-]?\\d{1,15}(?:[.,]\\d{1,15})?)( ?[^\\d,;:/]*)");
    private static final Pattern UNIT = Pattern.compile("[\\d.] ?+(?![eE][+-]?\\d)([^\\d\\s.,;:/+-][^\\d,;:–-]*)");
    private static final int STEPPED_DIGITS = 3;

    private FieldText() {}

    /** Returns the one unit in a text, if the parameter can be given in it. */
    public static Optional<String> unit(Parameter<?> parameter, String text) {
        List<String> found = UNIT.matcher(text)
                .results()
                .map(each -> each.group(1).strip())
                .distinct()
                .toList();
        if (found.size() != 1) {
            return Optional.empty();
        }
        String unit = found.getFirst();
        // A text may stand for a list of quantities, as a band does.
        List<Dimension> possible = switch (parameter) {
            case QuantityParameter quantity -> List.of(quantity.dimension());
            case TextParameter line
            when !line.key().equals("name") -> List.of(Dimension.FREQUENCY, Dimension.LENGTH, Dimension.ANGLE);
            default -> List.of();
        };
        boolean known = possible.stream()
                .anyMatch(dimension -> dimension.unit(unit).isPresent()
                        || dimension == Dimension.LEVEL && unit.equalsIgnoreCase("dBi")
                        || dimension == Dimension.LENGTH && isWavelength(unit));
        return known ? Optional.of(unit) : Optional.empty();
    }

    private static boolean isWavelength(String unit) {
        return Wavelengths.count("1 " + unit).isPresent();
    }

    /** Returns a bare number with a unit after it, and any other text as it is. */
    public static String completed(String typed, String unit) {
        return !unit.isEmpty() && BARE.matcher(typed.strip()).matches() ? typed.strip() + " " + unit : typed;
    }

    /**
     * Returns a quantity a step up or down, in its own unit. A step is one in the last digit that is written, or in
     * the third if there are more.
     *
     * @param steps such as 1, -10 or 0.1
     */
    public static Optional<String> stepped(String text, BigDecimal steps) {
        Matcher parts = QUANTITY.matcher(text.strip());
        if (!parts.matches() || parts.group(1).matches("[+-]?[1-9]\\d{0,2},\\d{3}")) { // 1,250 has two readings
            return Optional.empty();
        }
        var number = new BigDecimal(parts.group(1).replace(',', '.'));
        int places = number.scale() - Math.max(0, number.precision() - STEPPED_DIGITS);
        return Optional.of(number.add(steps.scaleByPowerOfTen(-places)).toPlainString() + parts.group(2));
    }

    /** Returns whether what is being typed means what is stored, and so is to be left alone. */
    static boolean same(String typed, String stored) {
        return bare(typed).equals(bare(stored));
    }

    private static String bare(String text) {
        return text.replaceAll("\\s", "")
                .replaceFirst("^(-?\\d+\\.\\d*?)0*$", "$1")
                .replaceFirst("\\.$", "");
    }
}
