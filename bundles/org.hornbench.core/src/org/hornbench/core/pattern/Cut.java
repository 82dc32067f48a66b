package org.hornbench.core.pattern;

import org.apache.commons.math3.complex.Complex;

/** The immutable samples of one half-plane, with θ rising from 0 to π at most. A θ that was measured twice repeats. */
public final class Cut {
    /** Each sample is θ, then the real and imaginary parts of the two components. */
    static final int STRIDE = 5;

    private final double phiRad;
    private final double[] samples;

    /** Empty where the samples were not read from a file. */
    private final int[] lines;

    Cut(double phiRad, double[] samples, int[] lines) {
        this.phiRad = phiRad;
        this.samples = samples;
        this.lines = lines;
    }

    Cut scaled(double factor) {
        double[] scaled = samples.clone();
        for (int at = 0; at < scaled.length; at += STRIDE) {
            for (int part = 1; part < STRIDE; part++) {
                scaled[at + part] *= factor;
            }
        }
        return new Cut(phiRad, scaled, lines);
    }

    /** Returns φ, from 0 up to 2π. */
    public double phiRad() {
        return phiRad;
    }

    public int size() {
        return samples.length / STRIDE;
    }

    public double thetaRad(int index) {
        return samples[STRIDE * index];
    }

    /** Returns the real part of component 0 or 1. Where phase is unknown this is the magnitude. */
    public double re(int index, int component) {
        return samples[STRIDE * index + 1 + 2 * component];
    }

    public double im(int index, int component) {
        return samples[STRIDE * index + 2 + 2 * component];
    }

    public Complex field(int index, int component) {
        return new Complex(re(index, component), im(index, component));
    }

    /** Returns the squared magnitude of component 0 or 1. */
    public double power(int index, int component) {
        double re = re(index, component);
        double im = im(index, component);
        return re * re + im * im;
    }

    public double totalPower(int index) {
        return power(index, 0) + power(index, 1);
    }

    /** Returns the line of its file that a sample was read from, counted from 1, or 0 if that is not known. */
    public int line(int index) {
        return index < lines.length ? lines[index] : 0;
    }
}
