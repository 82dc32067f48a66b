package org.hornbench.reflectometer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.InputException;
import org.hornbench.core.guide.Guide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProbesTest {
    private static final Complex LOAD = new Complex(0.25, -0.15);
    private final Random random = new Random(2133);

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6, 7, 8})
    void recoversRandomLoads(int probes) {
        for (int trial = 0; trial < 500; trial++) {
            Complex load = Simulated.load(random, 0, 0.999);
            List<Double> distances = Simulated.distances(probes, random);
            double forward = Math.pow(10, random.nextDouble(-9, 3));
            Measurement found = Simulated.measure(
                    distances,
                    Arrays.stream(Simulated.powers(load, distances))
                            .map(power -> forward * power)
                            .toArray());
            assertEquals(0, Simulated.error(load, found), 1e-9);
            assertEquals(0, found.estimate().orElseThrow().s11().subtract(load).abs(), 1e-9);
            assertEquals(1, found.estimate().orElseThrow().forwardPower() / forward, 1e-9);
            assertEquals(
                    probes * (probes - 1) * (probes - 2) / 6,
                    found.check().triples().size());
            assertEquals(
                    probes == 3 ? Optional.empty() : Optional.of(true),
                    found.check().consistent());
        }
    }

    @Test
    void theMeanAndErrorCircleAreThoseOfTheReportsEquations() {
        List<Double> distances = Simulated.evenly(4, 0.125);
        double[] p = Simulated.noisy(Simulated.powers(LOAD, distances), 0.03, random);
        List<Complex> triples = Stream.of(
                        new int[] {0, 1, 2}, new int[] {0, 1, 3}, new int[] {0, 2, 3}, new int[] {1, 2, 3})
                .map(triple -> equations13To21(triple, distances, p))
                .toList();
        Complex mean = triples.stream().reduce(Complex.ZERO, Complex::add).divide(4);
        Measurement found = Simulated.measure(distances, p);
        assertEquals(0, Simulated.error(mean, found), 1e-12);
        assertEquals(
                triples.stream()
                        .mapToDouble(each -> each.subtract(mean).abs())
                        .max()
                        .orElseThrow(),
                found.check().errorRadius().orElseThrow(),
                1e-12);
    }

    private static Complex equations13To21(int[] triple, List<Double> distances, double[] p) {
        double a = 0;
        double b = 0;
        double d = 0;
        double below = 0;
        for (int i = 0; i < 3; i++) {
            double next = 4 * Math.PI * distances.get(triple[(i + 1) % 3]);
            double last = 4 * Math.PI * distances.get(triple[(i + 2) % 3]);
            a -= p[triple[i]] * (Math.sin(last) - Math.sin(next));
            b += p[triple[i]] * (Math.cos(last) - Math.cos(next));
            d += p[triple[i]] * Math.sin(last - next);
            below += Math.sin(last - next);
        }
        Complex wave = new Complex(a, b).divide(below);
        return wave.divide(d / below + Math.sqrt(Math.pow(d / below, 2) - Math.pow(wave.abs(), 2)));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 6, 7, 8})
    void namesOneBadProbeAndDoesWithoutIt(int probes) {
        for (int trial = 0; trial < 300; trial++) {
            Complex load = Simulated.load(random, 0, 0.8);
            List<Double> distances = Simulated.distances(probes, random);
            double[] powers = Simulated.powers(load, distances);
            int bad = random.nextInt(probes);
            powers[bad] *= List.of(0.0, 0.5, 0.9, 1.1, 2.0).get(trial % 5);
            Measurement found = Bench.of(Simulated.LINE, distances)
                    .withNoiseDb(0.001)
                    .measure(Reading.Probes.at(Simulated.HERTZ, powers));
            assertEquals(List.of(bad + 1), found.check().suspects(), distances + " " + found.warnings());
            assertEquals(0, Simulated.error(load, found), 1e-9);
        }
    }

    @Test
    void inNoiseASoundProbeIsSeldomBlamed() {
        int named = 0;
        int wronged = 0;
        List<Double> distances = Simulated.evenly(5, 0.1);
        for (int trial = 0; trial < 1000; trial++) {
            double[] powers = Simulated.noisy(
                    Simulated.powers(Simulated.load(random, 0, 0.3), distances), Bench.DEFAULT_NOISE_DB, random);
            wronged += Simulated.measure(distances, powers).check().suspects().size();
            powers[trial % 5] *= 1.3;
            List<Integer> suspects =
                    Simulated.measure(distances, powers).check().suspects();
            named += suspects.equals(List.of(trial % 5 + 1)) ? 1 : 0;
            assertTrue(suspects.isEmpty() || suspects.getFirst() == trial % 5 + 1);
        }
        assertTrue(named > 980 && wronged < 8, named + " named, " + wronged + " wronged");
    }

    @Test
    void fourProbesSeeAFaultButCannotPlaceIt() {
        List<Double> distances = Simulated.evenly(4, 0.125);
        double[] powers = Simulated.powers(LOAD, distances);
        powers[2] *= 1.3;
        Measurement found = Simulated.measure(distances, powers);
        assertEquals(Optional.of(false), found.check().consistent());
        assertEquals(List.of(), found.check().suspects());
        Simulated.assertWarns(found, "cannot tell which");
    }

    @Test
    void fiveProbesBlameNoneWhereTheGeometryHidesTheFault() {
        List<Double> distances = Simulated.evenly(5, 0.125);
        double[] powers = Simulated.powers(LOAD, distances);
        powers[2] *= 1.3;
        Measurement found = Simulated.measure(distances, powers);
        assertEquals(List.of(), found.check().suspects());
        Simulated.assertWarns(found, "Any one of probes [2, 3, 4]");
        Simulated.assertWarns(found, "λg/2");
    }

    @Test
    void anIllConditionedTripleDoesNotSpoilTheMean() {
        List<Double> distances = List.of(0.3, 0.46, 0.63, 0.8004);
        double withAll = 0;
        double withThree = 0;
        for (int trial = 0; trial < 500; trial++) {
            double[] powers = Simulated.noisy(Simulated.powers(LOAD, distances), 0.02, random);
            Measurement found = Simulated.measure(distances, powers);
            withAll += Math.pow(Simulated.error(LOAD, found), 2);
            withThree += Math.pow(
                    Simulated.error(LOAD, Simulated.measure(distances.subList(0, 3), Arrays.copyOf(powers, 3))), 2);
            assertEquals(
                    2,
                    found.check().triples().stream()
                            .filter(Measurement.Triple::used)
                            .count());
        }
        assertTrue(withAll < withThree, withAll + " against " + withThree);
    }

    @ParameterizedTest
    @CsvSource({"3, 0.05, 0.5", "4, 0.05, 0.5", "6, 0.5, 0.9", "8, 0.02, 0.1"})
    void intervalsCoverWhatTheyState(int probes, double least, double most) {
        int trials = 4000;
        int inEllipse = 0;
        int inInterval = 0;
        for (int trial = 0; trial < trials; trial++) {
            Complex load = Simulated.load(random, least, most);
            List<Double> distances = Simulated.distances(probes, random);
            Measurement.Estimate found = Simulated.measure(
                            distances,
                            Simulated.noisy(Simulated.powers(load, distances), Bench.DEFAULT_NOISE_DB, random))
                    .estimate()
                    .orElseThrow();
            double x = found.s11().subtract(load).getReal();
            double y = found.s11().subtract(load).getImaginary();
            double chiSquared =
                    (x * x * found.varianceIm() - 2 * x * y * found.covariance() + y * y * found.varianceRe())
                            / (found.varianceRe() * found.varianceIm() - Math.pow(found.covariance(), 2));
            inEllipse += chiSquared < -2 * Math.log(0.05) ? 1 : 0;
            inInterval += found.lowest() <= load.abs() && load.abs() <= found.highest() ? 1 : 0;
        }
        // Four standard deviations of the count.
        assertEquals(0.95, (double) inEllipse / trials, 0.014);
        assertEquals(0.95, (double) inInterval / trials, 0.014);
    }

    @Test
    void readingsThatGiveNoLoadGiveNoNumber() {
        Measurement active = Simulated.measure(Simulated.evenly(3, 1.0 / 6), 0.01, 0.01, 4);
        Simulated.assertWarns(active, "No passive load");
        assertEquals(Optional.empty(), active.s11());
        Measurement blind =
                Simulated.measure(Simulated.evenly(3, 0.25), Simulated.powers(LOAD, Simulated.evenly(3, 0.25)));
        Simulated.assertWarns(blind, "λg/2");
        assertEquals(Optional.empty(), blind.s11());
        assertThrows(InputException.class, () -> Simulated.measure(Simulated.evenly(3, 0.1), 1, -1, 1));
        assertThrows(InputException.class, () -> Simulated.measure(Simulated.evenly(3, 0.1), 1, 1, 1, 1));
    }

    @Test
    void aGuideHasALowestAndAHighestFrequency() {
        Bench bench = Bench.of(Guide.parse("WR90"), List.of(0.02, 0.025, 0.03));
        assertEquals(6.557e9, bench.guide().cutoffHz(), 1e6);
        assertThrows(InputException.class, () -> bench.measure(Reading.Probes.at(6.5e9, 1, 1, 1)));
        assertEquals(
                List.of(), bench.measure(Reading.Probes.at(13.1e9, 1, 1, 1)).warnings());
        Simulated.assertWarns(bench.measure(Reading.Probes.at(13.2e9, 1, 1, 1)), "overmoded");
        assertEquals(1.8411838 / 0.028, Guide.parse("circular:56mm").cutoffWavenumber(), 1e-5);
        assertEquals(Math.PI / 0.058, Guide.parse("rectangular:58x29mm").cutoffWavenumber(), 1e-9);
        Stream.of("WR91", "circular:56", "round")
                .forEach(text -> assertThrows(InputException.class, () -> Guide.parse(text)));
    }

    @ParameterizedTest
    @CsvSource({
        "0.2, 0.04, -36, 0.804886, 0.716393, 1.275114, 1.363607",
        "0.04, 0.0148, 86.4, 1.439211, 1.014884, 0.640789, 1.065116"
    })
    void solvesTheSlottedLinesOfUlabyAndPozar(
            double wavelength, double minimum, double degrees, double p1, double p2, double p3, double p4) {
        Complex load = ComplexUtils.polar2Complex(0.2, Math.toRadians(degrees));
        var line = new Reading.SlottedLine(
                OptionalDouble.empty(),
                OptionalDouble.of(wavelength),
                OptionalDouble.of(1.5),
                OptionalDouble.empty(),
                minimum);
        assertEquals(
                0, Simulated.error(load, Bench.of(Simulated.LINE, List.of()).measure(line)), 1e-12);
        assertEquals(
                0, Simulated.error(load, Simulated.measure(List.of(0.125, 0.25, 0.375, 0.5), p1, p2, p3, p4)), 1e-6);
    }

    @Test
    void theWidthOfAMinimumGivesAHighVswr() {
        var load = new Complex(-0.98, 0);
        double width = 2 * Math.acos((1 + 0.98 * 0.98 - 2 * 0.02 * 0.02) / (2 * 0.98)) / (4 * Math.PI);
        var line = new Reading.SlottedLine(
                OptionalDouble.of(Simulated.HERTZ),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                OptionalDouble.of(width),
                0.5);
        assertEquals(
                0, Simulated.error(load, Bench.of(Simulated.LINE, List.of()).measure(line)), 1e-9);
    }
}
