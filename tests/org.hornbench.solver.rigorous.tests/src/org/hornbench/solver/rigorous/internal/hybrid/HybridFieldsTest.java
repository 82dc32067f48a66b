package org.hornbench.solver.rigorous.internal.hybrid;

import static org.hornbench.solver.rigorous.internal.hybrid.HybridTest.CORRUGATED;
import static org.hornbench.solver.rigorous.internal.hybrid.HybridTest.HERTZ;
import static org.hornbench.solver.rigorous.internal.hybrid.HybridTest.hybrid;
import static org.hornbench.solver.rigorous.internal.hybrid.HybridTest.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Design;
import org.hornbench.horn.Solution;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.field.FieldMap;
import org.hornbench.horn.field.NearField;
import org.hornbench.horn.field.Radiator;
import org.hornbench.horn.field.Range;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;

class HybridFieldsTest {
    // Inside the horn one map comes from the modes and the other from the wall's currents.
    @Test
    void theFieldMapAndTheApertureFieldAreFullWaves() {
        Solution found = hybrid(CORRUGATED, HERTZ);
        Solution exact =
                solve(new FullWave(), CORRUGATED, List.of(HERTZ), "0.003", 2).getFirst();
        FieldMap map = found.fieldMap(Progress.NONE).orElseThrow();
        FieldMap truth = exact.fieldMap(Progress.NONE).orElseThrow();
        double[] sums = new double[3];
        for (int row = 0; row < map.ePlane().length; row++) {
            for (int column = 0; column < map.ePlane()[0].length; column++) {
                assertEquals(Double.isNaN(truth.ePlane()[row][column]), Double.isNaN(map.ePlane()[row][column]));
                if (!Double.isNaN(truth.ePlane()[row][column])) {
                    sums[0] += Math.pow(truth.hPlane()[row][column], 2);
                    sums[1] += Math.pow(
                            map.phasors()
                                    .orElseThrow()
                                    .hPlane()[row][column]
                                    .subtract(truth.phasors().orElseThrow().hPlane()[row][column])
                                    .abs(),
                            2);
                    sums[2] += Math.pow(map.ePlane()[row][column] - truth.ePlane()[row][column], 2);
                }
            }
        }
        assertEquals(0, Math.sqrt(sums[1] / sums[0]), 0.02);
        assertEquals(0, Math.sqrt(sums[2] / sums[0]), 0.1); // it holds the singular fields at the teeth
        for (double phi : new double[] {0, Math.PI / 2}) {
            DoubleFunction<Complex> field = found.apertureField(phi).orElseThrow();
            DoubleFunction<Complex> trueField = exact.apertureField(phi).orElseThrow();
            for (double r = 0; r < 0.115; r += 0.01) {
                assertEquals(
                        0,
                        field.apply(r).subtract(trueField.apply(r)).abs()
                                / trueField.apply(0).abs(),
                        0.01,
                        "at " + r);
            }
        }
    }

    @Test
    void theNearFieldBecomesTheFarField() {
        JointedSolution found = (JointedSolution) hybrid(CORRUGATED, HERTZ);
        double k = Physics.wavenumber(HERTZ);
        double distance = 500;
        for (double theta : new double[] {0.1, 0.5, 1.5, 2.6}) {
            Complex[] far = found.far().at(theta);
            Complex[] expected = Radiator.sphericalWave(
                    far[0].multiply(Math.cos(0.7)), far[1].multiply(-Math.sin(0.7)), theta, 0.7, distance, k);
            Complex[] near = found.radiator()
                    .orElseThrow()
                    .electricField(
                            distance * Math.sin(theta) * Math.cos(0.7),
                            distance * Math.sin(theta) * Math.sin(0.7),
                            distance * Math.cos(theta));
            for (int i = 0; i < 3; i++) {
                assertEquals(
                        0,
                        near[i].subtract(expected[i]).abs()
                                * Math.sqrt(4 * Math.PI)
                                * distance
                                / found.far().at(0)[0].abs(),
                        1e-3);
            }
        }
    }

    // Behind a cone 12 wavelengths across the field is all but zero, though the currents beside it are strong.
    @Test
    void theMapOfALargeHornShowsItsShadow() {
        double hertz = 94e9;
        FieldMap map = hybrid(
                        CircularProfile.from(0.0012)
                                .cylinder(0.005)
                                .cone(0.12, 0.019)
                                .build(),
                        hertz)
                .fieldMap(Progress.NONE)
                .orElseThrow();
        int column = (int) (0.065 / map.cellM());
        assertTrue(Physics.wavenumber(hertz) * map.cellM() > 0.7);
        assertEquals(0, map.ePlane()[(int) (0.0125 / map.cellM())][column] / map.ePlane()[0][column], 0.01);
    }

    @Test
    void aRangeThatWouldCutAFlangeIsRefused() {
        Design design = Fixtures.design("examples/chaparral.horn.toml").withText("choke_setback", "0mm");
        NearField near = NearField.of(
                        hybrid(design.geometry(), design.frequenciesHz().getFirst()), design.geometry())
                .orElseThrow();
        double ringsM = design.geometry().outline().stream()
                .mapToDouble(WallPoint::rM)
                .max()
                .orElseThrow();
        assertThrows(InputException.class, () -> near.pattern(Range.of(ringsM, "aperture"), Progress.NONE));
        assertFalse(near.pattern(Range.of(1.3 * ringsM, "aperture"), Progress.NONE)
                .cuts()
                .isEmpty());
    }
}
