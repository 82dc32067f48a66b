package org.hornbench.reflectometer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.InputException;
import org.hornbench.core.guide.Guide;

/**
 * A reflectometer, and how its readings are to be taken.
 *
 * @param distancesM of the probes from the load
 * @param noiseDb the standard deviation of one reading
 * @param hintHz about what the frequency is, for readings that do not state it
 * @param nullProbe the probe that was tuned into the null, from 1; 0 for none; when empty, the readings decide
 */
public record Bench(
        Guide guide, List<Double> distancesM, double noiseDb, OptionalDouble hintHz, OptionalInt nullProbe) {
    public static final double DEFAULT_NOISE_DB = 0.05;

    /** The number of triples grows as the cube of this. */
    public static final int MOST_PROBES = 16;

    public Bench {
        distancesM = List.copyOf(distancesM);
        if (distancesM.size() > MOST_PROBES || nullProbe.orElse(0) > distancesM.size() || nullProbe.orElse(0) < 0) {
            throw new InputException(
                    "There may be up to " + MOST_PROBES + " probes, and the one in the null must be among them.",
                    "Count them from 1.");
        } else if (!(noiseDb > 0)) {
            throw new InputException(
                    "The noise must be above zero.", "Give the scatter of one reading, such as 0.05 dB.");
        }
    }

    public static Bench of(Guide guide, List<Double> distancesM) {
        return new Bench(guide, distancesM, DEFAULT_NOISE_DB, OptionalDouble.empty(), OptionalInt.empty());
    }

    public Bench withNoiseDb(double value) {
        return new Bench(guide, distancesM, value, hintHz, nullProbe);
    }

    public Bench withHintHz(double value) {
        return new Bench(guide, distancesM, noiseDb, OptionalDouble.of(value), nullProbe);
    }

    public Bench withNullProbe(int value) {
        return new Bench(guide, distancesM, noiseDb, hintHz, OptionalInt.of(value));
    }

    /**
     * Reduces one reading.
     *
     * @throws InputException if the reading itself is unusable, such as one below cut-off
     */
    public Measurement measure(Reading reading) {
        return switch (reading) {
            case Reading.Probes probes -> new ProbeReduction(this, probes).result();
            case Reading.SlottedLine line -> slottedLine(line);
            case Reading.Magnitude given ->
                Measurement.plain(
                        given.frequencyHz(),
                        Optional.of(new Complex(given.magnitude(), 0)),
                        Measurement.Method.MAGNITUDE,
                        List.of());
        };
    }

    // At a minimum the two waves are opposed, so the load's phase is π + 2βd.
    private Measurement slottedLine(Reading.SlottedLine line) {
        if (line.guideWavelengthM().isEmpty() && line.frequencyHz().isEmpty()
                || line.guideWavelengthM().orElse(1) <= 0) {
            throw new InputException("There is neither a frequency nor a wavelength.", "Give one.");
        }
        double beta = line.guideWavelengthM().isPresent()
                ? 2 * Math.PI / line.guideWavelengthM().getAsDouble()
                : guide.phaseConstant(line.frequencyHz().getAsDouble());
        double vswr = line.vswr()
                .orElseGet(() -> Math.hypot(1, 1 / Math.sin(beta * line.widthM().orElseThrow() / 2)));
        if (!(vswr >= 1 && Double.isFinite(vswr))
                || line.vswr().isEmpty() && beta * line.widthM().orElseThrow() > Math.PI) {
            throw new InputException(
                    "The VSWR is below 1, or the minimum's width is not between zero and half a wavelength.",
                    "Correct it.");
        }
        double frequency = line.frequencyHz().orElse(guide.frequencyHz(beta));
        Complex s11 = ComplexUtils.polar2Complex((vswr - 1) / (vswr + 1), Math.PI + 2 * beta * line.minimumM());
        return Measurement.plain(
                OptionalDouble.of(frequency),
                Optional.of(s11),
                Measurement.Method.SLOTTED_LINE,
                guide.overmoded(frequency));
    }
}
