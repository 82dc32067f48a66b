package org.hornbench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.guide.Guide;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.ReadingsFile;
import org.hornbench.reflectometer.Bench;
import org.hornbench.reflectometer.Detector;
import org.hornbench.reflectometer.MeasurementRun;

/** Times a million rows of probe readings beside a quarter of a million. */
final class ReadingsBenchmark {
    private ReadingsBenchmark() {}

    static void run() throws IOException {
        seconds(250_000);
        double quarter = seconds(250_000);
        double full = seconds(1_000_000);
        System.out.println(Text.format(
                "A million rows take %.1f s, %.2f times as long as a quarter of them", full, full / quarter));
    }

    private static double seconds(int rows) throws IOException {
        Path file = Files.createTempFile("hornbench-readings", ".csv");
        try {
            Files.write(
                    file,
                    () -> Stream.<CharSequence>concat(
                                    Stream.of("frequency_hz,p1,p2,p3,p4"),
                                    IntStream.range(0, rows)
                                            .mapToObj(i -> (3_700_000_000L + i) + ",0.84767,1.015,1.1692,1.1334"))
                            .iterator());
            Bench bench = Bench.of(Guide.parse("circular:56mm"), List.of(0.03, 0.044, 0.058, 0.072));
            return Benchmarks.seconds(() -> new MeasurementRun(
                    new ReadingsFile(file, ReadOptions.DEFAULTS, List.of(Detector.IDEAL), Optional.empty())
                            .observations(),
                    bench::measure,
                    Progress.NONE));
        } finally {
            Files.delete(file);
        }
    }
}
