package org.hornbench.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Text;

/** The NumPy cascade of baseline.py, on a reference horn from 3.4 to 4.2 GHz. */
final class Baseline {
    /** The same band, but for its number of points. */
    static final String SWEEP = "3.4GHz:4.2GHz:";

    private static final double AGREEMENT = 2e-6;
    private static final int COLD_POINTS = 2001;

    private Baseline() {}

    static String table(String horn) {
        return "tests/reference-horns/" + horn + "_sections.csv";
    }

    static String file(String horn) {
        return Benchmarks.file(table(horn));
    }

    /** Returns the seconds that it takes at each frequency, after checking that it finds the S11 that we did. */
    static List<Double> seconds(String horn, int modes, List<Complex> ours) {
        Run run = Run.of(
                List.of(
                        Benchmarks.PYTHON,
                        Benchmarks.file("benchmarks/baseline.py"),
                        file(horn),
                        Integer.toString(modes),
                        "3.4e9",
                        "4.2e9",
                        Integer.toString(ours.size())),
                Map.of("OPENBLAS_NUM_THREADS", "1", "OMP_NUM_THREADS", "1"));
        double difference = Run.difference(ours, run.s11());
        if (!(difference <= AGREEMENT)) {
            throw new IllegalStateException("The two do not solve the same problem: S11 differs by " + difference);
        }
        return run.results().stream()
                .map(result -> result.get("seconds").getAsDouble())
                .toList();
    }

    /** Prints how each product compares with it in a fresh process, where Java has yet to compile the solver. */
    static void compareCold(Map<String, Product> products, int rounds) {
        List<Double> theirs = new ArrayList<>();
        Map<String, List<Run>> ours = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (Map.Entry<String, Product> product : new TreeMap<>(products).entrySet()) {
                for (int threads = 1; threads <= 2; threads++) {
                    ours.computeIfAbsent(product.getKey() + ", --threads " + threads, key -> new ArrayList<>())
                            .add(product.getValue()
                                    .run(
                                            "simulate",
                                            file("corrugated"),
                                            "--solver=mode-matching",
                                            "--modes=30",
                                            "--exact",
                                            "--threads=" + threads,
                                            "--json",
                                            "--freq=" + SWEEP + COLD_POINTS));
                }
            }
            List<Complex> s11 = ours.values().iterator().next().getLast().s11();
            theirs.add(seconds("corrugated", 30, s11).stream()
                    .mapToDouble(each -> each)
                    .sum());
        }
        double baseline = Benchmarks.median(theirs);
        System.out.println(Text.format(
                "2,001 exact points of the corrugated horn at 30 modes, in a fresh process:"
                        + " baseline %.2f s on one thread",
                baseline));
        ours.forEach((name, runs) -> {
            double solve = Benchmarks.median(runs, Run::solveSeconds);
            double whole = Benchmarks.median(runs, Run::seconds);
            System.out.println(Text.format(
                    "  %s: solve_seconds %.2f s, %.2f times as fast;"
                            + " the whole command, with patterns, %.2f s, %.2f times",
                    name, solve, baseline / solve, whole, baseline / whole));
        });
    }
}
