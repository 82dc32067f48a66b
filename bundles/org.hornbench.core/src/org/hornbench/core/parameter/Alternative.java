package org.hornbench.core.parameter;

import java.util.OptionalDouble;

/**
 * Another key by which a quantity may be given, in place of its own.
 *
 * @param ratio this key's value over the quantity's, such as 2 for a diameter, by which {@link Values} converts it.
 *     Where there is none, as for a slant length, the key is a parameter of its own, which its declarer must read
 */
public record Alternative(String key, String help, OptionalDouble ratio) {
    public Alternative {
        if (ratio.isPresent() && !(ratio.getAsDouble() > 0 && Double.isFinite(ratio.getAsDouble()))) {
            throw new IllegalArgumentException("The ratio of " + key + " must be positive; got " + ratio);
        }
    }

    /** Declares a key whose value is a fixed multiple of the quantity's. */
    public static Alternative times(double ratio, String key, String help) {
        return new Alternative(key, help, OptionalDouble.of(ratio));
    }

    /** Declares a key that stands in the quantity's place, but cannot be converted without other values. */
    public static Alternative of(String key, String help) {
        return new Alternative(key, help, OptionalDouble.empty());
    }
}
