package org.hornbench.core.parameter;

import java.util.Optional;
import org.hornbench.core.InputException;

/**
 * The declaration of one input: its key, its meaning, what values it takes, and what holds when it is left out.
 *
 * @param <T> the type of its value
 */
public sealed interface Parameter<T>
        permits QuantityParameter, CountParameter, ChoiceParameter, TableParameter, TextParameter, PatternParameter {
    /** Returns its name in files: lower case, with underscores. */
    String key();

    /** Returns a sentence for the person who fills it in. */
    String help();

    /** Returns whether a value must be given. */
    boolean required();

    /** Returns what holds when no value is given. One that is not required may still have none. */
    Optional<T> defaultValue();

    /**
     * Reads a value as a person types it.
     *
     * @throws InputException if it cannot be read
     */
    T parse(String text);

    /** Returns a value as text that {@link #parse} reads. */
    String format(T value);

    /**
     * Returns the value if it is of this parameter's type and in its range.
     *
     * @throws InputException if it is out of range
     */
    T check(Object value);
}
