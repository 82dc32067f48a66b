package org.hornbench.reflectometer;

import java.util.Arrays;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.numerics.LinearFit;

/**
 * A probe's coupling and its detector's law: reading = coupling × |V|^law.
 *
 * @param couplingDb how much more this probe reads than the nominal one
 * @param law 2 for a square-law detector, 1 for a linear one
 */
public record Detector(double couplingDb, double law) {
    public static final Detector IDEAL = new Detector(0, 2);

    public Detector {
        if (!(law >= 0.5 && law <= 4 && Math.abs(couplingDb) < 300)) {
            throw new InputException(
                    "A detector's law of " + Text.number(law, 3) + " or coupling of " + Text.number(couplingDb, 3)
                            + " dB is not plausible.",
                    "A law lies between 0.5 and 4. In a calibration, the readings must rise with the level.");
        }
    }

    /** Returns |V|² for a reading. */
    public double power(double reading) {
        double corrected = couplingDb == 0 ? reading : reading / Physics.powerRatio(couplingDb);
        return law == 2 ? corrected : Math.pow(corrected, 2 / law);
    }

    /**
     * Calibrates a probe from its readings with a matched load.
     *
     * @param levelsDb the source's level for each reading; with only one level, the law stays as assumed
     */
    public static Detector fit(double[] levelsDb, double[] readings, double assumedLaw) {
        if (Arrays.stream(readings).anyMatch(reading -> !(reading > 0))) {
            throw new InputException("A calibration reading is not above zero.", "Correct or remove its row.");
        }
        double[] readDb = Arrays.stream(readings).map(Physics::decibels).toArray();
        if (Arrays.stream(levelsDb).distinct().count() == 1) {
            return new Detector(
                    Arrays.stream(readDb).average().orElseThrow() - levelsDb[0] * assumedLaw / 2, assumedLaw);
        }
        double[] line = LinearFit.of(
                        Arrays.stream(levelsDb)
                                .mapToObj(level -> new double[] {1, level / 2})
                                .toArray(double[][]::new),
                        readDb)
                .values();
        return new Detector(line[0], line[1]);
    }
}
