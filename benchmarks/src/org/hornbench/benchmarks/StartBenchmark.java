package org.hornbench.benchmarks;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.core.Text;

/** Times small commands of the installed product beside an Equinox that starts with no bundle and stops. */
final class StartBenchmark {
    private static final int ROUNDS = 11;

    private StartBenchmark() {}

    static void run() throws IOException {
        Path home = Path.of(System.getProperty("hornbench.home"));
        Path launcher;
        try (DirectoryStream<Path> found =
                Files.newDirectoryStream(home.resolve("plugins"), "org.eclipse.equinox.launcher_*")) {
            launcher = found.iterator().next();
        }
        List<List<String>> commands = List.of(
                List.of(
                        System.getProperty("java.home") + "/bin/java",
                        "-Declipse.ignoreApp=true",
                        "-jar",
                        launcher.toString(),
                        "-configuration",
                        Files.createTempDirectory("equinox").toString(),
                        "-data",
                        "@none",
                        "-nosplash"),
                List.of(home + "/hornbench", "--version"),
                List.of(
                        home + "/hornbench",
                        "reflect",
                        home + "/examples/simulated-probes.csv",
                        "--guide=circular:56mm",
                        "--probes=30mm,44mm,58mm,72mm,86mm"));
        List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int round = 0; round < ROUNDS; round++) {
            IntStream.range(0, 3)
                    .forEach(i -> times.get(i).add(Benchmarks.seconds(() -> Benchmarks.output(commands.get(i)))));
        }
        double[] medians = times.stream().mapToDouble(Benchmarks::median).toArray();
        System.out.println(Text.format(
                "Bare Equinox %.2f s; --version %.2f s, %.2f times that; reflect %.2f s, %.2f times",
                medians[0], medians[1], medians[1] / medians[0], medians[2], medians[2] / medians[0]));
    }
}
