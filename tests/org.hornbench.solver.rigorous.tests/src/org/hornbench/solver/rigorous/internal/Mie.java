package org.hornbench.solver.rigorous.internal;

import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.BesselJ;

/** Mie's series for a conducting sphere of unit radius, lit by a unit wave along z. */
public final class Mie {
    private Mie() {}

    /** Returns √(4π) r E along x, in the E-plane (0) or the H-plane (1). */
    public static Complex farField(double ka, double theta, int plane) {
        return mie(ka, theta)[plane].conjugate().multiply(new Complex(0, -Math.sqrt(4 * Math.PI) / ka));
    }

    // S₂ and S₁ of a conducting sphere for exp(−jωt), with ψ = x j_n and ξ = x h_n.
    private static Complex[] mie(double ka, double theta) {
        Complex[] sums = {Complex.ZERO, Complex.ZERO};
        IntFunction<Double> psi = n -> Math.sqrt(Math.PI * ka / 2) * BesselJ.value(n + 0.5, ka);
        double chiBefore = -Math.cos(ka);
        double chi = -Math.cos(ka) / ka - Math.sin(ka);
        double piBefore = 0;
        double pi = 1;
        for (int n = 1; n < ka + 15; n++) {
            double psiSlope = psi.apply(n - 1) - n * psi.apply(n) / ka;
            Complex a = new Complex(psiSlope).divide(new Complex(psiSlope, chiBefore - n * chi / ka));
            Complex b = new Complex(psi.apply(n)).divide(new Complex(psi.apply(n), chi));
            double tau = n * Math.cos(theta) * pi - (n + 1) * piBefore;
            double weight = (2 * n + 1.0) / (n * (n + 1));
            sums[0] = sums[0].add(a.multiply(tau).add(b.multiply(pi)).multiply(weight));
            sums[1] = sums[1].add(a.multiply(pi).add(b.multiply(tau)).multiply(weight));
            double chiNext = (2 * n + 1) / ka * chi - chiBefore;
            double piNext = ((2 * n + 1) * Math.cos(theta) * pi - (n + 1) * piBefore) / n;
            chiBefore = chi;
            chi = chiNext;
            piBefore = pi;
            pi = piNext;
        }
        return sums;
    }
}
