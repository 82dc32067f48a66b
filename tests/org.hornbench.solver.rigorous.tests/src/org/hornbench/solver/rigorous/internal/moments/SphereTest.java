package org.hornbench.solver.rigorous.internal.moments;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Progress;
import org.hornbench.horn.WallPoint;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;
import org.hornbench.solver.rigorous.internal.Mie;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SphereTest {
    private static final int SIDES = 90;

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 4, 10})
    void aConductingSphereScattersAsMiesSeriesSays(double ka) {
        double radius = 1 + Math.pow(Math.PI / SIDES, 2) / 12; // so that the polygon's mean radius is 1
        List<WallPoint> contour = IntStream.rangeClosed(0, SIDES)
                .mapToObj(i -> new WallPoint(
                        radius * Math.cos(Math.PI * i / SIDES),
                        i == SIDES ? 0 : radius * Math.sin(Math.PI * i / SIDES)))
                .toList();
        ContourMesh mesh = ContourMesh.of(contour, side -> ka, 0, List.of());
        QuadratureNodes samples = QuadratureNodes.of(mesh, ka, 1);
        var known = new ComplexMatrix(mesh.size(), 1);
        for (int node = 0; node < samples.zM().length; node++) { // E = x̂ exp(−jkz) meets the first channel alone
            int[] unknowns = mesh.elements().get(samples.element()[node]).unknowns();
            for (int i = 0; i < unknowns.length; i++) {
                double size = Math.sqrt(2) * Math.PI * samples.channels()[node][Element.CHANNELS * i];
                if (unknowns[i] >= 0) {
                    known.add(
                            unknowns[i],
                            0,
                            size * Math.cos(ka * samples.zM()[node]),
                            -size * Math.sin(ka * samples.zM()[node]));
                }
            }
        }
        DenseAlgebra.fastest().solve(ImpedanceMatrix.of(samples, ka, 2, Progress.NONE), known);
        FarField.Directions directions = FarField.Directions.forSize(ka);
        var far = new FarField(
                directions,
                Radiation.of(samples, mesh.surface(), known, ka, 0, directions.cosines(), 1)
                        .data(),
                0);
        for (double theta = 0; theta < 3.15; theta += Math.PI / 20) {
            for (int plane = 0; plane < 2; plane++) {
                Complex exact = Mie.farField(ka, theta, plane);
                assertEquals(0, far.at(theta)[plane].subtract(exact).abs() / far.at(0)[0].abs(), 1e-4);
            }
        }
    }
}
