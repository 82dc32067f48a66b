package org.hornbench.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.core.Text;
import org.hornbench.horn.Design;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.Solution;
import org.hornbench.numerics.DenseAlgebra;

/** Times one frequency of rectangular reference horns by full wave, beside one complex solve of 1,400 unknowns. */
final class SolidsBenchmark {
    private static final double HERTZ = 3.9e9;
    private static final int LIBRARY_ROUNDS = 3;

    /** A slow horn has fewer rounds, and the one before it has warmed the code up. */
    private record Case(String name, int warmUps, int rounds, int firstRuns) {
        String file() {
            return "tests/reference-horns/solids/" + name + "_contour.csv";
        }
    }

    private static final List<Case> CASES =
            List.of(new Case("square_dual_mode", 10, 21, 3), new Case("square_corrugated", 0, 1, 1));

    private final Product product = Product.current().withHeap("4g");
    private final List<Double> library = new ArrayList<>();

    /** Times the first so many horns. */
    void run(int horns) {
        FullWaveBenchmark.zgesvSeconds();
        System.out.println(Text.format(
                "At 3.9 GHz in a heap of %d MB. In brackets, the time as a multiple of zgesv by %s%n",
                Runtime.getRuntime().maxMemory() >> 20, DenseAlgebra.fastest().name()));
        System.out.println("| Horn | Unknowns | `zgesv` | One thread | Its first run | That whole command | Two threads"
                + " | Two over one | Converged |\n" + "|---".repeat(9) + "|");
        CASES.stream().limit(horns).forEach(this::time);
    }

    private void time(Case horn) {
        Design design = Benchmarks.design(horn.file(), "full-wave").withFrequenciesHz(List.of(HERTZ));
        IntStream.range(0, horn.warmUps).forEach(i -> Benchmarks.solve(design, 1));
        library.clear();
        List<Solution> found = new ArrayList<>();
        List<Double> one = new ArrayList<>();
        List<Double> two = new ArrayList<>();
        for (int round = 0; round < horn.rounds; round++) {
            timeLibrary();
            one.add(Benchmarks.seconds(() -> found.addAll(Benchmarks.solve(design, 1))));
            timeLibrary();
            two.add(Benchmarks.seconds(() -> Benchmarks.solve(design, 2)));
        }
        List<Run> first = new ArrayList<>();
        while (first.size() < horn.firstRuns) {
            timeLibrary();
            first.add(product.run(
                    "simulate",
                    Benchmarks.file(horn.file()),
                    "--solver=full-wave",
                    "--freq=3.9GHz",
                    "--threads=1",
                    "--json"));
        }
        Diagnostics checks = found.getFirst().diagnostics();
        System.out.println(Text.format(
                "| `%s` | %,d | %.3f s | %s | %s | %s | %.2f s | %.2f | %s |",
                horn.name,
                checks.discretisation().get("unknowns"),
                Benchmarks.median(library),
                cost(Benchmarks.median(one)),
                cost(Benchmarks.median(first, Run::solveSeconds)),
                cost(Benchmarks.median(first, Run::seconds)),
                Benchmarks.median(two),
                Benchmarks.median(one) / Benchmarks.median(two),
                checks.convergence().orElseThrow().converged() ? "yes" : "no"));
    }

    private void timeLibrary() {
        IntStream.range(0, LIBRARY_ROUNDS).forEach(i -> library.add(FullWaveBenchmark.zgesvSeconds()));
    }

    private String cost(double seconds) {
        return Text.format("%.2f s (%.1f)", seconds, seconds / Benchmarks.median(library));
    }
}
