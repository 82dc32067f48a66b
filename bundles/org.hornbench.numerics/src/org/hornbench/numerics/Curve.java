package org.hornbench.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** A natural cubic spline through samples, which holds its end values beyond them. */
public final class Curve implements DoubleUnaryOperator {
    private final PolynomialSplineFunction spline;
    private final double first;
    private final double last;

    /** Interpolates at least two samples, whose x must rise strictly. */
    public Curve(double[] x, double[] y) {
        spline = x.length < 3 ? new LinearInterpolator().interpolate(x, y) : new SplineInterpolator().interpolate(x, y);
        first = x[0];
        last = x[x.length - 1];
    }

    @Override
    public double applyAsDouble(double x) {
        return spline.value(Math.clamp(x, first, last));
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
