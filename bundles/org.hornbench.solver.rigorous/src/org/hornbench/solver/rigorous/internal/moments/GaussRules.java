package org.hornbench.solver.rigorous.internal.moments;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hornbench.numerics.Quadrature;

/** Gauss rules, each made once. */
final class GaussRules {
    private static final Map<Integer, Quadrature> KNOWN = new ConcurrentHashMap<>();

    private GaussRules() {}

    static Quadrature of(int points) {
        return KNOWN.computeIfAbsent(points, Quadrature::new);
    }
}
