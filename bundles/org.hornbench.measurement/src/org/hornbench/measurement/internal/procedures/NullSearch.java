package org.hornbench.measurement.internal.procedures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.measurement.Outcome;
import org.hornbench.measurement.Session;
import org.hornbench.numerics.LinearFit;
import org.hornbench.reflectometer.Bench;
import org.hornbench.reflectometer.Observation;
import org.hornbench.reflectometer.Reading;
import org.hornbench.reflectometer.ResistiveLoss;

/**
 * Puts one probe into the null of a closed guide, by a spacer and then by frequency, and reads the others by
 * substitution (NASA CR-2133, section IV.C).
 */
final class NullSearch {
    private static final TextParameter TERMINATIONS = TextParameter.of(
                    "terminations", "short for the plate on the guide, and a name for each cap on the horn.")
            .withDefault("short, cap");
    private static final CountParameter PROBE = CountParameter.of(
                    "null_probe", 1, Bench.MOST_PROBES, "The probe that goes into the null.")
            .withDefault(1);
    private static final QuantityParameter TUNING = QuantityParameter.of(
                    "tuning", Dimension.FRACTION, 1e-5, 0.2, "How far the frequency may move.")
            .withDefault(0.04);
    private static final int STRIDES = 20;
    private static final int MOST_READINGS = 200;

    static final List<Parameter<?>> PARAMETERS = Stream.<Parameter<?>>concat(
                    ProbeReader.OVER_FREQUENCY.stream(), Stream.of(TERMINATIONS, PROBE, TUNING))
            .toList();

    private final Values values;
    private final ProbeReader probes;
    private final int probe;
    private final List<String> warnings = new ArrayList<>();

    NullSearch(Values values, Session session) {
        this.values = values;
        probes = new ProbeReader(values, session);
        probe = values.get(PROBE);
        if (probe > probes.bench.distancesM().size()) {
            throw new InputException("There is no probe " + probe + ".", "Count them from 1.").about(PROBE.key());
        }
        CommonParameters.read(
                values,
                CommonParameters.FREQUENCY,
                text -> probes.bench
                        .guide()
                        .phaseConstant(Collections.min(probes.frequenciesHz) * (1 - values.get(TUNING))));
    }

    Supplier<Outcome> run() {
        List<String> names = Arrays.stream(values.get(TERMINATIONS).split(","))
                .map(String::strip)
                .distinct()
                .toList();
        if (names.stream().noneMatch(ResistiveLoss::isShortedGuide)
                || names.size() < 2
                || !names.stream().allMatch(name -> name.matches("\\p{L}[\\p{L}\\d _-]*"))) {
            throw new InputException(
                            "The terminations must be short and at least one cap.",
                            "Name them with letters and digits, as in \"short, flat cap\".")
                    .about(TERMINATIONS.key());
        }
        List<Observation> observations = new ArrayList<>();
        for (String name : names) {
            for (double nominal : probes.frequenciesHz) {
                var load = new ProbeReader.Load(name, bestSpacer(name, nominal));
                tune(load, nominal)
                        .ifPresent(frequency -> observations.add(new Observation(
                                observations.size() + 2, name, OptionalDouble.empty(), substitute(load, frequency))));
            }
        }
        return () -> new Outcome.Readings(probes.bench.withNullProbe(probe), observations, true, warnings);
    }

    private double[] all(IntToDoubleFunction power) {
        return IntStream.rangeClosed(1, probes.bench.distancesM().size())
                .mapToDouble(power)
                .toArray();
    }

    // The standing wave's phase is well known even where its depth is not. A null lies where the phase is π + 2βd.
    private double bestSpacer(String termination, double frequencyHz) {
        if (probes.spacersM.size() == 1) {
            return probes.spacersM.getFirst();
        }
        var first = new ProbeReader.Load(termination, probes.spacersM.getFirst());
        double[] powers =
                all(each -> probes.power("coarse", first, frequencyHz, each, values.get(CommonParameters.ATTENUATION)));
        double beta = probes.bench.guide().phaseConstant(frequencyHz);
        double[] wave = LinearFit.of(
                        probes.bench.distancesM().stream()
                                .map(distance ->
                                        new double[] {1, Math.cos(2 * beta * distance), Math.sin(2 * beta * distance)})
                                .toArray(double[][]::new),
                        powers)
                .values();
        double offset = Math.atan2(wave[2], wave[1])
                - 2 * beta * (probes.bench.distancesM().get(probe - 1) - first.spacerM());
        return Collections.min(
                probes.spacersM, Comparator.comparingDouble(spacer -> Math.cos(offset - 2 * beta * spacer)));
    }

    // Walks downhill until the power rises, and then closes in.
    private OptionalDouble tune(ProbeReader.Load load, double nominalHz) {
        double stride = nominalHz * values.get(TUNING) / STRIDES;
        DoubleUnaryOperator power =
                strides -> probes.power("search", load, Math.rint(nominalHz + strides * stride), probe, 0);
        int way = power.applyAsDouble(1) < power.applyAsDouble(0) ? 1 : -1;
        int at = 0;
        while (power.applyAsDouble(at + way) < power.applyAsDouble(at)) {
            at += way;
            if (Math.abs(at) == STRIDES) {
                warnings.add("With " + Text.quote(load.termination()) + " no null reaches probe " + probe + " near "
                        + Dimension.FREQUENCY.format(nominalHz, 6)
                        + ", so that point is left out. Add spacers, or widen tuning.");
                return OptionalDouble.empty();
            }
        }
        double best = new BrentOptimizer(1e-12, 2e-7 * nominalHz / stride)
                .optimize(
                        new MaxEval(MOST_READINGS),
                        new UnivariateObjectiveFunction(power::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(at - 1, at + 1, at))
                .getPoint();
        return OptionalDouble.of(Math.rint(nominalHz + best * stride));
    }

    // The null is read afresh, since the least of many noisy readings is too low.
    private Reading substitute(ProbeReader.Load load, double frequencyHz) {
        double weakest = probes.power("null", load, frequencyHz, probe, 0);
        return Reading.Probes.at(frequencyHz, all(each -> {
            if (each == probe) {
                return weakest;
            }
            double rough = probes.power("rough", load, frequencyHz, each, values.get(CommonParameters.ATTENUATION));
            return probes.power(
                    "substitution",
                    load,
                    frequencyHz,
                    each,
                    weakest > 0 && rough > 0 ? Physics.decibels(rough / weakest) : 0);
        }));
    }
}
