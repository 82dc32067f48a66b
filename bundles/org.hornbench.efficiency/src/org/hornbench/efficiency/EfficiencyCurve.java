package org.hornbench.efficiency;

/**
 * The share of radiated power inside a cone about +z, against its half-angle.
 *
 * <pre>η(θ₁) = ∫[0, θ₁] U sin θ dθ / ∫ U_total sin θ dθ</pre>
 *
 * U is the power averaged over φ (NASA CR-2133, section II, whose sin²θ is a misprint).
 */
public interface EfficiencyCurve {
    /** Returns the largest half-angle that the data cover; shares are of the power within it. */
    double reachRad();

    Efficiency at(double halfAngleRad);
}
