package org.hornbench.reflectometer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {
    @Test
    void findsAndUndoesADetectorsLawAndCoupling() {
        DoubleUnaryOperator detector = power -> 1.5 * Math.pow(power, 0.9);
        double[] levels = {0, -3, -10, -20};
        Detector found = Detector.fit(
                levels,
                Arrays.stream(levels)
                        .map(db -> detector.applyAsDouble(Math.pow(10, db / 10)))
                        .toArray(),
                2);
        assertEquals(1.8, found.law(), 1e-12);
        assertEquals(0.37, found.power(detector.applyAsDouble(0.37)), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0.1, 0.6})
    void spacersGiveTheResidualAndItsRemovalGivesTheLoad(double size) {
        var residual = new Complex(0.012, -0.016);
        UnaryOperator<Complex> seen = load ->
                load.add(residual).divide(residual.conjugate().multiply(load).add(1));
        Residual found = Residual.fit(
                Simulated.HERTZ,
                IntStream.range(0, 7)
                        .mapToObj(i -> seen.apply(ComplexUtils.polar2Complex(size, 0.8 * i)))
                        .toList());
        assertEquals(1.02 / 0.98, found.vswr(), 1e-9);
        var load = new Complex(-0.05, 0.03);
        Measurement raw = Simulated.measure(
                Simulated.evenly(4, 0.125), Simulated.powers(seen.apply(load), Simulated.evenly(4, 0.125)));
        assertEquals(0, Simulated.error(load, Residual.remove(List.of(found), raw)), 1e-9);
        Simulated.assertWarns(
                Residual.remove(List.of(new Residual(2 * Simulated.HERTZ, residual, residual, size, 0, 6)), raw),
                "not removed");
    }

    @Test
    void pointsInALineAreNoCircle() {
        assertThrows(
                InputException.class,
                () -> Residual.fit(Simulated.HERTZ, List.of(Complex.ZERO, new Complex(0.1, 0), new Complex(0.2, 0))));
    }

    @Test
    void adviceIsAnEighthOfAWavelengthForFourProbes() {
        assertEquals(
                0.125,
                SpacingAdvice.of(Simulated.LINE, 0.9 * Simulated.HERTZ, 1.1 * Simulated.HERTZ, 4)
                        .spacingM(),
                1e-12);
        assertTrue(SpacingAdvice.of(Simulated.LINE, Simulated.HERTZ, 2.9 * Simulated.HERTZ, 4)
                .coversTheBand());
        assertFalse(SpacingAdvice.of(Simulated.LINE, Simulated.HERTZ, 3.1 * Simulated.HERTZ, 4)
                .coversTheBand());
    }
}
