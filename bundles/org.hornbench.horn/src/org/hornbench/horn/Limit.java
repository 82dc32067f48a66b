package org.hornbench.horn;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.QuantityParameter;

/**
 * What a design asks of one figure, in SI units.
 *
 * @param value the bound or the target. Without it the figure is reported, and not judged
 * @param tolerance how closely a target must be met, without which it is not judged either
 */
public record Limit(FigureOfMerit figure, OptionalDouble value, OptionalDouble tolerance) {
    private static final String TOLERANCE_ENDING = "_tolerance";

    /** Keys that results use beside those of figures. */
    private static final Set<String> TAKEN = Set.of("all", "name", "weight", "frequency_hz", "requirements_met");

    /** Refuses, with an {@link InputException}, a value out of range or a figure that is badly declared. */
    public Limit {
        requireSound(figure);
        value.ifPresent(valueParameter(figure)::check);
        tolerance.ifPresent(toleranceParameter(figure)::check);
    }

    private static void requireSound(FigureOfMerit figure) {
        String id = figure.id();
        String fault;
        if (!id.matches("[a-z][a-z0-9_-]*") || id.endsWith(TOLERANCE_ENDING)) {
            fault = "Its id must be in lower case, with no spaces, and not end in " + TOLERANCE_ENDING + ".";
        } else if (id.equals("all") || id.equals("defaults") || TAKEN.contains(figure.resultKey())) {
            fault = "Results use that name for something else.";
        } else if (!(figure.scale() > 0 && Double.isFinite(figure.scale()))) {
            fault = "Its scale must be above zero.";
        } else {
            return;
        }
        throw new InputException("The figure " + Text.quote(id) + " cannot be used. " + fault, "Tell its authors.");
    }

    /** Returns the key of a target's tolerance. */
    static String toleranceKey(FigureOfMerit figure) {
        return figure.id() + TOLERANCE_ENDING;
    }

    static QuantityParameter valueParameter(FigureOfMerit figure) {
        return QuantityParameter.of(
                        figure.id(), figure.dimension(), figure.lowestLimit(), figure.highestLimit(), figure.help())
                .optional();
    }

    /** Unless it is given, a tolerance is twice the change that matters. */
    static QuantityParameter toleranceParameter(FigureOfMerit figure) {
        return new QuantityParameter(
                toleranceKey(figure),
                "How far the figure may lie from the wanted value.",
                figure.dimension(),
                0,
                figure.highestLimit() - figure.lowestLimit(),
                false,
                Optional.of(2 * figure.scale()));
    }

    /** Returns whether a result can miss it. */
    public boolean isJudged() {
        return value.isPresent() && (figure.goal() != FigureOfMerit.Goal.TARGET || tolerance.isPresent());
    }

    /** Returns the lowest value that meets it, which may be minus infinity. */
    public double lowest() {
        return !isJudged() || figure.goal() == FigureOfMerit.Goal.LOW
                ? Double.NEGATIVE_INFINITY
                : value.getAsDouble() - slack();
    }

    /** Returns the highest value that meets it, which may be infinity. */
    public double highest() {
        return !isJudged() || figure.goal() == FigureOfMerit.Goal.HIGH
                ? Double.POSITIVE_INFINITY
                : value.getAsDouble() + slack();
    }

    private double slack() {
        return figure.goal() == FigureOfMerit.Goal.TARGET ? tolerance.getAsDouble() : 0;
    }
}
