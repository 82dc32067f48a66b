package org.hornbench.formats;

import java.util.List;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.pattern.Pattern;

/** What a file holds, in its own order. */
public record Dataset(List<Pattern> patterns, List<ReflectionSweep> sweeps) {
    public Dataset {
        patterns = List.copyOf(patterns);
        sweeps = List.copyOf(sweeps);
    }

    public static Dataset ofPatterns(List<Pattern> patterns) {
        return new Dataset(patterns, List.of());
    }

    public static Dataset ofSweep(ReflectionSweep sweep) {
        return new Dataset(List.of(), List.of(sweep));
    }
}
