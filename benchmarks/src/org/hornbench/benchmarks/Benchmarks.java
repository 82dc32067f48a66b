package org.hornbench.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;

/** Runs one benchmark by name. Each prints ratios that were measured within the same run. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments.length == 2 && arguments[0].equals("mode-matching")) {
            ModeMatchingBenchmark.run(Path.of(arguments[1]));
        } else if (arguments.length == 1 && arguments[0].equals("patterns")) {
            PatternBenchmark.run();
        } else if (arguments.length == 1 && arguments[0].equals("readings")) {
            ReadingsBenchmark.run();
        } else if (arguments.length == 1 && arguments[0].equals("pyramid")) {
            PyramidBenchmark.run();
        } else if (arguments.length == 1 && arguments[0].equals("full-wave")) {
            FullWaveBenchmark.run();
        } else if (arguments.length == 1 && arguments[0].equals("start")) {
            StartBenchmark.run();
        } else if (arguments.length == 1 && arguments[0].equals("editor")) {
            EditorBenchmark.run();
        } else if (arguments.length == 1 && arguments[0].equals("table")) {
            TableBenchmark.run();
        } else {
            System.err.println("Usage: ./build bench mode-matching BASELINE.py | patterns | readings | pyramid |"
                    + " full-wave | start | editor | table");
            System.exit(2);
        }
    }

    /** Reads a design from below the top of the checkout. */
    static Design design(String relative) {
        return DesignFile.read(
                        Path.of(System.getProperty("hornbench.root"), relative),
                        ReadOptions.DEFAULTS,
                        Catalog.fromClassPath())
                .design();
    }

    static List<Solution> solve(Design design, int threads) {
        return design.solver()
                .solve(
                        new Problem(
                                design.geometry(), design.metal(), design.frequenciesHz(), design.settings(), threads),
                        Progress.NONE);
    }

    /** Returns the seconds that some work takes. */
    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    /** Runs Debian's Python, and returns the lines that it prints. */
    static List<String> python(String... arguments) {
        return output(Stream.concat(Stream.of("/usr/bin/python3"), Stream.of(arguments))
                .toList());
    }

    static List<String> output(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            List<String> lines = process.inputReader().lines().toList();
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException("This failed: " + command);
            }
            return lines;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
