package org.hornbench.efficiency.waves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.InputException;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.testing.Beams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SphericalWavesTest {
    private static final PatternInfo INFO =
            PatternInfo.of(Components.THETA_PHI, Phase.ABSOLUTE).withGainScale(true);
    private static final double DIPOLE = Math.sqrt(1.5);

    private final List<String> warnings = new ArrayList<>();

    /** E_θ and E_φ at θ and φ. */
    private interface Field extends BiFunction<Double, Double, List<Complex>> {}

    private static Pattern sampled(Field field, double stepDeg, double lastDeg, double... phisDeg) {
        var builder = new PatternBuilder(INFO);
        for (double phi : Arrays.stream(phisDeg).map(Math::toRadians).toArray()) {
            for (int i = 0; i * stepDeg <= lastDeg; i++) {
                double theta = Math.toRadians(i * stepDeg);
                builder.add(
                        theta,
                        phi,
                        field.apply(theta, phi).get(0),
                        field.apply(theta, phi).get(1));
            }
        }
        return builder.build();
    }

    private static double[] allRound(int planes) {
        return IntStream.range(0, planes).mapToDouble(i -> 360.0 * i / planes).toArray();
    }

    private WaveExpansion expand(Pattern pattern) {
        return WaveExpansion.of(pattern, OptionalDouble.empty(), warnings::add);
    }

    // In directions that were not sampled.
    private static double worstMiss(Field field, SphericalWaves waves) {
        var random = new Random(3);
        double worst = 0;
        for (int i = 0; i < 40; i++) {
            double theta = Math.PI * Math.pow(random.nextDouble(), 2);
            double phi = 2 * Math.PI * random.nextDouble();
            List<Complex> ours = waves.field(theta, phi);
            for (int c = 0; c < 2; c++) {
                worst = Math.max(
                        worst,
                        ours.get(c).subtract(field.apply(theta, phi).get(c)).abs());
            }
        }
        return worst;
    }

    /** A short dipole along x, at a place given in radians of phase. Its mean squared field is 1. */
    private static Field dipole(double x, double y, double z) {
        return (theta, phi) -> {
            Complex lead = ComplexUtils.polar2Complex(
                    DIPOLE,
                    Math.sin(theta) * (x * Math.cos(phi) + y * Math.sin(phi)) + z * Math.cos(theta) - Math.PI / 2);
            return List.of(lead.multiply(Math.cos(theta) * Math.cos(phi)), lead.multiply(-Math.sin(phi)));
        };
    }

    /** A round horn with unequal planes, fed with a share along each of x and y. Its peak field is about 1. */
    private static Field horn(Complex x, Complex y) {
        return (theta, phi) -> {
            DoubleFunction<Complex> plane = taper -> ComplexUtils.polar2Complex(
                    (1 + Math.cos(theta)) / 2 * Math.exp(taper * (Math.cos(theta) - 1)), 3 * Math.cos(theta));
            return List.of(
                    plane.apply(14).multiply(x.multiply(Math.cos(phi)).add(y.multiply(Math.sin(phi)))),
                    plane.apply(9).multiply(y.multiply(Math.cos(phi)).subtract(x.multiply(Math.sin(phi)))));
        };
    }

    private static SphericalWaves single(int kind, int m, int n) {
        List<double[]> orders = Stream.generate(() -> new double[4 * n + 4])
                .limit(2L * Math.abs(m) + 1)
                .toList();
        orders.get(m + Math.abs(m))[4 * n + 2 * kind - 2] = 1;
        return SphericalWaves.of(orders);
    }

    @Test
    void theLowestWavesAreShortDipoles() {
        Field electric = (theta, phi) -> List.of(new Complex(0, -DIPOLE * Math.sin(theta)), Complex.ZERO);
        Field magnetic = (theta, phi) -> List.of(Complex.ZERO, new Complex(-DIPOLE * Math.sin(theta), 0));
        assertEquals(0, worstMiss(electric, single(2, 0, 1)), 1e-14);
        assertEquals(0, worstMiss(magnetic, single(1, 0, 1)), 1e-14);

        SphericalWaves waves =
                expand(sampled(dipole(0, 0, 0), 30, 180, allRound(6))).waves();
        assertEquals(List.of(1, 1, 6), List.of(waves.degree(), waves.order(), waves.count()));
        assertEquals(Math.sqrt(0.5), waves.coefficient(2, 1, 1).getReal(), 1e-12);
        assertEquals(-Math.sqrt(0.5), waves.coefficient(2, -1, 1).getReal(), 1e-12);
    }

    @Test
    void aDisplacedDipoleKeepsItsPowerAndItsFieldBetweenTheSamples() {
        Field field = dipole(9, -6, 12);
        WaveExpansion expansion =
                WaveExpansion.of(sampled(field, 4, 180, allRound(72)), OptionalDouble.of(1e-20), warnings::add);
        assertEquals(1, expansion.waves().power(), 1e-10);
        assertEquals(0, worstMiss(field, expansion.waves()), 1e-7);
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-6})
    void thePowerLeftOutIsTrueAndNoMoreThanAsked(double share) {
        WaveExpansion expansion = WaveExpansion.of(
                sampled(dipole(9, -6, 12), 4, 180, allRound(72)), OptionalDouble.of(share), warnings::add);
        assertEquals(1 - expansion.waves().power(), expansion.powerLeftOut(), 1e-9);
        assertTrue(expansion.powerLeftOut() <= share && expansion.powerLeftOut() > share / 30);
    }

    // Unsöld's theorem: over all m, the squares of either kind of wave of one degree add up to 2n + 1 at every θ.
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.003, 0.37, 1.5, Math.PI})
    void theHighestDegreeIsStable(double theta) {
        int n = SphericalWaves.HIGHEST_DEGREE;
        double sum = 0;
        for (int m = 0; m <= n; m++) {
            var legendre = new Legendre(m, n);
            legendre.moveTo(theta);
            sum += (m == 0 ? 2 : 4) * (Math.pow(legendre.overSine(n), 2) + Math.pow(legendre.slope(n), 2));
        }
        assertEquals(1, sum / (n * (n + 1.0)) / (2 * n + 1), 1e-8);
    }

    @Test
    void randomWavesComeBackFromTheFewestSamplesThatHoldThem() {
        var random = new Random(5);
        SphericalWaves given = SphericalWaves.of(
                Stream.generate(() -> random.doubles(4 * 90, -1, 1).toArray())
                        .limit(15)
                        .toList());
        SphericalWaves found = WaveExpansion.of(given.pattern(INFO, 90, 15), OptionalDouble.of(1e-12), warnings::add)
                .waves();
        assertEquals(given.count(), found.count());
        for (int m = -7; m <= 7; m++) {
            for (int n = 1; n <= 89; n++) {
                assertEquals(
                        0,
                        given.coefficient(1, m, n)
                                .subtract(found.coefficient(1, m, n))
                                .abs(),
                        1e-6);
                assertEquals(
                        0,
                        given.coefficient(2, m, n)
                                .subtract(found.coefficient(2, m, n))
                                .abs(),
                        1e-6);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0", "0, 1, 0", "0.7, 0.7, 0", "0.7, 0, -0.7"})
    void threeCutsOfARoundHornGiveTheSphereInAnyPolarisation(double x, double yRe, double yIm) {
        Field field = horn(new Complex(x, 0), new Complex(yRe, yIm));
        WaveExpansion expansion = expand(sampled(field, 1, 180, 0, 45, 90));
        assertEquals(1, expansion.waves().order());
        assertEquals(0, worstMiss(field, expansion.waves()), WaveExpansion.WANTED_ERROR);
        assertTrue(warnings.toString().contains("round horn"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aQuadrantOfAnOblongHornIsMirrored(boolean alongX) {
        Field round = alongX ? horn(Complex.ONE, Complex.ZERO) : horn(Complex.ZERO, Complex.ONE);
        Field oblong = (theta, phi) -> round.apply(theta, phi).stream()
                .map(part -> part.multiply(Math.cos(4 * Math.sin(theta) * Math.cos(phi))))
                .toList();
        WaveExpansion expansion = expand(sampled(oblong, 2, 180, 0, 15, 30, 45, 60, 75, 90));
        assertEquals(0, worstMiss(oblong, expansion.waves()), WaveExpansion.WANTED_ERROR);
        assertTrue(warnings.toString().contains("mirror planes"));
    }

    @Test
    void unevenPlanesAndStepsAreFitted() {
        Field field = dipole(0.5, 0.3, 2);
        double[] phis = IntStream.range(0, 20)
                .mapToDouble(i -> 18 * i + 4 * Math.sin(i))
                .toArray();
        assertEquals(0, worstMiss(field, expand(sampled(field, 0.7, 180, phis)).waves()), 2e-3);
        assertTrue(warnings.toString().contains("interpolated"));
    }

    @Test
    void aFrontHemisphereIsFadedOutWithAWarning() {
        Field field = horn(Complex.ONE, Complex.ZERO);
        assertEquals(
                0, worstMiss(field, expand(sampled(field, 1, 90, allRound(8))).waves()), 1e-3);
        assertTrue(warnings.toString().contains("faded"));
    }

    @Test
    void whatCannotBeExpandedIsRefused() {
        Field field = horn(Complex.ONE, Complex.ZERO);
        Pattern cut = sampled(field, 2, 180, 0);
        Map.of(
                        "no phase",
                        Beams.cut(0, Beams::cosine),
                        "One cut",
                        cut,
                        "whole sphere",
                        sampled(field, 1, 20, allRound(8)),
                        "do not go round",
                        sampled(field, 2, 180, 0, 10, 20))
                .forEach((words, pattern) -> assertTrue(
                        assertThrows(InputException.class, () -> expand(pattern))
                                .problem()
                                .contains(words),
                        words));
        assertEquals(
                1,
                expand(cut.withInfo(cut.info().withSymmetry(Symmetry.ROTATIONAL)))
                        .waves()
                        .order());
    }
}
