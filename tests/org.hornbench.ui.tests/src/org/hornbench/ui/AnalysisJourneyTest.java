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
import org.eclipse.swt.widgets.Combo;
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
            robot.type("water", "10 kg");
            robot.label("is not in a unit of length");
        }
    }
}
