package org.hornbench.numerics;

import org.eclipse.jdt.annotation.Nullable;

/**
 * J₀, J₁ and J₂ near one argument, as Taylor series. The derivatives follow from 2 J′_n = J_(n−1) − J_(n+1), so none
 * exceeds 1, and the first term left out is below 8⁻¹¹/11! = 3e-18.
 */
final class BesselSeries {
    private static final int CENTRES_PER_UNIT = 4;
    private static final int DEGREE = 10;

    /** Filled on demand. Threads may race to fill a place, which is harmless because a series is immutable. */
    private static final @Nullable BesselSeries[] KNOWN =
            new @Nullable BesselSeries[CENTRES_PER_UNIT * (int) Bessel.LARGEST_ARGUMENT + 1];

    private final double centre;

    /** For each power in turn, the coefficients of J₀, J₁ and J₂. */
    private final double[] terms;

    private BesselSeries(double centre) {
        this.centre = centre;
        terms = new double[3 * (DEGREE + 1)];
        double[] row = byRecurrence(DEGREE + 2, centre);
        for (int power = 0; power <= DEGREE; power++) {
            System.arraycopy(row, 0, terms, 3 * power, 3);
            double below = -row[1]; // J₋₁
            for (int n = 0; n < DEGREE + 2 - power; n++) {
                double next = (below - row[n + 1]) / (2 * (power + 1));
                below = row[n];
                row[n] = next;
            }
        }
    }

    /** Writes J₀(x), J₁(x) and J₂(x) into the first three places of an array. */
    static void evaluate(double x, double[] into) {
        int index = (int) (CENTRES_PER_UNIT * x + 0.5);
        BesselSeries series = KNOWN[index];
        if (series == null) {
            series = new BesselSeries((double) index / CENTRES_PER_UNIT);
            KNOWN[index] = series;
        }
        double[] terms = series.terms;
        double step = x - series.centre;
        double zeroth = 0;
        double first = 0;
        double second = 0;
        for (int at = 3 * DEGREE; at >= 0; at -= 3) {
            zeroth = zeroth * step + terms[at];
            first = first * step + terms[at + 1];
            second = second * step + terms[at + 2];
        }
        into[0] = zeroth;
        into[1] = first;
        into[2] = second;
    }

    /** Returns J₀(x) to J_highest(x) by Miller's downward recurrence, scaled so that J₀ + 2 J₂ + 2 J₄ + … = 1. */
    static double[] byRecurrence(int highest, double x) {
        double[] values = new double[highest + 1];
        if (x < 1e-8) { // (x/2)ⁿ/n! is then exact to rounding
            values[0] = 1;
            for (int n = 1; n <= highest; n++) {
                values[n] = values[n - 1] * x / (2 * n);
            }
            return values;
        }
        // Past n = x, J_n falls as an Airy function of (n − x)/∛x, and is below 1e-18 from this order on.
        int start = (int) (Math.max(highest, x) + 12 * Math.cbrt(x)) + 16;
        double above = 0;
        double here = 1;
        double sum = 0;
        for (int n = start; n > 0; n--) {
            sum += n % 2 == 0 ? 2 * here : 0;
            double below = 2 * n / x * here - above;
            above = here;
            here = below;
            if (n - 1 <= highest) {
                values[n - 1] = here;
            }
            if (Math.abs(here) > 1e200) {
                above *= 1e-200;
                here *= 1e-200;
                sum *= 1e-200;
                for (int order = n - 1; order <= highest; order++) {
                    values[order] *= 1e-200;
                }
            }
        }
        for (int n = 0; n <= highest; n++) {
            values[n] /= sum + here;
        }
        return values;
    }
}
