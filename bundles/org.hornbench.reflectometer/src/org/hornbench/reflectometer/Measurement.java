package org.hornbench.reflectometer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.network.Reflection;

/**
 * The reflection that one reading gives. What the reading cannot support is empty, and a warning says why. Warnings
 * name no figure of this reading, so that a long run can state each once.
 *
 * @param s11 at the load: the mean of the sound triples, or from the null's depth where a probe is in it
 * @param estimate the least-squares result beside it
 * @param foundFrequency the frequency that the probes themselves show
 */
public record Measurement(
        OptionalDouble frequencyHz,
        Optional<Complex> s11,
        Method method,
        SelfCheck check,
        Optional<Estimate> estimate,
        Optional<FoundFrequency> foundFrequency,
        List<String> warnings) {
    /** How {@link #s11} was found. */
    public enum Method {
        TRIPLES,
        PROBE_IN_NULL,
        FREQUENCY_OFFSETS,
        SLOTTED_LINE,
        /** Only the magnitude is known, and the phase is given as zero. */
        MAGNITUDE
    }

    /**
     * The result of three probes.
     *
     * @param probes counted from 1
     * @param s11 empty if two of them are half a guide wavelength apart
     * @param used whether it is sound enough to enter the mean
     */
    public record Triple(List<Integer> probes, Optional<Complex> s11, boolean used) {}

    /**
     * What the probes beyond the third say of the others.
     *
     * @param errorRadius the farthest that a used triple lies from the mean; empty if only one was used
     * @param consistent whether all the readings agree within their noise; empty if none is spare
     * @param suspects the faulty probe, counted from 1, which the result leaves out
     */
    public record SelfCheck(
            List<Triple> triples, OptionalDouble errorRadius, Optional<Boolean> consistent, List<Integer> suspects) {
        static final SelfCheck NONE = new SelfCheck(List.of(), OptionalDouble.empty(), Optional.empty(), List.of());
    }

    /**
     * A reflection with the covariance of its real and imaginary parts.
     *
     * @param lowest the lower end of the 95 % interval of its magnitude
     * @param forwardPower V², on the scale of the readings
     */
    public record Estimate(
            Complex s11,
            double varianceRe,
            double varianceIm,
            double covariance,
            double lowest,
            double highest,
            double forwardPower) {}

    /** A frequency from the standing wave, with its standard deviation. */
    public record FoundFrequency(double frequencyHz, double deviationHz, double guideWavelengthM) {}

    static Measurement plain(OptionalDouble frequencyHz, Optional<Complex> s11, Method method, List<String> warnings) {
        return new Measurement(frequencyHz, s11, method, SelfCheck.NONE, Optional.empty(), Optional.empty(), warnings);
    }

    /** Returns the frequency and S11 together, if both are known. */
    public Optional<Reflection> reflection() {
        return s11.filter(known -> frequencyHz.isPresent())
                .map(known -> new Reflection(frequencyHz.getAsDouble(), known));
    }
}
