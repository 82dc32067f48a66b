package org.hornbench.solver.rigorous.internal.modal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.ModeKind;
import org.hornbench.core.units.Frequencies;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.RectangularProfile;
import org.hornbench.horn.Solution;
import org.hornbench.horn.WallPoint;
import org.hornbench.numerics.Bessel;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScatteringTest {
    private static void interpolationError(Geometry horn, String sweep, String... settings) {
        List<Double> frequencies = Frequencies.parse(sweep);
        List<Solution> fitted = Horns.sweep(horn, frequencies, 2, settings);
        List<Solution> exact = Horns.sweep(
                horn,
                frequencies,
                2,
                Stream.concat(Stream.of(settings), Stream.of("sweep", "exact")).toArray(String[]::new));
        double[] worst = new double[4];
        for (int i = 0; i < exact.size(); i++) {
            worst[0] = Math.max(worst[0], Horns.distance(fitted.get(i), exact.get(i)));
            worst[1] = Math.max(
                    worst[1],
                    fitted.get(i)
                            .apertureModes()
                            .getLast()
                            .amplitude()
                            .subtract(exact.get(i).apertureModes().getLast().amplitude())
                            .abs());
            worst[2] = Math.max(
                    worst[2],
                    Math.abs(fitted.get(i).ohmicLossDb().orElse(1)
                                    / exact.get(i).ohmicLossDb().orElse(1)
                            - 1));
            worst[3] +=
                    fitted.get(i).diagnostics().assumptions().stream().anyMatch(line -> line.contains("interpolated"))
                            ? 1.0 / exact.size()
                            : 0;
        }

        assertEquals(0, worst[0], 1e-5);
        assertEquals(0, worst[1], 1e-4);
        assertEquals(0, worst[2], 1e-3);
        assertTrue(worst[3] > 0.5, "Most must be interpolated for this to be a test");
    }

    @Test
    void anInterpolatedSweepIsTheExactOne() {
        interpolationError(
                Fixtures.design("tests/reference-horns/corrugated_sections.csv").geometry(),
                "3.4GHz:4.2GHz:401",
                "modes",
                "30");
        interpolationError(
                Fixtures.design("examples/conical-dual-mode.horn.toml").geometry(),
                "3.2GHz:4.6GHz:401",
                "tolerance",
                "0.002");
        interpolationError(
                RectangularProfile.from(0.058, 0.029).taper(0.1, 0.15, 0.1).build(), "3GHz:4GHz:301", "modes", "30");
    }

    // Each cavity traps TM11, and the shallower its step the narrower its resonance.
    @ParameterizedTest
    @ValueSource(doubles = {44, 47, 47.9})
    void interpolationDoesNotStepOverANarrowResonance(double guideMm) {
        Geometry cavity = Horns.sections(20, guideMm, 150, 48, 20, guideMm);
        String sweep = guideMm > 47.5 ? "3.80GHz:3.8167GHz:1501" : "3.6GHz:4.1GHz:2001";
        interpolationError(cavity, sweep, "modes", "12");
        List<Solution> exact = Horns.sweep(cavity, Frequencies.parse(sweep), 2, "modes", "12", "sweep", "exact");
        assertTrue(
                IntStream.range(1, exact.size()).anyMatch(i -> Horns.distance(exact.get(i), exact.get(i - 1)) > 0.02),
                "There must be a resonance");
    }

    private static final CircularProfile CONE = CircularProfile.from(0.028)
            .cylinder(0.02)
            .cone(0.06, 0.04)
            .step(0.05)
            .cone(0.08, 0.07)
            .build();

    @Test
    void aUniformGuideOnlyDelays() {
        Solution solution = Horns.solve(Horns.sections(40, 30, 25, 30, 35, 30), 3.8e9);
        Complex delay = ComplexUtils.polar2Complex(
                1, -0.1 * CircularMode.fundamental(0.03).phaseConstant(3.8e9));
        assertEquals(0, solution.reflection().s11().abs(), 1e-10);
        assertEquals(
                0,
                solution.apertureModes().getFirst().amplitude().subtract(delay).abs(),
                1e-10);
    }

    @Test
    void randomHornsConservePowerAndAreReciprocal() {
        var random = new Random(2133);
        for (int trial = 0; trial < 25; trial++) {
            double[] forward = new double[2 * (2 + random.nextInt(8))];
            double[] backward = new double[forward.length];
            for (int i = 0; i < forward.length; i += 2) {
                forward[i] = 30 * random.nextDouble();
                forward[i + 1] = 26 + 60 * random.nextDouble();
                System.arraycopy(forward, i, backward, forward.length - 2 - i, 2);
            }
            Solution there = Horns.solve(Horns.sections(forward), 3.8e9, "modes", "20");
            Solution back = Horns.solve(Horns.sections(backward), 3.8e9, "modes", "20");
            assertEquals(1, there.diagnostics().powerBalance().orElseThrow(), 1e-9);
            assertEquals(
                    0,
                    there.apertureModes()
                            .getFirst()
                            .amplitude()
                            .subtract(back.apertureModes().getFirst().amplitude())
                            .abs(),
                    1e-9);
        }
    }

    @Test
    void pureJavaGivesWhatOpenBlasDoes() {
        Solution java = Horns.solve(CONE, 3.8e9, "algebra", "java");
        assertEquals(0, Horns.distance(java, Horns.solve(CONE, 3.8e9)), 1e-10);
        assertTrue(java.diagnostics().assumptions().toString().contains("pure Java"));
    }

    @Test
    void aSweepGivesWhatSeparateRunsDo() {
        List<Double> frequencies = List.of(3.3e9, 3.7e9, 3.9e9, 5.5e9);
        List<Solution> together = Horns.sweep(CONE, frequencies, 2);
        for (int i = 0; i < frequencies.size(); i++) {
            assertEquals(0, Horns.distance(together.get(i), Horns.solve(CONE, frequencies.get(i))), 1e-12);
        }
    }

    @Test
    void aScaledHornIsTheSameAtAScaledFrequency() {
        var small = new CircularProfile(CONE.wall().stream()
                .map(p -> new WallPoint(p.zM() / 9.5, p.rM() / 9.5))
                .toList());
        assertEquals(0, Horns.distance(Horns.solve(CONE, 3.8e9), Horns.solve(small, 9.5 * 3.8e9)), 1e-9);
    }

    // At each of these frequencies a section's admittance is infinite, yet the horn's response is smooth.
    @Test
    void passesSmoothlyThroughCutOffsAndHalfWaves() {
        CircularProfile horn = Horns.sections(20, 28, 50, 48, 10, 70);
        double halfWave = Physics.LIGHT_SPEED
                / (2 * Math.PI)
                * Math.hypot(Math.PI / 0.05, CircularMode.fundamental(0.048).cutoffWavenumber());
        for (double frequency : List.of(
                new CircularMode(ModeKind.TM, 1, 1, 0.048).cutoffHz(),
                new CircularMode(ModeKind.TE, 1, 2, 0.048).cutoffHz(),
                halfWave)) {
            List<Solution> near = Horns.sweep(
                    horn, List.of(frequency * (1 - 1e-5), frequency, frequency * (1 + 1e-5)), 1, "modes", "20");
            Complex mean = near.get(0)
                    .reflection()
                    .s11()
                    .add(near.get(2).reflection().s11())
                    .divide(2);
            assertEquals(0, mean.subtract(near.get(1).reflection().s11()).abs(), 1e-5);
            assertEquals(
                    1,
                    near.get(1).ohmicLossDb().orElseThrow()
                            / near.get(0).ohmicLossDb().orElseThrow(),
                    1e-2);
        }
    }

    @Test
    void modesThatLineUpAcrossAStepAreNoSpecialCase() {
        for (double ratio :
                List.of(Bessel.slopeRoot(1, 2) / Bessel.slopeRoot(1, 1), Bessel.root(1, 2) / Bessel.root(1, 1))) {
            DoubleFunction<Solution> at =
                    factor -> Horns.solve(Horns.sections(10, 28, 10, 28 * ratio * factor), 3.8e9, "modes", "25");
            Complex mean = at.apply(1 - 2e-5)
                    .reflection()
                    .s11()
                    .add(at.apply(1 + 2e-5).reflection().s11())
                    .divide(2);
            assertEquals(0, mean.subtract(at.apply(1).reflection().s11()).abs(), 1e-7);
        }
    }

    @Test
    void anIrisOfNoThicknessIsTheLimitOfThinOnes() {
        Solution none = Horns.solve(Horns.sections(20, 30, 0, 18, 20, 30), 3.8e9);
        assertTrue(none.reflection().s11().abs() > 0.3);
        assertEquals(0, Horns.distance(none, Horns.solve(Horns.sections(20, 30, 0.001, 18, 20, 30), 3.8e9)), 1e-3);
    }

    @Test
    void theDefaultIsCloseToAMuchFinerSolution() {
        Solution usual = Horns.solve(CONE, 3.8e9);
        assertTrue(usual.diagnostics().convergence().orElseThrow().converged());
        assertEquals(0, Horns.distance(usual, Horns.solve(CONE, 3.8e9, "modes", "120", "step", "0.5 mm")), 0.002);
    }

    @Test
    void saysWhenTheResultCannotBeTrusted() {
        assertTrue(Horns.solve(CONE, 8e9, "modes", "2")
                .diagnostics()
                .warnings()
                .toString()
                .contains("too few modes"));
        assertTrue(Horns.solve(CONE, 8e9).diagnostics().warnings().toString().contains("also carries TM11"));
        assertFalse(Horns.solve(Horns.sections(5, 28, 5, 60), 3.8e9, "tolerance", "1e-6")
                .diagnostics()
                .convergence()
                .orElseThrow()
                .converged());
        Solution closed = Horns.solve(Horns.sections(20, 28, 50, 10), 3.8e9);
        assertEquals(1, closed.reflection().s11().abs(), 1e-9);
        assertTrue(closed.farField().isEmpty());
    }

    @Test
    void refusesWhatCannotFitBeforeItStarts() {
        assertEquals(
                "modes",
                assertThrows(InputException.class, () -> Horns.solve(CONE, 3.8e9, "modes", "50000"))
                        .key());
        assertEquals(
                "step",
                assertThrows(InputException.class, () -> Horns.solve(CONE, 3.8e9, "step", "0.1 um"))
                        .key());
        assertTrue(assertThrows(InputException.class, () -> Horns.solve(CONE, 3.8e12))
                .problem()
                .contains("too large for memory"));
    }
}
