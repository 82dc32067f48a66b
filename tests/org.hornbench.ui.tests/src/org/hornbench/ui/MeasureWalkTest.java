package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.Tasks;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;
import org.hornbench.study.Simulation;
import org.hornbench.testing.Fixtures;
import org.hornbench.testing.Responder;
import org.hornbench.testing.ScpiMock;
import org.hornbench.ui.kit.EditorContext;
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
            robot.label("SIMULATED");
            robot.label("prediction from conical-dual-mode.horn.toml");
            Figure planned = robot.chart("Cut at a roll of 0°").shown().orElseThrow();
            robot.tab("Instruments");
            robot.press("Test connections");
            robot.label("It answers as Hornbench,Simulated range");
            robot.press("Rehearse");
            robot.label("within the instruments' limits");
            robot.press("Start");
            robot.waitFor(() -> names(robot).contains("Co-polar"));
            Figure live = robot.chart("Cut at").shown().orElseThrow();
            assertEquals(List.of(planned.x(), planned.y()), List.of(live.x(), live.y()));
            assertEquals("Prediction, co-polar", names(robot).getFirst());
            robot.label("Recording: ");
            followsItsEndUntilScrolled(robot);
            robot.press("Pause");
            robot.label("Paused");
            robot.press("Resume");
            robot.press("Stop");
            robot.label("Resume carries on");
            robot.waitFor(() -> robot.field(StyledText.class, "log").getText().endsWith("RF off"));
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
            robot.press("Open in Analysis");
            assertEquals(
                    Optional.of(folder.resolve("a")), robot.opened.getLast().origin());
            robot.chart("Pattern");
            robot.label("SIMULATED");
        }
    }

    private static List<String> names(Robot robot) {
        return robot.chart("Cut at").shown().orElseThrow().series().stream()
                .map(Series::name)
                .toList();
    }

    private static void followsItsEndUntilScrolled(Robot robot) {
        StyledText log = robot.field(StyledText.class, "log");
        Runnable more = () -> {
            String before = log.getText();
            robot.waitFor(() -> !log.getText().equals(before));
        };
        BooleanSupplier atEnd = () -> log.getLinePixel(log.getLineCount() - 1) < log.getClientArea().height;
        robot.waitFor(() -> log.getLineCount() > 50);
        assertTrue(atEnd.getAsBoolean());
        log.setTopIndex(10);
        more.run();
        assertEquals(10, log.getTopIndex());
        log.setTopIndex(log.getLineCount());
        more.run();
        assertTrue(atEnd.getAsBoolean());
    }

    @Test
    void aChosenDesignIsRememberedForItsRangeFile() throws IOException {
        Files.copy(Fixtures.path("examples/simulated-cuts.csv"), folder.resolve("cuts.csv"));
        Path range = Fixtures.write(
                folder,
                "a.range.toml",
                "format = 1\n[procedure]\nkind = 'pattern'\nfrequency = '3.8 "
                        + "GHz'\n[instruments.range]\ndriver = 'simulated'\nantenna = 'cuts.csv'\n");
        try (var robot = new Robot(folder)) {
            robot.site.open(range);
            robot.label("Choose the horn's design");
            robot.chosen = Optional.of(Fixtures.path("examples/conical-smooth.horn.toml"));
            robot.press("Choose design…");
            robot.site.open(range);
            robot.label("prediction from conical-smooth.horn.toml");
            robot.press("No prediction");
            assertEquals(List.of(), names(robot));

            Path elsewhere = Files.createDirectory(folder.resolve("b")).resolve("b.range.toml");
            robot.opened.getLast().saveAs(elsewhere);
            assertEquals(
                    folder.resolve("cuts.csv").toString(),
                    robot.field(Text.class, "antenna").getText());
        }
    }

    @Test
    void aBenchIsPlannedFromListsAndItsRecordingOpensAsReadings() {
        try (var robot = new Robot(folder)) {
            robot.site.openNew("range");
            robot.pick("kind", "Reflectometer");
            robot.label("The guide is not complete");
            robot.type("guide_diameter", "56 mm");
            robot.type("probes", "30 mm, 44 mm, 58 mm, 72 mm");
            robot.pick("frequency_form", "Sweep");
            robot.type("frequency_to", "3.9 GHz");
            robot.type("frequency_points", "2");
            robot.type("attenuation", "300 dB");
            robot.label("Attenuation is out of range");
            assertEquals(
                    1, robot.site.context(robot.opened.getLast()).problems().size());
            robot.type("attenuation", "10");

            robot.tab("Instruments");
            robot.press("Remove");
            robot.label("There is no instrument yet");
            addInstrument(robot, "Simulated");
            robot.chosen =
                    Optional.of(Fixtures.path("examples/simulated-match.s1p").toAbsolutePath());
            robot.field(Button.class, "antenna").notifyListeners(SWT.Selection, null);
            addInstrument(robot, "The operator");
            Button role = robot.field(Button.class, "as_attenuator");
            role.setSelection(true);
            role.notifyListeners(SWT.Selection, null);
            robot.type("folder", folder.resolve("a").toString());
            robot.press("Start");
            robot.label("Waiting for you");
            robot.label("Set the attenuator to 10 dB, then confirm");
            assertFalse(robot.field(Text.class, "answer").isVisible());
            robot.waitFor(() -> {
                robot.all(Button.class)
                        .filter(button -> button.getText().equals("Confirm") && button.isVisible())
                        .forEach(button -> button.notifyListeners(SWT.Selection, null));
                return robot.all(Button.class)
                        .anyMatch(button -> button.getText().equals("Open in Reflectometer"));
            });
            assertTrue(robot.site.context(robot.opened.getLast()).problems().stream()
                    .noneMatch(EditorContext.Problem::error));
            robot.press("Open in Reflectometer");
            robot.chart("Standing wave at 3.8 GHz");
            robot.label("2 readings");
        }
    }

    private static void addInstrument(Robot robot, String label) {
        robot.press("Add ▾");
        Menu menu = robot.all(Button.class)
                .filter(button -> button.getText().equals("Add ▾"))
                .findFirst()
                .orElseThrow()
                .getMenu();
        menu.setVisible(false);
        Stream.of(menu.getItems())
                .filter(item -> item.getText().startsWith(label))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, null);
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
            assertEquals(Optional.of(sweep), robot.opened.getLast().origin());
            for (String name : List.of("", "samples.csv", "recorded.range.toml", "instruments.txt")) {
                robot.site.open(recording.resolve(name));
                assertEquals(
                        Optional.of(recording.resolve("readings.csv")),
                        robot.opened.getLast().origin());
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
