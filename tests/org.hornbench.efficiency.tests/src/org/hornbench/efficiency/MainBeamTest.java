package org.hornbench.efficiency;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.testing.Beams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainBeamTest {
    private static Beam analyse(Pattern pattern) {
        return BeamAnalysis.of(pattern, BeamOptions.DEFAULTS).beam();
    }

    private static double degrees(Beam beam, BeamFigure figure) {
        return Math.toDegrees(beam.get(figure).orElseThrow());
    }

    /** A ring at 25° from the axis, whose flanks fall by a given level over 25°. */
    private static DoubleUnaryOperator ring(double dipDb) {
        return theta ->
                Physics.powerRatio(Math.max(-50, -dipDb * Math.pow(Math.pow(Math.toDegrees(theta) / 25, 2) - 1, 2)));
    }

    private static double ringWidth(double dipDb, double levelDb) {
        return 50 * Math.sqrt(1 + Math.sqrt(levelDb / dipDb));
    }

    @Test
    void aGaussianBeamHasItsClosedForms() {
        Beam beam = analyse(Beams.grid(Beams.gaussian(Beams.WIDTH, 0), 1, 180, 45));
        for (BeamFigure width : List.of(BeamFigure.BW10, BeamFigure.BW10_E, BeamFigure.BW10_H)) {
            assertEquals(25 * Math.sqrt(10 / Physics.decibels(2)), degrees(beam, width), 1e-3);
        }
        assertEquals(List.of(), beam.warnings());
        assertEquals(
                List.of(),
                analyse(Beams.grid(Beams.gaussian(Beams.WIDTH, 1e-4), 1, 180, 45))
                        .warnings(),
                "A floor is no shoulder");
        assertTrue(beam.get(BeamFigure.RIVAL_KNEE).isEmpty());
    }

    @Test
    void theMainBeamIsTheConeOfTwoAndAHalfBeamwidths() {
        Efficiency main =
                analyse(Beams.grid(Beams::cosine, 1, 180, 45)).mainBeam().orElseThrow();
        assertEquals(
                1 - Math.pow(Math.cos(1.25 * Beams.WIDTH), Beams.COSINE_POWER + 1),
                main.co().orElseThrow(),
                1e-5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2.9, 3.1, 8, 15})
    void widthsSpanADipOnTheAxisAndEveryFigureStays(double dipDb) {
        Beam beam = analyse(Beams.grid(ring(dipDb), 0.5, 180, 45));
        for (BeamFigure width : List.of(BeamFigure.HPBW, BeamFigure.HPBW_E, BeamFigure.HPBW_H)) {
            assertEquals(ringWidth(dipDb, Physics.decibels(2)), degrees(beam, width), 0.01);
        }
        assertEquals(ringWidth(dipDb, 10), degrees(beam, BeamFigure.BW10_H), 0.01);
        assertEquals(-50, beam.get(BeamFigure.BACKLOBE).orElseThrow(), 1e-6);
        assertTrue(beam.get(BeamFigure.SIDELOBE).orElse(-99) < -49, "The ring is no side lobe");
        assertEquals(
                Beams.efficiency(ring(dipDb), beam.get(BeamFigure.KNEE).orElseThrow()),
                beam.get(BeamFigure.KNEE_EFFICIENCY).orElseThrow(),
                1e-4);
        assertTrue(
                beam.warnings().getFirst().startsWith(Text.format("The beam has a dip of %.1f dB", dipDb)),
                beam.warnings()::toString);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 90, 180, 343})
    void aLoneCutSpansItsDipWhereverItsAxisLies(double centre) {
        Beam beam = analyse(Beams.cut(centre, ring(5)));
        assertEquals(ringWidth(5, Physics.decibels(2)), degrees(beam, BeamFigure.HPBW), 0.01);
        assertTrue(beam.get(BeamFigure.SIDELOBE).orElse(-99) < -49, "The second hump is no side lobe");
    }

    @Test
    void aSquintedBeamAndANullOnTheAxisAreNoDip() {
        assertEquals(25, degrees(analyse(Beams.cut(30, Beams.gaussian(Beams.WIDTH, 0))), BeamFigure.HPBW), 0.01);
        Beam dipole = analyse(Beams.grid(theta -> Math.pow(Math.sin(theta), 2), 1, 180, 45));
        assertEquals(90, degrees(dipole, BeamFigure.HPBW_E), 0.01);
        assertTrue(dipole.get(BeamFigure.HPBW).isEmpty());
    }

    @Test
    void competingBendsAreBothGivenAndTheWorseIsJudged() {
        double lowest = 1;
        double highest = 0;
        int rivals = 0;
        for (double skirt = 0.01; skirt < 0.05; skirt += 0.0005) {
            double level = skirt;
            DoubleUnaryOperator power = theta -> Beams.gaussian(Beams.WIDTH, 0).applyAsDouble(theta)
                    + level * Math.exp(-Math.pow((Math.toDegrees(theta) - 42) / 9, 2));
            Beam beam = analyse(Beams.grid(power, 1, 180, 90));
            double knee = beam.get(BeamFigure.KNEE_EFFICIENCY).orElseThrow();
            lowest = Math.min(lowest, knee);
            highest = Math.max(highest, knee);
            if (beam.get(BeamFigure.RIVAL_KNEE).isPresent()) {
                rivals++;
                double inner = Math.min(
                        beam.get(BeamFigure.KNEE).orElseThrow(),
                        beam.get(BeamFigure.RIVAL_KNEE).orElseThrow());
                assertEquals(
                        Beams.efficiency(power, inner),
                        beam.worseKneeEfficiency().orElseThrow(),
                        1e-4);
                assertTrue(beam.warnings().toString().contains("Two bends compete for the knee"));
            }
        }
        assertTrue(rivals > 2 && highest - lowest > 0.1, rivals + " rivals, from " + lowest + " to " + highest);
    }

    @Test
    void noiseDoesNotNarrowABeamOrRaiseItsDirectivity() {
        var random = new Random(3);
        DoubleUnaryOperator noisy = theta -> Beams.cosine(theta) * Physics.powerRatio(0.3 * random.nextGaussian());
        var widths = new DoubleSummaryStatistics();
        for (int trial = 0; trial < 40; trial++) {
            widths.accept(degrees(analyse(Beams.cut(17 * trial, noisy)), BeamFigure.HPBW));
        }
        assertEquals(25, widths.getAverage(), 0.25);
        assertTrue(widths.getMin() > 23.5 && widths.getMax() < 26.5, widths::toString);
        Beam sphere = analyse(Beams.grid(noisy, 0.5, 180, 15));
        assertEquals(25, degrees(sphere, BeamFigure.HPBW), 0.25);
        assertEquals(
                Physics.decibels(2 * (Beams.COSINE_POWER + 1)),
                sphere.get(BeamFigure.DIRECTIVITY).orElseThrow(),
                0.1);
        assertTrue(sphere.warnings().getFirst().startsWith("The main beam has about 0."), sphere.warnings()::toString);
    }

    @Test
    void aWidthThatEndsOnAShoulderIsSaidToBeIllDefined() {
        DoubleUnaryOperator shelf = theta -> Beams.gaussian(Beams.WIDTH, 0).applyAsDouble(theta)
                + 0.08 * Beams.gaussian(Math.toRadians(20), 0).applyAsDouble(theta - Math.toRadians(32));
        assertTrue(analyse(Beams.grid(shelf, 0.5, 180, 90))
                .warnings()
                .toString()
                .contains("The E-plane has a shoulder near −10 dB"));
    }
}
