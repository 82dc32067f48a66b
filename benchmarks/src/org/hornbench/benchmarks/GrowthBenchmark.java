package org.hornbench.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.horn.Design;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.Solution;

/** Solves one frequency of ever larger corrugated horns at the default settings. */
final class GrowthBenchmark {
    /** All the horns have its feed, its slots and its frequency. */
    static final String HORN = "benchmarks/horns/twelve-wavelengths.horn.toml";

    private static final double PITCH_MM = 0.2;
    private static final List<String> SOLVERS = List.of("hybrid", "mode-matching");

    /** The aperture's diameter, and the length of the flare. */
    private record Size(double wavelengths, int slots) {}

    private static final List<Size> SIZES = List.of(
            new Size(3, 30),
            new Size(6, 100),
            new Size(12, 334),
            new Size(20, 500),
            new Size(30, 750),
            new Size(40, 1000));

    private GrowthBenchmark() {}

    static void run(double mostWavelengths) {
        int threads = Runtime.getRuntime().availableProcessors();
        // Each horn is solved once only, since a solver may keep its outside. Others warm the code up.
        for (int i = 1; i <= 8; i++) {
            for (String solver : SOLVERS) {
                Benchmarks.solve(design(new Size(3.1 + 0.2 * i, 30 + 5 * i), solver), threads);
            }
        }
        System.out.println(Text.format(
                "One frequency on %d threads, in a heap of %d MB%n",
                threads, Runtime.getRuntime().maxMemory() >> 20));
        System.out.println("| Wavelengths across | Slots | Solver | Time | Peak heap, with garbage | Modes | Unknowns"
                + " | Last change in S11 | Converged |\n" + "|---".repeat(9) + "|");
        for (Size size : SIZES) {
            for (String solver : size.wavelengths <= mostWavelengths ? SOLVERS : List.<String>of()) {
                System.out.println(Text.format(
                        "| %.0f | %d | `%s` | %s |",
                        size.wavelengths, size.slots, solver, cells(design(size, solver), threads)));
            }
        }
    }

    private static Design design(Size size, String solver) {
        Design horn = Benchmarks.design(HORN, solver);
        double radiusM = size.wavelengths
                * Math.PI
                / Physics.wavenumber(horn.frequenciesHz().getFirst());
        return horn.withText("aperture_radius", Text.format("%.3f mm", 1e3 * radiusM))
                .withText("flare_length", Text.format("%.3f mm", size.slots * PITCH_MM));
    }

    private static String cells(Design design, int threads) {
        Benchmarks.resetPeakHeap();
        List<Solution> found = new ArrayList<>();
        double seconds;
        try {
            seconds = Benchmarks.seconds(() -> found.addAll(Benchmarks.solve(design, threads)));
        } catch (InputException | OutOfMemoryError e) {
            return "| | | | | " + Text.oneLine(String.valueOf(e.getMessage()));
        }
        Diagnostics checks = found.getFirst().diagnostics();
        Map<String, Integer> sizes = checks.discretisation();
        return Text.format(
                "%.2f s | %d MB | %s | %s | %s",
                seconds,
                Benchmarks.peakHeapBytes() >> 20,
                count(sizes, "modes_most"),
                count(sizes, "unknowns"),
                checks.convergence()
                        .map(last -> Text.format("%.0e | %s", last.s11Change(), last.converged() ? "yes" : "no"))
                        .orElse("| unknown"));
    }

    private static String count(Map<String, Integer> sizes, String key) {
        return sizes.containsKey(key) ? Text.format("%,d", sizes.get(key)) : "";
    }
}
