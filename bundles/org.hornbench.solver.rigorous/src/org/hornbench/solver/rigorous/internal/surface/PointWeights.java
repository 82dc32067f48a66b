package org.hornbench.solver.rigorous.internal.surface;

import java.util.Arrays;
import org.hornbench.solver.rigorous.internal.mesh.Basis;
import org.hornbench.solver.rigorous.internal.mesh.Element;
import org.hornbench.solver.rigorous.internal.mesh.Grading;
import org.hornbench.solver.rigorous.internal.mesh.Quad;
import org.hornbench.solver.rigorous.internal.mesh.Span;

/**
 * Integrates each node's Lagrange polynomial over an element, against the static kernels of a point that lies on it or
 * near it. The element is taken line by line along u, in closed form where the line is straight. One thread uses an
 * instance.
 */
final class PointWeights {
    private static final int MOST = Basis.MOST_NODES;

    /** The rule across the lines resolves no gap below this share of the element's shorter side. */
    private static final double LEAST_GAP = 3e-3;

    /**
     * For 1/R, and then for R or for the three parts of R̂/R², with R̂ toward the point: the integrals by node, and
     * after them those of the powers of x by line. Sums of these rows can be made before {@link #gather}.
     */
    final double[][] weights;

    private final int kernels;
    private final double[][] onLine;
    private final double[] found = new double[11];
    private final double[] line = new double[21];
    private final double[] offset = new double[6];
    private final double[] inU = new double[MOST];
    private final double[] inV = new double[MOST];
    private final ClusteredRule lines = new ClusteredRule();
    private final ClusteredRule points = new ClusteredRule();
    private final LineMoments moments = new LineMoments();

    /** Prepares for 1/R with its slopes, or with R. */
    PointWeights(boolean slopes) {
        kernels = slopes ? 4 : 2;
        weights = new double[kernels][2 * MOST * MOST];
        onLine = new double[kernels][MOST];
    }

    /** Fills the weights. */
    void of(Element element, double[] point) {
        double distanceM = element.quad.nearest(point, found);
        double uu = Quad.dot(found, 3, found, 3);
        double uv = Quad.dot(found, 3, found, 6);
        double vv = Quad.dot(found, 6, found, 6);
        double skew = Math.sqrt(Math.max(1 - uv * uv / (uu * vv + Double.MIN_NORMAL), 0.02));
        Span across = element.v;
        double place = across.grading().parameter((1 + found[10]) / 2);
        double gap = Math.max(
                across.grading().reach(place, distanceM / across.lengthM() + 1e-12),
                LEAST_GAP * Math.min(1, element.u.lengthM() / across.lengthM()));
        lines.about(place, gap, (int) (across.basis().size / skew));
        for (int kernel = 0; kernel < kernels; kernel++) {
            Arrays.fill(weights[kernel], 0, 2 * element.nodes, 0);
        }
        for (int i = 0; i < lines.size; i++) {
            element.quad.line(2 * across.grading().share(lines.nodes[i]) - 1, line);
            across.basis().lagrange(lines.nodes[i], lines.weights[i], inV);
            int first = integrate(element, point) ? element.nodes : 0;
            for (int kernel = 0; kernel < kernels; kernel++) {
                addOuter(weights[kernel], first, onLine[kernel], element.u.basis().size, across.basis().size);
            }
        }
    }

    private void addOuter(double[] sum, int first, double[] values, int count, int rows) {
        for (int j = 0; j < rows; j++) {
            double factor = inV[j];
            for (int i = 0; i < count; i++) {
                sum[first + j * count + i] += factor * values[i];
            }
        }
    }

    /** Returns the values that stand for a kernel at the nodes, from a row of weights. */
    static double[] gather(Element element, double[] row) {
        double[][] monomials = element.u.basis().monomials;
        double[] values = new double[element.nodes];
        for (int start = 0; start < element.nodes; start += monomials.length) {
            for (int i = 0; i < monomials.length; i++) {
                double sum = row[start + i];
                for (int m = 0; m < monomials.length; m++) {
                    sum += monomials[i][m] * row[element.nodes + start + m];
                }
                values[start + i] = sum / element.weights[start + i];
            }
        }
        return values;
    }

