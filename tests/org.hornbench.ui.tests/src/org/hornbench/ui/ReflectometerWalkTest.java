package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.Tasks;
import org.hornbench.core.guide.Guide;
import org.hornbench.report.ReflectReport;
import org.hornbench.report.Report;
import org.hornbench.testing.Fixtures;
import org.hornbench.ui.kit.FigureChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReflectometerWalkTest {
    @TempDir
    private Path folder = Path.of("");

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
}
