package org.hornbench.solver.gtd.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.special.BesselJ;
import org.hornbench.numerics.Quadrature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WedgeTest {
    private static final double FAR_M = 1e9;
    private static final Quadrature RULE = new Quadrature(120);

    /** The whole field at kρ of a plane wave from φ′: optics, and the edge's ray. */
    private static Complex total(double n, boolean soft, double kRho, double phi, double from) {
        Complex sum = new Wedge(n)
                .diffracted(soft, 1, kRho, phi, from, x -> ComplexUtils.polar2Complex(1 / Math.sqrt(kRho), -kRho));
        for (int image = -3; image <= 3; image++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double beta = phi + sign * from + 2 * Math.PI * n * image;
                if (Math.abs(beta) < Math.PI) {
                    sum = sum.add(
                            ComplexUtils.polar2Complex(1, kRho * Math.cos(beta)).multiply(soft && sign > 0 ? -1 : 1));
                }
            }
        }
        return sum;
    }

    // exp(jπ/4)/√π exp(jkρ cos β) ∫ exp(−jτ²) dτ, from −∞ to √(2kρ) cos(β/2)
    private static Complex sommerfeld(double kRho, double beta) {

        double limit = Math.sqrt(2 * kRho) * Math.cos(beta / 2);
        return new Complex(
                        RULE.integrate(t -> Math.cos(t * t), 0, limit), -RULE.integrate(t -> Math.sin(t * t), 0, limit))
                .multiply(ComplexUtils.polar2Complex(1 / Math.sqrt(Math.PI), Math.PI / 4))
                .add(0.5)
                .multiply(ComplexUtils.polar2Complex(1, kRho * Math.cos(beta)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHalfPlaneIsSommerfeldsAtAnyDistance(boolean soft) {
        var random = new Random(1);
        for (int i = 0; i < 300; i++) {
            double kRho = Math.pow(10, random.nextDouble(-2, 1.5));
            double phi = random.nextDouble(2 * Math.PI);
            double from = random.nextDouble(2 * Math.PI);
            Complex exact = sommerfeld(kRho, phi - from)
                    .add(sommerfeld(kRho, phi + from).multiply(soft ? -1 : 1));
            assertEquals(0, total(2, soft, kRho, phi, from).subtract(exact).abs(), 1e-9);
        }
    }

    // The throat, the step's edge, the step's corner and a right angle. The coefficient is the first term of a series
    // in 1/kρ, so what it leaves out falls at least as fast as that.
    @ParameterizedTest
    @CsvSource({"1.06, 5", "1.44, 5", "0.556, 5", "1.06, 80", "1.44, 80", "0.556, 80", "1.5, 80"})
    void aWedgeIsItsEigenfunctionSeries(double n, double kRho) {
        var random = new Random(2);
        for (int i = 0; i < 100; i++) {
            boolean soft = i % 2 == 0;
            double phi = random.nextDouble(n * Math.PI);
            double from = random.nextDouble(n * Math.PI);
            Complex exact = Complex.ZERO;
            for (int m = 0; m / n < kRho + 35; m++) {
                double order = m / n;
                double shape = soft
                        ? Math.sin(order * phi) * Math.sin(order * from)
                        : Math.cos(order * phi) * Math.cos(order * from);
                exact = exact.add(ComplexUtils.polar2Complex(1, order * Math.PI / 2)
                        .multiply((m == 0 ? 2 : 4) / n * BesselJ.value(order, kRho) * shape));
            }
            assertEquals(0, total(n, soft, kRho, phi, from).subtract(exact).abs(), 0.25 / kRho);
        }
    }

    @Test
    void theWholeFieldIsContinuousAcrossEveryBoundary() {
        var random = new Random(3);
        int crossed = 0;
        for (int i = 0; i < 200; i++) {
            double n = random.nextDouble(0.5, 2);
            double from = random.nextDouble(n * Math.PI);
            for (double phi : new double[] {
                from + Math.PI,
                from - Math.PI,
                Math.PI - from,
                (2 * n - 1) * Math.PI - from,
                from + (2 * n - 1) * Math.PI,
                from - (2 * n - 1) * Math.PI
            }) {
                if (phi > 0 && phi < n * Math.PI) {
                    crossed++;
                    assertEquals(
                            0,
                            total(n, i % 2 == 0, 5, phi + 1e-8, from)
                                    .subtract(total(n, i % 2 == 0, 5, phi - 1e-8, from))
                                    .abs(),
                            1e-6);
                }
            }
        }
        assertTrue(crossed > 300);
    }

    @Test
    void farAwayTheCoefficientIsKellers() {
        double n = 1.5;
        DoubleUnaryOperator term = beta -> Math.sin(Math.PI / n) / n / (Math.cos(Math.PI / n) - Math.cos(beta / n));
        Complex keller = ComplexUtils.polar2Complex(1 / Math.sqrt(2 * Math.PI * 80), -Math.PI / 4)
                .multiply(term.applyAsDouble(1) + term.applyAsDouble(2));
        assertEquals(
                0,
                new Wedge(n)
                        .diffracted(false, 80, FAR_M, 1.5, 0.5, x -> Complex.ONE)
                        .subtract(keller)
                        .abs(),
                1e-9);
    }
}
