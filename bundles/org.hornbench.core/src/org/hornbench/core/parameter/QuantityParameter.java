package org.hornbench.core.parameter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.units.Dimension;

/**
 * A real value with a unit. The range includes its ends, and all values are in SI units.
 *
 * @param alternatives other keys for it. Without being declared, a length whose key has the word {@code radius} may be
 *     given by its {@code diameter} and the reverse, and a {@code half_angle} by its {@code full_angle}
 */
public record QuantityParameter(
        String key,
        String help,
        Dimension dimension,
        double min,
        double max,
        boolean required,
        Optional<Double> defaultValue,
        List<Alternative> alternatives)
        implements Parameter<Double> {
    public QuantityParameter {
        alternatives = List.copyOf(alternatives);
    }

    public QuantityParameter(
            String key,
            String help,
            Dimension dimension,
            double min,
            double max,
            boolean required,
            Optional<Double> defaultValue) {
        this(key, help, dimension, min, max, required, defaultValue, List.of());
    }

    /** Declares a required quantity. */
    public static QuantityParameter of(String key, Dimension dimension, double min, double max, String help) {
        return new QuantityParameter(key, help, dimension, min, max, true, Optional.empty());
    }

    public QuantityParameter withDefault(double value) {
        return new QuantityParameter(key, help, dimension, min, max, false, Optional.of(check(value)), alternatives);
    }

    /** Returns this parameter as one that may be left without a value. */
    public QuantityParameter optional() {
        return new QuantityParameter(key, help, dimension, min, max, false, Optional.empty(), alternatives);
    }

    /** Returns this parameter as one that another key may give. Only one of its keys has a value at a time. */
    public QuantityParameter or(Alternative other) {
        return new QuantityParameter(
                key,
                help,
                dimension,
                min,
                max,
                required,
                defaultValue,
                Stream.concat(alternatives.stream(), Stream.of(other)).toList());
    }

    /** Returns the declaration of an alternative's own key. */
    public QuantityParameter as(Alternative other) {
        double ratio = other.ratio().orElse(1);
        return new QuantityParameter(
                other.key(),
                other.help(),
                dimension,
                ratio * min,
                ratio * max,
                false,
                defaultValue.filter(value -> other.ratio().isPresent()).map(value -> ratio * value));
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
