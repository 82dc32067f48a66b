package org.hornbench.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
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
    /** Debian's own, which has the packages of its NumPy and SciPy, unless another is named. */
    static final String PYTHON = System.getenv().getOrDefault("HORNBENCH_PYTHON", "/usr/bin/python3");

    private static final String USAGE =
            "Usage: ./build bench released [PRODUCT [ROUNDS]] | accuracy | growth [WAVELENGTHS] |"
                    + " mode-matching | pyramid | full-wave | solids [HORNS] | gain-horn [PRODUCT [ROUNDS [POINTS]]] |"
                    + " apertures [WAVELENGTHS] | largest | start | editor | table | patterns | readings";

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        String name = arguments.length == 0 ? "" : arguments[0];
        switch (name + "/" + (arguments.length - 1)) {
            case "released/1" -> new ReleasedBenchmark(Path.of(arguments[1]), 5).run();
            case "released/2" -> new ReleasedBenchmark(Path.of(arguments[1]), count(arguments[2])).run();
            case "accuracy/0" ->
                new AccuracyBenchmark(Product.current()).run(Map.of("this checkout", Product.current()));
            case "growth/0" -> GrowthBenchmark.run(Double.POSITIVE_INFINITY);
            case "growth/1" -> GrowthBenchmark.run(count(arguments[1]));
            case "mode-matching/0" -> ModeMatchingBenchmark.run();
            case "patterns/0" -> PatternBenchmark.run();
            case "readings/0" -> ReadingsBenchmark.run();
            case "pyramid/0" -> PyramidBenchmark.run();
            case "full-wave/0" -> FullWaveBenchmark.run();
            case "solids/0" -> new SolidsBenchmark().run(Integer.MAX_VALUE);
            case "solids/1" -> new SolidsBenchmark().run(count(arguments[1]));
            case "gain-horn/1", "gain-horn/2", "gain-horn/3" ->
                new ReleasedBenchmark(Path.of(arguments[1]), arguments.length > 2 ? count(arguments[2]) : 3)
                        .gainHorn(arguments.length > 3 ? count(arguments[3]) : 43);
            case "apertures/0" -> ApertureBenchmark.growth(Double.POSITIVE_INFINITY);
            case "apertures/1" -> ApertureBenchmark.growth(count(arguments[1]));
            case "largest/0" -> ApertureBenchmark.largest();
            case "start/0" -> StartBenchmark.run();
            case "editor/0" -> EditorBenchmark.run();
            case "table/0" -> TableBenchmark.run();
            default -> refuse();
        }
    }

    private static int count(String text) {
        if (!text.matches("[1-9][0-9]{0,3}")) {
            refuse();
        }
        return Integer.parseInt(text);
    }

    private static void refuse() {
        System.err.println(USAGE);
        System.exit(2);
    }

    /** Returns the place of a file below the top of the checkout. */
    static String file(String relative) {
        return Path.of(System.getProperty("hornbench.root"), relative).toString();
    }

    /** Returns a folder that is emptied before each benchmark. */
    static Path scratch() {
        return Path.of(System.getProperty("hornbench.scratch"));
    }

    /** Reads a design from below the top of the checkout. */
    static Design design(String relative) {
        return DesignFile.read(Path.of(file(relative)), ReadOptions.DEFAULTS, Catalog.fromClassPath())
                .design();
    }

    static Design design(String relative, String solver) {
        return design(relative).withSolver(Catalog.fromClassPath().solver(solver));
    }

    static void resetPeakHeap() {
        System.gc();
        ManagementFactory.getMemoryPoolMXBeans().forEach(MemoryPoolMXBean::resetPeakUsage);
    }

    /** Returns the most that the heap has held since then, garbage included. */
    static long peakHeapBytes() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getPeakUsage().getUsed())
                .sum();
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

    static <T> double median(List<T> items, ToDoubleFunction<T> value) {
        return median(items.stream().mapToDouble(value).boxed().toList());
    }

    /** Runs Python, and returns the lines that it prints. */
    static List<String> python(String... arguments) {
        return output(Stream.concat(Stream.of(PYTHON), Stream.of(arguments)).toList());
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
