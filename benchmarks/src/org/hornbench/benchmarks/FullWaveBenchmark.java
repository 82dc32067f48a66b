package org.hornbench.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hornbench.core.Text;
import org.hornbench.horn.Design;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;

/** Times one frequency of the corrugated contour beside one complex solve of 1,400 unknowns. */
final class FullWaveBenchmark {
    private static final int SIZE = 1400;
    private static final int WARM_UP = 30;
    private static final int ROUNDS = 15;

    private FullWaveBenchmark() {}

    /** Times the solve that serves as the unit of cost. */
    static double zgesvSeconds() {
        var random = new Random(1);
        var matrix = new ComplexMatrix(SIZE, SIZE);
        Arrays.setAll(matrix.data(), i -> random.nextGaussian());
        return Benchmarks.seconds(() -> DenseAlgebra.fastest().solve(matrix, new ComplexMatrix(SIZE, 1)));
    }

    static void run() {
        Design horn = Benchmarks.design("tests/reference-horns/corrugated_contour.csv", "full-wave");
        // Each solve is at a frequency of its own, so that it can use nothing that the solver has kept.
        var solves = new AtomicInteger();
        Supplier<Design> fresh = () -> horn.withFrequenciesHz(List.of(3.8e9 + 1e3 * solves.incrementAndGet()));
        IntStream.range(0, WARM_UP).forEach(i -> Benchmarks.solve(fresh.get(), 1));
        List<Double> one = new ArrayList<>();
        List<Double> two = new ArrayList<>();
        List<Double> library = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            library.add(zgesvSeconds());
            one.add(Benchmarks.seconds(() -> Benchmarks.solve(fresh.get(), 1)));
            two.add(Benchmarks.seconds(() -> Benchmarks.solve(fresh.get(), 2)));
        }
        System.out.println(Text.format(
                "%s: %.0f ms on one thread and %.0f ms on two; zgesv by %s %.0f ms; ratio %.2f",
                Benchmarks.solve(fresh.get(), 1).getFirst().diagnostics().discretisation(),
                1e3 * Benchmarks.median(one),
                1e3 * Benchmarks.median(two),
                DenseAlgebra.fastest().name(),
                1e3 * Benchmarks.median(library),
                Benchmarks.median(one) / Benchmarks.median(library)));
    }
}
