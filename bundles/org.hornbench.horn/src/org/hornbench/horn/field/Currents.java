package org.hornbench.horn.field;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Current elements in free space. Their field is exact at any distance, with G = exp(−jkR)/(4πR) and u = 1/(jkR):
 *
 * <pre>E = jk Σ G [(1 + 3u + 3u²)(J·R̂) R̂ − (1 + u + u²) J + (1 + u) R̂ × M]</pre>
 */
public final class Currents implements Radiator {
    /** The signs of x, y, J and M in the four quadrants, for a field along x. */
    private static final int[][] MIRRORS = {
        {1, 1, 1, 1, 1, 1, 1}, {1, -1, 1, -1, 1, -1, 1}, {-1, 1, 1, -1, -1, -1, 1}, {-1, -1, 1, 1, -1, 1, 1}
    };

    private final double k;

    /** Each is x, y and z, then the real and imaginary parts of J_x, J_y, J_z, M_x and M_y. */
    private final List<double[]> elements = new ArrayList<>();

    public Currents(double wavenumber) {
        k = wavenumber;
    }

    /**
     * Adds an element of the first quadrant and its three mirror images.
     *
     * @param moments J_x, J_y, J_z, M_x and M_y, each times the element's area
     */
    public void addWithImages(double xM, double yM, double zM, Complex... moments) {
        for (int[] signs : MIRRORS) {
            double[] element = new double[13];
            element[0] = signs[0] * xM;
            element[1] = signs[1] * yM;
            element[2] = zM;
            for (int i = 0; i < moments.length; i++) {
                element[3 + 2 * i] = signs[2 + i] * moments[i].getReal();
                element[4 + 2 * i] = signs[2 + i] * moments[i].getImaginary();
            }
            elements.add(element);
        }
    }

    @Override
    public Complex[] electricField(double xM, double yM, double zM) {
        double[] sum = new double[6];
        double[] unit = new double[3];
        double[] cross = new double[6];
        for (double[] e : elements) {
            double dx = xM - e[0];
            double dy = yM - e[1];
            double dz = zM - e[2];
            double distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
            unit[0] = dx / distance;
            unit[1] = dy / distance;
            unit[2] = dz / distance;
            double v = 1 / (k * distance); // u = −jv
            double scale = k / (4 * Math.PI * distance);
            double greenRe = scale * Math.sin(k * distance);
            double greenIm = scale * Math.cos(k * distance);
            double dotRe = e[3] * unit[0] + e[5] * unit[1] + e[7] * unit[2];
            double dotIm = e[4] * unit[0] + e[6] * unit[1] + e[8] * unit[2];
            double radialRe = (1 - 3 * v * v) * dotRe + 3 * v * dotIm;
            double radialIm = (1 - 3 * v * v) * dotIm - 3 * v * dotRe;
            for (int part = 0; part < 2; part++) {
                cross[part] = -unit[2] * e[11 + part];
                cross[2 + part] = unit[2] * e[9 + part];
                cross[4 + part] = unit[0] * e[11 + part] - unit[1] * e[9 + part];
            }
            for (int i = 0; i < 6; i += 2) {
                double re =
                        radialRe * unit[i / 2] - (1 - v * v) * e[3 + i] - v * e[4 + i] + cross[i] + v * cross[i + 1];
                double im =
                        radialIm * unit[i / 2] - (1 - v * v) * e[4 + i] + v * e[3 + i] + cross[i + 1] - v * cross[i];
                sum[i] += greenRe * re - greenIm * im;
                sum[i + 1] += greenRe * im + greenIm * re;
            }
        }
        return new Complex[] {new Complex(sum[0], sum[1]), new Complex(sum[2], sum[3]), new Complex(sum[4], sum[5])};
    }
}
