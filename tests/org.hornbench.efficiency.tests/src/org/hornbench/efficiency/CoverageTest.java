package org.hornbench.efficiency;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Polarisation;
import org.hornbench.testing.Beams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoverageTest {
    private static final BeamOptions CONES =
            BeamOptions.ofCones(List.of(Beams.WIDTH, Math.toRadians(100))).withUncertainty();
    private static final DoubleUnaryOperator WITH_FLOOR = Beams.gaussian(Beams.WIDTH, 1e-4);

    private static Beam analyse(Pattern pattern) {
        return BeamAnalysis.of(pattern, CONES).beam();
    }

    private static void assertBounded(double truth, Efficiency cone, double widest) {
        Uncertainty bounds = cone.uncertainty().orElseThrow();
        double total = cone.total().orElseThrow();
        assertTrue(
                bounds.lower(total) <= truth + 1e-6 && truth <= bounds.upper(total) + 1e-6,
                truth + " is outside " + cone);
        assertTrue(bounds.upper(total) - bounds.lower(total) < widest, cone.toString());
    }

    private static void assertNoEfficiency(Pattern pattern, String reason) {
        Beam beam = analyse(pattern);
        assertTrue(beam.get(BeamFigure.DIRECTIVITY).isEmpty()
                && beam.cones().getFirst().total().isEmpty()
                && beam.twiceBeamwidth().isEmpty());
        assertTrue(beam.warnings().toString().contains(reason), beam.warnings().toString());
    }

    @Test
    void scaleRowOrderSignedAnglesAndRepeatsChangeNothing() {
        var random = new Random(3);
        for (int trial = 0; trial < 12; trial++) {
            double tilt = 0.05 * random.nextDouble();
            double leak = 0.3 * random.nextDouble();
            List<double[]> rows = new ArrayList<>();
            for (int phi = 0; phi < 360; phi += 30) {
                for (int theta = 0; theta <= 180; theta += 3) {
                    double t = Math.toRadians(theta);
                    double p = Math.toRadians(phi);
                    double field = Math.sqrt(WITH_FLOOR.applyAsDouble(t)) * (1 + tilt * Math.sin(t) * Math.cos(p));
                    rows.add(new double[] {t, p, field, leak * field * Math.sin(t) * Math.sin(2 * p)});
                }
            }
            var plain = new PatternBuilder(PatternInfo.of(Components.X_Y, Phase.ABSOLUTE));
            rows.forEach(row -> plain.add(row[0], row[1], row[2], 0, 0, row[3]));
            IntStream.range(0, 200).forEach(i -> rows.add(rows.get(random.nextInt(rows.size()))));
            Collections.shuffle(rows, random);
            var mangled = new PatternBuilder(PatternInfo.of(Components.X_Y, Phase.ABSOLUTE));
            double scale = Math.pow(10, random.nextInt(-20, 20));
            for (double[] row : rows) {
                boolean flip = random.nextBoolean();
                mangled.add(
                        flip ? -row[0] : row[0],
                        row[1] + Math.PI * ((flip ? 1 : 0) + 2 * random.nextInt(-1, 2)),
                        scale * row[2],
                        0,
                        0,
                        scale * row[3]);
            }
            Beam expected = analyse(plain.build());
            Beam actual = analyse(mangled.build());
            assertEquals(expected.figures().keySet(), actual.figures().keySet());
            expected.figures()
                    .forEach((figure, value) ->
                            assertEquals(value, actual.figures().get(figure), 1e-6, figure.key()));
        }
    }

    @Test
    void partOfASphereGivesAnUpperBoundAndALowerOne() {
        Beam beam = analyse(Beams.grid(WITH_FLOOR, 1, 70, 45));
        assertTrue(beam.warnings().toString().contains("upper bounds"));
        assertBounded(Beams.efficiency(WITH_FLOOR, Beams.WIDTH), beam.cones().getFirst(), 0.01);
        assertTrue(beam.cones().getLast().total().isEmpty()
                && beam.get(BeamFigure.BACKLOBE).isEmpty());
    }

    @Test
    void aGainScaleBoundsWhatLiesOutsideTheSamples() {
        double gain = 2 * (Beams.COSINE_POWER + 1);
        Pattern part =
                Beams.grid(theta -> 0.9 * gain * Beams.cosine(theta), 1, 50, 45); // the other tenth spills behind
        Efficiency cone =
                analyse(part.withInfo(part.info().withGainScale(true))).cones().getFirst();
        assertEquals(
                0.9 * Beams.efficiency(Beams::cosine, Beams.WIDTH),
                cone.uncertainty().orElseThrow().lower(cone.total().orElseThrow()),
                1e-4);
    }

    @Test
    void receiverNoiseIsFoundAndWidensTheBounds() {
        var random = new Random(4);
        double sigma = Math.sqrt(Physics.powerRatio(-35) / 2);
        Beam beam = analyse(Beams.grid(
                theta -> Math.pow(Math.sqrt(Beams.cosine(theta)) + sigma * random.nextGaussian(), 2)
                        + Math.pow(sigma * random.nextGaussian(), 2),
                1,
                180,
                22.5));
        assertEquals(-35, beam.get(BeamFigure.NOISE_FLOOR).orElseThrow(), 1.5);
        assertBounded(Beams.efficiency(Beams::cosine, Beams.WIDTH), beam.cones().getFirst(), 0.03);
        assertTrue(analyse(Beams.grid(Beams::cosine, 1, 180, 45))
                .get(BeamFigure.NOISE_FLOOR)
                .isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"1, 0.0001, false", "5, 0.03, false", "10, 0.3, true"})
    void samplingErrorLiesWithinItsBounds(double step, double widest, boolean warned) {
        Beam beam = analyse(Beams.grid(Beams::cosine, step, 180, 45));
        assertBounded(Beams.efficiency(Beams::cosine, Beams.WIDTH), beam.cones().getFirst(), widest);
        assertEquals(warned, beam.warnings().toString().contains("narrow"));
    }

    @Test
    void dataThatCannotSupportAFigureGiveNone() {
        assertNoEfficiency(Beams.grid(Beams::cosine, 15, 180, 45), "too narrow");
        assertNoEfficiency(Beams.grid(Beams::cosine, 1, 8, 45), "inside the main beam");
        assertNoEfficiency(Beams.grid(Beams::cosine, 1, 180, 180), "One cut");
        assertNoEfficiency(Beams.grid(Beams::cosine, 1, 180, 350), "gaps");
    }

    @Test
    void cutsWithTheirOwnUnevenAnglesGiveTheSameEfficiency() {
        var random = new Random(5);
        var builder = new PatternBuilder(PatternInfo.of(Components.CO_ONLY, Phase.NONE));
        for (double phi = 0; phi < 180; phi += 22.5) {
            for (double angle = random.nextDouble(); angle < 360; angle += 0.3 + random.nextDouble()) {
                double theta = Math.abs(Math.IEEEremainder(Math.toRadians(angle), 2 * Math.PI));
                builder.addPower(
                        Math.toRadians(angle),
                        Math.toRadians(phi + 0.02 * random.nextGaussian()),
                        WITH_FLOOR.applyAsDouble(theta),
                        0);
            }
        }
        assertEquals(
                Beams.efficiency(WITH_FLOOR, Beams.WIDTH),
                analyse(builder.build()).cones().getFirst().total().orElseThrow(),
                3e-4);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 355, 178, 90})
    void aLoneCutHasItsWidthWhereverItsBeamLies(int centre) {
        Beam beam = analyse(Beams.cut(centre, Beams::cosine));
        assertEquals(Beams.WIDTH, beam.get(BeamFigure.HPBW).orElseThrow(), 1e-5);
        assertEquals(Math.toRadians(centre), beam.get(BeamFigure.CUT_PEAK).orElseThrow(), 1e-9);
    }

    @Test
    void aCutWithNoHalfPowerPointHasNoWidth() {
        Beam beam = analyse(Beams.cut(0, theta -> 1 + 0.2 * Math.cos(theta)));
        assertTrue(beam.get(BeamFigure.HPBW).isEmpty());
        assertTrue(beam.warnings().toString().contains("does not fall to half power"));
    }

    @Test
    void findsTheHandAndTheAxialRatio() {
        var builder = new PatternBuilder(PatternInfo.of(Components.X_Y, Phase.ABSOLUTE));
        for (Cut cut :
                Beams.grid(Beams::cosine, 1, 180, 45).cuts()) { // y lags x, which turns clockwise seen from behind
            IntStream.range(0, cut.size())
                    .forEach(i -> builder.add(cut.thetaRad(i), cut.phiRad(), cut.re(i, 0), 0, 0, -0.8 * cut.re(i, 0)));
        }
        Beam beam = analyse(builder.build());
        assertEquals(Optional.of(Polarisation.RIGHT), beam.polarisation());
        assertEquals(
                -2 * Physics.decibels(0.8), beam.get(BeamFigure.AXIAL_RATIO).orElseThrow(), 1e-9);
        assertEquals(
                2 * Physics.decibels(0.2 / 1.8),
                beam.get(BeamFigure.CROSS_POLAR).orElseThrow(),
                1e-9);
    }

    @Test
    void aFootprintIsFlatFromLowAndEndsAtTheHorizon() {
        assertEquals(200 * Math.tan(0.6), Footprint.diameterM(100, 0.6).orElseThrow(), 1e-3);
        double horizon = Math.asin(6371.0 / 7071);
        assertEquals(
                2 * 6371e3 * (Math.PI / 2 - horizon),
                Footprint.diameterM(700e3, horizon - 1e-12).orElseThrow(),
                100);
        assertTrue(Footprint.diameterM(700e3, horizon + 1e-6).isEmpty());
    }
}
