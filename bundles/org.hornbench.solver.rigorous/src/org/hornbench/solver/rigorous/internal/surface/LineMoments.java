package org.hornbench.solver.rigorous.internal.surface;

import java.util.stream.IntStream;
import org.hornbench.solver.rigorous.internal.mesh.Basis;

/** The integrals from −1 to 1 of xᵐ/R and xᵐ/R³, where R² = (x − a)² + δ², by their recurrences. */
final class LineMoments {
    private static final int MOST = Basis.MOST_NODES + 2;

    private static final double[] RECIPROCALS =
            IntStream.range(0, MOST).mapToDouble(m -> 1.0 / m).toArray();

    final double[] first = new double[MOST];
    final double[] third = new double[MOST];

    private double centre;
    private double gapSquared;
    private double toStart;
    private double toEnd;

    /** Takes a and δ², and returns the mean distance to the two ends. The recurrences lose digits as that grows. */
    double place(double a, double deltaSquared) {
        centre = a;
        gapSquared = Math.max(1e-24, deltaSquared);
        toStart = Math.sqrt((a + 1) * (a + 1) + gapSquared);
        toEnd = Math.sqrt((a - 1) * (a - 1) + gapSquared);
        return (toStart + toEnd) / 2;
    }

    void fillFirst(int count) {
        double a = Math.abs(centre);
        double near = Math.min(toStart, toEnd);
        first[0] = Math.log(
                (Math.max(toStart, toEnd) + a + 1) * (a >= 1 ? 1 / (near + a - 1) : (near + 1 - a) / gapSquared));
        first[1] = toEnd - toStart + centre * first[0];
        double square = a * a + gapSquared;
        for (int m = 2; m < count; m++) {
            double ends = m % 2 == 0 ? toEnd + toStart : toEnd - toStart;
            first[m] = (ends + (2 * m - 1) * centre * first[m - 1] - (m - 1) * square * first[m - 2]) * RECIPROCALS[m];
        }
    }

    /** Returns the integral of xᵐR, from the first as far as m + 2. */
    double ofDistance(int m) {
        return first[m + 2] - 2 * centre * first[m + 1] + (centre * centre + gapSquared) * first[m];
    }

    /** Fills one more of these than there are of the first. */
    void fillThird(int count) {
        double a = Math.abs(centre);
        double near = Math.min(toStart, toEnd);
        double far = Math.max(toStart, toEnd);
        third[0] = a > 1
                ? 4 * a / (near * far * ((a + 1) * near + (a - 1) * far))
                : ((1 + a) / far + (1 - a) / near) / gapSquared;
        third[1] = centre * third[0] + 1 / toStart - 1 / toEnd;
        for (int m = 2; m <= count; m++) {
            third[m] = first[m - 2] + 2 * centre * third[m - 1] - (a * a + gapSquared) * third[m - 2];
        }
    }
}
