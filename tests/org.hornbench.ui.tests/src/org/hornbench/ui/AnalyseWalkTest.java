package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.Tasks;
import org.hornbench.core.InputException;
import org.hornbench.report.figure.Series;
import org.hornbench.testing.Fixtures;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.FigureChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Walk 7: data are opened, understood, processed and compared, and all of that is a document. */
class AnalyseWalkTest {
    @TempDir
    private Path folder = Path.of("");

    /** Writes a cut of −θ²/spread dB, whose half-power width is 2 √(3.0103 spread) degrees. */
    private Path cut(String name, String headings, double spread) {
        return Fixtures.write(
                folder,
                name,
                headings + "\n"
                        + IntStream.rangeClosed(-90, 90)
                                .mapToObj(i -> i + "," + -i * i / spread + "\n")
                                .collect(Collectors.joining()));
    }

    @Test
    void stepsAreADocumentThatIsUndoneSavedElsewhereAndReopened() throws IOException {
        Path data = cut("a.csv", "angle_deg,level_db", 50);
        String before = Files.readString(data);
        try (var robot = new Robot(folder)) {
            robot.site.open(data);
            AnalysisSteps.headline(robot, "Beamwidth", "24.5");
            Document document = robot.opened.getLast();
            assertEquals("a.csv", document.name());
            assertEquals(Optional.of(data), document.origin());
            assertFalse(document.isDirty());
            assertEquals("a.analysis.toml", document.nameToSave());

            AnalysisSteps.add(robot, "Smooth");
            assertTrue(document.isDirty(), "quitting would not ask");
            robot.type("width", "20 deg");
            AnalysisSteps.headline(robot, "Beamwidth", "28.");
            AnalysisSteps.add(robot, "Normalise to the peak");
            AnalysisSteps.tool(robot, "Move the step up");
            robot.row("2. Smooth, 20 deg");
            AnalysisSteps.tool(robot, "Remove the step");
            robot.row("1. Smooth, 20 deg");

            assertThrows(InputException.class, () -> document.saveAs(data));
            assertEquals(before, Files.readString(data));
            Path saved = Files.createDirectory(folder.resolve("notes")).resolve("b.analysis.toml");
            document.saveAs(saved);
            assertFalse(document.isDirty());
            assertThrows(InputException.class, () -> document.saveAs(data));
            IntStream.range(0, 4).forEach(i -> document.undo());
            robot.row("1. Smooth");
            AnalysisSteps.headline(robot, "Beamwidth", "24.");
            assertTrue(document.text().contains("file = \"../a.csv\""), document.text());

            robot.site.open(saved);
            AnalysisSteps.headline(robot, "Beamwidth", "28.");
            TableItem step = robot.row("1. Smooth, 20 deg");
            step.setChecked(false);
            var click = new Event();
            click.item = step;
            step.getParent().notifyListeners(SWT.Selection, click);
            AnalysisSteps.headline(robot, "Beamwidth", "24.5");
        }
    }

    @Test
    void columnsShowWhatWasUnderstoodAndADoubtIsSettledByAButton() {
        try (var robot = new Robot(folder)) {
            robot.site.open(cut("a.csv", "Theta,Gain (dBi)", 50));
            assertEquals("Gain in dBi", robot.field(Combo.class, "column 2").getText());
            assertTrue(robot.field(Combo.class, "column 1").getText().endsWith("in degrees"));
            assertFalse(robot.opened.getLast().isDirty());

            robot.site.open(Fixtures.write(
                    folder,
                    "b.csv",
                    "angle,reading\n"
                            + IntStream.rangeClosed(-90, 90)
                                    .mapToObj(i -> i + "," + Math.pow(10, -i * i / 500.0) + "\n")
                                    .collect(Collectors.joining())));
            robot.label("How is b.csv to be read?");
            assertEquals(List.of("Columns", "Source"), AnalysisSteps.tabs(robot));
            assertEquals(List.of(), AnalysisSteps.jargon(robot));
            robot.press("It is a linear power");
            AnalysisSteps.headline(robot, "Beamwidth", "24.5");
            robot.pick("levels", "Linear field strength");
            AnalysisSteps.headline(robot, "Beamwidth", "17.3");
        }
    }

