package org.hornbench.solver.rigorous.internal.surface;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.solver.rigorous.internal.Phases;

/** The far field of point sources and their images, in single directions. One thread uses an instance. */
final class FarSamples {
    private final double[][] places;
    private final double[][] electric;
    private final double[][] magnetic;
    private final double k;
    private final int count;

    /** Cosines and sines, by coordinate. */
    private final double[][][] phases;

    private final double[][] advanced;
    private final double[] product;

    /** Takes sources in the form of {@link NodeSources}. */
    FarSamples(double[][] places, double[][] electric, double[][] magnetic, double k) {
        this.places = places;
        this.electric = electric;
        this.magnetic = magnetic;
        this.k = k;
        count = places[0].length;
        phases = new double[3][2][count];
        advanced = new double[10][count];
        product = new double[count];
    }

    /**
     * Returns E_θ and E_φ on the scale of a gain, at one θ and several φ, with real and imaginary parts in turn. The
     * phase refers to the origin.
     */
    double[][] at(double theta, double[] phis) {
        double cos = Math.cos(theta);
        double sin = Math.sin(theta);
        Phases.of(k * cos, places[2], phases[2][0], phases[2][1], count);
        for (int row = 0; row < advanced.length; row += 2) {
            double[] re = row < 6 ? electric[row] : magnetic[row - 6];
            double[] im = row < 6 ? electric[row + 1] : magnetic[row - 5];
            Rows.multiply(advanced[row], re, phases[2][0], re.length);
            Rows.addProduct(advanced[row], -1, im, phases[2][1], re.length);
            Rows.multiply(advanced[row + 1], im, phases[2][0], re.length);
            Rows.addProduct(advanced[row + 1], 1, re, phases[2][1], re.length);
        }
        return Arrays.stream(phis)
                .mapToObj(phi -> at(cos, sin, Math.cos(phi), Math.sin(phi)))
                .toArray(double[][]::new);
    }

    // Over the four images, exp(jk·r) sums to 4 cos cos for J_x and M_y, −4 sin sin for J_y and M_x, and 4j sin cos for
    // J_z.
    private double[] at(double cos, double sin, double cosPhi, double sinPhi) {
        Phases.of(k * sin * cosPhi, places[0], phases[0][0], phases[0][1], count);
        Phases.of(k * sin * sinPhi, places[1], phases[1][0], phases[1][1], count);
        Rows.multiply(product, phases[0][0], phases[1][0], count);
        Complex jx = sum(0, count);
        Complex my = sum(8, magnetic[0].length);
        Rows.multiply(product, phases[0][1], phases[1][1], count);
        Complex jy = sum(2, count).negate();
        Complex mx = sum(6, magnetic[0].length).negate();
        Rows.multiply(product, phases[0][1], phases[1][0], count);
        Complex jz = sum(4, count).multiply(Complex.I);
        var scale = new Complex(0, -2 * k / Math.sqrt(Math.PI));
        Complex alongTheta = jx.multiply(cos * cosPhi)
                .add(jy.multiply(cos * sinPhi))
                .subtract(jz.multiply(sin))
                .add(my.multiply(cosPhi))
                .subtract(mx.multiply(sinPhi))
                .multiply(scale);
        Complex alongPhi = jy.multiply(cosPhi)
                .subtract(jx.multiply(sinPhi))
                .subtract(mx.multiply(cos * cosPhi))
                .subtract(my.multiply(cos * sinPhi))
                .multiply(scale);
        return new double[] {
            alongTheta.getReal(), alongTheta.getImaginary(), alongPhi.getReal(), alongPhi.getImaginary()
        };
    }

    private Complex sum(int row, int length) {
        return new Complex(Rows.dot(advanced[row], product, length), Rows.dot(advanced[row + 1], product, length));
    }
}
