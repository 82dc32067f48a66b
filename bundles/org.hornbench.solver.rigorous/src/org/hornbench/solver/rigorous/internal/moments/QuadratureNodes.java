package org.hornbench.solver.rigorous.internal.moments;

import java.util.Arrays;
import org.hornbench.numerics.Quadrature;
import org.hornbench.solver.rigorous.internal.GaussRules;

/**
 * The nodes of every element's Gauss rule.
 *
 * @param first each element's first node, and then their number
 * @param channels of each node's functions, times its weight
 * @param areas the surface that each stands for, for each radian
 */
record QuadratureNodes(
        ContourMesh mesh, int[] first, int[] element, double[] zM, double[] rM, double[][] channels, double[] areas) {
    /** Takes so many times the nodes that the matrix needs. */
    static QuadratureNodes of(ContourMesh mesh, double k, int density) {
        int[] first = new int[mesh.elements().size() + 1];
        Arrays.setAll(
                first,
                e -> e == 0
                        ? 0
                        : first[e - 1] + density * (mesh.elements().get(e - 1).degree() + 2));
        int count = first[first.length - 1];
        var samples = new QuadratureNodes(
                mesh,
                first,
                new int[count],
                new double[count],
                new double[count],
                new double[count][],
                new double[count]);
        for (int e = 0; e + 1 < first.length; e++) {
            Element piece = mesh.elements().get(e);
            Quadrature rule = GaussRules.of(first[e + 1] - first[e]);
            for (int node = 0, at = first[e]; node < rule.size(); node++, at++) {
                samples.element[at] = e;
                samples.zM[at] = piece.point(rule.node(node)).zM();
                samples.rM[at] = piece.point(rule.node(node)).rM();
                samples.areas[at] = rule.weight(node) * piece.area(rule.node(node));
                samples.channels[at] = new double[Element.CHANNELS * piece.size()];
                piece.channels(rule.node(node), k, rule.weight(node), samples.channels[at]);
            }
        }
        return samples;
    }

    /** Returns the real and imaginary part of each channel at each node, for given values of the unknowns. */
    double[][] of(double[] currents) {
        double[][] sums = new double[2 * Element.CHANNELS][zM.length];
        for (int at = 0; at < zM.length; at++) {
            int[] unknowns = mesh.elements().get(element[at]).unknowns();
            for (int i = 0; i < unknowns.length; i++) {
                for (int c = 0; c < Element.CHANNELS && unknowns[i] >= 0; c++) {
                    sums[2 * c][at] += currents[2 * unknowns[i]] * channels[at][Element.CHANNELS * i + c];
                    sums[2 * c + 1][at] += currents[2 * unknowns[i] + 1] * channels[at][Element.CHANNELS * i + c];
                }
            }
        }
        return sums;
    }
}
