package org.hornbench.measurement;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hornbench.core.network.Reflection;
import org.hornbench.formats.RangeFile;
import org.hornbench.formats.Recording;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Role;
import org.hornbench.testing.Responder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models that refuse a short scan. S11 is the frequency in GHz, so that each point shows where it was measured. */
class NanoVnaModelsTest {
    private final Labs lab = new Labs();

    @TempDir
    private Path folder = Path.of("");

    private static Responder unit(String board, int fewest, int most, String calibration) throws IOException {
        return new Responder(line -> line + "\r\n"
                + switch (line.split(" ")[0]) {
                    case "version" -> "1.0\r\n";
                    case "info" -> "Board: " + board + "\r\n";
                    case "cal" -> calibration + "\r\n";
                    case "scan" -> scan(line.split(" "), fewest, most);
                    default -> "";
                }
                + "ch> ");
    }

    private static String scan(String[] words, int fewest, int most) {
        long start = Long.parseLong(words[1]);
        long span = Long.parseLong(words[2]) - start;
        int points = Integer.parseInt(words[3]);
        return points < fewest || points > most
                ? "sweep points exceeds range\r\n"
                : IntStream.range(0, points)
                        .mapToLong(i -> start + span * i / (points - 1))
                        .mapToObj(hertz -> hertz + " " + hertz / 1e9 + " 0\r\n")
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({"NanoVNA-F_V2, 11, 101", "SV4401A, 101, 1001", "unknown, 101, 101"})
    void anyNumberOfPointsIsMeasuredWhereItWasAskedForAndTheUnitSweepsAgain(String board, int fewest, int most)
            throws IOException {
        try (Responder wire = unit(board, fewest, most, "");
                Instrument nano = lab.open("nanovna", "address=" + wire.address())) {
            assertEquals(-20, nano.as(Role.RECEIVER).receive(1e8).decibels(), 1e-9);
            for (int points : List.of(2, 4, 10, 60, 102, 250)) {
                List<Reflection> sweep = nano.as(Role.ANALYSER).sweep(1e8, 8e8, points);
                assertEquals(points, sweep.size());
                for (int i = 0; i < points; i++) {
                    assertEquals(
                            0.1 + 0.7 * i / (points - 1), sweep.get(i).s11().getReal(), 1e-8);
                }
            }
            nano.makeSafe();
            assertEquals("resume", wire.heard().getLast());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"load Es Er Et cal'ed| 0", "load Es Er Et| 1", "cal?| 1"})
    void anUncorrectedSweepIsWarnedOf(String calibration, int warnings) throws IOException {
        try (Responder wire = unit("NanoVNA-H", 2, 101, calibration)) {
            RangeFile range = Labs.range(
                    folder,
                    "[procedure]\nkind = 'sweep'\nfrequency = '100 MHz:200 MHz:11'\n"
                            + "[instruments.nano]\ndriver = 'nanovna'\naddress = '" + wire.address() + "'\n");
            assertEquals(
                    warnings,
                    Recording.asData(folder, lab.record(range, folder.resolve("out"), false))
                            .warnings()
                            .size());
        }
    }
}
