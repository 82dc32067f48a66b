package org.hornbench.radiometer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.guide.Guide;
import org.junit.jupiter.api.Test;

class RadomeTest {
    private static final double FREQUENCY = 3.82e9;
    private static final Window OPEN = new Window(Guide.FREE_SPACE, List.of());
    private static final Window GUIDED = new Window(Guide.parse("WR284"), List.of());

    @Test
    void freshWaterAgreesWithKaatzesMeasurements() {
        // J. Chem. Eng. Data 34 (1989): at 20 °C, 80.2 falling to 5.6 with a time of 9.36 ps.
        Complex measured = new Complex(80.2 - 5.6, 0)
                .divide(new Complex(1, 2 * Math.PI * FREQUENCY * 9.36e-12))
                .add(5.6);
        assertEquals(0, Water.FRESH.permittivity(FREQUENCY).subtract(measured).abs() / measured.abs(), 0.005);
    }

    @Test
    void seaWaterConductsAsTheSalinityScaleDefines() {
        assertEquals(4.2914, new Water(288.15, 35).conductivity(), 0.01);
        assertThrows(InputException.class, () -> new Water(250, 0));
        assertFalse(Water.FRESH.warnings(30e9).isEmpty());
    }

    @Test
    void tenMicronsOfWaterAbsorbATwentiethOfADecibel() {
        Window.Response wet = OPEN.with(Layer.of(Water.FRESH, 10e-6)).matched(FREQUENCY);
        // Published models of water differ by some 2 % in loss.
        assertEquals(0.054, wet.absorptionDb(), 0.0015);
        assertEquals(1.063, wet.reflection().vswr().orElseThrow(), 0.001);
    }

    @Test
    void aSlabAgreesWithTheSumOfItsEchoes() {
        var random = new Random(78);
        for (int trial = 0; trial < 200; trial++) {
            Window empty = trial % 2 == 0 ? OPEN : GUIDED;
            var permittivity = new Complex(random.nextDouble(1, 80), -random.nextDouble(20));
            double thickness = random.nextDouble(0.02);
            double beta = empty.guide().phaseConstant(FREQUENCY);
            Complex kz = permittivity
                    .subtract(1)
                    .multiply(Math.pow(Physics.wavenumber(FREQUENCY), 2))
                    .add(beta * beta)
                    .sqrt();
            Complex face = kz.negate().add(beta).divide(kz.add(beta));
            Complex pass = kz.multiply(new Complex(0, -thickness)).exp();
            Complex echoes = Complex.ONE.subtract(face.multiply(pass).pow(2));
            Complex reflected = face.multiply(Complex.ONE.subtract(pass.pow(2))).divide(echoes);
            Complex through = pass.multiply(Complex.ONE.subtract(face.pow(2))).divide(echoes);
            Window.Response found = empty.with(new Layer("a", thickness / 3, f -> permittivity))
                    .with(new Layer("b", 2 * thickness / 3, f -> permittivity))
                    .matched(FREQUENCY);
            assertEquals(0, found.reflection().s11().subtract(reflected).abs(), 1e-12);
            assertEquals(
                    10 * Math.log10((1 - Math.pow(reflected.abs(), 2)) / Math.pow(through.abs(), 2)),
                    found.absorptionDb(),
                    1e-10);
        }
    }

    @Test
    void layersStandInOrderFromTheAntenna() {
        Layer gap = Layer.parse("air:" + Physics.LIGHT_SPEED / FREQUENCY / 4 + "m", Water.FRESH);
        Layer sheet = Layer.parse("4.3/0.02:1.5mm", Water.FRESH);
        Complex alone = OPEN.with(sheet).matched(FREQUENCY).reflection().s11();
        assertEquals(
                0,
                OPEN.with(gap)
                        .with(sheet)
                        .matched(FREQUENCY)
                        .reflection()
                        .s11()
                        .add(alone)
                        .abs(),
                1e-12);
        assertThrows(InputException.class, () -> Layer.parse("cheese:1mm", Water.FRESH));
    }

    @Test
    void aThinFilmBeforeAShortShowsFourTimesItsLoss() {
        Window wet = GUIDED.with(Layer.of(Water.FRESH, 0.408e-6));
        assertEquals(
                4,
                wet.shortBacked(FREQUENCY).returnLossDb()
                        / wet.matched(FREQUENCY).absorptionDb(),
                0.005);
    }

    @Test
    void aVswrGivesBackItsFilmAndSaltLosesMore() {
        Window dry = OPEN.with(Layer.parse("mylar:25um", Water.FRESH));
        double vswr = dry.with(Layer.of(Water.FRESH, 12e-6))
                .matched(FREQUENCY)
                .reflection()
                .vswr()
                .orElseThrow();
        List<FilmInference> films = FilmInference.overSalinity(dry, Water.FRESH.temperatureK(), FREQUENCY, vswr);
        assertEquals(12e-6, films.getFirst().thicknessM(), 1e-13);
        assertTrue(films.getLast().absorptionDb() > 2 * films.getFirst().absorptionDb());
        assertThrows(InputException.class, () -> FilmInference.of(dry, Water.FRESH, FREQUENCY, 1.0001));
    }

    @Test
    void aSeriesIsFreedOfTheBenchsLoss() {
        DoubleUnaryOperator vswr = returnLossDb -> 1 / Math.tanh(returnLossDb * Math.log(10) / 40);
        List<FilmSeries.Reading> readings = IntStream.range(0, 4)
                .mapToObj(i -> new FilmSeries.Reading(i, i * 1e-6, true, vswr.applyAsDouble(0.03 + 4 * 0.006 * i)))
                .toList();
        FilmSeries series = FilmSeries.of(readings, GUIDED, Water.FRESH, FREQUENCY);
        assertEquals(6000, series.slopeDbPerM().orElseThrow(), 1e-6);
        assertEquals(0.018, series.points().getLast().absorptionDb().orElseThrow(), 1e-12);
    }
}
