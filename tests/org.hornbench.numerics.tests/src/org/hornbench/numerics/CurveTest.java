package org.hornbench.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 20})
    void isTheNaturalSplineOnEvenAndUnevenSteps(double unevenness) {
        var random = new Random(7);
        double[] x = new double[40];
        double[] y = random.doubles(x.length).toArray();
        for (int i = 1; i < x.length; i++) {
            x[i] = x[i - 1] + 1 + unevenness * random.nextDouble();
        }
        var expected = new SplineInterpolator().interpolate(x, y);
        var curve = new Curve(x, y);
        for (double at : random.doubles(1000, 0, x[39]).toArray()) {
            assertEquals(expected.value(at), curve.applyAsDouble(at), 1e-13);
        }
        assertEquals(y[0], curve.applyAsDouble(-5), 1e-13);
        assertEquals(y[39], curve.applyAsDouble(1e9), 1e-13);
    }

    @Test
    void twoSamplesMakeALine() {
        assertEquals(1.5, new Curve(new double[] {1, 3}, new double[] {2, 6}).crossing(3, 1, 3), 1e-12);
    }

    @Test
    void refusesPlacesThatDoNotRise() {
        assertThrows(IllegalArgumentException.class, () -> new Curve(new double[] {1, 2, 2}, new double[3]));
    }
}