    // Integrates along the present line, and returns whether that was of the powers of x in place of the nodes.
    private boolean integrate(Element element, double[] point) {
        Span along = element.u;
        int terms = element.quad.lineSize();
        double x = 0;
        for (int round = terms == 6 ? 1 : 4; round > 0; round--) {
            offsetAt(x, terms, point);
            x += Quad.dot(offset, 0, offset, 3) / (Quad.dot(offset, 3, offset, 3) + 1e-40);
            x = terms == 6 ? x : Math.clamp(x, -1, 1);
        }
        boolean plain = terms == 6 && along.grading() == Grading.NONE;
        x = plain ? x : Math.clamp(x, -1, 1);
        offsetAt(x, terms, point);
        double halfSquared = Quad.dot(offset, 3, offset, 3) + 1e-40;
        double gapSquared = Quad.dot(offset, 0, offset, 0) / halfSquared;
        if (plain && moments.place(x, gapSquared) < along.basis().farEnough) {
            inClosedForm(along.basis().size, Math.sqrt(halfSquared), point);
            return true;
        }
        if (plain || gapSquared > 6) {
            atNodes(along, terms, point);
        } else {
            double place = along.grading().parameter((1 + x) / 2);
            points.about(place, along.grading().reach(place, Math.sqrt(gapSquared) / 2 + 1e-9), along.basis().size);
            atPoints(along, terms, point);
        }
        return false;
    }

    // Leaves the way from the line at x to the point, and then the line's slope.
    private void offsetAt(double x, int terms, double[] point) {
        for (int c = 0; c < 3; c++) {
            double slope = line[terms - 3 + c];
            double value = slope * x + line[terms - 6 + c];
            for (int m = terms - 9 + c; m >= 0; m -= 3) {
                slope = slope * x + value;
                value = value * x + line[m];
            }
            offset[c] = point[c] - value;
            offset[3 + c] = slope;
        }
    }

    private void inClosedForm(int count, double halfM, double[] point) {
        moments.fillFirst(count + 2);
        double scale = 0.5 / halfM;
        for (int m = 0; m < count; m++) {
            onLine[0][m] = scale * moments.first[m];
        }
        if (kernels == 2) {
            for (int m = 0; m < count; m++) {
                onLine[1][m] = halfM / 2 * moments.ofDistance(m);
            }
        } else {
            moments.fillThird(count);
            scale /= halfM * halfM;
            for (int c = 0; c < 3; c++) {
                for (int m = 0; m < count; m++) {
                    onLine[1 + c][m] =
                            scale * ((point[c] - line[c]) * moments.third[m] - line[3 + c] * moments.third[m + 1]);
                }
            }
        }
    }

    private void atNodes(Span along, int terms, double[] point) {
        for (int i = 0; i < along.basis().size; i++) {
            offsetAt(along.place(i), terms, point);
            double inverse = 1 / Math.sqrt(Quad.dot(offset, 0, offset, 0));
            onLine[0][i] = along.basis().rule.weight(i) * inverse;
            for (int kernel = 1; kernel < kernels; kernel++) {
                onLine[kernel][i] = onLine[0][i] * overFirst(kernel, inverse);
            }
        }
    }

    private void atPoints(Span along, int terms, double[] point) {
        int count = along.basis().size;
        for (int kernel = 0; kernel < kernels; kernel++) {
            Arrays.fill(onLine[kernel], 0, count, 0);
        }
        for (int p = 0; p < points.size; p++) {
            offsetAt(2 * along.grading().share(points.nodes[p]) - 1, terms, point);
            double inverse = 1 / Math.sqrt(Quad.dot(offset, 0, offset, 0) + 1e-40);
            along.basis().lagrange(points.nodes[p], points.weights[p] * inverse, inU);
            for (int kernel = 0; kernel < kernels; kernel++) {
                double factor = kernel == 0 ? 1 : overFirst(kernel, inverse);
                double[] sum = onLine[kernel];
                for (int i = 0; i < count; i++) {
                    sum[i] += factor * inU[i];
                }
            }
        }
    }

    // A further kernel over 1/R, at the present offset.
    private double overFirst(int kernel, double inverse) {
        return kernels == 2 ? Quad.dot(offset, 0, offset, 0) : inverse * inverse * offset[kernel - 1];
    }
}
