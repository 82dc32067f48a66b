package org.hornbench.solver.rigorous.internal.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.horn.field.PrincipalPlanes;
import org.hornbench.horn.field.Ring;

/**
 * The far field of solved currents. About the body's middle it is a polynomial in cos θ of a degree near k times the
 * body's half size, so that many samples hold all of it.
 *
 * @param samples in the E- and H-plane, at equal steps of θ
 * @param shiftRad k times the distance from the middle to the aperture
 */
record FarField(List<Complex[]> samples, double[] cosines, double shiftRad) implements PrincipalPlanes {
    static FarField of(QuadratureNodes nodes, Complex[] currents, double k, double apertureZM) {
        DoubleSummaryStatistics along = Arrays.stream(nodes.zM()).summaryStatistics();
        double middle = (along.getMin() + along.getMax()) / 2;
        double[][] sums = nodes.of(currents);
        List<Ring> rings = new ArrayList<>();
        double size = 0;
        for (int i = 0; i < nodes.zM().length; i++) {
            Complex orderZero = new Complex(sums[0][i], sums[1][i]).multiply(Math.sqrt(0.5));
            Complex orderTwo = new Complex(sums[2][i], sums[3][i]).multiply(Math.sqrt(0.5));
            rings.add(Ring.electric(
                    nodes.zM()[i] - middle,
                    nodes.rM()[i],
                    orderTwo.add(orderZero),
                    orderTwo.subtract(orderZero),
                    new Complex(sums[4][i], sums[5][i])));
            size = Math.max(size, k * Math.hypot(nodes.zM()[i] - middle, nodes.rM()[i]));
        }
        int steps = degree(size);
        PrincipalPlanes planes = Ring.farField(rings, k);
        return new FarField(
                IntStream.rangeClosed(0, steps)
                        .mapToObj(i -> planes.at(Math.PI * ((double) i / steps)))
                        .toList(),
                IntStream.rangeClosed(0, steps)
                        .mapToDouble(i -> Math.cos(Math.PI * ((double) i / steps)))
                        .toArray(),
                k * (apertureZM - middle));
    }

    /**
     * The spherical waves of sources within a radius a go as j_n(ka). Past n = ka those die away over a width that
     * grows as the cube root of ka, and the series is cut four such widths on, with four more terms for a small body.
     */
    private static int degree(double ka) {
        return 4 + (int) (ka + 4 * Math.cbrt(ka));
    }

    /** Interpolates by the barycentric formula for Chebyshev's points. */
    @Override
    public Complex[] at(double thetaRad) {
        double cos = Math.cos(thetaRad);
        double[] sums = new double[5];
        for (int i = 0; i < cosines.length; i++) {
            double weight = (i % 2 == 0 ? 1 : -1)
                    * (i == 0 || i == cosines.length - 1 ? 0.5 : 1)
                    / (cos == cosines[i] ? 1e-100 : cos - cosines[i]);
            for (int plane = 0; plane < 2; plane++) {
                sums[2 * plane] += weight * samples.get(i)[plane].getReal();
                sums[2 * plane + 1] += weight * samples.get(i)[plane].getImaginary();
            }
            sums[4] += weight;
        }
        Complex scale = ComplexUtils.polar2Complex(1, -shiftRad * cos).divide(sums[4]);
        return new Complex[] {
            scale.multiply(new Complex(sums[0], sums[1])), scale.multiply(new Complex(sums[2], sums[3]))
        };
    }

    double power() {
        return GaussRules.of(cosines.length).integrate(this::intensityOfBothPlanes, -1, 1) / 4;
    }

    private double intensityOfBothPlanes(double cosTheta) {
        return Arrays.stream(at(Math.acos(cosTheta)))
                .mapToDouble(field -> Math.pow(field.abs(), 2))
                .sum();
    }

    /** Returns the root of the power in the difference from another field on the same nodes, over this one's. */
    double differenceFrom(FarField other) {
        List<Complex[]> apart = IntStream.range(0, cosines.length)
                .mapToObj(i -> new Complex[] {
                    samples.get(i)[0].subtract(other.samples.get(i)[0]),
                    samples.get(i)[1].subtract(other.samples.get(i)[1])
                })
                .toList();
        return Math.sqrt(new FarField(apart, cosines, 0).power() / power());
    }
}
