package org.hornbench.horn;

import java.util.Map;

/**
 * The start of a horn of another type, which that type's {@link DesignProcedure} completes.
 *
 * @param dimensions in SI units, by that type's keys
 */
public record Counterpart(String typeId, Map<String, Double> dimensions) {
    public Counterpart {
        dimensions = Map.copyOf(dimensions);
    }
}
