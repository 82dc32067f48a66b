package org.hornbench.numerics;

import java.util.Arrays;

/** A mutable dense matrix, stored column by column as BLAS expects. Not safe to change from several threads. */
public final class RealMatrix {
    private int rows;
    private int columns;
    private double[] data;

    /** Creates a matrix of zeros. */
    public RealMatrix(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        this.data = new double[Math.multiplyExact(rows, columns)];
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** Returns the number of elements. */
    public int size() {
        return rows * columns;
    }

    /** Makes this a matrix of zeros of another shape, in its old storage if that is large enough, and returns it. */
    public RealMatrix clear(int newRows, int newColumns) {
        int size = Math.multiplyExact(newRows, newColumns);
        if (size > data.length) {
            data = new double[size];
        } else {
            Arrays.fill(data, 0, size, 0);
        }
        rows = newRows;
        columns = newColumns;
        return this;
    }

    /**
     * Returns the live storage, in which element (row, column) is at {@code row + column * rows()}. After {@link
     * #clear} it may be longer than {@link #size()}.
     */
    public double[] data() {
        return data;
    }

    public double get(int row, int column) {
        return data[row + column * rows];
    }

    public void set(int row, int column, double value) {
        data[row + column * rows] = value;
    }

    public void add(int row, int column, double value) {
        data[row + column * rows] += value;
    }

    public RealMatrix copy() {
        var copy = new RealMatrix(rows, columns);
        System.arraycopy(data, 0, copy.data, 0, size());
        return copy;
    }
}
