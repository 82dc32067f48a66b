package org.hornbench.solver.rigorous.internal.modal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.apache.commons.math3.complex.Complex;

/**
 * The modes of one section at one frequency, as transmission lines. Admittances are in units of 1/η₀. The currents
 * into a lossless line are −j (d V_here − c V_there), where d = y cot βl and c = y csc βl are real.
 */
final class ModalLines {
    // d and c are infinite at cut-off, at zero length and at whole half waves, though the horn's response is smooth
    // there. Staying this far away moves the result by about as much as rounding does.
    private static final double LEAST_BETA = 1e-4;
    private static final double LEAST_LENGTH_RAD = 1e-6;
    private static final double LEAST_SINE = 1e-7;

    /** The number of modes that propagate; they come first. */
    final int propagating;

    final double lengthM;

    /** β of a propagating mode and γ of an evanescent one, in 1/m. */
    final double[] rate;

    /** y of a propagating mode; for an evanescent one y = −j times this. */
    final double[] admittance;

    /** The factor q by which a wave changes over the whole length. */
    final double[] throughRe;

    final double[] throughIm;

    /** Takes the cut-off wavenumbers in rising order. */
    ModalLines(double[] cutoffs, IntPredicate isTe, double k, double lengthM) {
        this.lengthM = Math.max(lengthM, LEAST_LENGTH_RAD / k);
        rate = new double[cutoffs.length];
        admittance = new double[cutoffs.length];
        throughRe = new double[cutoffs.length];
        throughIm = new double[cutoffs.length];
        int count = 0;
        for (int i = 0; i < cutoffs.length; i++) {
            rate[i] = Math.max(LEAST_BETA * k, Math.sqrt(Math.abs((k - cutoffs[i]) * (k + cutoffs[i]))));
            boolean propagates = cutoffs[i] < k;
            if (propagates) {
                count++;
                double phase = rate[i] * this.lengthM;
                if (phase > 1 && Math.abs(Math.sin(phase)) < LEAST_SINE) {
                    rate[i] += 2 * LEAST_SINE / this.lengthM;
                }
            }
            throughRe[i] = propagates ? Math.cos(rate[i] * this.lengthM) : Math.exp(-rate[i] * this.lengthM);
            throughIm[i] = propagates ? -Math.sin(rate[i] * this.lengthM) : 0;
            admittance[i] = isTe.test(i) ? rate[i] / k : (propagates ? k : -k) / rate[i];
        }
        propagating = count;
    }

    int size() {
        return rate.length;
    }

    /** Fills d and c. */
    void twoPort(double[] d, double[] c) {
        for (int i = 0; i < rate.length; i++) {
            double phase = rate[i] * lengthM;
            if (i < propagating) {
                c[i] = -admittance[i] / throughIm[i];
                d[i] = c[i] * throughRe[i];
            } else {
                double fall = phase < 0.01 ? Math.expm1(-phase) : throughRe[i] - 1; // q − 1, with q = exp(−γl)
                double q = 1 + fall;
                double scale = admittance[i] / (-fall * (1 + q));
                c[i] = 2 * q * scale;
                d[i] = (1 + q * q) * scale;
            }
        }
    }

    /** Returns d of a guide that runs on for ever, for the evanescent modes; the others get zero. */
    double[] semiInfinite() {
        double[] d = admittance.clone();
        Arrays.fill(d, 0, propagating, 0);
        return d;
    }

    Complex y(int mode) {
        return mode < propagating ? new Complex(admittance[mode], 0) : new Complex(0, -admittance[mode]);
    }

    /** Returns waves as they arrive at the other end. */
    Voltages through(Voltages waves) {
        Voltages arrived = Voltages.zero(size());
        for (int i = 0; i < size(); i++) {
            arrived.re()[i] = waves.re()[i] * throughRe[i] - waves.im()[i] * throughIm[i];
            arrived.im()[i] = waves.re()[i] * throughIm[i] + waves.im()[i] * throughRe[i];
        }
        return arrived;
    }

    /** Returns the currents y (V₊ − V₋) where two waves meet. */
    Voltages currents(Voltages ahead, Voltages behind) {
        Voltages currents = Voltages.zero(size());
        for (int i = 0; i < size(); i++) {
            double re = admittance[i] * (ahead.re()[i] - behind.re()[i]);
            double im = admittance[i] * (ahead.im()[i] - behind.im()[i]);
            currents.re()[i] = i < propagating ? re : im;
            currents.im()[i] = i < propagating ? im : -re;
        }
        return currents;
    }
}
