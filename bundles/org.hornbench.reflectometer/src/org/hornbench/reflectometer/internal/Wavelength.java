package org.hornbench.reflectometer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.hornbench.core.guide.Guide;
import org.hornbench.reflectometer.Measurement;

/**
 * The phase constant that the standing wave itself shows (NASA CR-2133, section IV.A.ii).
 *
 * @param deviation its standard deviation
 */
public record Wavelength(double beta, double deviation) {
    /** A phase constant less certain than this share of itself is no measurement. */
    private static final double ROUGHEST = 0.2;

    private static final double ROUGH = 0.02;

    /** The search goes this far to either side of a hint. */
    private static final double HINT_RANGE = 0.3;

    /** Finds it, or adds a warning that says why not. Without a hint, neighbouring probes must be under λg/4 apart. */
    public static Optional<Wavelength> find(ProbeSet given, OptionalDouble hint, List<String> warnings) {
        if (given.size() < 4) {
            warnings.add("Three probes cannot give the frequency.");
            return Optional.empty();
        }
        ProbeSet probes = given.inOrderOfDistance();
        double[] p = probes.powers();
        DoubleSummaryStatistics range = Arrays.stream(p).summaryStatistics();
        if (range.getMax() - range.getMin() < 10 * probes.noise() * range.getMax()) {
            warnings.add(
                    "The reflection is too small to give the frequency. A mismatch put in for a moment would show it.");
            return Optional.empty();
        } else if (probes.isFourEvenlySpaced() && Math.abs(p[1] - p[2]) < 3 * probes.noise() * Math.hypot(p[1], p[2])) {
            warnings.add("P₂ = P₃: the wave is symmetric about the probes, so they cannot give the frequency. A"
                    + " spacer would move it.");
            return Optional.empty();
        }
        List<Double> candidates = probes.isFourEvenlySpaced() ? closedForm(probes, hint) : search(probes, hint);
        if (candidates.size() != 1) {
            warnings.add(
                    candidates.isEmpty()
                            ? "The readings fit no frequency."
                            : "The readings fit more than one frequency. Say which frequency they are near.");
            return Optional.empty();
        }
        double beta = candidates.getFirst();
        double step = 1e-4 * beta;
        double curvature =
                (misfit(probes, beta + step) - 2 * misfit(probes, beta) + misfit(probes, beta - step)) / (step * step);
        double deviation = Math.sqrt(2 / curvature);
        if (!(deviation > 0 && deviation < ROUGHEST * beta)) {
            warnings.add(
                    "The reflection is too small, or the probes too ill placed on the wave, to give the frequency.");
            return Optional.empty();
        }
        return Optional.of(new Wavelength(beta, deviation));
    }

    public boolean isRough() {
        return deviation > ROUGH * beta;
    }

    // Equation 28 gives cos φs; the hint picks the turn and the sign of φs = 2βa.
    private static List<Double> closedForm(ProbeSet probes, OptionalDouble hint) {
        double[] p = probes.powers();
        double twoSpacings = 2 * (probes.distancesM()[1] - probes.distancesM()[0]);
        double phase = Math.acos(((p[0] - p[3]) / (p[1] - p[2]) - 1) / 2);
        double expected = hint.orElse(0) * twoSpacings;
        double turns = 2 * Math.PI * Math.rint(expected / (2 * Math.PI));
        return Double.isNaN(phase) ? List.of() : List.of((turns + (expected >= turns ? phase : -phase)) / twoSpacings);
    }

    private static List<Double> search(ProbeSet probes, OptionalDouble hint) {
        double[] d = probes.distancesM();
        double span = d[d.length - 1] - d[0];
        double widestGap = IntStream.range(1, d.length)
                .mapToDouble(i -> d[i] - d[i - 1])
                .max()
                .orElseThrow();
        double from = hint.isPresent() ? (1 - HINT_RANGE) * hint.getAsDouble() : Math.PI / (16 * span);
        double to = hint.isPresent() ? (1 + HINT_RANGE) * hint.getAsDouble() : Math.PI / (2 * widestGap);
        int steps = span > 0 ? (int) Math.clamp(60 * (to - from) * span, 40, 20_000) : 0;
        double[] misfits = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> misfit(probes, from + (to - from) * i / Math.max(1, steps)))
                .toArray();
        List<Double> found = new ArrayList<>();
        for (int i = 1; i < steps; i++) {
            if (misfits[i] < misfits[i - 1] && misfits[i] <= misfits[i + 1]) {
                double beta = bestFitBetween(
                        probes, from + (to - from) * (i - 1) / steps, from + (to - from) * (i + 1) / steps);
                if (probes.fit(beta)
                        .filter(wave -> wave.isPassive() && wave.agrees(Math.max(1, probes.size() - 4)))
                        .isPresent()) {
                    found.add(beta);
                }
            }
        }
        return hint.isEmpty()
                ? found
                : found.stream().min(Comparator.comparingDouble(beta -> Math.abs(beta - hint.getAsDouble()))).stream()
                        .toList();
    }

    // The root of χ² has a sharp bottom, so its place is found to rounding and not to the root of that.
    private static double bestFitBetween(ProbeSet probes, double lowBeta, double highBeta) {
        var rootOfMisfit = new UnivariateObjectiveFunction(beta -> Math.sqrt(misfit(probes, beta)));
        return new BrentOptimizer(1e-13, 1e-300)
                .optimize(new MaxEval(500), GoalType.MINIMIZE, rootOfMisfit, new SearchInterval(lowBeta, highBeta))
                .getPoint();
    }

    private static double misfit(ProbeSet probes, double beta) {
        return probes.fit(beta).map(StandingWave::misfit).orElse(1e300);
    }

    public Measurement.FoundFrequency describe(Guide guide) {
        double deviationHz = (guide.frequencyHz(beta + deviation) - guide.frequencyHz(beta - deviation)) / 2;
        return new Measurement.FoundFrequency(guide.frequencyHz(beta), deviationHz, 2 * Math.PI / beta);
    }

    /** Adds to an estimate's covariance what the uncertainty of this phase constant brings. */
    public Measurement.Estimate widen(Measurement.Estimate estimate, ProbeSet probes) {
        DoubleFunction<Complex> at = b -> probes.fit(b).map(StandingWave::s11).orElse(estimate.s11());
        Complex shift =
                at.apply(beta + deviation).subtract(at.apply(beta - deviation)).divide(2);
        double size = estimate.s11().abs();
        double extra = Math.abs(at.apply(beta + deviation).abs()
                        - at.apply(beta - deviation).abs())
                / 2
                * 1.959964;
        return new Measurement.Estimate(
                estimate.s11(),
                estimate.varianceRe() + Math.pow(shift.getReal(), 2),
                estimate.varianceIm() + Math.pow(shift.getImaginary(), 2),
                estimate.covariance() + shift.getReal() * shift.getImaginary(),
                Math.max(0, size - Math.hypot(size - estimate.lowest(), extra)),
                Math.min(1, size + Math.hypot(estimate.highest() - size, extra)),
                estimate.forwardPower());
    }
}
