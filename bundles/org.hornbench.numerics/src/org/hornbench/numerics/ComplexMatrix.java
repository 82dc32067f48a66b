package org.hornbench.numerics;

import org.apache.commons.math3.complex.Complex;

/** A mutable dense complex matrix, stored column by column with real and imaginary parts interleaved. */
public final class ComplexMatrix {
    private final int rows;
    private final int columns;
    private final double[] data;

    /** Creates a matrix of zeros. */
    public ComplexMatrix(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        this.data = new double[Math.multiplyExact(2 * rows, columns)];
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** Returns the live storage; the real part of (row, column) is at {@code 2 * (row + column * rows())}. */
    public double[] data() {
        return data;
    }

    public double re(int row, int column) {
        return data[2 * (row + column * rows)];
    }

    public double im(int row, int column) {
        return data[2 * (row + column * rows) + 1];
    }

    public Complex get(int row, int column) {
        return new Complex(re(row, column), im(row, column));
    }

    public void add(int row, int column, double re, double im) {
        int at = 2 * (row + column * rows);
        data[at] += re;
        data[at + 1] += im;
    }
}
