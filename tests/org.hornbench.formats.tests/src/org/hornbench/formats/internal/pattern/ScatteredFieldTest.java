package org.hornbench.formats.internal.pattern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.hornbench.core.InputException;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The beam is cos^n(θ/2) in power, whose directivity is n/2 + 1. */
class ScatteredFieldTest {
    private static Pattern sampled(int count, boolean random, double n, Phase phase, double lastRad, double kz) {
        boolean phased = phase != Phase.NONE;
        var field = new ScatteredField(PatternInfo.of(phased ? Components.THETA_PHI : Components.CO_ONLY, phase));
        var dice = new Random(count);
        for (int i = 0; i < count; i++) {
            double theta = Math.acos(1 - (1 - Math.cos(lastRad)) * (random ? dice.nextDouble() : (i + 0.5) / count));
            double phi = 2 * Math.PI * (random ? dice.nextDouble() : i * 0.6180339887498949 % 1);
            double size = Math.pow(Math.cos(theta / 2), n / 2);
            double re = size * Math.cos(kz * Math.cos(theta));
            double im = size * Math.sin(kz * Math.cos(theta));
            double cos = phased ? Math.cos(phi) : 1;
            double sin = phased ? Math.sin(phi) : 0;
            field.add(theta, phi, re * cos, im * cos, -re * sin, -im * sin);
        }
        return field.build();
    }

    private static void assertBeam(Pattern pattern, double n, double share) {
        Beam beam = BeamAnalysis.of(pattern, BeamOptions.DEFAULTS).beam();
        double width = 4 * Math.acos(Math.pow(0.5, 1 / n));
        assertEquals(
                10 * Math.log10(n / 2 + 1), beam.get(BeamFigure.DIRECTIVITY).orElseThrow(), 4.34 * share);
        assertEquals(width, beam.get(BeamFigure.HPBW).orElseThrow(), share * width);
    }

    private static boolean says(Pattern pattern, String words) {
        return pattern.info().notes().stream().anyMatch(note -> note.contains(words));
    }

    @ParameterizedTest
    @CsvSource({
        "300, false, 80, ABSOLUTE, 3e-3",
        "300, false, 80, NONE, 3e-3",
        "1000, true, 80, ABSOLUTE, 1e-3",
        "3000, true, 80, RELATIVE, 1e-4",
        "100000, false, 8000, ABSOLUTE, 1e-3"
    })
    void givesTheClosedForms(int count, boolean random, double n, Phase phase, double share) {
        Pattern pattern = sampled(count, random, n, phase, Math.PI, 0);
        assertBeam(pattern, n, share);
        assertEquals(1, pattern.info().notes().size(), pattern.info().notes().toString());
        assertTrue(says(pattern, count + " directions"));
    }

    @Test
    void keepsPhaseAndPolarisationThroughThePole() {
        Pattern pattern = sampled(2000, true, 20, Phase.ABSOLUTE, Math.PI, 3);
        for (Cut cut : pattern.cuts()) {
            assertEquals(Math.PI, cut.thetaRad(cut.size() - 1));
            for (int i = 0; i < cut.size(); i++) {
                double size = Math.pow(Math.cos(cut.thetaRad(i) / 2), 10);
                assertEquals(size * Math.sin(3 * Math.cos(cut.thetaRad(i))), cut.im(i, 0), 1e-3);
                assertEquals(0, cut.power(i, 1), 1e-6);
            }
        }
    }

    @Test
    void coversOnlyWhatTheSamplesDo() {
        for (double lastDeg : new double[] {50, 150}) {
            for (Cut cut : sampled(2000, false, 80, Phase.ABSOLUTE, Math.toRadians(lastDeg), 0)
                    .cuts()) {
                // The samples' hull bridges a concave rim by under half their spacing of 4.4°.
                assertEquals(lastDeg - (lastDeg < 90 ? 2 : 0), Math.toDegrees(cut.thetaRad(cut.size() - 1)), 2.2);
            }
        }
    }

    @Test
    void rowsThatAreDenseOneWayAndSparseTheOtherAreEnough() {
        var field = new ScatteredField(PatternInfo.of(Components.TOTAL, Phase.NONE));
        DoubleUnaryOperator rad = Math::toRadians;
        for (int el = -90; el <= 90; el += 6) {
            for (double az = -180; az < 180; az += 0.5) {
                double x = Math.sin(rad.applyAsDouble(az)) * Math.cos(rad.applyAsDouble(el));
                double z = Math.cos(rad.applyAsDouble(az)) * Math.cos(rad.applyAsDouble(el));
                field.add(
                        Math.acos(z),
                        Math.atan2(Math.sin(rad.applyAsDouble(el)), x),
                        Math.pow((1 + z) / 2, 20),
                        0,
                        0,
                        0);
            }
        }
        assertBeam(field.build(), 80, 1e-3);
    }

    @Test
    void aPhaseThatTurnsTooQuicklyIsLeftOut() {
        Pattern pattern = sampled(600, false, 80, Phase.ABSOLUTE, Math.PI, 150);
        assertEquals(Phase.RELATIVE, pattern.info().phase());
        assertBeam(pattern, 80, 2e-3);
    }

    @ParameterizedTest
    @CsvSource({"15, 2", "100, 80", "300, 300", "300, 1000", "300, 8000"})
    void tooFewSamplesNeverPassInSilence(int count, double n) {
        try {
            Pattern pattern = sampled(count, false, n, Phase.ABSOLUTE, Math.PI, 0);
            assertTrue(says(pattern, "Caution"));
            assertBeam(pattern, n, 0.1);
        } catch (InputException e) {
            assertTrue(e.remedy().contains("more directions"));
        }
    }

    @Test
    void directionsAlongTwoCutsEncloseNothing() {
        var field = new ScatteredField(PatternInfo.of(Components.TOTAL, Phase.NONE));
        for (int i = 0; i < 200; i++) {
            field.add(0.01 * i - 1, 0.3, 1, 0, 0, 0).add(0.01 * i - 1, 1.8, 1, 0, 0, 0);
        }
        assertThrows(InputException.class, field::build);
    }
}
