package org.hornbench.solver.rigorous.internal.moments;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.BesselJ;
import org.hornbench.core.Progress;
import org.hornbench.horn.WallPoint;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SphereTest {
    private static final int SIDES = 90;

    // S₂ and S₁ of a conducting sphere for exp(−jωt), with ψ = x j_n and ξ = x h_n.
    private static Complex[] mie(double ka, double theta) {
        Complex[] sums = {Complex.ZERO, Complex.ZERO};
        IntFunction<Double> psi = n -> Math.sqrt(Math.PI * ka / 2) * BesselJ.value(n + 0.5, ka);
        double chiBefore = -Math.cos(ka);
        double chi = -Math.cos(ka) / ka - Math.sin(ka);
        double piBefore = 0;
        double pi = 1;
        for (int n = 1; n < ka + 15; n++) {
            double psiSlope = psi.apply(n - 1) - n * psi.apply(n) / ka;
            Complex a = new Complex(psiSlope).divide(new Complex(psiSlope, chiBefore - n * chi / ka));
            Complex b = new Complex(psi.apply(n)).divide(new Complex(psi.apply(n), chi));
            double tau = n * Math.cos(theta) * pi - (n + 1) * piBefore;
            double weight = (2 * n + 1.0) / (n * (n + 1));
            sums[0] = sums[0].add(a.multiply(tau).add(b.multiply(pi)).multiply(weight));
            sums[1] = sums[1].add(a.multiply(pi).add(b.multiply(tau)).multiply(weight));
            double chiNext = (2 * n + 1) / ka * chi - chiBefore;
            double piNext = ((2 * n + 1) * Math.cos(theta) * pi - (n + 1) * piBefore) / n;
            chiBefore = chi;
            chi = chiNext;
            piBefore = pi;
            pi = piNext;
        }
        return sums;
    }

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
                Complex exact =
                        mie(ka, theta)[plane].conjugate().multiply(new Complex(0, -Math.sqrt(4 * Math.PI) / ka));
                assertEquals(0, far.at(theta)[plane].subtract(exact).abs() / far.at(0)[0].abs(), 1e-4);
            }
        }
    }
}
