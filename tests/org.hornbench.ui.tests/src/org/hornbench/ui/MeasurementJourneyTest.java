package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.Tasks;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.Guide;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.report.ReflectReport;
import org.hornbench.report.Report;
import org.hornbench.study.Simulation;
import org.hornbench.testing.Fixtures;
import org.hornbench.testing.Responder;
import org.hornbench.testing.ScpiMock;
import org.hornbench.ui.kit.FigureChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasurementJourneyTest {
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

    @Test
    void typeProbeReadingsAndSeeTheFaultyProbe() {
        try (var robot = new Robot(folder)) {
            robot.site.openNew("readings");
            Table table = robot.field(Table.class, "readings");
            table.notifyListeners(SWT.DefaultSelection, null);
            double beta = Guide.parse("circular:56mm").phaseConstant(3.8e9);
            for (int i = 0; i <= 5; i++) {
                double power = (1.04 + 0.4 * Math.cos(1 - 2 * beta * (0.016 + 0.014 * i))) * (i == 3 ? 0.8 : 1);
                Text cell = Robot.below(table, Text.class).findFirst().orElseThrow();
                cell.setText(i == 0 ? "3,8" : Double.toString(power));
                var tab = new Event();
                tab.detail = SWT.TRAVERSE_TAB_NEXT;
                cell.notifyListeners(SWT.Traverse, tab);
            }
            robot.waitFor(() -> table.getItem(0).getText(3).startsWith("⚠"));
            assertEquals(
                    List.of("0.20000", "without probe 3"),
                    List.of(robot.row("4").getText(2), robot.row("4").getText(7)));
            assertEquals(
                    "Suspect",
                    robot.chart("Standing wave")
                            .shown()
                            .orElseThrow()
                            .series()
                            .getLast()
                            .name());
            FigureChart smith = robot.chart("Smith");
            robot.menu(smith, "Admittance");
            robot.menu(smith, "Zoom in");
            assertEquals(
                    "Admittance chart, out to |Γ| = 0.25",
                    smith.shown().orElseThrow().title());
            robot.waitFor(() -> Math.abs(smith.pixel(0.2, 0.2).x
                            - smith.pixel(0, 0).x
                            + smith.pixel(0.2, 0.2).y
                            - smith.pixel(0, 0).y)
                    <= 2);
        }
    }

    @Test
    void aCalibrationIsChosenAndSavedAndTheCommandLineGetsTheSameFromTheFile() throws IOException {
        Path readings = Files.copy(Fixtures.path("examples/simulated-probes.csv"), folder.resolve("a.csv"));
        try (var robot = new Robot(folder)) {
            robot.site.open(readings);
            String before = robot.row("6").getText(2);
            robot.chosen = Optional.of(
                    Fixtures.write(folder, "matched.csv", "frequency_ghz,p1,p2,p3,p4,p5\n3.8,1,1.01,1,0.99,1\n"));
            robot.tab("Calibration");
            robot.field(Button.class, "calibration").notifyListeners(SWT.Selection, null);
            robot.chart("Standing wave");
            robot.opened.getFirst().saveAs(readings);
            assertTrue(Files.readString(readings).contains("# calibration_file = matched.csv\n"));

            Report report = Request.of(Tasks.fromClassPath().task("reflect"))
                    .with("file", readings.toString())
                    .run(TaskMonitor.NONE)
                    .report();
            String expected =
                    ((ReflectReport) report).table(1).rows().getFirst().get(2);
            assertNotEquals(before, expected);
            robot.waitFor(() -> robot.all(Table.class)
                    .flatMap(table -> Stream.of(table.getItems()))
                    .anyMatch(row -> row.getText(2).equals(expected)));

            robot.type("law", "2, x");
            robot.label("is not a number");
        }
    }

    @Test
    void readingsAreAcquiredThroughTheOperatorsPrompts() {
        try (var robot = new Robot(folder)) {
            robot.site.openNew("readings");
            robot.type("probes", "30 mm, 44 mm, 58 mm");
            robot.press("Acquire…");
            robot.type("folder", folder.resolve("a").toString());
            robot.press("Start");
            for (String answer : List.of("", "0", "", "", "1", "", "1", "", "1")) {
                Button confirm = robot.until(() -> robot.all(Button.class)
                        .filter(button -> button.getText().equals("Confirm") && button.isVisible())
                        .findFirst());
                Robot.below(confirm.getParent(), Text.class)
                        .findFirst()
                        .orElseThrow()
                        .setText(answer);
                robot.press("Confirm");
            }
            robot.chart("Standing wave");
            assertEquals("Switch the source off now.", robot.shell.getText());
            assertEquals("1.000", robot.row("4").getText(4));
        }
    }

    @Test
    void openAPatternFileMarkAChartAndExportIt() throws IOException {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.path("examples/simulated-cuts.csv"));
            robot.chart("Pattern");
            robot.tab("Efficiency");
            robot.pick("step", "smooth");
            robot.press("Add");
            robot.type("width", "2 deg");
            FigureChart chart = robot.chart("Beam efficiency");
            var click = new Event();
            click.x = chart.pixel(10, 35).x;
            click.y = chart.pixel(10, 35).y;
            chart.plot().notifyListeners(SWT.MouseDoubleClick, click);
            String marker = chart.shown().orElseThrow().markers().getLast().label();
            for (String format : List.of("CSV", "SVG", "PNG")) {
                robot.chosen = Optional.of(folder.resolve("chart." + format));
                robot.menu(chart, "Export as " + format);
                robot.waitFor(() -> Files.exists(robot.chosen.orElseThrow()));
            }
            assertTrue(marker.matches("\\d+\\.\\d+ deg, 3\\d\\.\\d %"), marker);
            assertTrue(Files.readString(folder.resolve("chart.CSV")).contains("Marker: " + marker));
            assertTrue(Files.readString(folder.resolve("chart.SVG")).contains(marker));
            assertEquals(1280, new ImageData(folder.resolve("chart.PNG").toString()).width);
        }
    }

    @Test
    void anAmbiguousTableIsMappedByHand() {
        String rows = IntStream.rangeClosed(-90, 90)
                .mapToObj(i -> "7," + (i + 140) + ",5," + -i * i / 50.0 + "\n")
                .collect(Collectors.joining());
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.write(folder, "a.csv", "run,a,b,c\n" + rows));
            robot.label("Choose a meaning for each column");
            List<String> meanings = List.of("-", "angle_deg", "-", "level_db");
            IntStream.range(0, 4)
                    .forEach(i -> robot.field(Combo.class, "column " + (i + 1)).setText(meanings.get(i)));
            assertEquals(
                    2 * Math.sqrt(50 * 3.0103),
                    Double.parseDouble(robot.row("Beamwidth").getText(1).replace("°", "")),
                    0.02);
        }
    }

    @Test
    void theBudgetFollowsItsForm() {
        try (var robot = new Robot(folder)) {
            robot.site.openNew("budget");
            robot.chart("Bias");
            robot.type("goal", "0.001 K");
            assertTrue(robot.label("The goal of 0.001 K").getText().contains("MISSED"));
        }
    }

    @Test
    void theRadomeFormGivesTheCommandLinesNumber() {
        try (var robot = new Robot(folder)) {
            robot.site.showView("radome");
            assertEquals("0.0551 dB", robot.row("3.82 GHz").getText(1));
            robot.type("water", "10");
            robot.label("has no unit");
        }
    }
}
