package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Text;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.Tasks;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.study.Simulation;
import org.hornbench.testing.Fixtures;
import org.hornbench.testing.Responder;
import org.hornbench.testing.ScpiMock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasureWalkTest {
    @TempDir
    private Path folder = Path.of("");

    @Test
    void recordOnTheSimulatedRangeWithAPauseAndAStopAndSeeTheEfficiency() {
        try (var robot = new Robot(folder)) {
            robot.site.openNew("range");
            robot.type("folder", folder.resolve("a").toString());
            robot.press("Check");
            robot.label("within the instruments' limits");
            robot.press("Start");
            robot.chart("As read");
            robot.press("Pause");
            robot.label("Paused");
            robot.press("Resume");
            robot.press("Stop");
            robot.label("Resume carries on");
            robot.waitFor(
                    () -> robot.all(Text.class).anyMatch(text -> text.getText().endsWith("RF off")));
            robot.type("real_time", "0 %");
            robot.press("Resume");
            robot.chart("Beam efficiency");
            double expected = Simulation.run(
                            Fixtures.design("examples/conical-dual-mode.horn.toml"),
                            BeamOptions.DEFAULTS,
                            1,
                            Progress.NONE)
                    .middle()
                    .figure(BeamFigure.KNEE_EFFICIENCY)
                    .orElseThrow();
            assertEquals(
                    100 * expected,
                    Double.parseDouble(
                            robot.row("Efficiency at the knee").getText(1).replace(" %", "")),
                    0.5);
        }
    }

    @Test
    void anyFileOfARecordingOpensItAndThePlanOfAnUnfinishedOneResumesIt() throws IOException {
        Path recording = folder.resolve("a");
        Request.of(Fixtures.service(Tasks.class, Tasks::fromClassPath).task("record"))
                .with(
                        "range",
                        Fixtures.path("examples/simulated-bench.range.toml").toString())
                .with("out", recording.toString())
                .run(TaskMonitor.NONE);
        Path sweep = Fixtures.path("tests/format-samples/recording-1")
                .toAbsolutePath()
                .normalize();
        try (var robot = new Robot(folder)) {
            robot.site.open(sweep.resolve("samples.csv"));
            assertEquals(Optional.of(sweep), robot.opened.getLast().path());
            for (String name : List.of("", "samples.csv", "recorded.range.toml", "instruments.txt")) {
                robot.site.open(recording.resolve(name));
                assertEquals(
                        Optional.of(recording.resolve("readings.csv")),
                        robot.opened.getLast().path());
            }
            assertThrows(InputException.class, () -> robot.opened.getLast().saveAs(recording.resolve("samples.csv")));

            Files.delete(recording.resolve("readings.csv"));
            robot.site.open(recording.resolve("recorded.range.toml"));
            assertEquals(recording.toString(), robot.field(Text.class, "folder").getText());
        }
    }

    @Test
    void stopAndQuitSwitchRfOffAndNameTheSilentRotator() throws IOException {
        var generator = new ScpiMock();
        var silent = new AtomicBoolean();
        UnaryOperator<String> rotator = line -> {
            silent.compareAndSet(false, line.startsWith("+P -"));
            return silent.get()
                    ? ""
                    : "name:\n" + (line.equals("+p") ? "0\n0\n" : "1\n1\n-180\n180\n0\n90\n") + "RPRT 0\n";
        };
        try (var source = new Responder(generator.with("SOUR:FREQ? MAX", "none").with("SOUR:POW? MAX", "none"));
                var table = new Responder(rotator);
                var robot = new Robot(folder)) {
            robot.site.open(Fixtures.write(
                    folder,
                    "a.range.toml",
                    String.format(
                            Locale.ROOT,
                            """
                    format = 1
                    [procedure]
                    kind = "pattern"
                    frequency = "3.8 GHz"
                    cuts = 1
                    polarisation = "co"
                    calibration = "0 dB"
                    [instruments]
                    table = {driver = "rotctld", address = "%s", timeout = "1 s"}
                    generator = {driver = "scpi-generator", address = "%s", power = "0 dBm"}
                    meter = {driver = "simulated", antenna = '%s', roles = ["receiver"]}
                    """,
                            table.address(),
                            source.address(),
                            Fixtures.path("examples/simulated-cuts.csv").toAbsolutePath())));
            robot.type("folder", folder.resolve("a").toString());
            robot.press("Start");
            robot.waitFor(silent::get);
            robot.press("Stop");
            robot.label("table may still move or transmit");
            assertEquals("0", generator.state("OUTP:STAT?"));

            robot.press("Confirm");
            silent.set(false);
            robot.press("Resume");
            robot.waitFor(silent::get);
            assertTrue(robot.site.activities().finish().toString().contains("table may still move or transmit"));
            assertEquals("0", generator.state("OUTP:STAT?"));
        }
    }
}
