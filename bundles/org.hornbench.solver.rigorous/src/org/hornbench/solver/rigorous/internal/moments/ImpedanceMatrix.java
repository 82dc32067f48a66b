package org.hornbench.solver.rigorous.internal.moments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.horn.WallPoint;
import org.hornbench.numerics.ComplexMatrix;

/**
 * Fills Galerkin's matrix of the electric-field equation, in units of η₀:
 *
 * <pre>Z = jk ∬ (J·J′ − ∇·J ∇·J′/k²) exp(−jkR)/(4πR) = (jk/2) Σ ± v g v′, over the channels</pre>
 *
 * It is symmetric, so each element is paired only with itself and those after it.
 */
final class ImpedanceMatrix {
    private static final int C = Element.CHANNELS;

    private final QuadratureNodes samples;
    private final List<Element> elements;
    private final double k;
    private final ComplexMatrix matrix;

    private ImpedanceMatrix(QuadratureNodes samples, double k) {
        this.samples = samples;
        this.k = k;
        elements = samples.mesh().elements();
        matrix = new ComplexMatrix(samples.mesh().size(), samples.mesh().size());
    }

    static ComplexMatrix of(QuadratureNodes samples, double k, int threads, Progress progress) {
        var fill = new ImpedanceMatrix(samples, k);
        ThreadLocal<RingKernel> kernels = ThreadLocal.withInitial(() -> new RingKernel(samples.zM(), samples.rM(), k));
        Parallel.map(
                "Matrix", IntStream.range(0, fill.elements.size()).boxed().toList(), threads, progress.quiet(), e -> {
                    fill.addElement(e, kernels.get());
                    return e;
                });
        kernels.remove();
        double[] data = fill.matrix.data();
        int size = fill.matrix.rows();
        for (int column = 0; column < size; column++) {
            for (int row = 0; row <= column; row++) {
                int above = 2 * (row + column * size);
                int below = 2 * (column + row * size);
                double re = -k / 2 * (data[above + 1] + data[below + 1]);
                double im = k / 2 * (data[above] + data[below]);
                data[above] = re;
                data[below] = re;
                data[above + 1] = im;
                data[below + 1] = im;
            }
        }
        return fill.matrix;
    }

    private void addElement(int index, RingKernel kernel) {
        Element test = elements.get(index);
        int length = 2 * matrix.rows();
        double[][] columns = new double[test.size()][length];
        boolean[] near = new boolean[elements.size()];
        for (int e = index; e < near.length; e++) {
            near[e] = NearPair.isNear(test, elements.get(e));
            if (near[e]) {
                addNear(
                        columns,
                        NearPair.block(test, elements.get(e), k),
                        elements.get(e).unknowns(),
                        e == index ? 0.5 : 1);
            }
        }
        double[][] potentials = new double[C][length];
        for (int node = samples.first()[index]; node < samples.first()[index + 1]; node++) {
            kernel.from(
                    new WallPoint(samples.zM()[node], samples.rM()[node]),
                    samples.first()[index],
                    ring -> near[samples.element()[ring]]);
            Arrays.stream(potentials).forEach(channel -> Arrays.fill(channel, 0));
            for (int e = index; e < near.length; e++) {
                project(kernel, e, samples.first()[index], e == index ? 0.5 : 1, potentials);
            }
            for (int i = 0; i < columns.length; i++) {
                for (int c = 0; c < C; c++) {
                    RingKernel.add(
                            columns[i],
                            (c == C - 1 ? -1 : 1) * samples.channels()[node][C * i + c],
                            potentials[c],
                            length);
                }
            }
        }
        synchronized (matrix) { // a column has two terms at most, so their order does not change it
            for (int i = 0; i < columns.length; i++) {
                for (int row = 0, at = test.unknowns()[i] * length; row < length && at >= 0; row++) {
                    matrix.data()[at + row] += columns[i][row];
                }
            }
        }
    }

    private static void addNear(double[][] columns, double[][] block, int[] unknowns, double share) {
        for (int i = 0; i < columns.length; i++) {
            for (int j = 0; j < unknowns.length; j++) {
                if (unknowns[j] >= 0) {
                    columns[i][2 * unknowns[j]] += share * block[i][j];
                }
            }
        }
    }

    // Adds the potentials of one element's functions at the kernel's ring.
    private void project(RingKernel kernel, int element, int firstRing, double share, double[][] potentials) {
        int[] unknowns = elements.get(element).unknowns();
        double[] re0 = kernel.re[0];
        double[] im0 = kernel.im[0];
        double[] re1 = kernel.re[1];
        double[] im1 = kernel.im[1];
        double[] re2 = kernel.re[2];
        double[] im2 = kernel.im[2];
        int from = samples.first()[element];
        int to = samples.first()[element + 1];
        for (int j = 0; j < unknowns.length; j++) {
            double[] sums = new double[2 * C]; // never leaves the registers
            for (int ring = from; ring < to; ring++) {
                double[] values = samples.channels()[ring];
                int at = ring - firstRing;
                sums[0] += values[C * j] * re0[at];
                sums[1] += values[C * j] * im0[at];
                sums[2] += values[C * j + 1] * re2[at];
                sums[3] += values[C * j + 1] * im2[at];
                sums[4] += values[C * j + 2] * re1[at];
                sums[5] += values[C * j + 2] * im1[at];
                sums[6] += values[C * j + 3] * re1[at];
                sums[7] += values[C * j + 3] * im1[at];
            }
            if (unknowns[j] >= 0) {
                add(potentials[0], unknowns[j], share * sums[0], share * sums[1]);
                add(potentials[1], unknowns[j], share * sums[2], share * sums[3]);
                add(potentials[2], unknowns[j], share * sums[4], share * sums[5]);
                add(potentials[3], unknowns[j], share * sums[6], share * sums[7]);
            }
        }
    }

    private static void add(double[] column, int row, double re, double im) {
        column[2 * row] += re;
        column[2 * row + 1] += im;
    }
}
