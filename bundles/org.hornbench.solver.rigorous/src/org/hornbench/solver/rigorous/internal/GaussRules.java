package org.hornbench.solver.rigorous.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hornbench.numerics.Quadrature;

/** Gauss rules, each made once. */
public final class GaussRules {
    private static final Map<Integer, Quadrature> KNOWN = new ConcurrentHashMap<>();

    private GaussRules() {}

    /** Returns the rule from 0 to 1 that has so many points. */
    public static Quadrature of(int points) {
        return KNOWN.computeIfAbsent(points, Quadrature::new);
    }
}
