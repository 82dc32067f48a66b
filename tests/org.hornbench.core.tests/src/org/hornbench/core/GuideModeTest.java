package org.hornbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.guide.ModeKind;
import org.hornbench.core.guide.RectangularMode;
import org.hornbench.numerics.Quadrature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuideModeTest {
    private static final Metal COPPER = Metal.parse("copper");

    @Test
    void wr90HasItsHandbookCutOffAndLoss() {
        var mode = RectangularMode.fundamental(0.02286, 0.01016);
        assertEquals(6.557e9, mode.cutoffHz(), 1e6);
        assertEquals(0.108, 8.686 * mode.attenuation(10e9, COPPER), 0.001); // dB/m
    }

    // The same integrals by quadrature, from the potential: H_t is its gradient, turned by 90° for TM.
    @ParameterizedTest
    @CsvSource({"TE,1,0", "TE,0,2", "TE,1,2", "TM,1,2", "TM,3,1"})
    void rectangularLossAgreesWithIntegrationRoundTheWall(ModeKind kind, int m, int n) {
        double a = 0.05;
        double b = 0.03;
        var mode = new RectangularMode(kind, m, n, a, b);
        double frequency = 1.4 * mode.cutoffHz();
        double beta = mode.phaseConstant(frequency);
        DoubleUnaryOperator wave = kind == ModeKind.TE ? Math::cos : Math::sin;
        DoubleBinaryOperator psi =
                (x, y) -> wave.applyAsDouble(m * Math.PI * x / a) * wave.applyAsDouble(n * Math.PI * y / b);
        DoubleBinaryOperator transverse = (x, y) -> Math.pow(
                Math.hypot(
                                psi.applyAsDouble(x + 1e-7, y) - psi.applyAsDouble(x - 1e-7, y),
                                psi.applyAsDouble(x, y + 1e-7) - psi.applyAsDouble(x, y - 1e-7))
                        / 2e-7,
                2);
        DoubleBinaryOperator whole = (x, y) -> transverse.applyAsDouble(x, y)
                + Math.pow(psi.applyAsDouble(x, y) * Math.pow(mode.cutoffWavenumber(), 2) / beta, 2);
        var rule = new Quadrature(20);
        double walls = 2
                * (rule.integrate(x -> whole.applyAsDouble(x, 0), 0, a)
                        + rule.integrate(y -> whole.applyAsDouble(0, y), 0, b));
        double flow = rule.integrate(x -> rule.integrate(y -> transverse.applyAsDouble(x, y), 0, b), 0, a);
        double impedance = Physics.FREE_SPACE_IMPEDANCE
                * Math.pow(Physics.wavenumber(frequency) / beta, kind == ModeKind.TE ? 1 : -1);
        assertEquals(
                1,
                mode.attenuation(frequency, COPPER)
                        * 2
                        * impedance
                        * flow
                        / (COPPER.surfaceResistance(frequency) * walls),
                1e-6);
    }

    @Test
    void circularTmLossIsLeastAtRootThreeTimesCutOff() {
        var mode = new CircularMode(ModeKind.TM, 1, 1, 0.05);
        double best = Math.sqrt(3) * mode.cutoffHz();
        assertTrue(mode.attenuation(best, COPPER)
                < Math.min(mode.attenuation(0.99 * best, COPPER), mode.attenuation(1.01 * best, COPPER)));
        assertEquals(3.6565e9, mode.cutoffHz(), 1e5);
    }
}
