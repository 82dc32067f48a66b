package org.hornbench.horn;

import java.util.OptionalDouble;

/**
 * The largest differences that a solver has shown from independent results, on horns like the one in hand.
 *
 * @param s11 the magnitude of the difference in complex S11
 * @param beamwidthRad in the full half-power width
 * @param directivityDb empty where it has not been compared
 * @param beamEfficiency as a fraction of all power; empty where it has not been compared
 */
public record Accuracy(double s11, double beamwidthRad, OptionalDouble directivityDb, OptionalDouble beamEfficiency) {
    public Accuracy {
        if (!(s11 >= 0 && beamwidthRad >= 0 && directivityDb.orElse(0) >= 0 && beamEfficiency.orElse(0) >= 0)) {
            throw new IllegalArgumentException("The size of an error is a number, and not negative");
        }
    }

    /** States the two errors by which solvers are ranked. */
    public static Accuracy of(double s11, double beamwidthRad) {
        return new Accuracy(s11, beamwidthRad, OptionalDouble.empty(), OptionalDouble.empty());
    }

    public Accuracy withDirectivityDb(double error) {
        return new Accuracy(s11, beamwidthRad, OptionalDouble.of(error), beamEfficiency);
    }

    public Accuracy withBeamEfficiency(double error) {
        return new Accuracy(s11, beamwidthRad, directivityDb, OptionalDouble.of(error));
    }
}