    @Test
    void aBareMatrixIsGivenItsAnglesInFields() {
        String row = IntStream.rangeClosed(0, 60)
                .mapToObj(theta -> "" + -theta * theta / 50.0)
                .collect(Collectors.joining(",", "", "\n"));
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.write(folder, "a.csv", row.repeat(36)));
            robot.label("gives no angles");
            assertEquals(List.of(), AnalysisSteps.jargon(robot));
            robot.pick("matrix rows", "φ");
            robot.pick("matrix columns", "θ");
            Map.of("rows first", "0", "rows last", "350", "columns first", "0", "columns last", "60")
                    .forEach(robot::type);
            AnalysisSteps.headline(robot, "Beamwidth", "24.5");
            assertTrue(robot.opened.getLast().text().contains("matrix = \"phi=0:350,theta=0:60\""));
        }
    }

    @Test
    void everyPortIsChosenFromAListAndASweepHasNoControlsOfPatterns() {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.write(folder, "a.s3p", """
# GHz S RI R 50
3 0.1 0 0.01 0 0.01 0
0.01 0 0.2 0 0.01 0
0.01 0 0.01 0 0.5 0
"""));
            AnalysisSteps.headline(robot, "Lowest VSWR", "1.222");
            assertEquals(
                    List.of("Match", "Smith chart", "Values", "Comparison", "Columns", "Export", "Source"),
                    AnalysisSteps.tabs(robot));
            assertTrue(robot.all(Label.class)
                    .noneMatch(label -> label.isVisible() && label.getText().matches("Steps|Cone.*")));
            assertEquals(List.of(), AnalysisSteps.jargon(robot));
            robot.pick("port", "Port 3 (S33)");
            AnalysisSteps.headline(robot, "Lowest VSWR", "3.000");
            assertEquals(
                    "S33 (dB)", robot.chart("S33").shown().orElseThrow().y().label());
            robot.pick("port", "Port 2 (S22)");
            AnalysisSteps.headline(robot, "Lowest VSWR", "1.500");

            robot.chosen = Optional.of(folder.resolve("two.s1p"));
            Objects.requireNonNull(
                            robot.site.context(robot.opened.getLast()).exports().get("Touchstone (.s1p)…"))
                    .run();
            robot.label("Written: ");
            robot.chosen = Optional.of(folder.resolve("report"));
            robot.press("Report…");
            robot.waitFor(() -> Files.exists(folder.resolve("report/report.html")));
            robot.site.open(folder.resolve("two.s1p"));
            AnalysisSteps.headline(robot, "Lowest VSWR", "1.500");
        }
    }

    @Test
    void aComparisonIsTheCurvesUnderTheNamesOfTheirFiles() {
        try (var robot = new Robot(folder)) {
            robot.site.open(cut("before.csv", "angle_deg,level_db", 50));
            robot.chart("Pattern");
            robot.site
                    .context(robot.opened.getLast())
                    .page("compare")
                    .orElseThrow()
                    .run();
            robot.chosen = Optional.of(cut("after.csv", "angle_deg,level_db", 200));
            robot.press("Choose a file to compare with…");
            FigureChart chart = robot.chart("φ = 0°");
            assertEquals(
                    List.of("before.csv", "after.csv"),
                    chart.shown().orElseThrow().series().stream()
                            .map(Series::name)
                            .toList());
            assertTrue(chart.toDisplay(0, 0).y
                    < robot.label("Differences from before.csv").toDisplay(0, 0).y);
            assertTrue(robot.all(Table.class)
                    .filter(Table::isVisible)
                    .flatMap(table -> Arrays.stream(table.getItems()))
                    .anyMatch(row ->
                            row.getText().equals("Beamwidth") && row.getText(3).startsWith("+24.5")));
            AnalysisSteps.tool(robot, "Remove after.csv");
            robot.label("Lay other curves over these data");
        }
    }

    @Test
    void dataThatHaveMovedAreFoundAndDataThatHaveChangedAreSaidTo() throws IOException {
        Path data = cut("a.csv", "angle_deg,level_db", 50);
        try (var robot = new Robot(folder)) {
            robot.site.open(data);
            AnalysisSteps.headline(robot, "Beamwidth", "24.5");
            robot.opened.getLast().saveAs(folder.resolve("a.analysis.toml"));
            robot.chosen = Optional.of(Files.move(data, folder.resolve("b.csv")));
            robot.site.open(folder.resolve("a.analysis.toml"));
            robot.label("There is no file");
            EditorContext context = robot.site.context(robot.opened.getLast());
            assertEquals(4, context.problems().getFirst().line());
            robot.press("Find the file…");
            AnalysisSteps.headline(robot, "Beamwidth", "24.5");
            assertTrue(context.problems().stream()
                    .noneMatch(problem -> problem.error() || problem.message().contains("has changed")));

            cut("b.csv", "angle_deg,level_db", 200);
            robot.label("The file has changed");
            AnalysisSteps.headline(robot, "Beamwidth", "49.");
            robot.press("Accept the change");
            robot.waitFor(() -> context.problems().stream()
                    .noneMatch(problem -> problem.message().contains("has changed")));
        }
    }

    @Test
    void theStartPageOpensASweep() {
        try (var robot = new Robot(folder)) {
            robot.site.showView("data-start");
            robot.chosen = Optional.of(Fixtures.path("examples/simulated-match.s1p"));
            robot.press("Open a sweep…");
            robot.chart("VSWR");
        }
    }

    private Path gaussianCuts() {
        var text = new StringBuilder("angle_deg,E-plane (dB),H-plane (dB)\n");
        for (int angle = -180; angle <= 180; angle++) {
            double level = 10 * Math.log10(Math.pow(2, -angle * angle / 100.0) + 1e-6);
            text.append(angle + "," + level + "," + level + "\n");
        }
        return Fixtures.write(folder, "gaussian.csv", text.toString());
    }

    @Test
    void aBeamWithNoLobeSaysSoAndItsSettingsKeepTheirWidth() {
        try (var robot = new Robot(folder)) {
            robot.site.open(gaussianCuts());
            AnalysisSteps.headline(robot, "Side lobe (skirt)", "-47.9"); // 2^-16 at 40°, and the floor
            assertTrue(robot.all(Label.class)
                    .noneMatch(label -> label.isVisible() && label.getText().equals("SIMULATED")));
            SashForm sash = robot.all(SashForm.class).findFirst().orElseThrow();
            Control side = sash.getChildren()[0];
            int usual = side.getSize().x;
            robot.shell.setSize(700, 680);
            robot.waitFor(() -> sash.getSize().x <= 700);
            assertEquals(usual, side.getSize().x, 2);
            robot.shell.setSize(1200, 680);
            robot.waitFor(() -> sash.getSize().x > 700);
            sash.setWeights(1, 2); // as a drag does
            int dragged = side.getSize().x;
            robot.site.open(gaussianCuts());
            robot.chart("Pattern");

            assertEquals(
                    dragged,
                    robot.all(SashForm.class)
                            .findFirst()
                            .orElseThrow()
                            .getChildren()[0]
                            .getSize()
                            .x,
                    2);
        }
    }

    @Test
    void aBudgetSaysThatItsPatternHasNoCrossPolarData() {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.path("examples/airborne.budget.toml"));
            robot.row("Share on the target");
            Document budget = robot.opened.getLast();
            budget.edit(budget.text().replace("\"simulated-cuts.csv\"", "'" + gaussianCuts() + "'"), "");
            robot.label("cross-polar share is taken as zero");
        }
    }

    @Test
    void aComparisonOfDesignsGivesEachWarningOnce() {
        List<String> warnings = Request.of(
                        Fixtures.service(Tasks.class, Tasks::fromClassPath).task("compare"))
                .with(
                        "file",
                        Stream.of("smooth", "dual-mode")
                                .map(name -> Fixtures.path("examples/conical-" + name + ".horn.toml")
                                        .toString())
                                .toList())
                .run(TaskMonitor.NONE)
                .report()
                .warnings();
        assertEquals(
                1,
                warnings.stream()
                        .filter(warning -> warning.contains("compete for the knee"))
                        .count(),
                warnings.toString());
    }
}
