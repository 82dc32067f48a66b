package org.hornbench.solver.rigorous.internal.moments;

import java.util.Arrays;
import org.hornbench.horn.WallPoint;
import org.hornbench.numerics.Quadrature;
import org.hornbench.solver.rigorous.internal.GaussRules;

/** Integrates the {@link StaticKernel} over two elements that touch or lie close, such as the faces of a thin tooth. */
final class NearPair {
    private static final int C = Element.CHANNELS;

    /** An element's own rule cannot follow 1/R from a source that is nearer than this share of its reach. */
    private static final double NEAR_SHARE = 0.3;

    private final Element outer;
    private final Element inner;
    private final double k;
    private final double[] values;
    private final double[] sums;
    private final double[] kernel = new double[3];

    private NearPair(Element outer, Element inner, double k) {
        this.outer = outer;
        this.inner = inner;
        this.k = k;
        values = new double[C * Math.max(outer.size(), inner.size())];
        sums = new double[C * inner.size()];
    }

    /** Returns whether an element's own rule is too coarse for the pair. */
    static boolean isNear(Element a, Element b) {
        return a.distanceTo(b) < NEAR_SHARE * Math.max(a.reachM(), b.reachM());
    }

    /** Returns the block, by a's function and then by b's. */
    static double[][] block(Element a, Element b, double k) {
        if (a.reachM() <= 1.0001 * b.reachM()) { // so that rounding does not choose between equals
            return new NearPair(a, b, k).integrate();
        }
        double[][] turned = new NearPair(b, a, k).integrate();
        double[][] block = new double[a.size()][b.size()];
        for (int i = 0; i < block.length; i++) {
            for (int j = 0; j < turned.length; j++) {
                block[i][j] = turned[j][i];
            }
        }
        return block;
    }

    // The inner integral changes quickly opposite the inner element's ends, so the outer one is cut there.
    private double[][] integrate() {
        double[][] block = new double[outer.size()][inner.size()];
        double[] cuts = {0, 0, 0, 1};
        for (int end = 1; end <= 2; end++) {
            WallPoint place = end == 1 ? inner.from() : inner.to();
            double u = outer.nearest(place);
            cuts[end] = u > 0.03 && u < 0.97 && place.distanceTo(outer.point(u)) < 0.1 * outer.reachM() ? u : 0;
        }
        Arrays.sort(cuts);
        Quadrature rule = GaussRules.of(outer.degree() + (outer.distanceTo(inner) < 0.1 * outer.reachM() ? 5 : 3));
        for (int part = 1; part < cuts.length; part++) {
            double span = cuts[part] - cuts[part - 1];
            for (int node = 0; node < rule.size() && span > 0; node++) {
                double u = cuts[part - 1] + span * rule.node(node);
                integrateInner(outer.point(u));
                outer.channels(u, k, span * rule.weight(node), values);
                for (int i = 0; i < block.length; i++) {
                    for (int j = 0; j < inner.size(); j++) {
                        block[i][j] += values[C * i] * sums[C * j]
                                + values[C * i + 1] * sums[C * j + 1]
                                + values[C * i + 2] * sums[C * j + 2]
                                - values[C * i + 3] * sums[C * j + 3];
                    }
                }
            }
        }
        return block;
    }

    // Runs each way from the nearest point, with nodes that crowd toward it as a square or a cube.
    private void integrateInner(WallPoint point) {
        Arrays.fill(sums, 0);
        double nearest = inner.nearest(point);
        double gap = point.distanceTo(inner.point(nearest)) / inner.reachM();
        int power = gap < 0.03 ? 3 : 2;
        Quadrature rule = GaussRules.of(inner.degree() + (power == 3 ? 6 : 3));
        for (int end = 0; end <= 1; end++) {
            double span = end - nearest;
            for (int node = 0; node < rule.size() && Math.abs(span) > 1e-12; node++) {
                double w = rule.node(node);
                double crowd = power == 3 ? w * w : w;
                double u = nearest + span * crowd * w;
                WallPoint source = inner.point(u);
                double dz = source.zM() - point.zM();
                double dr = source.rM() - point.rM();
                StaticKernel.exact(dz * dz + dr * dr, source.rM() * point.rM(), k, kernel);
                inner.channels(u, k, Math.abs(span) * power * crowd * rule.weight(node), values);
                for (int at = 0; at < sums.length; at += C) {
                    sums[at] += kernel[0] * values[at];
                    sums[at + 1] += kernel[2] * values[at + 1];
                    sums[at + 2] += kernel[1] * values[at + 2];
                    sums[at + 3] += kernel[1] * values[at + 3];
                }
            }
        }
    }
}
