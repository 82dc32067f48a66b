package org.hornbench.solver.rigorous.internal.modal;

import java.util.List;
import org.hornbench.core.guide.RectangularMode;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.Quadrature;

/**
 * The admittances that a half space offers to the modes of a rectangular opening in a flange, in units of 1/η₀:
 *
 * <pre>Y = (jk/2π) ∬∬ (e·e′ − curl e curl e′/k²) exp(−jkR)/R dS dS′</pre>
 *
 * R depends only on the offset between two points, so each side's pair of integrals becomes one, over the correlation
 * of two modes along that side.
 */
final class RectangularFlange {
    private static final Quadrature RULE = new Quadrature(6);

    /** One panel of the rule follows so much phase. */
    private static final double PANEL_RAD = 4;

    private RectangularFlange() {}

    /**
     * The offsets along one side, and the correlations there of each pair of orders, with the rule's weights.
     *
     * @param cosines by the two orders, each halved, and then by offset
     */
    private record Side(double[] offsetsM, double[][][] cosines, double[][][] sines) {
        /** Takes orders that rise by two from the lowest. Offsets go as a square, which takes out the peak of 1/R. */
        static Side of(double spanM, int lowest, int highest, double k) {
            int panels = 2 + (int) ((k * spanM + highest * Math.PI) / PANEL_RAD);
            int orders = highest / 2 + 1;
            int nodes = panels * RULE.size();
            var side =
                    new Side(new double[nodes], new double[orders][orders][nodes], new double[orders][orders][nodes]);
            for (int node = 0; node < nodes; node++) {
                double root = (Math.floorDiv(node, RULE.size()) + RULE.node(node % RULE.size())) / panels;
                double weight =
                        4 * spanM * root * RULE.weight(node % RULE.size()) / panels; // for offsets of both signs
                double offset = spanM * root * root;
                side.offsetsM[node] = offset;
                for (int i = 0; i < orders; i++) {
                    for (int j = 0; j < orders; j++) {
                        double sum = 2 * (lowest + i + j) * Math.PI / spanM;
                        double difference = 2 * (i - j) * Math.PI / spanM;
                        double slow = halfIntegral(difference, spanM - offset) * Math.cos(sum * offset / 2);
                        double fast = halfIntegral(sum, spanM - offset) * Math.cos(difference * offset / 2);
                        side.cosines[i][j][node] = weight * (slow + fast);
                        side.sines[i][j][node] = weight * (slow - fast);
                    }
                }
            }
            return side;
        }

        // Half the integral of cos αt over a centred span.
        private static double halfIntegral(double alpha, double spanM) {
            return alpha == 0 ? spanM / 2 : Math.sin(alpha * spanM / 2) / alpha;
        }
    }

    /** Returns Y for the first so many modes. */
    static ComplexMatrix admittance(RectangularModes guide, int count, double k) {
        List<RectangularMode> modes = guide.modes.subList(0, count);
        Side across = Side.of(
                guide.width,
                1,
                modes.stream().mapToInt(RectangularMode::m).max().orElseThrow(),
                k);
        Side up = Side.of(
                guide.height,
                0,
                modes.stream().mapToInt(RectangularMode::n).max().orElseThrow(),
                k);
        double[][][] kernel = kernel(across.offsetsM, up.offsetsM, k);
        var admittance = new ComplexMatrix(count, count);
        for (int part = 0; part < 2; part++) {
            double[][][] cosines = integrated(across.cosines, kernel[part]);
            double[][][] sines = integrated(across.sines, kernel[part]);
            for (int i = 0; i < count; i++) {
                int m = modes.get(i).m() / 2;
                int n = modes.get(i).n() / 2;
                for (int j = 0; j < count; j++) {
                    int otherM = modes.get(j).m() / 2;
                    int otherN = modes.get(j).n() / 2;
                    double sum = guide.x[i] * guide.x[j] * dot(cosines[m][otherM], up.cosines[n][otherN])
                            + guide.y[i] * guide.y[j] * dot(sines[m][otherM], up.sines[n][otherN])
                            - guide.curl(i) * guide.curl(j) / (k * k) * dot(sines[m][otherM], up.cosines[n][otherN]);
                    admittance.add(i, j, part == 0 ? sum : 0, part == 0 ? 0 : sum);
                }
            }
        }
        return admittance;
    }

    /** Returns the real and imaginary parts of (jk/2π) exp(−jkR)/R, by the offset up and then the one across. */
    private static double[][][] kernel(double[] acrossM, double[] upM, double k) {
        double[][][] kernel = new double[2][upM.length][acrossM.length];
        for (int i = 0; i < upM.length; i++) {
            for (int j = 0; j < acrossM.length; j++) {
                double distance = Math.hypot(upM[i], acrossM[j]);
                kernel[0][i][j] = k * Math.sin(k * distance) / (2 * Math.PI * distance);
                kernel[1][i][j] = k * Math.cos(k * distance) / (2 * Math.PI * distance);
            }
        }
        return kernel;
    }

    /** Integrates each correlation across the width, at each offset along the height. */
    private static double[][][] integrated(double[][][] correlations, double[][] kernel) {
        double[][][] sums = new double[correlations.length][correlations.length][kernel.length];
        for (int i = 0; i < sums.length; i++) {
            for (int j = 0; j < sums.length; j++) {
                for (int node = 0; node < kernel.length; node++) {
                    sums[i][j][node] = dot(correlations[i][j], kernel[node]);
                }
            }
        }
        return sums;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
