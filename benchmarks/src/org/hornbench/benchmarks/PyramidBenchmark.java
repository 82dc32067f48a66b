package org.hornbench.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Text;
import org.hornbench.horn.Design;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.Solution;

/** Times the pyramidal corrugated example as its modes grow, and at the default settings. */
final class PyramidBenchmark {
    private PyramidBenchmark() {}

    static void run() {
        Design design = Benchmarks.design("examples/pyramidal-corrugated.horn.toml");
        Benchmarks.solve(design.withText("modes", "200"), 1);
        double first = 0;
        for (String modes : List.of("200", "400", "800", "")) {
            Benchmarks.resetPeakHeap();
            List<Solution> found = new ArrayList<>();
            double seconds = Benchmarks.seconds(() ->
                    found.addAll(Benchmarks.solve(modes.isEmpty() ? design : design.withText("modes", modes), 1)));
            first = first == 0 ? seconds : first;
            long peak = Benchmarks.peakHeapBytes();
            Diagnostics checks = found.getFirst().diagnostics();
            Complex s11 = found.getFirst().reflection().s11();
            System.out.println(Text.format(
                    "%s: %d modes, %.2f s (%.1f times the first), heap with garbage %d MB, S11 %.4f%+.4fj,"
                            + " power balance %.9f",
                    modes.isEmpty() ? "default" : "fixed",
                    checks.discretisation().get("modes_most"),
                    seconds,
                    seconds / first,
                    peak >> 20,
                    s11.getReal(),
                    s11.getImaginary(),
                    checks.powerBalance().orElseThrow()));
        }
    }
}
