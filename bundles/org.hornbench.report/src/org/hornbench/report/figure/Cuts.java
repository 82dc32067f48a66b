package org.hornbench.report.figure;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a figure of a pattern knows beyond what it draws, so that a reader can ask for another view of it.
 *
 * @param further the cuts that are drawn only on request, in dB against the peak
 * @param directivityDbi the directivity at 0 dB of each series for which it is known
 * @param cartesian the figure that a polar one was made from
 */
public record Cuts(List<Series> further, Map<Series, Double> directivityDbi, Optional<Figure> cartesian) {
    /** For a figure that is no pattern, or that draws all that it knows. */
    public static final Cuts NONE = new Cuts(List.of(), Map.of(), Optional.empty());

    /** Ends the name of a cut's cross-polar series. */
    public static final String CROSS_POLAR = ", cross-polar";

    public Cuts {
        further = List.copyOf(further);
        directivityDbi = Map.copyOf(directivityDbi);
    }
}
