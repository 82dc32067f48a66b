package org.hornbench.core.parameter;

import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.units.Dimension;

/** A real value with a unit. The range includes its ends, and all values are in SI units. */
public record QuantityParameter(
        String key,
        String help,
        Dimension dimension,
        double min,
        double max,
        boolean required,
        Optional<Double> defaultValue)
        implements Parameter<Double> {

    /** Declares a required quantity. */
    public static QuantityParameter of(String key, Dimension dimension, double min, double max, String help) {
        return new QuantityParameter(key, help, dimension, min, max, true, Optional.empty());
    }

    public QuantityParameter withDefault(double value) {
        return new QuantityParameter(key, help, dimension, min, max, false, Optional.of(check(value)));
    }

    /** Returns this parameter as one that may be left without a value. */
    public QuantityParameter optional() {
        return new QuantityParameter(key, help, dimension, min, max, false, Optional.empty());
    }

    @Override
    public Double parse(String text) {
        return dimension.parse(text);
    }

    @Override
    public String format(Double value) {
        return dimension.format(value);
    }

    @Override
    public Double check(Object value) {
        double number = ((Number) value).doubleValue();
        double slack = 1e-12 * Math.abs(number); // a limit typed in another unit is still within the range
        if (!(Double.isFinite(number) && number >= min - slack && number <= max + slack)) {
            String fault = number < 0 && min >= 0 ? "negative" : "out of range";
            throw new InputException(
                    key + " is " + fault + ": " + format(number) + ".",
                    "Give a value from " + format(min) + " to " + format(max) + ".");
        }
        return number;
    }
}
