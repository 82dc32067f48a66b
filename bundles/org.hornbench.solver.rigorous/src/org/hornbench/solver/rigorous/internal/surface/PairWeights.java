package org.hornbench.solver.rigorous.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hornbench.numerics.Quadrature;
import org.hornbench.solver.rigorous.internal.GaussRules;
import org.hornbench.solver.rigorous.internal.mesh.Basis;
import org.hornbench.solver.rigorous.internal.mesh.Element;
import org.hornbench.solver.rigorous.internal.mesh.Grading;
import org.hornbench.solver.rigorous.internal.mesh.Image;
import org.hornbench.solver.rigorous.internal.mesh.Span;

/**
 * The static kernels between the nodes of two near elements: the values that make the nodes' own rule exact for
 * polynomials. The rest of the Green's function is smooth, so they serve at every frequency.
 */
final class PairWeights {
    /** Nearer than so many spaces between nodes, the potential has kinks that the nodes would miss. */
    private static final double TOUCHING = 1;

    /** A touching element's outer rule has so many points for each node, and so many more in each panel. */
    private static final double POINTS_PER_NODE = 1.5;

    private static final int MORE_POINTS = 3;
    private static final double LEAST_PANEL = 0.02;

    private PairWeights() {}

    /** The points of the outer integral in one direction, and each node's weight at each. */
    private record Rule(double[] places, double[][] shares) {
        static Rule of(Span span, double gapM, List<Double> breaks) {
            Basis basis = span.basis();
            boolean touching = gapM < TOUCHING * span.lengthM() / basis.size && basis.size > 1;
            List<Double> ends = new ArrayList<>(List.of(0.0, 1.0));
            for (double place : touching ? breaks : List.<Double>of()) {
                double u = span.grading().parameter((1 + place) / 2);
                if (ends.stream().allMatch(end -> Math.abs(end - u) > LEAST_PANEL)) {
                    ends.add(u);
                }
            }
            Collections.sort(ends);
            List<double[]> points = new ArrayList<>();
            for (int panel = 1; panel < ends.size(); panel++) {
                double from = ends.get(panel - 1);
                double length = ends.get(panel) - from;
                Quadrature rule = GaussRules.of(
                        touching ? (int) (POINTS_PER_NODE * basis.size * Math.sqrt(length)) + MORE_POINTS : basis.size);
                Grading crowding = touching ? Grading.BOTH : Grading.NONE;
                for (int i = 0; i < rule.size(); i++) {
                    points.add(new double[] {
                        from + length * crowding.share(rule.node(i)),
                        length * rule.weight(i) * crowding.pace(rule.node(i))
                    });
                }
            }
            var outer = new Rule(new double[points.size()], new double[points.size()][basis.size]);
            for (int i = 0; i < points.size(); i++) {
                outer.places[i] = 2 * span.grading().share(points.get(i)[0]) - 1;
                basis.lagrange(points.get(i)[0], points.get(i)[1], outer.shares[i]);
            }
            return outer;
        }
    }

    /** Returns about the least distance from an image of one element to another. */
    static double gapM(Element one, Element other, Image image) {
        double[] found = new double[11];
        double leastM = Double.POSITIVE_INFINITY;
        for (int i = -1; i <= 1; i++) {
            for (int j = -1; j <= 1; j++) {
                leastM = Math.min(leastM, other.quad.nearest(image.of(one.quad.at(i, j)), found));
                leastM = Math.min(leastM, one.quad.nearest(image.of(other.quad.at(i, j)), found));
            }
        }
        return leastM;
    }

    /**
     * Returns the kernels from an image of the outer element to the inner one: by kernel, by the outer's node, and then
     * by the inner's.
     */
    static double[][][] of(Element outer, Element inner, Image image, double gapM, PointWeights point) {
        double[][] corners = new double[4][11];
        for (int i = 0; i < corners.length; i++) {
            outer.quad.nearest(image.of(inner.quad.at(i < 2 ? -1 : 1, i % 3 == 0 ? -1 : 1)), corners[i]);
        }
        Rule inU = Rule.of(outer.u, gapM, breaks(corners, 9));
        Rule inV = Rule.of(outer.v, gapM, breaks(corners, 10));
        int kernels = point.weights.length;
        int count = outer.u.basis().size;
        int length = 2 * inner.nodes;
        double[][][] sums = new double[kernels][outer.nodes][length];
        for (int j = 0; j < inV.places.length; j++) {
            double[][][] line = new double[kernels][count][length];
            for (int i = 0; i < inU.places.length; i++) {
                point.of(inner, image.of(outer.quad.at(inU.places[i], inV.places[j])));
                for (int row = 0; row < kernels * count; row++) {
                    Rows.add(
                            line[row / count][row % count],
                            inU.shares[i][row % count],
                            point.weights[row / count],
                            length);
                }
            }
            for (int kernel = 0; kernel < kernels; kernel++) {
                for (int node = 0; node < outer.nodes; node++) {
                    Rows.add(
                            sums[kernel][node],
                            inV.shares[j][node / count] / outer.weights[node],
                            line[kernel][node % count],
                            length);
                }
            }
        }
        for (double[][] kernel : sums) {
            Arrays.setAll(kernel, node -> PointWeights.gather(inner, kernel[node]));
        }
        return sums;
    }

    // Across a thin wall, the potential has a kink under each side of the inner element.
    private static List<Double> breaks(double[][] corners, int coordinate) {
        List<Double> breaks = new ArrayList<>();
        for (int i = 0; i < corners.length; i++) {
            double from = corners[i][coordinate];
            double to = corners[(i + 1) % corners.length][coordinate];
            if (Math.abs(to - from) < 0.3) {
                breaks.add((from + to) / 2);
            }
        }
        return breaks;
    }
}
