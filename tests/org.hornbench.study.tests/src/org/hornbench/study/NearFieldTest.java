package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.EchoFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Design;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.ApertureCurve;
import org.hornbench.horn.field.Currents;
import org.hornbench.horn.field.NearField;
import org.hornbench.horn.field.Range;
import org.hornbench.horn.field.Ring;
import org.hornbench.numerics.Quadrature;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NearFieldTest {
    private static Prediction predict(Design design, Optional<Range> range) {
        return Simulation.run(design, BeamOptions.DEFAULTS, range, 1, Progress.NONE)
                .middle();
    }

    private static Design example(String name) {
        Design design = Fixtures.design("examples/" + name + ".horn.toml");
        return name.equals("paraboloid")
                ? design
                : design.withSolver(Fixtures.catalog().solver("mode-matching"))
                        .withText("modes", name.startsWith("pyr") ? "40" : "20");
    }

    // The largest difference in the complex field of the front hemisphere, against the peak.
    private static double distance(Pattern near, Pattern far, double withinRad) {
        double worst = 0;
        for (Cut cut : far.cuts()) {
            Cut other = near.cutAt(cut.phiRad()).orElseThrow();
            for (int i = 0; i < cut.size() && cut.thetaRad(i) <= withinRad; i++) {
                for (int c = 0; c < 2; c++) {
                    worst = Math.max(
                            worst,
                            cut.field(i, c).subtract(other.field(i, c)).abs()
                                    / cut.field(0, 0).abs());
                }
            }
        }
        return worst;
    }

    @ParameterizedTest
    @ValueSource(strings = {"conical-dual-mode", "pyramidal-dual-mode", "paraboloid"})
    void thePatternTendsToTheFarFieldAsOneOverTheRange(String name) {
        Design design = example(name);
        Solution solution = predict(design, Optional.empty()).solution();
        NearField field = NearField.of(solution, design.geometry()).orElseThrow();
        Pattern far = solution.farField().orElseThrow();
        double atTen = distance(field.pattern(Range.of(10, "aperture"), Progress.NONE), far, Math.PI / 3);
        double atThousand = distance(field.pattern(Range.of(1000, "aperture"), Progress.NONE), far, Math.PI / 3);
        assertTrue(atThousand < 1e-3, "" + atThousand);
        assertEquals(100, atTen / atThousand, 10);
    }

    @Test
    void theFullWavePatternTendsToItsFarFieldTooAndAProbeInTheHornSeesNothing() {
        Design design = Fixtures.design("examples/conical-dual-mode.horn.toml")
                .withSolver(Fixtures.catalog().solver("full-wave"));
        Solution solution = predict(design, Optional.empty()).solution();
        Pattern near = NearField.of(solution, design.geometry())
                .orElseThrow()
                .pattern(Range.of(1000, "aperture"), Progress.NONE);
        assertEquals(0, distance(near, solution.farField().orElseThrow(), Math.PI), 1e-3);
        assertEquals(Complex.ZERO, solution.radiator().orElseThrow().electricField(0, 0, -0.25)[0]);
    }

    @Test
    void aUniformDiscHasItsClosedFormOnTheAxis() {
        // With M = 2 E × n alone, the field on the axis is exp(−jkz) − z exp(−jkR)/R, where R is the way to the rim.
        double k = 80;
        var rule = new Quadrature(60);
        List<Ring> rings = IntStream.range(0, rule.size())
                .mapToObj(i -> {
                    var weight = new Complex(2 * 0.1 * rule.node(i) * 0.1 * rule.weight(i));
                    return Ring.ofField(0, 0.1 * rule.node(i), weight, weight.negate(), Complex.ZERO, Complex.ZERO);
                })
                .toList();
        for (double z : new double[] {0.02, 0.1, 0.5}) {
            double rim = Math.hypot(z, 0.1);
            Complex exact =
                    ComplexUtils.polar2Complex(1, -k * z).subtract(ComplexUtils.polar2Complex(z / rim, -k * rim));
            assertEquals(
                    0,
                    Ring.currents(rings, k, 0.01)
                            .electricField(0, 0, z)[0]
                            .subtract(exact)
                            .abs(),
                    1e-9);
        }
    }

    @Test
    void aShortDipoleHasItsClosedFormNearby() {
        var dipole = new Currents(1);
        dipole.addWithImages(0, 0, 0, new Complex(0.25));
        Complex u = Complex.I.multiply(2).reciprocal();
        Complex green = ComplexUtils.polar2Complex(1 / (8 * Math.PI), -2).multiply(Complex.I);
        assertEquals(
                0,
                dipole.electricField(2, 0, 0)[0]
                        .subtract(green.multiply(u.add(u.multiply(u))).multiply(2))
                        .abs(),
                1e-15);
        assertEquals(
                0,
                dipole.electricField(0, 0, 2)[0]
                        .add(green.multiply(u.add(u.multiply(u)).add(1)))
                        .abs(),
                1e-15);
    }

    @Test
    void theApexIsWhereTheWallsMeetAndARangeThroughTheRimIsRefused() {
        assertEquals(
                0.12014 / Math.tan(Math.toRadians(10.4)),
                example("conical-dual-mode").geometry().apexDepthM(true).orElseThrow(),
                1e-9);
        assertEquals(
                0.127 / Math.tan(Math.toRadians(28)),
                example("conical-corrugated").geometry().apexDepthM(true).orElseThrow(),
                0.004);
        var error = assertThrows(
                InputException.class, () -> predict(example("conical-dual-mode"), Optional.of(Range.of(0.5, "apex"))));
        assertTrue(error.remedy().contains("708 mm"), error.remedy());
    }

    @Test
    void theApertureFieldOfAnOpenGuideIsItsModes(@TempDir Path folder) {
        Path file = Fixtures.write(folder, "g.csv", "length_mm,width_mm,height_mm\n10,60,30\n");
        Design design = DesignFile.read(file, ReadOptions.DEFAULTS, Fixtures.catalog())
                .design()
                .withSolver(Fixtures.catalog().solver("mode-matching"))
                .withFrequenciesHz(List.of(3.8e9));
        Solution solution = predict(design, Optional.empty()).solution();
        ApertureCurve across = ApertureCurve.predicted(solution, design.geometry(), Math.PI / 2)
                .orElseThrow();
        assertEquals(
                0,
                across.amplitudeDifference(ApertureCurve.ideal(design.geometry(), 3.8e9, Math.PI / 2))
                        .orElseThrow(),
                1e-9);
        assertEquals(
                1,
                ApertureCurve.predicted(solution, design.geometry(), 0)
                        .orElseThrow()
                        .amplitudes()[0],
                1e-9);
    }

    @Test
    void echoesGiveBackTheFieldThatMadeThem(@TempDir Path folder) {
        ApertureCurve field = ApertureCurve.ideal(example("conical-corrugated").geometry(), 3.7e9, 0);
        var text = new StringBuilder("plane,position_mm,echo_db,phase_deg\nQ,0,0,0\n");
        for (int i = 99; i >= 0; i--) {
            text.append(Text.format(
                    "E,%.9f,%.9f,%.9f%n",
                    1e3 * field.positionsM()[i],
                    40 * Math.log10(field.amplitudes()[i]) - 31,
                    Math.IEEEremainder(2 * Math.toDegrees(field.phasesRad()[i]) + 77, 360)));
        }
        EchoFile file = EchoFile.read(Fixtures.write(folder, "e.csv", text.toString()), ReadOptions.DEFAULTS);
        assertTrue(field.phasesRad()[0] < -Math.PI / 2, "The echo's phase must wrap for this to be a test");
        assertArrayEquals(field.amplitudes(), file.curves().getFirst().amplitudes(), 1e-8);
        assertArrayEquals(field.phasesRad(), file.curves().getFirst().phasesRad(), 1e-8);
        assertTrue(file.warnings().getFirst().contains("Line 2"));
    }
}
