package org.hornbench.efficiency.internal.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.testing.Beams;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepTest {
    private static final Operations OPERATIONS = Fixtures.service(Operations.class, Operations::fromClassPath);

    private static final DoubleUnaryOperator TRUE =
            theta -> Beams.gaussian(Beams.WIDTH, 0).applyAsDouble(theta) + 1e-5 * (2 + Math.cos(5 * theta));

    private static Pattern apply(List<Pattern> patterns, String... steps) {
        List<Pattern> result =
                Step.applyAll(Arrays.stream(steps).map(OPERATIONS::parse).toList(), patterns);
        assertEquals(1, result.size());
        return result.getFirst();
    }

    private static Beam beam(Pattern pattern) {
        return BeamAnalysis.of(pattern, BeamOptions.ofCones(List.of(Beams.WIDTH)))
                .beam();
    }

    private static double worstDb(Pattern pattern, int component, DoubleUnaryOperator expected) {
        return pattern.cuts().stream()
                .flatMapToDouble(cut -> IntStream.range(0, cut.size())
                        .mapToDouble(i -> Math.abs(
                                Physics.decibels(cut.power(i, component) / expected.applyAsDouble(cut.thetaRad(i))))))
                .max()
                .orElseThrow();
    }

    /** A receiver with noise 40 dB below its ceiling of 0 dB, into which it bends softly or sharply. */
    private static Pattern pass(double gainDb, double sharpness, Random random) {
        return Beams.cut(0, theta -> {
            double power = Math.pow(
                            Math.sqrt(TRUE.applyAsDouble(theta) * Physics.powerRatio(gainDb))
                                    + 0.0005 * random.nextGaussian(),
                            2)
                    + 1e-4;
            return power / Math.pow(1 + Math.pow(power, sharpness), 1 / sharpness);
        });
    }

    @ParameterizedTest
    @CsvSource({"50, merge, false", "50, merge attenuation=20dB, true", "3, merge, true"})
    void twoPassesGiveAWiderRangeThanTheReceiverHas(double sharpness, String step, boolean weakFirst) {
        var random = new Random(6);
        List<Pattern> passes = List.of(pass(14, sharpness, random), pass(-6, sharpness, random));
        Pattern merged = apply(weakFirst ? passes.reversed() : passes, step, "declare symmetry=rotational");
        assertEquals(14, Physics.decibels(merged.cuts().getFirst().power(0, 0)), 0.3);
        assertEquals(25, Math.toDegrees(beam(merged).get(BeamFigure.HPBW).orElseThrow()), 0.15);
        assertEquals(
                Beams.efficiency(TRUE, Beams.WIDTH),
                beam(merged).cones().getFirst().total().orElseThrow(),
                0.003);
        assertEquals(1, passes.getFirst().cuts().getFirst().power(0, 0), 0.01); // the raw data are as they were
    }

    @Test
    void passesThatCannotBeMergedAreRefused() {
        var random = new Random(7);
        BiFunction<Double, String, String> refusal = (weakDb, step) -> assertThrows(
                        InputException.class,
                        () -> apply(List.of(pass(weakDb + 20, 50, random), pass(weakDb, 50, random)), step))
                .getMessage();
        assertTrue(refusal.apply(-6.0, "merge attenuation=30dB").contains("not by the 30.0 dB given"));
        assertTrue(refusal.apply(3.0, "merge").contains("saturates too"));
        assertThrows(InputException.class, () -> apply(List.of(pass(30, 50, random), pass(-30, 50, random)), "merge"));
        assertThrows(InputException.class, () -> apply(List.of(pass(0, 50, random)), "merge"));
    }

    @Test
    void calibrationUndoesADetectorsLaw() {
        Pattern read = Beams.cut(0, theta -> 7 * Math.pow(TRUE.applyAsDouble(theta), 0.9));
        double top = Physics.decibels(7);
        String step = "calibrate reading1=" + top + " dB level1=0 dB, reading2=" + (top - 27) + "dB level2=-30dB";
        assertEquals(0, worstDb(apply(List.of(read), step), 0, TRUE), 1e-6);
    }

    @Test
    void theCrossPolarCutKeepsItsTrueLevelThroughNormalising() {
        DoubleUnaryOperator cross = theta -> 1e-3 * TRUE.applyAsDouble(theta);
        List<Pattern> read = List.of(
                Beams.cut(0, theta -> 5 * TRUE.applyAsDouble(theta)),
                Beams.cut(0, theta -> 500 * cross.applyAsDouble(theta)));
        assertEquals(0, worstDb(apply(read, "cross attenuation=-20dB", "normalise"), 1, cross), 0.005);
        assertThrows(InputException.class, () -> apply(read, "normalise", "cross"));
    }

    @Test
    void centringFindsABeamBetweenSamples() {
        assertEquals(0, worstDb(apply(List.of(Beams.cut(341.3, TRUE)), "centre"), 0, TRUE), 0.01);
    }

    @Test
    void smoothingRemovesRippleAndKeepsPower() {
        Pattern rippled = Beams.cut(0, theta -> 1 + 0.5 * Math.cos(120 * theta));
        assertEquals(0, worstDb(apply(List.of(rippled), "smooth width=3 deg"), 0, theta -> 1), 1e-6);
    }

    @Test
    void cutsCombineAndAverageInPower() {
        List<Pattern> cuts = IntStream.range(0, 8)
                .mapToObj(i -> Beams.cut(
                        0,
                        theta -> TRUE.applyAsDouble(theta)
                                * (1 + 0.9 * Math.pow(Math.sin(theta), 2) * Math.cos(i * Math.PI / 4))))
                .toList();
        assertEquals(16, apply(cuts, "combine spacing=22.5deg").cuts().size());
        assertEquals(0, worstDb(apply(cuts, "combine spacing=22.5deg", "average"), 0, TRUE), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"7.3, 130", "90, 0", "171, 300"})
    void conesAboutThePeakDoNotDependOnWhereItPoints(double thetaDeg, double phiDeg) {
        Vector3D peak = SphereField.direction(Math.toRadians(thetaDeg), Math.toRadians(phiDeg));
        Vector3D along = SphereField.axis(Math.toRadians(thetaDeg), Math.toRadians(phiDeg), 0);
        var builder = new PatternBuilder(PatternInfo.of(Components.X_Y, Phase.ABSOLUTE));
        for (int i = 0; i < 91 * 120; i++) {
            double theta = Math.toRadians(2 * (i % 91));
            double phi = Math.toRadians(3 * (i / 91));
            Vector3D ray = SphereField.direction(theta, phi);
            // A Huygens source, which has no cross-polar field about its own axis, with a phase that runs fast.
            Vector3D field = along.subtract(ray.dotProduct(along) / (1.0000001 + ray.dotProduct(peak)), ray.add(peak));
            Complex size =
                    ComplexUtils.polar2Complex(Math.sqrt(Beams.cosine(Vector3D.angle(ray, peak))), 80 * ray.getX());
            builder.add(
                    theta,
                    phi,
                    size.multiply(field.dotProduct(SphereField.axis(theta, phi, 0))),
                    size.multiply(field.dotProduct(SphereField.axis(theta, phi, 1))));
        }
        Beam beam = beam(apply(List.of(builder.build()), "about-peak"));
        assertEquals(
                Beams.efficiency(Beams::cosine, Beams.WIDTH),
                beam.cones().getFirst().co().orElseThrow(),
                3e-4);
        assertEquals(Beams.WIDTH, beam.get(BeamFigure.HPBW_E).orElseThrow(), 1e-3);
    }

    @Test
    void aStepReadsBackFromItsDescription() {
        assertEquals(
                "smooth width=4 deg",
                OPERATIONS
                        .parse(OPERATIONS.parse("Smooth width = 4°").describe())
                        .describe());
        assertTrue(assertThrows(InputException.class, () -> OPERATIONS.parse("smoth"))
                .getMessage()
                .contains("Did you mean smooth?"));
    }
}
