package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.hornbench.report.figure.Marker;
import org.hornbench.testing.Fixtures;
import org.hornbench.ui.kit.FigureChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyJourneyTest {
    @TempDir
    private Path folder = Path.of("");

    private static void drag(Robot robot, String dot, int right, int down) {
        FigureChart chart = robot.chart("Rays in the");
        Marker marker = chart.shown().orElseThrow().markers().stream()
                .filter(each -> each.label().equals(dot))
                .findFirst()
                .orElseThrow();
        Point from = chart.pixel(marker.x(), marker.y());
        for (int type : new int[] {SWT.MouseDown, SWT.MouseMove, SWT.MouseUp}) {
            var event = new Event();
            event.button = 1;
            event.x = from.x + (type == SWT.MouseDown ? 0 : right);
            event.y = from.y + (type == SWT.MouseDown ? 0 : down);
            chart.plot().notifyListeners(type, event);
        }
    }

    private static String sum(Robot robot) {
        return robot.row("Sum").getText(1);
    }

    // By its quick solver, so that no edit waits for the accurate one.
    private Path pyramid() throws IOException {
        return Fixtures.write(folder, "pyramid.horn.toml", Fixtures.exampleBy("pyramidal-dual-mode", "mode-matching"));
    }

    @Test
    void raysFollowTheirSwitchesAndWhatIsDragged() throws IOException {
        try (var robot = new Robot(folder)) {
            robot.site.open(pyramid());
            Document document = robot.opened.getFirst();
            String text = document.text();
            robot.tab("Rays");
            for (Runnable change : List.<Runnable>of(
                    () -> drag(robot, "point", 0, 15),
                    () -> drag(robot, "step", 0, -3),
                    () -> drag(robot, "flare", -20, 0),
                    () -> robot.toggle("throat"))) {
                String before = sum(robot);
                change.run();
                robot.waitFor(() -> !sum(robot).equals(before)
                        && robot.site.activities().running().isEmpty());
            }
            assertTrue(document.text().matches("(?s).*step_outer_width = \"[\\d.]+ in\".*")
                    && !document.text().contains("3.706 in"));
            robot.toggle("Mode matching");
            robot.waitFor(() -> robot.chart("Aperture amplitude")
                            .shown()
                            .orElseThrow()
                            .series()
                            .size()
                    == 2);
            document.undo();
            document.undo();
            assertEquals(text, document.text());
        }
    }

    @Test
    void aChartToScaleComesToRestAtEveryWidth() throws IOException {
        try (var robot = new Robot(folder)) {
            robot.site.open(pyramid());
            robot.tab("Rays");
            for (int width = 900; width < 1300; width += 20) {
                robot.shell.setSize(width, 560);
                FigureChart chart = robot.chart("Rays in the");
                Point origin = chart.pixel(0, 0);
                Point corner = chart.pixel(400, 400);
                assertEquals(corner.x - origin.x, origin.y - corner.y, 0.05 * (corner.x - origin.x), "at " + width);
            }
        }
    }

    @Test
    void theAccurateSolverConfirmsWhatModeMatchingShowedAndMapsTheField() {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.path("examples/conical-dual-mode.horn.toml"));

            robot.label("Solved by hybrid");
            robot.tab("Field map");
            assertFalse(
                    robot.chart("Electric field").shown().orElseThrow().series().isEmpty());
        }
    }
}
