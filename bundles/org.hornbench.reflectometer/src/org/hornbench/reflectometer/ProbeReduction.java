package org.hornbench.reflectometer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.guide.Guide;
import org.hornbench.reflectometer.internal.NullDepth;
import org.hornbench.reflectometer.internal.ProbeSet;
import org.hornbench.reflectometer.internal.StandingWave;
import org.hornbench.reflectometer.internal.Triples;
import org.hornbench.reflectometer.internal.Wavelength;

/** The reduction of one set of probe readings: the frequency, the faulty probe, the triples and the null. */
final class ProbeReduction {
    /** A probe this far below the strongest may have been tuned into the null. */
    private static final double NULL_DEPTH = 1e-3;

    private final Bench bench;
    private final Reading.Probes reading;
    private final List<String> warnings = new ArrayList<>();
    private ProbeSet probes;
    private Optional<Boolean> consistent = Optional.empty();
    private List<Integer> suspects = List.of();

    ProbeReduction(Bench bench, Reading.Probes reading) {
        this.bench = bench;
        this.reading = reading;
        double[] powers = reading.powers();
        if (powers.length != bench.distancesM().size() || powers.length < 3) {
            throw new InputException(
                    "There are " + powers.length + " readings for "
                            + bench.distancesM().size() + " distances.",
                    "Give three or more probes, and a distance for each.");
        } else if (!Arrays.stream(powers).allMatch(power -> power >= 0 && power < 1e100)
                || Arrays.stream(powers).sum() < 1e-100) {
            throw new InputException(
                    "A power is negative or too large, or all are zero.",
                    "If the readings are in dB, head their columns p1_db and so on.");
        }
        probes = ProbeSet.of(bench.distancesM(), powers, bench.noiseDb());
    }

    Measurement result() {
        Guide guide = bench.guide();
        boolean known = reading.frequencyHz().isPresent();
        OptionalDouble hint = (known ? reading.frequencyHz() : bench.hintHz())
                .stream().map(guide::phaseConstant).findFirst();
        Optional<Wavelength> found =
                !known || probes.isFourEvenlySpaced() ? Wavelength.find(probes, hint, warnings) : Optional.empty();
        if (!known && found.isEmpty()) {
            warnings.add("Without the frequency there is no reflection. Measure the frequency, and give it with"
                    + " the readings.");
            return Measurement.plain(OptionalDouble.empty(), Optional.empty(), Measurement.Method.TRIPLES, warnings);
        }
        double beta = known ? hint.getAsDouble() : found.get().beta();
        var frequency = OptionalDouble.of(reading.frequencyHz().orElse(guide.frequencyHz(beta)));
        warnings.addAll(guide.overmoded(frequency.getAsDouble()));
        probes.halfWavePairs(beta)
                .forEach(pair -> warnings.add(
                        "Probes " + pair + " are a multiple of λg/2 apart, so they read the same point of the wave."));
        if (probes.fit(beta).isEmpty()) {
            warnings.add("The probes see fewer than three different points of the wave, which gives no reflection."
                    + " Change their spacing.");
            return Measurement.plain(frequency, Optional.empty(), Measurement.Method.TRIPLES, warnings);
        }
        selfCheck(beta, known ? 3 : 4);
        return reduce(frequency, beta, found, known);
    }

    private void selfCheck(double beta, int unknowns) {
        int spare = probes.size() - unknowns;
        if (spare == 0) {
            return;
        }
        consistent = Optional.of(probes.fit(beta).orElseThrow().agrees(spare));
        if (consistent.get()) {
            return;
        } else if (spare == 1 || unknowns == 4) {
            warnings.add("The readings disagree: a probe, a distance or the frequency is wrong, and these probes"
                    + " cannot tell which. Five or more at a known frequency can.");
            return;
        }
        List<Integer> candidates = probes.probesThatCouldBeFaulty(beta);
        if (candidates.size() == 1) {
            suspects = candidates;
            probes = probes.without(candidates.getFirst());
            warnings.add(
                    "Probe " + candidates.getFirst() + " disagrees with the others, and the result is without it.");
        } else {
            warnings.add(
                    candidates.isEmpty()
                            ? "The readings disagree, and no one probe explains it. Check the frequency, the"
                                    + " distances and the detectors' law."
                            : "The readings disagree. Any one of probes " + candidates
                                    + " could be at fault; at this spacing they cannot be told apart.");
        }
    }

    private Measurement reduce(OptionalDouble frequency, double beta, Optional<Wavelength> found, boolean known) {
        StandingWave wave = probes.fit(beta).orElseThrow();
        Triples triples = Triples.of(probes, beta);
        Optional<NullDepth> depth = nullDepth(wave, beta);
        Measurement.Method method = depth.isEmpty()
                ? Measurement.Method.TRIPLES
                : reading.offsets().isEmpty() ? Measurement.Method.PROBE_IN_NULL : Measurement.Method.FREQUENCY_OFFSETS;
        Optional<Measurement.Estimate> estimate =
                Optional.of(depth.map(wave::estimate).orElseGet(wave::estimate));
        Optional<Complex> s11 = depth.isPresent() ? estimate.map(Measurement.Estimate::s11) : triples.mean();
        if (depth.isEmpty() && !wave.isPassive()) {
            warnings.add("No passive load gives these readings. Check the probes' order, distances and coupling.");
            s11 = Optional.empty();
            estimate = Optional.empty();
        } else if (depth.isEmpty() && !wave.showsItsMinimum()) {
            warnings.add("The reflection is nearly total, and the depth of the null is lost in the noise, so the"
                    + " magnitude is rough. Tune a probe into the null, and name it as the null probe.");
        }
        if (!known) {
            if (found.orElseThrow().isRough()) {
                warnings.add("At this noise the probes give the guide wavelength to no better than 2 %, so the"
                        + " frequency and the phase are rough.");
            }
            estimate = estimate.map(fixed -> found.orElseThrow().widen(fixed, probes));
        }
        boolean redundant = consistent.isPresent() && depth.isEmpty() && s11.isPresent();
        var check = new Measurement.SelfCheck(
                triples.all(), redundant ? triples.errorRadius() : OptionalDouble.empty(), consistent, suspects);
        return new Measurement(
                frequency, s11, method, check, estimate, found.map(each -> each.describe(bench.guide())), warnings);
    }

    // The other probes place the null to a few thousandths of a radian, and the square of that error would swamp its
    // depth.
    private Optional<NullDepth> nullDepth(StandingWave wave, double beta) {
        if (!reading.offsets().isEmpty()) {
            return Optional.of(NullDepth.fromOffsets(reading.offsets(), probes.noise()));
        }
        int probe = bench.nullProbe().orElse(probes.weakest());
        if (probe == 0 || suspects.contains(probe)) {
            return Optional.empty();
        }
        double power = reading.powers()[probe - 1];
        boolean placed = wave.hasItsMinimumAt(2 * beta * bench.distancesM().get(probe - 1));
        if (bench.nullProbe().isPresent() && !placed) {
            warnings.add(
                    "The other probes put the null away from probe " + probe + ", so it is not taken as in the null.");
            return Optional.empty();
        } else if (bench.nullProbe().isEmpty()) {
            if (!placed
                    || !consistent.orElse(false)
                    || wave.isExact()
                    || wave.showsItsMinimum()
                    || !(power > 0 && power < NULL_DEPTH * wave.maximum())) {
                return Optional.empty();
            }
            warnings.add("Probe " + probe
                    + " is taken as tuned into the null. If it was not, the loss is less than this:"
                    + " set the null probe to none.");
        }
        return Optional.of(new NullDepth(power, probes.noise()));
    }
}
