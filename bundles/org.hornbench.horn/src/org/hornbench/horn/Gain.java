package org.hornbench.horn;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamFigure;

/**
 * The gain of a predicted horn at its peak. It starts from the directivity, which is normalised by the pattern's own
 * power, so that a solver's error in the power balance does not enter.
 *
 * @param dbi the directivity less the heat loss
 * @param realisedDbi that less the mismatch loss too
 */
public record Gain(double dbi, double realisedDbi) {
    /** Returns the gain, or nothing if the directivity or the heat loss is not known. */
    public static Optional<Gain> of(Solution solution, Optional<Beam> beam) {
        OptionalDouble directivity =
                beam.map(known -> known.get(BeamFigure.DIRECTIVITY)).orElse(OptionalDouble.empty());
        OptionalDouble heat = directivity.isPresent() ? solution.ohmicLossDb() : OptionalDouble.empty();
        OptionalDouble mismatch = solution.reflection().mismatchLossDb();
        if (heat.isEmpty() || mismatch.isEmpty()) {
            return Optional.empty();
        }
        double dbi = directivity.getAsDouble() - heat.getAsDouble();
        return Optional.of(new Gain(dbi, dbi - mismatch.getAsDouble()));
    }
}
