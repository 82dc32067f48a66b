package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.Tasks;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.Guide;
import org.hornbench.report.LossReport;
import org.hornbench.report.Page;
import org.hornbench.report.ReflectReport;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.Series;
import org.hornbench.testing.Fixtures;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.FigureChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReflectometerWalkTest {
    private static final double BETA = Guide.parse("circular:56mm").phaseConstant(3.8e9);

    @TempDir
    private Path folder = Path.of("");

    /** Returns what a probe reads of a reflection of 0.2 at a phase. */
    static double power(int probe, double phaseRad) {
        return 1.04 + 0.4 * Math.cos(phaseRad - 2 * BETA * (0.016 + 0.014 * probe));
    }

    private static Table readings(Robot robot) {
        return robot.field(Table.class, "readings");
    }

    private static String cell(Table table, int row, String title) {
        return table.getItem(row)
                .getText(Stream.of(table.getColumns())
                        .map(TableColumn::getText)
                        .toList()
                        .indexOf(title));
    }

    private static void key(Table table, int code) {
        var event = new Event();
        event.keyCode = code;
        table.notifyListeners(SWT.KeyDown, event);
    }

    /** Types into the cell at the cursor, and leaves it by Tab or Enter. */
    private static void type(Table table, String text, int leaving) {
        key(table, SWT.F2);
        Text entry = Robot.below(table, Text.class).findFirst().orElseThrow();
        entry.setText(text);
        var event = new Event();
        event.detail = leaving;
        entry.notifyListeners(SWT.Traverse, event);
    }

    private static void choose(Table table, int row) {
        table.setSelection(row);
        var event = new Event();
        event.item = table.getItem(row);
        table.notifyListeners(SWT.Selection, event);
    }

    private static void paste(Table table, String text) {
        var clipboard = new Clipboard(table.getDisplay());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        Stream.of(table.getMenu().getItems())
                .filter(item -> item.getText().startsWith("Paste"))
                .forEach(item -> item.notifyListeners(SWT.Selection, null));
        clipboard.dispose();
    }

    private static void click(FigureChart chart, double x, double y) {
        var event = new Event();
        event.x = chart.pixel(x, y).x;
        event.y = chart.pixel(x, y).y;
        event.button = 1;
        chart.plot().notifyListeners(SWT.MouseDown, event);
        chart.plot().notifyListeners(SWT.MouseUp, event);
    }

    private static void browse(Robot robot, String key, Path file) {
        robot.chosen = Optional.of(file.toAbsolutePath().normalize());
        robot.field(Button.class, key).notifyListeners(SWT.Selection, null);
    }

    private static Request<?> command(String task, Path file) {
        return Request.of(Fixtures.service(Tasks.class, Tasks::fromClassPath).task(task))
                .with("file", file.toString());
    }

    private static TextTable reflections(Request<?> request) {
        return ((ReflectReport) request.run(TaskMonitor.NONE).report()).table(100);
    }

    private static void assertShows(Robot robot, TextTable expected) {
        robot.chart("Standing wave at");
        for (int row = 0; row < expected.rows().size(); row++) {
            for (int column = 2; column < expected.headings().size(); column++) {
                assertEquals(
                        expected.rows().get(row).get(column),
                        cell(readings(robot), row, expected.headings().get(column))
                                .replace("⚠ ", ""));
            }
        }
    }

    @Test
    void typeProbeReadingsAndSeeTheFaultyProbe() {
        try (var robot = new Robot(folder)) {
            robot.site.openNew("readings");
            Table table = readings(robot);
            for (int i = 0; i <= 5; i++) {
                type(table, i == 0 ? "3,8" : Double.toString(power(i, 1) * (i == 3 ? 0.8 : 1)), SWT.TRAVERSE_TAB_NEXT);
            }
            robot.waitFor(() -> cell(table, 0, "Probe 3").startsWith("⚠"));
            assertEquals(
                    List.of("0.20000", "⚠ without probe 3"),
                    List.of(cell(table, 0, "|S11|"), cell(table, 0, "Self-check")));
            robot.label("Line 4: Probe 3 disagrees");
            robot.press("Next suspect");
            assertEquals(
                    "Suspect",
                    robot.chart("Standing wave at")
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
    void oneSelectionMovesTheTableAndBothCharts() {
        Path file = Fixtures.path("examples/simulated-probes.csv");
        try (var robot = new Robot(folder)) {
            robot.site.open(file);
            robot.chart("Standing wave at 3.7 GHz");
            Table table = readings(robot);
            choose(table, 3);
            robot.chart("Standing wave at 3.85 GHz");
            assertTrue(robot.site
                    .context(robot.opened.getLast())
                    .selection()
                    .orElseThrow()
                    .properties()
                    .contains(new EditorContext.Property("Self-check", "without probe 3")));

            var last = ((ReflectReport)
                            command("reflect", file).run(TaskMonitor.NONE).report())
                    .run()
                    .entries()
                    .getLast()
                    .measurement()
                    .s11()
                    .orElseThrow();
            click(robot.chart("Smith"), last.getReal(), last.getImaginary());
            assertEquals(6, table.getSelectionIndex());
            FigureChart wave = robot.chart("Standing wave at 4 GHz");
            Series read = wave.shown().orElseThrow().series().getLast();
            click(wave, read.x()[3], read.y()[3]);
            key(table, SWT.DEL);
            assertEquals("", cell(table, 6, "Probe 4"));
            robot.waitFor(() -> cell(table, 6, "Self-check").equals("⚠ left out"));
            robot.label("Line 12: Probe 4 is empty");
        }
    }

    @Test
    void theBenchIsSetByMouseAndKeptAndGivesTheCommandsNumbers() throws IOException {
        Path bare = Fixtures.write(
                folder,
                "bare.csv",
                Files.readString(Fixtures.path("examples/simulated-probes.csv")).replaceAll("#.*\\R", ""));
        Path file = Files.copy(bare, folder.resolve("a.csv"));
        Path spacers = Fixtures.path("examples/simulated-spacers.csv");
        Request<?> bench = command("reflect", bare)
                .with("guide", "circular:56mm")
                .with("probes", "30mm,44mm,58mm,72mm,86mm")
                .with("noise", "0.1dB");
        try (var robot = new Robot(folder)) {
            robot.site.open(file);
            robot.label("distance in the table of probes");
            Table probes = robot.field(Table.class, "probes");
            paste(probes, "30\t0,1\n4.4 cm\t0\t1,9\n58\t-0.2\n72\n86\n");
            robot.pick("guide_shape", "Standard size");
            robot.pick("guide_size", "WR229: 58.17 × 29.08 mm");
            robot.type("noise", "0.1");
            Request<?> corrected = bench.with("coupling", "0.1,0,-0.2,0,0").with("law", "2,1.9,2,2,2");
            assertShows(robot, reflections(corrected.with("guide", "WR229")));

            robot.pick("guide_shape", "Circular");
            robot.type("guide_diameter", "56 mm");
            robot.tab("Calibration");
            Path matched = Fixtures.write(folder, "matched.csv", "frequency_ghz,p1,p2,p3,p4,p5\n3.8,1,1.01,1,0.99,1\n");
            browse(robot, "calibration", matched);
            browse(robot, "residual", spacers);
            TextTable expected =
                    reflections(bench.with("calibration", matched.toString()).with("residual", spacers.toString()));
            assertNotEquals(reflections(bench), expected);
            assertShows(robot, expected);
            assertEquals("0.043 dB", cell(probes, 1, "Coupling"));

            robot.opened.getLast().saveAs(file);
            assertTrue(Files.readString(file).contains("# calibration_file = matched.csv\n"));
            Path elsewhere = Files.createDirectory(folder.resolve("b")).resolve("b.csv");
            robot.opened.getLast().saveAs(elsewhere);
            robot.site.open(elsewhere);
            assertShows(robot, expected);

            robot.chosen = Optional.of(folder.resolve("report"));
            robot.press("Export…");
            robot.waitFor(() -> Files.exists(folder.resolve("report/s11.s1p")));
        }
    }

    @Test
    void theLossIsTheCommandsWithItsPredictionAndNeedsNoPhase() {
        Path file = Fixtures.path("examples/simulated-capped-horn.csv");
        Path design = Fixtures.path("examples/conical-smooth.horn.toml");
        var expected = (LossReport) command("loss", file)
                .with("null", "1")
                .with("design", design.toString())
                .run(TaskMonitor.NONE)
                .report();
        List<String> predicted = expected.page(Progress.NONE).blocks().stream()
                .filter(Page.Rows.class::isInstance)
                .map(rows -> ((Page.Rows) rows).table().rows().getLast())
                .findFirst()
                .orElseThrow();
        try (var robot = new Robot(folder)) {
            robot.site.open(file);
            robot.pick("null", "None");
            robot.label("No loss yet");
            robot.pick("null", "Probe 1");
            browse(robot, "design", design);
            robot.label(org.hornbench.core.Text.format(
                    "loss is %.4f ± %.4f dB",
                    expected.loss().result().lossDb(), expected.loss().result().spreadDb()));
            robot.site
                    .context(robot.opened.getLast())
                    .page("loss")
                    .orElseThrow()
                    .run();
            assertEquals(predicted.get(2), robot.row(predicted.getFirst()).getText(2));

            robot.site.openNew("readings");
            robot.pick("series", "Capped-horn loss");
            robot.pick("method", "Return loss alone");
            paste(readings(robot), "short,3.8,0.02\ncap,3.8,0.06\n");
            robot.label("loss is 0.0200");
        }
    }

    @Test
    void aSlottedLineAndTheSpacingOfProbesAreChosenFromLists() {
        try (var robot = new Robot(folder)) {
            robot.site.openNew("readings");
            robot.press("Best spacing…");
            robot.type("lowest", "3.7 GHz");
            robot.type("highest", "4 GHz");
            Table advice = robot.row("8").getParent();
            advice.setSelection(1);
            double spacing = Double.parseDouble(advice.getItem(1).getText(1).replace(" mm", ""));
            robot.press("Use this spacing");
            Table probes = robot.field(Table.class, "probes");
            assertEquals(4, probes.getItemCount());
            robot.press("Add");
            assertEquals(
                    30 + 4 * spacing,
                    Double.parseDouble(cell(probes, 4, "Distance").replace(" mm", "")),
                    1e-6);
            choose(probes, 0);
            robot.press("Remove");
            assertEquals(
                    30 + spacing, Double.parseDouble(cell(probes, 0, "Distance").replace(" mm", "")), 1e-6);
            assertTrue(robot.opened.getLast().text().endsWith("frequency_ghz,p1,p2,p3,p4\n"));

            robot.pick("method", "Slotted line");
            paste(readings(robot), "3.8\t1.5\t0");
            robot.chart("Standing wave at 3.8 GHz");
            assertEquals("0.20000", cell(readings(robot), 0, "|S11|"));
        }
    }

    @Test
    void aTableWithDecimalCommasIsImportedAsACopy() {
        String row = IntStream.rangeClosed(1, 3)
                .mapToObj(probe -> ";" + power(probe, 1))
                .collect(Collectors.joining())
                .replace('.', ',');
        Path file = Fixtures.write(
                folder,
                "a.txt",
                "# guide = circular:56mm\n# probes = 30 mm; 44 mm; 58 mm\nFrequency, GHz;P1;P2;P3\n3,8" + row + "\n");
        try (var robot = new Robot(folder)) {
            robot.site.openNew("readings");
            robot.press("Import…");
            robot.type("file", file.toString());
            robot.pick("decimal", "Comma");
            robot.press("Open a copy");
            robot.chart("Standing wave at 3.8 GHz");
            assertEquals("0.20000", cell(readings(robot), 0, "|S11|"));
        }
    }

    @Test
    void aFileFromWindowsIsEditedInPlaceAndARaggedOneAsACopy() throws IOException {
        String text = Files.readString(Fixtures.path("examples/simulated-probes.csv"));
        TextTable expected = reflections(command("reflect", Fixtures.path("examples/simulated-probes.csv")));
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.write(folder, "a.csv", "\ufeff" + text.replaceAll("\\R", "\r\n")));
            assertShows(robot, expected);
            assertEquals("a.csv", robot.opened.getLast().name());
            robot.site.open(Fixtures.write(folder, "b.csv", text + "\n\n# The end\n"));
            assertShows(robot, expected);
            assertEquals("Copy of b.csv", robot.opened.getLast().name());
        }
    }

    @Test
    void aHundredThousandRowsAreEditedAndOnlyThoseInViewAreMade() {
        var text =
                new StringBuilder("# guide = circular:56mm\n# probes = 30 mm, 44 mm, 58 mm\nfrequency_ghz,p1,p2,p3\n");
        for (int row = 0; row < 100_000; row++) {
            text.append("3.8," + (float) power(1, row * 1e-5) + "," + (float) power(2, row * 1e-5) + ","
                    + (float) power(3, row * 1e-5) + "\n");
        }
        try (var robot = new Robot(folder)) {
            Path file = Fixtures.write(folder, "a.csv", text.toString());
            var alive = new AtomicInteger();
            robot.display.asyncExec(() -> alive.set(robot.opened.isEmpty() ? 1 : 0));
            robot.site.open(file);
            assertEquals(1, alive.get(), "The window answers while the file is read");
            Table table = readings(robot);
            var made = new AtomicInteger();
            table.addListener(SWT.SetData, event -> made.incrementAndGet());
            choose(table, 99_990);
            robot.press("Insert row");
            paste(table, "3.9\t1\t1\t1\n");
            choose(table, 0);
            robot.press("Remove rows");
            robot.label("100000 readings");
            choose(table, 99_989);
            robot.chart("Standing wave at 3.9 GHz");
            assertEquals(
                    List.of("0.00000", "0.20000"), List.of(cell(table, 99_989, "|S11|"), cell(table, 99_990, "|S11|")));
            assertTrue(made.get() < 1000, made + " rows were made");
        }
    }

    @Test
    void readingsAreAcquiredThroughTheOperatorsPrompts() {
        try (var robot = new Robot(folder)) {
            robot.site.openNew("readings");
            for (int probe : List.of(4, 3)) {
                choose(robot.field(Table.class, "probes"), probe);
                robot.press("Remove");
            }
            robot.press("Acquire…");
            robot.type("folder", folder.resolve("a").toString());
            robot.press("Start");
            for (String answer : List.of("", "0", "", "", "1", "", "1", "", "1")) {
                robot.until(() -> robot.all(Button.class)
                        .filter(button -> button.getText().equals("Confirm") && button.isVisible())
                        .findFirst());
                assertEquals(
                        !answer.isEmpty(), robot.field(Text.class, "answer").isVisible());
                robot.type("answer", answer);
                robot.press("Confirm");
            }
            robot.label("Switch the source off now.");
            robot.press("Open in Reflectometer");
            robot.chart("Standing wave at");
            assertEquals("1.000", cell(readings(robot), 0, "VSWR"));
        }
    }
}
