package org.hornbench.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.units.Frequencies;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;

/** Times mode matching beside a plain NumPy cascade, and on two threads against one. */
final class ModeMatchingBenchmark {
    private static final int WARM_UP_SWEEPS = 6;
    private static final int ROUNDS = 9;
    private static final int POINTS = 401;

    private ModeMatchingBenchmark() {}

    static void run(Path baseline) throws IOException, InterruptedException {
        compare(baseline, "corrugated", 30);
        compare(baseline, "dual_mode", 20);
    }

    private static void compare(Path baseline, String horn, int modes) throws IOException, InterruptedException {
        Path file = Path.of(System.getProperty("hornbench.root"), "tests/reference-horns", horn + "_sections.csv");
        Design design = DesignFile.read(file, ReadOptions.DEFAULTS, Catalog.fromClassPath())
                .design()
                .withText("modes", Integer.toString(modes));
        List<Double> frequencies = Frequencies.parse("3.4GHz:4.2GHz:" + POINTS);
        IntFunction<List<Solution>> sweep = threads -> design.solver()
                .solve(
                        new Problem(design.geometry(), design.metal(), frequencies, design.settings(), threads),
                        Progress.NONE);
        IntStream.range(0, WARM_UP_SWEEPS).forEach(i -> sweep.apply(2)); // the compiler needs a core until it is done
        Complex ours = sweep.apply(2).getFirst().reflection().s11();

        List<Double> theirs = new ArrayList<>();
        List<Double> one = new ArrayList<>();
        List<Double> two = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) { // in turn, so that a busy spell hits all three alike
            List<String> lines = Benchmarks.python(
                    baseline.toString(), file.toString(), Integer.toString(modes), "3.4", "4.2", "41");
            String[] first = lines.getFirst().split(" ");
            if (ours.subtract(new Complex(Double.parseDouble(first[1]), Double.parseDouble(first[2])))
                            .abs()
                    > 2e-6) {
                throw new IllegalStateException(
                        "The two do not solve the same problem: " + ours + " and " + lines.getFirst());
            }
            theirs.add(Double.parseDouble(lines.getLast().split(" ")[1]));
            one.add(1e3 * Benchmarks.seconds(() -> sweep.apply(1)) / POINTS);
            two.add(1e3 * Benchmarks.seconds(() -> sweep.apply(2)) / POINTS);
        }
        double single = Benchmarks.median(one);
        System.out.println(Text.format(
                "%s, %d modes: baseline %.2f ms, Hornbench %.2f ms a frequency, %.2f times as fast; two"
                        + " threads give %.2f times one",
                horn,
                modes,
                Benchmarks.median(theirs),
                single,
                Benchmarks.median(theirs) / single,
                single / Benchmarks.median(two)));
    }
}
