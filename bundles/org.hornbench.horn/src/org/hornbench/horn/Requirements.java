package org.hornbench.horn;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * The limits in force for a design.
 *
 * @param limits in SI units; a requirement that is absent is not checked
 */
public record Requirements(Map<Requirement, Double> limits) {
    /** The report's targets. */
    public static final Requirements DEFAULTS = new Requirements(Arrays.stream(Requirement.values())
            .filter(requirement -> requirement.parameter().defaultValue().isPresent())
            .collect(Collectors.toMap(r -> r, r -> r.parameter().defaultValue().orElseThrow())));

    public Requirements {
        limits = Map.copyOf(limits);
        limits.forEach((requirement, limit) -> requirement.parameter().check(limit));
    }

    public OptionalDouble limit(Requirement requirement) {
        return limits.containsKey(requirement) ? OptionalDouble.of(limits.get(requirement)) : OptionalDouble.empty();
    }

    public Requirements with(Requirement requirement, double limit) {
        var changed = new HashMap<>(limits);
        changed.put(requirement, limit);
        return new Requirements(changed);
    }

    public Requirements without(Requirement requirement) {
        var changed = new HashMap<>(limits);
        changed.remove(requirement);
        return new Requirements(changed);
    }
}
