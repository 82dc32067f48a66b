package org.hornbench.numerics;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;

/** A weighted linear least-squares fit by QR decomposition, which bears weights of very different size. */
public final class LinearFit {
    private final double[] values;
    private final double[][] triangle;
    private final double misfit;

    private LinearFit(double[] values, double[][] triangle, double misfit) {
        this.values = values;
        this.triangle = triangle;
        this.misfit = misfit;
    }

    /**
     * Fits observations, each with its row of coefficients and its standard deviation.
     *
     * @throws ArithmeticException if the rows do not determine the unknowns
     */
    public static LinearFit of(double[][] rows, double[] observed, double[] deviations) {
        int unknowns = rows[0].length;
        if (rows.length < unknowns) {
            throw new ArithmeticException("There are fewer observations than unknowns");
        }
        double[][] weighted = new double[rows.length][unknowns];
        double[] right = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            right[i] = observed[i] / deviations[i];
            for (int j = 0; j < unknowns; j++) {
                weighted[i][j] = rows[i][j] / deviations[i];
            }
        }
        var qr = new QRDecomposition(new Array2DRowRealMatrix(weighted, false));
        if (!qr.getSolver().isNonSingular()) {
            throw new ArithmeticException("The observations do not determine the unknowns");
        }
        double[] values =
                qr.getSolver().solve(new ArrayRealVector(right, false)).toArray();
        double misfit = 0;
        for (int i = 0; i < rows.length; i++) {
            misfit += Math.pow(right[i] - dot(weighted[i], values), 2);
        }
        return new LinearFit(values, qr.getR().getData(), misfit);
    }

    /** Fits observations of equal weight. */
    public static LinearFit of(double[][] rows, double[] observed) {
        double[] ones = new double[rows.length];
        Arrays.fill(ones, 1);
        return of(rows, observed, ones);
    }

    /** Returns the unknowns. The array must not be changed. */
    public double[] values() {
        return values;
    }

    /** Returns χ², the sum of the squared residuals over their variances. */
    public double misfit() {
        return misfit;
    }

    /** Returns the covariance of two functions of the unknowns, given their gradients. */
    public double covariance(double[] first, double[] second) {
        return dot(whiten(first), whiten(second));
    }

    // Solves Rᵀ x = gradient; the unknowns' covariance is (Rᵀ R)⁻¹.
    private double[] whiten(double[] gradient) {
        double[] x = gradient.clone();
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < i; j++) {
                x[i] -= triangle[j][i] * x[j];
            }
            x[i] /= triangle[i][i];
        }
        return x;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
