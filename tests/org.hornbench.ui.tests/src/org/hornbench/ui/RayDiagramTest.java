package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.hornbench.core.units.Dimension;
import org.hornbench.report.figure.Marker;
import org.hornbench.report.figure.Series;
import org.hornbench.testing.Fixtures;
import org.hornbench.ui.kit.FigureChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Rays page of the design editor. */
class RayDiagramTest {
    @TempDir
    private Path folder = Path.of("");

    private static Marker dot(FigureChart chart, String name) {
        return chart.shown().orElseThrow().markers().stream()
                .filter(each -> each.label().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Drags the flare's end, and returns where the pointer went, in millimetres. */
    private static double[] dragFlare(Robot robot, FigureChart chart, int right, int down) {
        Marker before = dot(chart, "flare");
        Point from = chart.pixel(before.x(), before.y());
        double[] wanted = chart.dataAt(from.x + right, from.y + down);
        Pointer.drag(chart.plot(), from, new Point(from.x + right, from.y + down));
        robot.waitFor(() -> !dot(chart, "flare").equals(before));
        return wanted;
    }

    @Test
    void theFlareEndsAtThePointerAndStaysOnTheChart() {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.path("examples/conical-dual-mode.horn.toml"));
            robot.tab("Rays");
            FigureChart chart = robot.chart("Rays in the");
            double[] wanted = dragFlare(robot, chart, -50, -4);
            assertArrayEquals(
                    wanted,
                    new double[] {dot(chart, "flare").x(), dot(chart, "flare").y()},
                    0.1);

            robot.waitFor(() -> robot.site.activities().running().isEmpty());
            double start = dot(chart, "flare").x();
            double edge = Math.max(
                    chart.dataAt(chart.plot().getSize().x, 0)[0],
                    chart.shown().orElseThrow().x().max());
            dragFlare(robot, chart, 3000, 0);
            assertTrue(
                    dot(chart, "flare").x() > 1.1 * start && dot(chart, "flare").x() <= edge);
        }
    }

    @Test
    void aRowLightsItsRayEvenAWeakOne() {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.path("examples/conical-dual-mode.horn.toml"));
            robot.tab("Rays");
            FigureChart chart = robot.chart("Rays in the");
            Table table = robot.row("Sum").getParent();
            for (int row : new int[] {1, table.getItemCount() - 1}) {
                table.setSelection(row);
                table.notifyListeners(SWT.Selection, null);
                Series lit = chart.shown().orElseThrow().series().getLast();
                double length = IntStream.range(1, lit.x().length)
                        .mapToDouble(i -> Math.hypot(lit.x()[i] - lit.x()[i - 1], lit.y()[i] - lit.y()[i - 1]))
                        .sum();
                assertEquals(1e3 * Dimension.LENGTH.parse(table.getItem(row).getText(4)), length, 0.06);
            }
        }
    }

    @Test
    void aCorrugatedHornIsToldWhyNotAndShownAWayOn() {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.path("examples/conical-corrugated.horn.toml"));
            robot.tab("Rays");
            robot.label("Rays cannot be traced");
            robot.press("Show the aperture field");
            assertFalse(
                    robot.chart("Aperture phase").shown().orElseThrow().series().isEmpty());
        }
    }
}
