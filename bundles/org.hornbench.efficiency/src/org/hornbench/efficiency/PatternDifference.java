package org.hornbench.efficiency;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Polarisation;
import org.hornbench.efficiency.internal.GreatCircle;
import org.hornbench.numerics.Curve;

/**
 * How two patterns differ in one plane, each against its own peak, where the first is above a given level.
 *
 * @param phiRad the plane in the first pattern
 * @param largestDb the second less the first, where that is largest in size
 */
public record PatternDifference(double phiRad, double aboveDb, double rmsDb, double largestDb, double atRad) {
    /**
     * Returns the plane of a second pattern that answers to one of the first: E-plane to E-plane where both have one.
     */
    public static double matchingPlane(BeamAnalysis first, BeamAnalysis second, double phiRad) {
        Set<Optional<Polarisation>> both =
                new HashSet<>(List.of(first.beam().polarisation(), second.beam().polarisation()));
        boolean crossed = both.equals(Set.of(Optional.of(Polarisation.X), Optional.of(Polarisation.Y)));
        return crossed ? Math.PI / 2 - phiRad : phiRad;
    }

    /** Compares one plane at the first pattern's angles, if both patterns have that plane and share some angles. */
    public static Optional<PatternDifference> of(
            BeamAnalysis first, BeamAnalysis second, double phiRad, double aboveDb) {
        return first.plane(phiRad)
                .flatMap(mine -> second.plane(matchingPlane(first, second, phiRad))
                        .filter(theirs -> theirs.main().values().length > 1)
                        .flatMap(theirs -> of(mine.main(), theirs.main(), phiRad, aboveDb)));
    }

    private static Optional<PatternDifference> of(Trace mine, Trace theirs, double phiRad, double aboveDb) {
        double[] span = theirs.anglesRad();
        var field = new Curve(
                span,
                Arrays.stream(theirs.values())
                        .map(db -> Physics.powerRatio(db / 2))
                        .toArray());
        double squares = 0;
        double largest = 0;
        double at = 0;
        int count = 0;
        for (int i = 0; i < mine.values().length; i++) {
            double angle = mine.anglesRad()[i];
            if (mine.values()[i] >= aboveDb && angle >= span[0] && angle <= span[span.length - 1]) {
                double difference = GreatCircle.level(Math.pow(field.applyAsDouble(angle), 2)) - mine.values()[i];
                squares += difference * difference;
                count++;
                if (Math.abs(difference) > Math.abs(largest)) {
                    largest = difference;
                    at = angle;
                }
            }
        }
        return count == 0
                ? Optional.empty()
                : Optional.of(new PatternDifference(phiRad, aboveDb, Math.sqrt(squares / count), largest, at));
    }
}
