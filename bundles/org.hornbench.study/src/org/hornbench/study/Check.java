package org.hornbench.study;

import java.util.OptionalDouble;
import org.hornbench.horn.Requirement;

/**
 * One requirement held against one result. Values are in SI units.
 *
 * @param value the figure, if it could be found
 */
public record Check(Requirement requirement, OptionalDouble value, double lowest, double highest) {
    /** Returns how far inside its limits the value lies; negative for a miss. */
    public OptionalDouble margin() {
        return value.stream()
                .map(known -> Math.min(known - lowest, highest - known))
                .findFirst();
    }

    /** Returns whether the limit is met. A figure that is unknown does not meet it. */
    public boolean met() {
        return margin().orElse(-1) >= 0;
    }
}
