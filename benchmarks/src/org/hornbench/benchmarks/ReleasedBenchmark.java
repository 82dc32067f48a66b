package org.hornbench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hornbench.core.Text;

/** Runs whole commands of the last release and of this checkout in turn, so that a busy spell hits both alike. */
final class ReleasedBenchmark {
    private final Product released;
    private final Product current = Product.current();
    private final int rounds;

    /** The runs of one command by each. */
    private record Pair(List<Run> before, List<Run> after) {
        void print(String what, ToDoubleFunction<Run> seconds) {
            double old = Benchmarks.median(before, seconds);
            double now = Benchmarks.median(after, seconds);
            System.out.println(Text.format(
                    "  %s: released %.2f s (%s), this checkout %.2f s (%s): %.2f times as fast, in %.2f of the time",
                    what, old, range(before, seconds), now, range(after, seconds), old / now, now / old));
        }

        private static String range(List<Run> runs, ToDoubleFunction<Run> seconds) {
            var all = runs.stream().mapToDouble(seconds).summaryStatistics();
            return Text.format("%.2f to %.2f", all.getMin(), all.getMax());
        }

        void printSolves() {
            print("Whole command", Run::seconds);
            print("solve_seconds", Run::solveSeconds);
            System.out.println(Text.format(
                    "  Solvers: released %s, this checkout %s. Their S11 differs by up to %.1e",
                    before.getFirst().solver(),
                    after.getFirst().solver(),
                    after.getFirst().s11Difference(before.getFirst())));
        }
    }

    ReleasedBenchmark(Path home, int rounds) {
        released = Product.in(home);
        this.rounds = rounds;
    }

    void run() throws IOException {
        System.out.println(Text.format(
                "Medians of %d fresh processes, and their ranges, on %d cores",
                rounds, Runtime.getRuntime().availableProcessors()));
        firstCommand();
        sweep();
        largeHorn();
        Baseline.compareCold(Map.of("Released", released, "This checkout", current), Math.min(rounds, 3));
        new AccuracyBenchmark(current).run(Map.of("this checkout", current, "the release", released));
    }

    private static Pair alternate(int count, Supplier<Run> before, Supplier<Run> after) {
        var pair = new Pair(new ArrayList<>(), new ArrayList<>());
        for (int round = 0; round < count; round++) {
            pair.before.add(before.get());
            pair.after.add(after.get());
        }
        return pair;
    }

    // Each runs its own copy of the example, as its README says.
    private void firstCommand() throws IOException {
        System.out.println("simulate examples/conical-dual-mode.horn.toml --out out");
        Path old = Benchmarks.scratch().resolve("released");
        Path now = Benchmarks.scratch().resolve("current");
        alternate(2 * rounds - 1, () -> report(released, old), () -> report(current, now))
                .print("Whole command", Run::seconds);
        System.out.println("  Written: released " + written(old) + ", this checkout " + written(now));
    }

    private static Run report(Product product, Path folder) {
        Path example = product.home().resolve("examples/conical-dual-mode.horn.toml");
        return product.run("simulate", example.toString(), "--out", folder.toString());
    }

    private static String written(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.count() + " files by " + new Run(0, Files.readString(folder.resolve("results.json"))).solver();
        }
    }

    // The released full wave needs 2 GB for this, so its heap is left as it comes.
    private void sweep() {
        System.out.println("simulate corrugated_sections.csv --json at 401 points, this checkout in a 512 MB heap");
        String horn = Baseline.file("corrugated");
        String band = "--freq=" + Baseline.SWEEP + 401;
        alternate(
                        rounds,
                        () -> released.run("simulate", horn, band, "--json", "--solver=full-wave"),
                        () -> current.withHeap("512m").run("simulate", horn, band, "--json"))
                .printSolves();
    }

    /** Sweeps a pyramid by full wave, and by the release's mode matching. */
    void gainHorn(int points) {
        String band = "--freq=8.2GHz:12.4GHz:" + points;
        System.out.println(Text.format(
                "simulate twenty-dbi.horn.toml %s --json, both in a 4 GB heap: medians of %d, on %d cores",
                band, rounds, Runtime.getRuntime().availableProcessors()));
        String horn = Benchmarks.file(ApertureBenchmark.HORN);
        alternate(
                        rounds,
                        () -> released.withHeap("4g").run("simulate", horn, band, "--json", "--solver=mode-matching"),
                        () -> current.withHeap("4g").run("simulate", horn, band, "--json", "--solver=full-wave"))
                .printSolves();
    }

    private void largeHorn() {
        System.out.println("simulate twelve-wavelengths.horn.toml --json, both in a 1 GB heap");
        String horn = Benchmarks.file(GrowthBenchmark.HORN);
        alternate(
                        rounds,
                        () -> released.withHeap("1g").run("simulate", horn, "--json", "--solver=mode-matching"),
                        () -> current.withHeap("1g").run("simulate", horn, "--json", "--solver=hybrid"))
                .printSolves();
    }
}
