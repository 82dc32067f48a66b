package org.hornbench.efficiency;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.testing.Beams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShoulderTest {
    /**
     * The level in dB of a 25° beam whose slope eases about 25° from the axis. From a strength of 1 on, it has a lobe.
     */
    private static double levelDb(double degrees, double strength) {
        return -12.04 * Math.pow(degrees / 25, 2) + strength * 3.85 * (1 + Math.tanh((degrees - 25) / 4));
    }

    private static DoubleUnaryOperator power(double strength) {
        return theta -> Physics.powerRatio(Math.max(-70, levelDb(Math.toDegrees(theta), strength)));
    }

    /** The definition, from the derivative in closed form. */
    private static double definedDb(double strength) {
        double steepest = 0;
        double figure = levelDb(50, strength);
        for (double angle = 0.001; angle < 50; angle += 0.001) {
            double fall = 2 * 12.04 * angle / 625 - strength * 3.85 / 4 / Math.pow(Math.cosh((angle - 25) / 4), 2);
            steepest = Math.max(steepest, fall);
            double flatness = Math.clamp(1 - 2 * fall / steepest, 0, 1);
            if (levelDb(angle, strength) < -3.01 && flatness > 0) {
                figure = Math.max(figure, levelDb(angle, strength) + 20 * Math.log10(flatness));
            }
        }
        return figure;
    }

    private static Beam analyse(Pattern pattern) {
        return BeamAnalysis.of(pattern, BeamOptions.DEFAULTS).beam();
    }

    private static double sideLobe(Pattern pattern) {
        return analyse(pattern).get(BeamFigure.SIDELOBE).orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.85, 0.9, 0.95, 1, 1.05, 1.2})
    void aShoulderCountsAsItsDefinitionSays(double strength) {
        assertEquals(definedDb(strength), sideLobe(Beams.grid(power(strength), 0.25, 180, 90)), 0.1);
        assertEquals(definedDb(strength), sideLobe(Beams.grid(power(strength), 1, 180, 90)), 0.6);
    }

    @Test
    void theTrueLobeAppearsAtOnceAndSaysSoWhileTheSideLobeMovesLittle() {
        Beam before = analyse(Beams.grid(power(0.985), 0.25, 180, 90));
        Beam after = analyse(Beams.grid(power(1.015), 0.25, 180, 90));
        assertTrue(before.get(BeamFigure.FIRST_SIDELOBE).isEmpty());
        double side = after.get(BeamFigure.SIDELOBE).orElseThrow();
        assertEquals(side, after.get(BeamFigure.FIRST_SIDELOBE).orElseThrow(), 0.01);
        assertEquals(side, before.get(BeamFigure.SIDELOBE).orElseThrow(), 1);
        for (Beam beam : List.of(before, after)) {
            assertTrue(beam.warnings().toString().contains("on the verge of being a lobe"), beam.warnings()::toString);
        }
    }

    private static Pattern measured(DoubleUnaryOperator power, double stepDeg, DoubleBinaryOperator read) {
        return Beams.grid(
                theta -> read.applyAsDouble(Math.toDegrees(theta), power.applyAsDouble(theta)), stepDeg, 180, 90);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 2})
    void noiseRoundingAndRippleMakeNoShoulderOfAnEvenFlank(double stepDeg) {
        var random = new Random(7);
        DoubleUnaryOperator even = Beams.gaussian(Beams.WIDTH, 1e-4);
        List<DoubleBinaryOperator> receivers = List.of(
                (angle, power) -> power * Physics.powerRatio(0.05 * random.nextGaussian()),
                (angle, power) -> Math.pow(Math.sqrt(power) + 0.001 * random.nextGaussian(), 2),
                (angle, power) -> Physics.powerRatio(Math.rint(10 * Physics.decibels(power)) / 10),
                (angle, power) -> Physics.powerRatio(Math.rint(Physics.decibels(power))),
                (angle, power) -> Physics.powerRatio(
                        Math.rint(100 * Physics.decibels(power) + 20 * Math.sin(2.1 * angle)) / 100));
        for (int i = 0; i < 5 * receivers.size(); i++) {
            double level = sideLobe(measured(even, stepDeg, receivers.get(i % receivers.size())));
            assertEquals(-38.5, level, 1.6, "receiver " + i % receivers.size());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 1})
    void aShoulderShowsThroughNoise(double stepDeg) {
        var random = new Random(11);
        for (int i = 0; i < 10; i++) {
            Pattern noisy = measured(
                    power(0.95), stepDeg, (angle, power) -> power * Physics.powerRatio(0.02 * random.nextGaussian()));
            assertEquals(definedDb(0.95), sideLobe(noisy), 2);
        }
    }
}
