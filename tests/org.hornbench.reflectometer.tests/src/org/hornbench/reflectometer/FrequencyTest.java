package org.hornbench.reflectometer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrequencyTest {
    private static final Complex LOAD = new Complex(0.35, -0.25);

    private static Measurement find(Bench bench, double[] powers) {
        return bench.measure(new Reading.Probes(OptionalDouble.empty(), powers, List.of()));
    }

    private static Measurement find(Bench bench, Complex load) {
        return find(bench, Simulated.powers(load, bench.distancesM()));
    }

    @Test
    void evenAndUnevenProbesGiveTheFrequencyAndTheLoad() {
        for (List<Double> distances : List.of(
                Simulated.evenly(4, 0.11),
                List.of(0.3, 0.39, 0.53, 0.64),
                List.of(0.3, 0.39, 0.53, 0.61, 0.74, 0.85))) {
            Measurement found = find(Bench.of(Simulated.LINE, distances), LOAD);
            assertEquals(1, found.foundFrequency().orElseThrow().guideWavelengthM(), 1e-9);
            assertEquals(1, found.frequencyHz().orElseThrow() / Simulated.HERTZ, 1e-9);
            assertEquals(0, Simulated.error(LOAD, found), 1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.36, 0.61, 0.88})
    void aHintSettlesWideSpacings(double spacing) {
        Measurement found =
                find(Bench.of(Simulated.LINE, Simulated.evenly(4, spacing)).withHintHz(1.04 * Simulated.HERTZ), LOAD);
        assertEquals(1, found.frequencyHz().orElseThrow() / Simulated.HERTZ, 1e-9);
        assertEquals(0, Simulated.error(LOAD, found), 1e-9);
    }

    @Test
    void theStatedDeviationIsTheScatter() {
        var random = new Random(28);
        Bench bench = Bench.of(Simulated.LINE, Simulated.evenly(4, 0.11)).withNoiseDb(0.01);
        long covered = IntStream.range(0, 2000)
                .mapToObj(i -> find(bench, Simulated.noisy(Simulated.powers(LOAD, bench.distancesM()), 0.01, random))
                        .foundFrequency()
                        .orElseThrow())
                .filter(found -> Math.abs(found.frequencyHz() - Simulated.HERTZ) < 1.96 * found.deviationHz())
                .count();
        assertEquals(0.95, covered / 2000.0, 0.02);
    }

    @Test
    void saysWhyThereIsNoFrequency() {
        Bench bench = Bench.of(Simulated.LINE, Simulated.evenly(4, 0.11));
        Map.of(
                        "P₂ = P₃",
                        find(bench, ComplexUtils.polar2Complex(0.4, 4 * Math.PI * 0.465)),
                        "too small",
                        find(bench, new Complex(0.002, 0)),
                        "Three probes",
                        find(Bench.of(Simulated.LINE, Simulated.evenly(3, 0.11)), LOAD))
                .forEach((words, found) -> {
                    Simulated.assertWarns(found, words);
                    assertEquals(Optional.empty(), found.s11());
                });
    }
}
