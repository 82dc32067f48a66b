package org.hornbench.solver.rigorous.internal.surface;

import java.util.Arrays;

/** Sums of long rows. Each loop is small and uses one index, so that the compiler turns it into vector instructions. */
final class Rows {
    private Rows() {}

    static void add(double[] sum, double factor, double[] row, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += factor * row[i];
        }
    }

    /** Overwrites a sum with that of the first rows, each times its factor. */
    static void set(double[] sum, double[] factors, double[][] rows, int count, int length) {
        if (count < 4) {
            Arrays.fill(sum, 0, length, 0);
        } else {
            setFour(sum, factors, rows, length);
        }
        add(sum, factors, rows, count < 4 ? 0 : 4, count, length);
    }

    private static void setFour(double[] sum, double[] factors, double[][] rows, int length) {
        double a = factors[0];
        double b = factors[1];
        double c = factors[2];
        double d = factors[3];
        double[] ofA = rows[0];
        double[] ofB = rows[1];
        double[] ofC = rows[2];
        double[] ofD = rows[3];
        for (int i = 0; i < length; i++) {
            sum[i] = a * ofA[i] + b * ofB[i] + (c * ofC[i] + d * ofD[i]);
        }
    }

    /** Adds a run of rows, each times its factor. */
    static void add(double[] sum, double[] factors, double[][] rows, int from, int count, int length) {
        int next = from;
        for (; next + 4 <= count; next += 4) {
            addFour(sum, factors, rows, next, length);
        }
        if (next + 2 <= count) {
            addTwo(sum, factors, rows, next, length);
            next += 2;
        }
        if (next < count) {
            add(sum, factors[next], rows[next], length);
        }
    }

    private static void addFour(double[] sum, double[] factors, double[][] rows, int first, int length) {
        double a = factors[first];
        double b = factors[first + 1];
        double c = factors[first + 2];
        double d = factors[first + 3];
        double[] ofA = rows[first];
        double[] ofB = rows[first + 1];
        double[] ofC = rows[first + 2];
        double[] ofD = rows[first + 3];
        for (int i = 0; i < length; i++) {
            sum[i] += a * ofA[i] + b * ofB[i] + (c * ofC[i] + d * ofD[i]);
        }
    }

    private static void addTwo(double[] sum, double[] factors, double[][] rows, int first, int length) {
        double a = factors[first];
        double b = factors[first + 1];
        double[] ofA = rows[first];
        double[] ofB = rows[first + 1];
        for (int i = 0; i < length; i++) {
            sum[i] += a * ofA[i] + b * ofB[i];
        }
    }

    static void multiply(double[] product, double[] a, double[] b, int length) {
        for (int i = 0; i < length; i++) {
            product[i] = a[i] * b[i];
        }
    }

    /** Adds the product of two rows, times a factor. */
    static void addProduct(double[] sum, double factor, double[] a, double[] b, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += factor * a[i] * b[i];
        }
    }

    /** Returns the sum of the products of two rows. */
    static double dot(double[] a, double[] b, int length) {
        double even = 0;
        double odd = length % 2 == 1 ? a[length - 1] * b[length - 1] : 0;
        for (int i = 0; i + 1 < length; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd;
    }
}
