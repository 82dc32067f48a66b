package org.hornbench.study;

import java.util.OptionalDouble;
import org.hornbench.core.InputException;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.Requirement;

/**
 * One requirement held against one result. Values are in SI units.
 *
 * @param value the figure, if it could be found
 */
public record Check(FigureOfMerit figure, OptionalDouble value, double lowest, double highest) {
    public Check(Requirement requirement, OptionalDouble value, double lowest, double highest) {
        this(requirement.figure(), value, lowest, highest);
    }

    /**
     * Returns the classic key of its figure.
     *
     * @throws InputException if the figure has none
     * @deprecated use {@link #figure()}, which serves every figure
     */
    @Deprecated
    public Requirement requirement() {
        return Requirement.of(figure)
                .orElseThrow(() -> new InputException(
                        "This program or plug-in does not know the requirement " + figure.id() + ".",
                        "Take it out of the design, or use a later version of the program."));
    }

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
