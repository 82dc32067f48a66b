package org.hornbench.core.units;

import java.math.BigDecimal;
import java.util.List;

/**
 * A unit of measure.
 *
 * @param names the symbol first, then other spellings
 * @param factor its size in SI units, decimal so that 1.75 in and 44.45 mm become the same double
 * @param zero its zero in SI units, which only degrees Celsius and Fahrenheit have elsewhere than at 0
 */
public record Unit(List<String> names, BigDecimal factor, double zero) {
    public Unit {
        names = List.copyOf(names);
    }

    static Unit of(String factor, String... names) {
        return new Unit(List.of(names), new BigDecimal(factor), 0);
    }

    public String symbol() {
        return names.getFirst();
    }

    /** Converts a finite value in this unit to SI. */
    public double toSi(double value) {
        return BigDecimal.valueOf(value).multiply(factor).doubleValue() + zero;
    }

    public double fromSi(double value) {
        return (value - zero) / factor.doubleValue();
    }
}
