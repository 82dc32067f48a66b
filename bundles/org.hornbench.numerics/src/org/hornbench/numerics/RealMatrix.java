package org.hornbench.numerics;

/** A mutable dense matrix, stored column by column as BLAS expects. Not safe to change from several threads. */
public final class RealMatrix {
    private final int rows;
    private final int columns;
    private final double[] data;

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

    /** Returns the live storage, in which element (row, column) is at {@code row + column * rows()}. */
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
        System.arraycopy(data, 0, copy.data, 0, data.length);
        return copy;
    }
}
