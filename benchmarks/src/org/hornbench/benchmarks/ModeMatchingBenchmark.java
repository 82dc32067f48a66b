package org.hornbench.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Text;
import org.hornbench.core.units.Frequencies;
import org.hornbench.horn.Design;
import org.hornbench.horn.SectionList;
import org.hornbench.horn.Solution;

/** Times mode matching beside a plain NumPy cascade, and beside OpenBLAS's own rate. */
final class ModeMatchingBenchmark {
    private static final int WARM_UP_SWEEPS = 15;
    private static final int ROUNDS = 9;
    private static final String SOLVER = "mode-matching";

    private ModeMatchingBenchmark() {}

    static void run() {
        compare("corrugated", 30);
        compare("dual_mode", 20);
        sweep();
        Baseline.compareCold(Map.of("Hornbench", Product.current()), 3);
        growth();
    }

    private static Design design(String horn, int modes, int points) {
        return Benchmarks.design(Baseline.table(horn), SOLVER)
                .withText("modes", Integer.toString(modes))
                .withText("sweep", "exact")
                .withFrequenciesHz(Frequencies.parse(Baseline.SWEEP + points));
    }

    private static List<Complex> s11(List<Solution> solutions) {
        return solutions.stream().map(each -> each.reflection().s11()).toList();
    }

    // Both share their overlaps between frequencies.
    private static void compare(String horn, int modes) {
        Design design = design(horn, modes, 101);
        IntStream.range(0, WARM_UP_SWEEPS).forEach(i -> Benchmarks.solve(design, 1));
        List<Complex> s11 = s11(Benchmarks.solve(design(horn, modes, 41), 1));
        List<Double> theirs = new ArrayList<>();
        List<Double> one = new ArrayList<>();
        List<Double> two = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) { // in turn, so that a busy spell hits all three alike
            theirs.add(Benchmarks.median(Baseline.seconds(horn, modes, s11)));
            one.add(Benchmarks.seconds(() -> Benchmarks.solve(design, 1)) / 101);
            two.add(Benchmarks.seconds(() -> Benchmarks.solve(design, 2)) / 101);
        }
        double single = Benchmarks.median(one);
        System.out.println(Text.format(
                "%s, %d modes: baseline %.2f ms, Hornbench %.2f ms a frequency, %.2f times as fast; two"
                        + " threads give %.2f times one; %.0f %% of zgemm's rate",
                horn,
                modes,
                1e3 * Benchmarks.median(theirs),
                1e3 * single,
                Benchmarks.median(theirs) / single,
                single / Benchmarks.median(two),
                100 * operations(design, modes) / single / zgemmRate()));
    }

    // The real products and solves that eliminate each opening.
    private static double operations(Design design, int modes) {
        double[] radii = design.dimensions().get(SectionList.SECTIONS).stream()
                .mapToDouble(List::getLast)
                .toArray();
        double widest = Arrays.stream(radii).max().orElseThrow();
        double[] counts = Arrays.stream(radii)
                .map(radius -> 2 * Math.max(3, Math.ceil(modes * radius / widest)))
                .toArray();
        double sum = 0;
        for (int i = 1; i + 1 < counts.length; i++) {
            double in = Math.min(counts[i - 1], counts[i]);
            double out = Math.min(counts[i], counts[i + 1]);
            sum += 2
                    * counts[i]
                    * ((radii[i - 1] < radii[i] ? in * in : 0)
                            + (radii[i + 1] < radii[i] ? out * out : 0)
                            + (Math.max(radii[i - 1], radii[i + 1]) < radii[i] ? in * out : 0));
            sum += 2 * in * (in * in / 3 + in * out + out * out);
        }
        return sum;
    }

    private static double zgemmRate() {
        return Double.parseDouble(Benchmarks.python(
                        "-c",
                        "import numpy, timeit; a = numpy.ones((600, 600), complex); print(8 * 600**3 /"
                                + " min(timeit.repeat(lambda: a @ a, number=1, repeat=9)))")
                .getFirst());
    }

    private static void sweep() {
        List<Complex> solved = s11(Benchmarks.solve(design("corrugated", 30, 401), 2));
        Product product = Product.current();
        List<Double> theirs = new ArrayList<>();
        List<Run> ours = new ArrayList<>();
        for (int round = 0; round < 5; round++) {
            theirs.add(401 * Benchmarks.median(Baseline.seconds("corrugated", 30, solved)));
            ours.add(product.run(
                    "simulate",
                    Baseline.file("corrugated"),
                    "--modes=30",
                    "--threads=2",
                    "--json",
                    "--freq=" + Baseline.SWEEP + 401));
        }
        double seconds = Benchmarks.median(ours, Run::solveSeconds);
        System.out.println(Text.format(
                "401 points in a fresh process: baseline %.2f s, Hornbench %.2f s, %.1f times as fast, within"
                        + " %.0e of the exact sweep",
                Benchmarks.median(theirs),
                seconds,
                Benchmarks.median(theirs) / seconds,
                Run.difference(solved, ours.getFirst().s11())));
    }

    private static void growth() {
        Design cone =
                Benchmarks.design("examples/conical-smooth.horn.toml", SOLVER).withText("modes", "20");
        ToDoubleFunction<String> time = step -> Benchmarks.median(IntStream.range(0, 3 * ROUNDS)
                .mapToObj(i -> Benchmarks.seconds(() -> Benchmarks.solve(cone.withText("step", step), 1)))
                .toList());
        System.out.println(Text.format(
                "1,500 sections take %.1f times as long as 150",
                time.applyAsDouble("0.2mm") / time.applyAsDouble("2mm")));
    }
}
