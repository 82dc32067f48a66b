package org.hornbench.solver.rigorous.internal.moments;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.horn.WallPoint;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RingKernelTest {
    private static final int POINTS = 4000;

    // The midpoint rule converges geometrically on a periodic function.
    private static Complex integral(double gapSquared, double radii, double k, int n, boolean slope) {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < POINTS; i++) {
            double phi = Math.PI * (i + 0.5) / POINTS;
            double distance = Math.sqrt(gapSquared + 2 * radii * (1 - Math.cos(phi)));
            Complex factor = slope ? new Complex(1, k * distance).divide(distance * distance) : Complex.ONE;
            sum = sum.add(ComplexUtils.polar2Complex(1 / distance, -k * distance)
                    .multiply(factor)
                    .multiply(Math.cos(n * phi)));
        }
        return sum.multiply(Math.PI / POINTS);
    }

    // Refinement leaves this rule as it is, so the convergence check cannot see its error.
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 3, 10, 30, 100})
    void theRuleRoundARingHoldsAtAnySize(double k) {
        assertEquals(0, worstError(k, false), 3e-5);
        assertEquals(0, worstError(k, true), 1e-4);
    }

    private static double worstError(double k, boolean slope) {
        var random = new Random(4);
        double[] zM = random.doubles(60).map(x -> Math.pow(10, 2.5 * x - 2)).toArray();
        double[] rM =
                random.doubles(60).map(x -> Math.pow(4, Math.pow(2 * x - 1, 3))).toArray();
        var kernel = slope ? RingKernel.ofSlope(zM, rM, k) : new RingKernel(zM, rM, k);
        kernel.from(new WallPoint(0, 1), 0, ring -> false);
        double worst = 0;
        for (int i = 0; i < zM.length; i++) {
            double gapSquared = zM[i] * zM[i] + (rM[i] - 1) * (rM[i] - 1);
            double scale =
                    integral(gapSquared, rM[i], 0, 0, slope).abs() + (slope ? k * Math.PI / (gapSquared + rM[i]) : 0);
            for (int n = 0; n < 3; n++) {
                Complex found = new Complex(kernel.re[n][i], kernel.im[n][i]);
                worst = Math.max(
                        worst,
                        found.subtract(integral(gapSquared, rM[i], k, n, slope)).abs() / scale);
            }
        }

        return worst;
    }
}
