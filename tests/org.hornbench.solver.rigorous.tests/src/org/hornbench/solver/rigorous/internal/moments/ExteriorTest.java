package org.hornbench.solver.rigorous.internal.moments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Progress;
import org.hornbench.horn.WallPoint;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.solver.rigorous.internal.Products;
import org.hornbench.solver.rigorous.internal.modal.DiscModes;
import org.junit.jupiter.api.Test;

class ExteriorTest {
    private static List<WallPoint> contour(double... mm) {
        return IntStream.range(0, mm.length / 2)
                .mapToObj(i -> new WallPoint(mm[2 * i] / 1e3, mm[2 * i + 1] / 1e3))
                .toList();
    }

    @Test
    void modesThatDieAwayInALongGuideHaveItsOwnAdmittances() {
        double k = 80;
        ComplexMatrix found = new ExteriorModel(
                        new ExteriorModel.Layout(contour(0, 0, 0, 28, 90, 28, 90, 32, -50, 32, -50, 0), k, 6, 5, 0))
                .solve(k, 1, Progress.NONE)
                .admittance();
        Complex[] own = new DiscModes(6, 0.028).guideAdmittances(k);
        for (int column = 1; column < own.length; column++) {
            for (int row = 0; row < own.length; row++) {
                assertEquals(
                        0,
                        found.get(row, column)
                                .subtract(row == column ? own[row] : Complex.ZERO)
                                .abs(),
                        5e-4);
            }
        }
    }

    // A closed cylinder resonates in TE111 where k² = (χ/a)² + (π/L)², and the guide's notch moves that a little.
    @Test
    void theCurrentsStaySmoothThroughAResonanceOfTheMetalsHollow() {
        var model = new ExteriorModel(
                new ExteriorModel.Layout(contour(0, 0, 0, 28, 2, 28, 2, 30, -60, 30, -60, 0), 90, 4, 3, 0));
        double resonance = Math.hypot(1.8412 / 0.03, Math.PI / 0.06);
        DoubleUnaryOperator heat = k -> new Sources(
                        model,
                        k,
                        new double[] {1, 0},
                        Products.times(model.solve(k, 1, Progress.NONE).currents(), new double[] {1, 0}))
                .wallIntegral();
        double[] values = IntStream.rangeClosed(-20, 20)
                .mapToDouble(i -> heat.applyAsDouble(resonance * (1 + 2e-4 * i)))
                .toArray();
        assertTrue(model.mesh.elements().size() > model.elements());
        for (int i = 1; i + 1 < values.length; i++) {
            assertEquals(1, (values[i - 1] + values[i + 1]) / 2 / values[i], 1e-4);
        }
    }
}
