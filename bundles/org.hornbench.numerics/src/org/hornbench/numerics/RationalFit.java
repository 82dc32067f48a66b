package org.hornbench.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Minimal rational interpolation of a long complex vector (Pradovera, SIAM J. Numer. Anal. 58, 2020). All entries share
 * one denominator Q(t) = Σ q_j/(t − t_j), whose weights make the samples most nearly cancel. The residual of the
 * equations behind the samples then goes as 1/|Q|, so it is largest where |Q| is least. One thread uses an instance.
 */
public final class RationalFit {
    private final List<Double> places = new ArrayList<>();

    /** The samples are these orthonormal vectors times a triangle, whose columns are kept. Parts are interleaved. */
    private final List<double[]> basis = new ArrayList<>();

    private final List<Complex[]> triangle = new ArrayList<>();
    private Complex[] weights = new Complex[0];

    /** Adds a sample at a new place, with its real and imaginary parts in turn. */
    public void add(double place, double[] sample) {
        double[] rest = sample.clone();
        Complex[] column = new Complex[basis.size() + 1];
        Arrays.fill(column, Complex.ZERO);
        for (int i = 0; i < 2 * basis.size(); i++) { // twice over, which keeps the basis orthogonal
            double[] unit = basis.get(i % basis.size());
            Complex part = product(unit, rest);
            addTo(rest, part.negate(), unit);
            column[i % basis.size()] = column[i % basis.size()].add(part);
        }
        double size = Math.max(
                Math.sqrt(product(rest, rest).getReal()),
                1e-17 * Math.sqrt(product(sample, sample).getReal()));
        column[basis.size()] = new Complex(size);
        double[] unit = new double[rest.length];
        addTo(unit, new Complex(1 / size), rest);
        basis.add(unit);
        triangle.add(column);
        places.add(place);
        weights = leastSingularVector();
    }

    private static Complex product(double[] a, double[] b) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < a.length; i += 2) {
            re += a[i] * b[i] + a[i + 1] * b[i + 1];
            im += a[i] * b[i + 1] - a[i + 1] * b[i];
        }
        return new Complex(re, im);
    }

    /** Adds a multiple of one interleaved vector to another. */
    public static void addTo(double[] sum, Complex factor, double[] term) {
        double re = factor.getReal();
        double im = factor.getImaginary();
        for (int i = 0; i < sum.length; i += 2) {
            sum[i] += re * term[i] - im * term[i + 1];
            sum[i + 1] += re * term[i + 1] + im * term[i];
        }
    }

    // Inverse iteration on RᴴR.
    private Complex[] leastSingularVector() {
        int size = triangle.size();
        Complex[] x = new Complex[size];
        Arrays.fill(x, Complex.ZERO);
        x[size - 1] = Complex.ONE;
        for (int round = 0; round < 3; round++) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < i; j++) {
                    x[i] = x[i].subtract(triangle.get(i)[j].conjugate().multiply(x[j]));
                }
                x[i] = x[i].divide(triangle.get(i)[i].getReal());
            }
            double largest = 0;
            for (int i = size - 1; i >= 0; i--) {
                for (int j = i + 1; j < size; j++) {
                    x[i] = x[i].subtract(triangle.get(j)[i].multiply(x[j]));
                }
                x[i] = x[i].divide(triangle.get(i)[i].getReal());
                largest = Math.max(largest, x[i].abs());
            }
            for (int i = 0; i < size; i++) {
                x[i] = x[i].divide(largest);
            }
        }
        return x;
    }

    /** Returns Q, at a place that is no sample's. */
    public Complex denominator(double place) {
        double re = 0;
        double im = 0;
        for (int j = 0; j < weights.length; j++) {
            double factor = 1 / (place - places.get(j));
            re += factor * weights[j].getReal();
            im += factor * weights[j].getImaginary();
        }
        return new Complex(re, im);
    }

    /** Returns the factors by which the samples, or any linear function of them, add up to the value there. */
    public Complex[] factors(double place) {
        Complex scale = denominator(place).reciprocal();
        Complex[] factors = new Complex[weights.length];
        for (int j = 0; j < factors.length; j++) {
            factors[j] = weights[j].multiply(scale).divide(place - places.get(j));
        }
        return factors;
    }
}
