package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;

/** Tables of a cos²⁰ beam, and checks of what is read from them. */
final class Tables {
    /** The directivity of cosⁿ over the front half is 2(n + 1), and its power halves where cos θ = 2^(−1/n). */
    static final double GAIN = 42;

    static final double WIDTH_DEG = 2 * Math.toDegrees(Math.acos(Math.pow(2, -1 / 20.0)));

    private Tables() {}

    static double power(double thetaDeg) {
        return Math.pow(Math.max(0, Math.cos(Math.toRadians(thetaDeg))), 20) + 1e-8;
    }

    static double db(double thetaDeg) {
        return Physics.decibels(power(thetaDeg));
    }

    static IntStream steps(int first, int last, int step) {
        return IntStream.rangeClosed(0, (last - first) / step).map(i -> first + i * step);
    }

    static String cut(int first, int last, int step, IntFunction<String> row) {
        return steps(first, last, step)
                .mapToObj(angle -> row.apply(angle) + "\n")
                .collect(Collectors.joining());
    }

    static String sphere(BiFunction<Integer, Integer, String> row) {
        return cut(
                0,
                330,
                30,
                phi -> cut(0, 180, 3, theta -> row.apply(theta, phi)).strip());
    }

    static double figure(Pattern pattern, BeamFigure figure) {
        return BeamAnalysis.of(pattern, BeamOptions.DEFAULTS).beam().get(figure).orElseThrow();
    }

    static void assertCut(Pattern pattern) {
        assertEquals(WIDTH_DEG, Math.toDegrees(figure(pattern, BeamFigure.HPBW)), 0.05);
    }

    static void assertSphere(Pattern pattern) {
        assertCut(pattern);
        assertEquals(Physics.decibels(GAIN), figure(pattern, BeamFigure.DIRECTIVITY), 0.02);
        assertEquals(0, figure(pattern, BeamFigure.PEAK_THETA), 1e-9);
    }

    static DataFile read(Path folder, String text, String... option) {
        Path file = folder.resolve("a.csv");
        assertDoesNotThrow(() -> Files.writeString(file, text));
        List<String> entries = option.length == 0
                ? List.of()
                : List.of(option[1].replace("\"", "").split(","));
        boolean matrix = option.length > 0 && option[0].equals("--matrix");
        return Samples.FORMATS.read(
                file,
                new ReadOptions(
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        matrix ? List.of() : entries,
                        Optional.empty(),
                        1,
                        false,
                        matrix ? entries : List.of(),
                        ReadOptions.Content.PATTERN));
    }

    /** Reads a file with the option that its error offers for a meaning. */
    static DataFile follow(Path folder, String text, String meaning) {
        String remedy =
                assertThrows(InputException.class, () -> read(folder, text)).remedy();
        String line = remedy.lines()
                .filter(each -> each.contains("  if ") && each.contains(meaning))
                .findFirst()
                .orElseThrow(() -> new AssertionError(remedy));
        return read(
                folder, text, line.substring(0, line.indexOf("  if ")).strip().split(" ", 2));
    }

    static Pattern only(DataFile file) {
        assertEquals(1, file.patterns().size(), file.description());
        return file.patterns().getFirst();
    }

    static void assertWarns(DataFile file, String words) {
        assertTrue(
                file.warningsAndNotes().stream().anyMatch(warning -> warning.contains(words)),
                file.warningsAndNotes().toString());
    }

    static String f(String format, Object... values) {
        return Text.format(format, values);
    }
}
