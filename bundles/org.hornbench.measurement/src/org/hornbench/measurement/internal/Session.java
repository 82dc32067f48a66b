package org.hornbench.measurement.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hornbench.core.Text;

/**
 * Gives a script its samples. A script asks for them in an order that depends only on earlier ones, so the same script
 * rehearses, records, resumes and reduces.
 */
@FunctionalInterface
public interface Session {
    /** Returns a sample. It is taken only if it is not known, so {@code take} must set every state that it needs. */
    double[] sample(List<String> key, Function<Rig, double[]> take);

    /** Returns a key of texts and numbers. */
    static List<String> key(Object... parts) {
        return Arrays.stream(parts)
                .map(part -> part instanceof Double number
                        ? Text.number(Math.rint(1e6 * number) / 1e6, 15)
                        : part.toString())
                .toList();
    }
}
