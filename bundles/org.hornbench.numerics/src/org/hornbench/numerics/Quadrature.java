package org.hornbench.numerics;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss–Legendre rule on the interval from 0 to 1. */
public final class Quadrature {
    /** It works out each rule from the one before, and keeps them, so it is shared. Any thread may call it. */
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    private final double[] nodes;
    private final double[] weights;

    /** Creates the rule that integrates polynomials of degree {@code 2 * points - 1} exactly. */
    public Quadrature(int points) {
        GaussIntegrator rule = RULES.legendre(points, 0, 1);
        nodes = IntStream.range(0, points).mapToDouble(rule::getPoint).toArray();
        weights = IntStream.range(0, points).mapToDouble(rule::getWeight).toArray();
    }

    public int size() {
        return nodes.length;
    }

    public double node(int index) {
        return nodes[index];
    }

    public double weight(int index) {
        return weights[index];
    }

    /** Applies the rule once to the interval given. */
    public double integrate(DoubleUnaryOperator function, double from, double to) {
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            sum += weights[i] * function.applyAsDouble(from + nodes[i] * (to - from));
        }
        return sum * (to - from);
    }
}
