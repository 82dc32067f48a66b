package org.hornbench.solver.gtd.internal;

import org.apache.commons.math3.complex.Complex;

/** The transition function F(x) = 2j √x exp(jx) ∫ exp(−jτ²) dτ, from √x to infinity. */
final class TransitionFunction {
    /** Up to here the series keeps twelve digits, and from here the continued fraction is quick. */
    private static final double SERIES_LIMIT = 6;

    private static final int NODES = 512;
    private static final int TERMS = 8;
    private static final double SPACING = 1.0 / 64;

    /** Taylor series of g(t) = F(t²)/t about the middle of each interval. They follow from g′ = 2j (t g − 1). */
    private static final double[] TABLE = new double[2 * TERMS * NODES];

    static {
        for (int node = 0; node < NODES; node++) {
            double t = (node + 0.5) * SPACING;
            Complex before = Complex.ONE.negate();
            Complex term = slowly(t * t).divide(t);
            for (int m = 0; m < TERMS; m++) {
                TABLE[2 * (TERMS * node + m)] = term.getReal();
                TABLE[2 * (TERMS * node + m) + 1] = term.getImaginary();
                Complex next = term.multiply(t).add(before).multiply(new Complex(0, 2.0 / (m + 1)));
                before = term;
                term = next;
            }
        }
    }

    private TransitionFunction() {}

    static Complex at(double x) {
        double t = Math.sqrt(x);
        int node = (int) (t / SPACING);
        if (node >= NODES) {
            return slowly(x);
        }
        double off = t - (node + 0.5) * SPACING;
        double re = 0;
        double im = 0;
        for (int at = 2 * (TERMS * node + TERMS - 1); at >= 2 * TERMS * node; at -= 2) {
            re = re * off + TABLE[at];
            im = im * off + TABLE[at + 1];
        }
        return new Complex(t * re, t * im);
    }

    private static Complex slowly(double x) {
        if (x < SERIES_LIMIT) { // √(πx) exp(j(x + π/4)) − Σ (2jx)^m / (2m − 1)!!
            double re = 0;
            double im = 0;
            double termRe = 0;
            double termIm = 2 * x;
            for (int odd = 3; Math.abs(termRe) + Math.abs(termIm) > 1e-13; odd += 2) {
                re += termRe;
                im += termIm;
                double next = -termIm * 2 * x / odd;
                termIm = termRe * 2 * x / odd;
                termRe = next;
            }
            double size = Math.sqrt(Math.PI * x);
            return new Complex(size * Math.cos(x + Math.PI / 4) - re, size * Math.sin(x + Math.PI / 4) - im);
        }
        // 2z/(2z + 1 − 1·2/(2z + 5 − 3·4/(2z + 9 − …))), with z = jx
        double re = 0;
        double im = 0;
        for (int m = 2 + (int) (90 / x); m >= 0; m--) {
            double belowRe = 4 * m + 1 - re;
            double belowIm = 2 * x - im;
            double scale = (m == 0 ? 2 * x : 2.0 * m * (2 * m - 1)) / (belowRe * belowRe + belowIm * belowIm);
            re = scale * belowRe;
            im = -scale * belowIm;
        }
        return new Complex(-im, re);
    }
}
