package org.hornbench.solver.rigorous.internal.moments;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hornbench.horn.WallPoint;
import org.hornbench.numerics.Quadrature;
import org.hornbench.solver.rigorous.internal.GaussRules;
import org.hornbench.solver.rigorous.internal.Phases;

/**
 * The kernels g_n = ∫ cos nφ exp(−jkR)/R dφ from 0 to π, for n = 0, 1 and 2, from one ring to many. Each loop is short
 * and runs over whole arrays, so that the compiler turns it into vector instructions. One thread uses an instance.
 */
final class RingKernel {
    /** The results, by n and then by ring, counted from the first that was asked for. */
    final double[][] re;

    final double[][] im;

    /**
     * Round a ring of radius r, the phase kR changes by at most kr for each radian of φ. On the Gauss rule's interval
     * of −1 to 1 that is a wave of frequency πkr/2, which a polynomial follows once its degree is higher. N points are
     * exact to degree 2N − 1, so N must pass πkr/4. This is π/4 with a margin.
     */
    private static final double NODES_PER_KR = 0.9;

    /**
     * The further nodes for cos nφ and 1/R. Refinement leaves this rule as it is, so it must be finer than any
     * tolerance: its error is then 3e-5 of ∫ dφ/R up to kr = 100, which moves S11 by about 1e-7.
     */
    private static final int BASE_NODES = 9;

    /**
     * For rings a gap d apart, 1/R has a peak at φ = 0 of width d/√(rr′). The first of N nodes lies near φ = 4.5/N², so
     * a peak narrower than this over N² falls on only the first two or three, and is integrated exactly instead.
     */
    private static final double NEAR = 50;

    /** The same for the sharper peak of 1/R³. */
    private static final double NEAR_SLOPE = 120;

    private static final Map<Integer, double[]> COSINES = new ConcurrentHashMap<>();

    private final double[] zM;
    private final double[] rM;
    private final double k;
    private final boolean slope;
    private final double widestM;
    private final double[] gapsSquared;
    private final double[] radiusProducts;
    private final double[] distance;
    private final double[] sine;
    private final double[] cosine;
    private final double[] part = new double[3];

    RingKernel(double[] zM, double[] rM, double k) {
        this(zM, rM, k, false);
    }

    /** Returns the kernels of a curl, in which exp(−jkR)/R is replaced by its slope over −R: (1 + jkR) exp(−jkR)/R³. */
    static RingKernel ofSlope(double[] zM, double[] rM, double k) {
        return new RingKernel(zM, rM, k, true);
    }

    private RingKernel(double[] zM, double[] rM, double k, boolean slope) {
        this.slope = slope;
        this.zM = zM;
        this.rM = rM;
        this.k = k;
        widestM = Arrays.stream(rM).max().orElseThrow();
        re = new double[3][zM.length];
        im = new double[3][zM.length];
        gapsSquared = new double[zM.length];
        radiusProducts = new double[zM.length];
        distance = new double[zM.length];
        sine = new double[zM.length];
        cosine = new double[zM.length];
    }

    /**
     * Works out the kernels to the rings from a given one on.
     *
     * @param smoothOnly the rings whose {@link StaticKernel} is left out, for the caller to integrate with more care
     */
    void from(WallPoint point, int first, IntPredicate smoothOnly) {
        int count = zM.length - first;
        for (int i = 0; i < count; i++) {
            gapsSquared[i] = (zM[first + i] - point.zM()) * (zM[first + i] - point.zM())
                    + (rM[first + i] - point.rM()) * (rM[first + i] - point.rM());
            radiusProducts[i] = rM[first + i] * point.rM();
        }
        for (int n = 0; n < 3; n++) {
            Arrays.fill(re[n], 0, count, 0);
            Arrays.fill(im[n], 0, count, 0);
        }
        Quadrature rule = GaussRules.of(nodes(point.rM()));
        double[] cosines = COSINES.computeIfAbsent(
                rule.size(),
                size -> IntStream.range(0, size)
                        .mapToDouble(i -> Math.cos(Math.PI * rule.node(i)))
                        .toArray());
        for (int node = 0; node < cosines.length; node++) {
            double cos = cosines[node];
            sphericalWaves(count, 2 * (1 - cos));
            if (slope) {
                takeSlopes(count);
            }
            for (int n = 0; n < 3; n++) {
                double weight = Math.PI * rule.weight(node) * (n == 0 ? 1 : n == 1 ? cos : 2 * cos * cos - 1);
                add(re[n], weight, cosine, count);
                add(im[n], weight, sine, count);
            }
        }

        double close = Math.pow((slope ? NEAR_SLOPE : NEAR) / (cosines.length * cosines.length), 2);
        for (int i = 0; i < count; i++) {
            boolean leftOut = smoothOnly.test(first + i);
            if (leftOut || gapsSquared[i] < close * radiusProducts[i]) {
                correctSingularity(i, leftOut, rule, cosines);
            }
        }
    }

    /** Returns the size of the rule round a ring, along which R changes no faster than φ times the smaller radius. */
    private int nodes(double radiusM) {
        return BASE_NODES + (int) (NODES_PER_KR * k * Math.min(radiusM, widestM));
    }

    /** Takes out what the rule made of the static kernel, and puts in its exact integral unless that is left out. */
    private void correctSingularity(int ring, boolean leftOut, Quadrature rule, double[] cosines) {
        Arrays.fill(part, 0);
        if (slope) {
            StaticKernel.exactSlope(gapsSquared[ring], radiusProducts[ring], k, part);
        } else if (!leftOut) {
            StaticKernel.exact(gapsSquared[ring], radiusProducts[ring], k, part);
        }
        for (int node = 0; node < cosines.length; node++) {
            double distanceM = Math.sqrt(gapsSquared[ring] + 2 * (1 - cosines[node]) * radiusProducts[ring]);
            if (slope) {
                StaticKernel.addSlope(distanceM, cosines[node], -Math.PI * rule.weight(node), k, part);
            } else {
                StaticKernel.add(distanceM, cosines[node], -Math.PI * rule.weight(node), k, part);
            }
        }

        for (int n = 0; n < 3; n++) {
            re[n][ring] += part[n];
        }
    }

    // Leaves the two parts of exp(−jkR)/R in cosine and sine.
    private void sphericalWaves(int count, double chord) {

        for (int i = 0; i < count; i++) {
            distance[i] = Math.sqrt(gapsSquared[i] + chord * radiusProducts[i]);
        }
        Phases.of(-k, distance, cosine, sine, count);
        for (int i = 0; i < count; i++) {
            double inverse = 1 / distance[i];
            sine[i] *= inverse;
            cosine[i] *= inverse;
        }
    }

    private void takeSlopes(int count) {
        for (int i = 0; i < count; i++) {
            double inverse = 1 / distance[i];
            double real = cosine[i];
            cosine[i] = (real * inverse - k * sine[i]) * inverse;
            sine[i] = (sine[i] * inverse + k * real) * inverse;
        }
    }

    static void add(double[] sum, double factor, double[] term, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += factor * term[i];
        }
    }
}
