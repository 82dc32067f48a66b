package org.hornbench.solver.rigorous.internal.surface;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.solver.rigorous.internal.GaussRules;
import org.hornbench.solver.rigorous.internal.SweepFit;

/**
 * A far field as the series E_θ = Σ a cos nθ cos mφ and E_φ = Σ b cos nθ sin mφ, over odd m. A body of radius r has no
 * terms much past kr, so few samples give all of it.
 */
final class FarSeries {
    /** By n, and then by m with the two parts of a and of b. */
    private final double[][] terms;

    private final int orders;
    private final double k;

    /** The z to which the series' phase refers. */
    private final double middleM;

    /** Takes sources in the form of {@link NodeSources}. */
    FarSeries(double[][] places, double[][] electric, double[][] magnetic, double k, int threads) {
        this.k = k;
        DoubleSummaryStatistics along = Arrays.stream(places[2]).summaryStatistics();
        middleM = (along.getMin() + along.getMax()) / 2;
        double[][] centred = {
            places[0], places[1], Arrays.stream(places[2]).map(z -> z - middleM).toArray()
        };
        double radius = 0;
        double reach = 0;
        for (int i = 0; i < centred[2].length; i++) {
            double square = centred[0][i] * centred[0][i] + centred[1][i] * centred[1][i];
            radius = Math.max(radius, Math.sqrt(square));
            reach = Math.max(reach, Math.sqrt(square + centred[2][i] * centred[2][i]));
        }
        orders = termsFor(k * radius) / 2 + 1;
        int count = termsFor(k * reach);
        double[] phis = IntStream.range(0, orders)
                .mapToDouble(j -> Math.PI / 2 * (j + 0.5) / orders)
                .toArray();
        ThreadLocal<FarSamples> samples = ThreadLocal.withInitial(() -> new FarSamples(centred, electric, magnetic, k));
        List<double[]> rings = Parallel.map(
                "",
                IntStream.range(0, count).boxed().toList(),
                threads,
                Progress.NONE,
                i -> harmonics(samples.get().at(Math.PI * (i + 0.5) / count, phis), phis));
        samples.remove();
        terms = new double[count][4 * orders];
        for (int n = 0; n < count; n++) {
            for (int i = 0; i < count; i++) {
                Rows.add(
                        terms[n],
                        (n == 0 ? 1.0 : 2) / count * Math.cos(Math.PI * n * (i + 0.5) / count),
                        rings.get(i),
                        4 * orders);
            }
        }
    }

    // Bessel functions of higher order are under 1e-6.
    private static int termsFor(double electricalRadius) {
        return (int) (electricalRadius + 5.5 * Math.cbrt(electricalRadius) + 4);
    }

    private static double[] harmonics(double[][] fields, double[] phis) {
        double[] sums = new double[4 * phis.length];
        for (int j = 0; j < phis.length; j++) {
            double[] factors = factors(phis[j], phis.length);
            for (int i = 0; i < sums.length; i++) {
                sums[i] += 2.0 / phis.length * factors[i] * fields[j][i % 4];
            }
        }
        return sums;
    }

    private static double[] factors(double phi, int orders) {
        double[] factors = new double[4 * orders];
        for (int m = 0; m < orders; m++) {
            Arrays.fill(factors, 4 * m, 4 * m + 2, Math.cos((2 * m + 1) * phi));
            Arrays.fill(factors, 4 * m + 2, 4 * m + 4, Math.sin((2 * m + 1) * phi));
        }
        return factors;
    }

    private double[] harmonicsAt(double theta) {
        double[] sums = new double[4 * orders];
        double twice = 2 * Math.cos(theta);
        double last = twice / 2;
        double cos = 1;
        for (double[] term : terms) {
            Rows.add(sums, cos, term, sums.length);
            double next = twice * cos - last;
            last = cos;
            cos = next;
        }
        return sums;
    }

    /** Returns the radiated share of the incident power. */
    double power() {
        return GaussRules.of(8 * (terms.length / 8 + 1))
                        .integrate(cos -> Math.pow(SweepFit.size(harmonicsAt(Math.acos(cos))), 2), -1, 1)
                / 4;
    }

    /** Samples one quadrant of the sphere, with the phase referred to a point of the axis. */
    Pattern sample(PatternInfo info, double originZM, double electricalDiagonal) {
        int steps = 180 * Math.max(2, (int) Math.ceil(electricalDiagonal / 16));
        int planes = 18 * (int) Math.ceil(electricalDiagonal / 60); // enough for the highest harmonic, and one at 45°
        double[][] rings = new double[steps + 1][0];
        Complex[] shifts = new Complex[steps + 1];
        for (int step = 0; step <= steps; step++) {
            rings[step] = harmonicsAt(Math.PI * step / steps);
            shifts[step] = ComplexUtils.polar2Complex(1, k * (middleM - originZM) * Math.cos(Math.PI * step / steps));
        }
        var pattern = new PatternBuilder(info);
        for (int plane = 0; plane <= planes; plane++) {
            double phi = Math.PI / 2 * plane / planes;
            double[] factors = factors(phi, orders);
            for (int step = 0; step <= steps; step++) {
                double[] sums = new double[4];
                for (int i = 0; i < factors.length; i++) {
                    sums[i % 4] += factors[i] * rings[step][i];
                }
                pattern.add(
                        Math.PI * ((double) step / steps),
                        phi,
                        shifts[step].multiply(new Complex(sums[0], sums[1])),
                        shifts[step].multiply(new Complex(sums[2], sums[3])));
            }
        }
        return pattern.build();
    }
}
