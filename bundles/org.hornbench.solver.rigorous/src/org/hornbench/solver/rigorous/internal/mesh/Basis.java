package org.hornbench.solver.rigorous.internal.mesh;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.hornbench.numerics.Quadrature;
import org.hornbench.solver.rigorous.internal.GaussRules;

/**
 * The polynomials along one direction of an element, at its Gauss nodes and times their weights. A current that flows
 * this way has the factors 1 − u, u, and the integrals of the Legendre polynomials, which vanish at both ends. One that
 * flows the other way has the Legendre polynomials, and so has the charge.
 */
public final class Basis {
    /** Past this the integrals along a line lose digits. */
    public static final int MOST_NODES = 20;

    private static final Map<List<Integer>, Basis> KNOWN = new ConcurrentHashMap<>();

    public final int degree;
    public final int size;
    public final Quadrature rule;

    /** By function, and then by node. There is one more of these than the degree. */
    public final double[][] along;

    public final double[][] across;

    /** The coefficients of each node's Lagrange polynomial in x = 2u − 1. */
    public final double[][] monomials;

    /** The nodes' own rule is good to 1e-6 for a point whose mean distance from the ends, in half lengths, is this. */
    public final double farEnough;

    private final double[] nodes;
    private final double[] scales;

    private Basis(int degree, int size) {
        this.degree = degree;
        this.size = size;
        rule = GaussRules.of(size);
        farEnough = Math.cosh(Math.log(1e6) / (size + 2));
        nodes = IntStream.range(0, size).mapToDouble(rule::node).toArray();
        along = new double[degree + 1][size];
        across = new double[degree][size];
        scales = new double[size];
        monomials = new double[size][size];
        for (int node = 0; node < size; node++) {
            tabulate(node);
            expand(node);
        }
    }

    static Basis of(int degree, int size) {
        return KNOWN.computeIfAbsent(List.of(degree, size), key -> new Basis(degree, size));
    }

    private void tabulate(int node) {
        double u = nodes[node];
        double weight = rule.weight(node);
        double[] legendre = new double[degree + 1];
        legendre[0] = 1;
        legendre[1] = 2 * u - 1;
        for (int i = 2; i <= degree; i++) {
            legendre[i] = ((2 * i - 1) * legendre[1] * legendre[i - 1] - (i - 1) * legendre[i - 2]) / i;
            along[i][node] = weight * (legendre[i] - legendre[i - 2]) / (4 * i - 2);
        }
        along[0][node] = weight * (1 - u);
        along[1][node] = weight * u;
        for (int i = 0; i < degree; i++) {
            across[i][node] = weight * legendre[i];
        }
    }

    private void expand(int node) {
        double[] powers = monomials[node];
        powers[0] = 1;
        scales[node] = 1;
        for (int other = 0; other < size; other++) {
            if (other != node) {
                double gap = nodes[node] - nodes[other];
                scales[node] /= gap;
                for (int m = size - 1; m >= 0; m--) {
                    powers[m] = ((m > 0 ? powers[m - 1] : 0) - (2 * nodes[other] - 1) * powers[m]) / (2 * gap);
                }
            }
        }
    }

    /** Fills in each node's Lagrange polynomial at a place, times a factor. */
    public void lagrange(double u, double factor, double[] values) {
        double before = factor;
        for (int i = 0; i < size; i++) {
            values[i] = before * scales[i];
            before *= u - nodes[i];
        }
        double after = 1;
        for (int i = size - 1; i >= 0; i--) {
            values[i] *= after;
            after *= u - nodes[i];
        }
    }
}
