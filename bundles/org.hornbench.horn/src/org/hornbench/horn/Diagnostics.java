package org.hornbench.horn;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * A solver's account of one solution. Texts name no frequency, so that a sweep can state each once.
 *
 * @param discretisation the sizes that were used, such as mode counts, by their JSON keys
 * @param convergence the change from a coarser solution, if one was computed
 * @param powerBalance the power that leaves over the power that arrives, with perfect walls; 1 if all is well. Empty
 * where a method has no such check
 * @param backHemisphere the model that gave the pattern past 90°
 */
public record Diagnostics(
        Map<String, Integer> discretisation,
        Optional<Convergence> convergence,
        OptionalDouble powerBalance,
        String backHemisphere,
        List<String> assumptions,
        List<String> warnings) {
    public Diagnostics {
        discretisation = Collections.unmodifiableMap(new TreeMap<>(discretisation));
        assumptions = List.copyOf(assumptions);
        warnings = List.copyOf(warnings);
    }

    /**
     * How much the last refinement changed.
     *
     * @param s11Change the magnitude of the change in complex S11
     * @param fieldChange the change in the radiating field, as a share of it
     */
    public record Convergence(double s11Change, double fieldChange, boolean converged) {}
}
