package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Event;
import org.hornbench.testing.Fixtures;
import org.hornbench.ui.kit.FigureChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalysisJourneyTest {
    @TempDir
    private Path folder = Path.of("");

    @Test
    void openAPatternFileMarkAChartAndExportIt() throws IOException {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.path("examples/simulated-cuts.csv"));
            robot.chart("Pattern");
            robot.tab("Efficiency");
            AnalysisSteps.add(robot, "Smooth");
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
            assertTrue(marker.matches("M1 (Co-polar only|Both polarisations): \\d+\\.\\d+°, 3\\d\\.\\d %"), marker);
            assertTrue(Files.readString(folder.resolve("chart.CSV")).contains("Marker: " + marker));
            assertTrue(Files.readString(folder.resolve("chart.SVG")).contains(marker.replace("°", "&#x00b0;")));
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
            robot.label("choose a meaning over each column");
            List<String> meanings = List.of("Not used", "Angle of the cut, degrees", "Not used", "Level, dB");
            IntStream.range(0, 4).forEach(i -> robot.pick("column " + (i + 1), meanings.get(i)));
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
            AnalysisSteps.headline(robot, "Goal of 1 K", "Met");
            assertEquals(List.of(), AnalysisSteps.jargon(robot));
            robot.row("Wall loss");
            robot.type(".goal", "0.001");
            AnalysisSteps.headline(robot, "Goal of 0.001 K", "Missed");

            Document budget = robot.opened.getLast();
            robot.type("scene.ground ±", "7");
            assertTrue(budget.text().contains("ground = \"120 K ± 7 K\""), budget.text());
            budget.undo();
            assertEquals(
                    "5 K",
                    robot.field(org.eclipse.swt.widgets.Text.class, "scene.ground ±")
                            .getText());
            robot.type("scene.sky", "");
            robot.label("“Sky brightness” is missing");
            assertEquals(List.of(), AnalysisSteps.jargon(robot));
        }
    }

    @Test
    void aBudgetStillFindsItsFilesAfterSaveAs() throws IOException {
        for (String name : List.of("airborne.budget.toml", "simulated-cuts.csv", "simulated-match.s1p")) {
            Files.copy(Fixtures.path("examples/" + name), folder.resolve(name));
        }
        try (var robot = new Robot(folder)) {
            robot.site.open(folder.resolve("airborne.budget.toml"));
            Path moved = Files.createDirectory(folder.resolve("other")).resolve("a.budget.toml");
            robot.opened.getLast().saveAs(moved);
            robot.site.open(moved);
            AnalysisSteps.headline(robot, "Goal of 1 K", "Met");
            assertTrue(Files.readString(moved).contains("pattern = \"../simulated-cuts.csv\""));
        }
    }

    @Test
    void theRadomeFormGivesTheCommandLinesNumber() {
        try (var robot = new Robot(folder)) {
            robot.site.showView("radome");
            assertEquals("0.0551 dB", robot.row("3.82 GHz").getText(1));
            // 0.0551 dB is 1.26 % of the power, and a VSWR of 1.063 turns 0.1 % away. That times 293.15 K:
            AnalysisSteps.headline(robot, "Emission into the antenna", "3.69 K");
            robot.type("water", "10 kg");
            robot.label("is not in a unit of length");

            robot.pick("question", "Infer the loss from a VSWR");
            robot.label("Give the VSWR");
            robot.type("vswr", "1.0634"); // that of the film above
            AnalysisSteps.headline(robot, "Absorption", "0.055");
            robot.pick("question", "Reduce measurements");
            robot.chosen = Optional.of(Fixtures.path("examples/simulated-film.csv"));
            robot.press("…");
            robot.label("Give the window's area");
            assertEquals(List.of(), AnalysisSteps.jargon(robot));
        }
    }
}
