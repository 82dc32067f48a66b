package org.hornbench.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A natural cubic spline through samples, which holds its end values beyond them. A sweep builds thousands, so it is
 * kept in plain arrays where Commons Math would make an object of each piece.
 */
public final class Curve implements DoubleUnaryOperator {
    private final double[] knots;
    private final double[] values;

    /** Half of the second derivative at each knot. */
    private final double[] bends;

    private final double[] slopes;
    private final double[] cubics;
    private final double piecesPerUnit;

    /** Interpolates at least two samples, whose x must rise strictly. */
    public Curve(double[] x, double[] y) {
        if (x.length < 2 || y.length != x.length) {
            throw new IllegalArgumentException(
                    "A curve needs two samples or more; got " + x.length + " places and " + y.length + " values");
        }
        int pieces = x.length - 1;
        knots = x.clone();
        values = y.clone();
        bends = new double[pieces + 1];
        slopes = new double[pieces];
        cubics = new double[pieces];
        piecesPerUnit = pieces / (x[pieces] - x[0]);
        for (int i = 0; i < pieces; i++) {
            if (x[i + 1] <= x[i]) {
                throw new IllegalArgumentException("The places must rise; " + x[i + 1] + " follows " + x[i]);
            }
            slopes[i] = (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
        }
        // The tridiagonal system of a continuous slope: eliminate forward, then substitute backward.
        double[] factors = new double[pieces];
        for (int i = 1; i < pieces; i++) {
            double before = x[i] - x[i - 1];
            double pivot = 2 * (x[i + 1] - x[i - 1]) - before * factors[i - 1];
            factors[i] = (x[i + 1] - x[i]) / pivot;
            bends[i] = (3 * (slopes[i] - slopes[i - 1]) - before * bends[i - 1]) / pivot;
        }
        for (int i = pieces - 1; i >= 0; i--) {
            double width = x[i + 1] - x[i];
            bends[i] -= factors[i] * bends[i + 1];
            slopes[i] -= width * (bends[i + 1] + 2 * bends[i]) / 3;
            cubics[i] = (bends[i + 1] - bends[i]) / (3 * width);
        }
    }

    @Override
    public double applyAsDouble(double x) {
        int last = slopes.length;
        double held = x < knots[0] ? knots[0] : x > knots[last] ? knots[last] : x;
        int piece = Math.min((int) ((held - knots[0]) * piecesPerUnit), last - 1); // right for even steps
        if (held < knots[piece] || held >= knots[piece + 1]) {
            int found = Arrays.binarySearch(knots, held);
            piece = Math.clamp(found >= 0 ? found : -found - 2, 0, last - 1);
        }
        double step = held - knots[piece];
        return values[piece] + step * (slopes[piece] + step * (bends[piece] + step * cubics[piece]));
    }

    /** Returns where the curve passes {@code level} between two places that lie on either side of it. */
    public double crossing(double level, double a, double b) {
        double offA = applyAsDouble(a) - level;
        double offB = applyAsDouble(b) - level;
        if (offA * offB >= 0) { // one end is on the level, to rounding
            return Math.abs(offA) <= Math.abs(offB) ? a : b;
        }
        return new BrentSolver(1e-14, 1e-13, 0)
                .solve(200, x -> applyAsDouble(x) - level, Math.min(a, b), Math.max(a, b));
    }
}
