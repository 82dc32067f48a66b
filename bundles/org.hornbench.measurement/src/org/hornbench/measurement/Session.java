package org.hornbench.measurement;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hornbench.core.Text;

/**
 * Gives a {@link Routine} its samples: from the instruments, or from the journal where they have been taken before.
 */
@FunctionalInterface
public interface Session {
    /**
     * Returns a sample, which is in the journal by then.
     *
     * @param key a cell for each key column, with no comma or line break. The same key gives the same sample
     * @param take returns a number for each value column, NaN where there is none. It is called only for a sample that
     *     is not known, so it must set every state that it needs, and may not count on an earlier one having run
     */
    double[] sample(List<String> key, Function<Instruments, double[]> take);

    /** Returns a key of texts and numbers. A {@code Double} is rounded to six decimals, so choose its unit to suit. */
    static List<String> key(Object... parts) {
        return Arrays.stream(parts)
                .map(part -> part instanceof Double number
                        ? Text.number(Math.rint(1e6 * number) / 1e6, 15)
                        : part.toString())
                .toList();
    }
}
