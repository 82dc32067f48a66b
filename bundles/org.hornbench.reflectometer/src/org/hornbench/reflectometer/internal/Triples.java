package org.hornbench.reflectometer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.reflectometer.Measurement;

/** The report's self-check: the reflection from every three probes, their mean, and the circle that holds them. */
public record Triples(List<Measurement.Triple> all) {
    /** A triple that magnifies noise this many times more than the best one stays out of the mean. */
    private static final double WORST_RATIO = 3;

    public static Triples of(ProbeSet probes, double beta) {
        List<ProbeSet> sets = new ArrayList<>();
        for (int i = 0; i < probes.size(); i++) {
            for (int j = i + 1; j < probes.size(); j++) {
                for (int k = j + 1; k < probes.size(); k++) {
                    sets.add(probes.select(i, j, k));
                }
            }
        }
        List<Optional<StandingWave>> waves =
                sets.stream().map(set -> set.fit(beta)).toList();
        double[] contrastDeviation = waves.stream()
                .mapToDouble(wave -> wave.map(StandingWave::contrastDeviation)
                        .filter(Double::isFinite)
                        .orElse(Double.MAX_VALUE))
                .toArray();
        double limit = WORST_RATIO * Arrays.stream(contrastDeviation).min().orElseThrow();
        return new Triples(IntStream.range(0, sets.size())
                .mapToObj(i -> {
                    int[] numbers = sets.get(i).numbers();
                    return new Measurement.Triple(
                            List.of(numbers[0], numbers[1], numbers[2]),
                            waves.get(i).map(StandingWave::s11),
                            waves.get(i).isPresent() && contrastDeviation[i] <= limit);
                })
                .toList());
    }

    private List<Complex> used() {
        return all.stream()
                .filter(Measurement.Triple::used)
                .map(triple -> triple.s11().orElseThrow())
                .toList();
    }

    public Optional<Complex> mean() {
        List<Complex> used = used();
        return used.stream().reduce(Complex::add).map(sum -> sum.divide(used.size()));
    }

    public OptionalDouble errorRadius() {
        List<Complex> used = used();
        return used.size() < 2
                ? OptionalDouble.empty()
                : mean().stream()
                        .flatMap(mean -> used.stream().map(mean::subtract))
                        .mapToDouble(Complex::abs)
                        .max();
    }
}
