package org.hornbench.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Design;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.Solution;

/** Shows how full wave grows with a pyramid's aperture, and finds the largest that a heap holds. */
final class ApertureBenchmark {
    /** All the horns have its feed, its walls and its frequency. */
    static final String HORN = "benchmarks/horns/twenty-dbi.horn.toml";

    private static final List<Double> WAVELENGTHS = List.of(2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0);
    private static final double HEIGHT_OVER_WIDTH = 0.75;
    private static final double STEP_WAVELENGTHS = 0.1;

    private ApertureBenchmark() {}

    static void growth(double mostWavelengths) {
        int threads = Runtime.getRuntime().availableProcessors();
        for (int i = 0; i < 4; i++) {
            Benchmarks.solve(design(2.5), threads);
        }
        System.out.println(Text.format(
                "One frequency on %d threads, in a heap of %d MB%n",
                threads, Runtime.getRuntime().maxMemory() >> 20));
        System.out.println("| Wavelengths wide | Long | Directivity | Unknowns | Time | Peak heap, with garbage"
                + " | Converged |\n" + "|---".repeat(7) + "|");
        WAVELENGTHS.stream().filter(wide -> wide <= mostWavelengths).forEach(wide -> time(wide, threads));
    }

    private static void time(double wide, int threads) {
        Design design = design(wide);
        Benchmarks.resetPeakHeap();
        List<Solution> found = new ArrayList<>();
        double seconds = Benchmarks.seconds(() -> found.addAll(Benchmarks.solve(design, threads)));
        long peak = Benchmarks.peakHeapBytes();
        Diagnostics checks = found.getFirst().diagnostics();
        System.out.println(Text.format(
                "| %.0f | %.1f | %.1f dBi | %,d | %.2f s | %d MB | %s |",
                wide,
                flare(wide),
                BeamAnalysis.of(found.getFirst().farField().orElseThrow(), BeamOptions.DEFAULTS)
                        .beam()
                        .get(BeamFigure.DIRECTIVITY)
                        .orElseThrow(),
                checks.discretisation().get("unknowns"),
                seconds,
                peak >> 20,
                checks.convergence().orElseThrow().converged() ? "yes" : "no"));
    }

    /** Widens the horn until the solver's estimate refuses it. Nothing is solved. */
    static void largest() {
        double operations = 0;
        for (double wide = WAVELENGTHS.getFirst(); ; wide += STEP_WAVELENGTHS) {
            Design design = design(wide);
            try {
                operations = design.solver()
                        .estimate(design.problem(1))
                        .orElseThrow()
                        .operations();
            } catch (InputException refusal) {
                double last = wide - STEP_WAVELENGTHS;
                System.out.println(Text.format(
                        "A heap of %.1f GB takes a horn of %.1f by %.1f wavelengths, with a flare of %.0f, at %.1e"
                                + " operations.%nThe next is refused: %s",
                        Runtime.getRuntime().maxMemory() / Math.pow(2, 30),
                        last,
                        HEIGHT_OVER_WIDTH * last,
                        flare(last),
                        operations,
                        refusal.problem()));
                return;
            }
        }
    }

    /** In wavelengths. An apex so far back gives the most gain for the length, so it is near a standard-gain horn's. */
    private static double flare(double wide) {
        return wide * wide / 3;
    }

    private static Design design(double wide) {
        Design horn = Benchmarks.design(HORN, "full-wave");
        double wavelengthMm = 1e3 * Physics.LIGHT_SPEED / horn.frequenciesHz().getFirst();
        return horn.withText("aperture_width", Text.format("%.3f mm", wide * wavelengthMm))
                .withText("aperture_height", Text.format("%.3f mm", HEIGHT_OVER_WIDTH * wide * wavelengthMm))
                .withText("flare_length", Text.format("%.3f mm", flare(wide) * wavelengthMm));
    }
}
