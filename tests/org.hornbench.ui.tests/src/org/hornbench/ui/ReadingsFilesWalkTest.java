package org.hornbench.ui;

import static org.hornbench.ui.ReflectometerWalkTest.power;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Text;
import org.hornbench.report.figure.Series;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reflectometer on readings that come from other programs. */
class ReadingsFilesWalkTest {
    @TempDir
    private Path folder = Path.of("");

    @Test
    void importedReadingsTakeTheOpenBenchOnlyWhenAskedAndACalibrationIsTyped() throws IOException {
        Path file = Fixtures.write(
                folder,
                "bare.csv",
                "frequency_ghz,p1,p2,p3,p4,p5\n3.8"
                        + IntStream.rangeClosed(1, 5)
                                .mapToObj(probe -> "," + power(probe, 1))
                                .collect(Collectors.joining())
                        + "\n");
        Path matched = Fixtures.write(folder, "matched.csv", "frequency_ghz,p1,p2,p3,p4,p5\n3.8,1,1,1,1,1\n");
        try (var robot = new Robot(folder)) {
            robot.site.openNew("readings");
            robot.press("Import…");
            robot.type("file", file.toString());
            robot.label("The file names no guide");
            robot.pick("bench", "As in readings.csv, unless the file states it");
            robot.press("Open a copy");
            robot.label("At 3.8 GHz: |S11| 0.20000 at 57.30°, VSWR 1.500");

            robot.tab("Calibration");
            robot.shell.forceActive();
            robot.waitFor(() -> robot.field(Text.class, "calibration").forceFocus());
            for (char each : matched.toString().toCharArray()) {
                ((Text) Objects.requireNonNull(robot.display.getFocusControl())).insert(String.valueOf(each));
            }
            assertEquals(
                    matched.toString(), robot.field(Text.class, "calibration").getText());
            robot.label("Calibrated on the matched load");
            robot.opened.getLast().saveAs(folder.resolve("kept.csv"));
            assertTrue(Files.readString(folder.resolve("kept.csv")).contains("# calibration_file = matched.csv\n"));
            robot.type("calibration", "missing.csv");
            robot.label("There is no result");
            robot.label("Not calibrated yet");
        }
    }

    @Test
    void everyFrequencyOfARepeatedSweepIsOnTheSmithChart() {
        String text = "# guide = circular:56mm\n# probes = 30 mm, 44 mm, 58 mm\nfrequency_ghz,p1,p2,p3\n"
                + ("3.7,1,1,1\n3.8," + power(1, 1) + "," + power(2, 1) + "," + power(3, 1) + "\n").repeat(1000);
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.write(folder, "a.csv", text));
            robot.chart("Standing wave at 3.7 GHz");
            assertTrue(robot.chart("Smith").shown().orElseThrow().series().stream()
                    .filter(series -> series.style() == Series.Style.POINTS)
                    .flatMapToDouble(series -> Arrays.stream(series.y()))
                    .anyMatch(y -> Math.abs(y - 0.2 * Math.sin(1)) < 1e-6));
        }
    }
}
