package org.hornbench.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BesselTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-15, 1e-5, 0.3, 2.4, 24.9, 25.1, 400, 9000})
    void agreesWithBesselsIntegral(double x) {
        int points = 20_000; // the integrand is periodic, so the midpoint rule is exact to rounding
        for (int order = 0; order <= 3; order++) {
            int n = order;
            double integral = IntStream.range(0, points)
                            .mapToDouble(i -> Math.PI * (i + 0.5) / points)
                            .map(t -> Math.cos(n * t - x * Math.sin(t)))
                            .sum()
                    / points;
            assertEquals(integral, Bessel.j(n, x), 1e-12);
        }
    }

    @Test
    void rootsAreTheTabulatedOnesAndNoneIsSkipped() {
        assertEquals(1.841183781341, Bessel.slopeRoot(1, 1), 1e-11);
        assertEquals(3.831705970208, Bessel.root(1, 1), 1e-11);
        assertEquals(3.831705970208, Bessel.slopeRoot(0, 1), 1e-11);
        assertEquals(2.404825557696, Bessel.root(0, 1), 1e-11);
        double beta = 300.25 * Math.PI; // McMahon's expansion
        assertEquals(beta - 3 / (8 * beta), Bessel.root(1, 300), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 9, 60})
    void agreesWithCommonsMathAtAnyArgument(int highest) {
        var random = new Random(highest);
        for (int i = 0; i < 2000; i++) {
            double x = Math.pow(10, -3 + 7 * random.nextDouble());
            assertArrayEquals(BesselJ.rjBesl(x, 0, highest + 1).getVals(), Bessel.upTo(highest, x), 1e-14, "at " + x);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 2e-8, 1e-5})
    void smallValuesKeepTheirDigits(double x) {
        assertEquals(1 - x * x / 12, Bessel.j(2, x) / (x * x / 8), 1e-14);
        assertEquals(1 - x * x / 24, Bessel.upTo(40, x)[5] / (Math.pow(x / 2, 5) / 120), 1e-14);
    }
}
