package org.hornbench.solver.gtd.internal;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * Diffraction by a perfectly conducting wedge, uniform across its boundaries. Angles are from one face.
 *
 * @param n the free angle between the faces, over π: 2 for a half-plane, under 1 for an inner corner
 */
record Wedge(double n) {
    private static final Complex EIGHTH_TURN = ComplexUtils.polar2Complex(1, -Math.PI / 4);

    /**
     * Returns the report's V_B(L, β, n) without its factor exp(−jkL), in Hutchins's form, which holds at every
     * boundary:
     *
     * <pre>−exp(−jπ/4) / (2n √(2πkL)) Σ± cot((π ± β)/2n) F(2kL sin²(ε±/2))</pre>
     *
     * where ε is the angle from the nearest boundary.
     *
     * @param incident the incident field for each of the two terms, given the argument of its F
     */
    Complex vb(double kl, double beta, DoubleFunction<Complex> incident) {
        Complex sum = Complex.ZERO;
        for (int sign = -1; sign <= 1; sign += 2) {
            double off = Math.PI + sign * beta;
            off -= 2 * Math.PI * n * Math.rint(off / (2 * Math.PI * n));
            double sine = Math.sin(off / 2);
            double x = 2 * kl * sine * sine;
            if (off != 0) { // on the boundary itself the term is the mean of its two limits, which is zero
                sum = sum.add(
                        TransitionFunction.at(x).multiply(incident.apply(x)).divide(Math.tan(off / (2 * n))));
            }
        }
        return sum.multiply(EIGHTH_TURN).divide(-2 * n * Math.sqrt(2 * Math.PI * kl));
    }

    /**
     * Returns the incident field times Kouyoumjian and Pathak's coefficient D, in √m. With L = s s′/(s + s′) it is the
     * near-field form, which serves between the two wedges of a step.
     */
    Complex diffracted(
            boolean soft, double k, double lM, double phi, double phiIncident, DoubleFunction<Complex> incident) {
        return vb(k * lM, phi - phiIncident, incident)
                .add(vb(k * lM, phi + phiIncident, incident).multiply(soft ? -1 : 1))
                .multiply(Math.sqrt(lM));
    }
}
