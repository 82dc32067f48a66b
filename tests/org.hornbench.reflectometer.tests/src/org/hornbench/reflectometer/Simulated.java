package org.hornbench.reflectometer;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.Physics;
import org.hornbench.core.guide.Guide;

/** Readings by equation 1 of NASA CR-2133, on a line whose wavelength is one metre. */
final class Simulated {
    static final Guide LINE = Guide.parse("coax");
    static final double HERTZ = Physics.LIGHT_SPEED;

    private Simulated() {}

    /** Returns the powers at distances that are given in wavelengths. */
    static double[] powers(Complex load, List<Double> distances) {
        return distances.stream()
                .mapToDouble(d -> Math.pow(
                        load.multiply(ComplexUtils.polar2Complex(1, -4 * Math.PI * d))
                                .add(1)
                                .abs(),
                        2))
                .toArray();
    }

    static double[] noisy(double[] powers, double noiseDb, Random random) {
        return Arrays.stream(powers)
                .map(power -> power * Math.pow(10, noiseDb * random.nextGaussian() / 10))
                .toArray();
    }

    static Complex load(Random random, double least, double most) {
        return ComplexUtils.polar2Complex(random.nextDouble(least, most), random.nextDouble(2 * Math.PI));
    }

    /** Returns uneven distances in any order, which see different points of the wave. */
    static List<Double> distances(int probes, Random random) {
        double first = random.nextDouble();
        List<Double> distances = new ArrayList<>(IntStream.range(0, probes)
                .mapToObj(i -> first + (i + random.nextDouble(0.6)) / (2 * probes) + 0.5 * random.nextInt(3))
                .toList());
        Collections.shuffle(distances, random);
        return distances;
    }

    static List<Double> evenly(int probes, double spacing) {
        return IntStream.range(0, probes).mapToObj(i -> 0.3 + i * spacing).toList();
    }

    static Measurement measure(List<Double> distances, double... powers) {
        return Bench.of(LINE, distances).measure(Reading.Probes.at(HERTZ, powers));
    }

    static double error(Complex load, Measurement measurement) {
        return measurement.s11().orElseThrow().subtract(load).abs();
    }

    static void assertWarns(Measurement measurement, String words) {
        assertTrue(
                measurement.warnings().toString().contains(words),
                measurement.warnings().toString());
    }
}
