package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swtchart.Chart;
import org.hornbench.core.Progress;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.study.Simulation;
import org.hornbench.testing.Fixtures;
import org.hornbench.ui.kit.FigureChart;
import org.hornbench.ui.kit.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignJourneyTest {
    @TempDir
    private Path folder = Path.of("");

    private static double[] ePlane(FigureChart chart) {
        return Robot.below(chart, Chart.class)
                .findFirst()
                .orElseThrow()
                .getSeriesSet()
                .getSeries()[0]
                .getYSeries();
    }

    @Test
    void designEditUndoSaveAndReopen() throws IOException {
        try (var robot = new Robot(folder)) {
            Document document = NewHornWalkTest.walk(robot, () -> {
                robot.type("hpbw", "22 deg");
                NewHornWalkTest.family(robot, "Conical dual-mode (Potter) horn");
                robot.press("Next >");
                robot.label("The horn meets what you asked for");
                robot.press("Finish");
            });
            FigureChart chart = robot.chart("Pattern at 3.8 GHz");
            robot.label("Solved by");
            double[] designed = ePlane(robot.chart("Pattern at"));
            assertTrue(document.isDirty());

            assertEquals(
                    22, Double.parseDouble(robot.row("Beamwidth").getText(2).replace("°", "")), 0.2);

            robot.type("aperture_radius", "4 in");
            assertTrue(chart.isStale());
            assertFalse(Arrays.equals(designed, ePlane(robot.chart("Pattern at"))));
            robot.type("flare_length", "12 yards");
            Label error = robot.label("is not in a unit of length");
            List<Control> siblings = List.of(error.getParent().getChildren());
            assertEquals(
                    "flare_length", siblings.get(siblings.indexOf(error) - 1).getData());
            document.undo();
            document.undo();
            robot.label("Solved by");
            assertArrayEquals(designed, ePlane(robot.chart("Pattern at")), 1e-9);
            document.redo();

            Path file = folder.resolve("a.horn.toml");
            document.saveAs(file);
            assertFalse(document.isDirty());
            robot.site.open(file);
            assertEquals(
                    "4 in",
                    robot.field(org.eclipse.swt.widgets.Text.class, "aperture_radius")
                            .getText());
            Design saved = DesignFile.read(file, ReadOptions.DEFAULTS, Fixtures.catalog())
                    .design();
            robot.label("Solved by");
            assertArrayEquals(
                    Simulation.run(saved, BeamOptions.DEFAULTS, 1, Progress.NONE)
                            .middle()
                            .analysis()
                            .orElseThrow()
                            .plane(0)
                            .orElseThrow()
                            .main()
                            .values(),
                    ePlane(robot.chart("Pattern at")),
                    1e-6);
        }
    }

    @Test
    void aTypeWithoutAProcedureOpensAsAFormToFillIn() {
        try (var robot = new Robot(folder)) {
            NewHornWalkTest.walk(robot, () -> {
                robot.type("freq", "5 GHz");
                NewHornWalkTest.family(robot, "Prime-focus paraboloid");
                robot.press("Finish");
            });
            robot.label("Diameter is missing");
            robot.type("diameter", "600 mm");
            robot.type("focal_length", "200 mm");
            assertTrue(ePlane(robot.chart("Pattern at 5 GHz")).length > 360);
        }
    }

    @Test
    void aSaveKeepsCommentsAndLineEndsAndAChangeOnDiskIsNoticed() throws IOException {
        String text = Files.readString(Fixtures.path("examples/conical-dual-mode.horn.toml"))
                .replace("\n", "\r\n");
        Path file = Fixtures.write(folder, "a.horn.toml", text);
        try (var robot = new Robot(folder)) {
            robot.site.open(file);
            robot.type("flare_half_angle", "0.2 rad");
            Document document = robot.opened.getFirst();
            document.saveAs(file);
            assertEquals(text.replace("\"10.4 deg\"", "\"0.2 rad\""), Files.readString(file));
            assertFalse(document.changedOnDisk());
            Files.writeString(file, text + "\r\n");
            assertTrue(document.changedOnDisk());
        }
    }

    @Test
    void everyTabFollowsAndAPinnedResultStays() {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.path("examples/profile.horn.toml"));
            robot.chart("Pattern at");
            robot.press("Pin");
            robot.type("points[3].radius", "100");
            assertTrue(robot.chart("Pattern at").shown().orElseThrow().series().stream()
                    .anyMatch(series -> series.name().equals("E-plane, pinned")));
            Map.of("Match", "Smith", "Band", "Half-power", "Aperture", "Aperture phase", "Near field", "Phase, 600 mm")
                    .forEach((tab, title) -> {
                        robot.tab(tab);
                        assertFalse(robot.chart(title)
                                .shown()
                                .orElseThrow()
                                .series()
                                .isEmpty());
                    });
        }
    }

    @Test
    void anEditorOutlivesItsHornTypesPlugIn() {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.path("examples/conical-smooth.horn.toml"));
            robot.type("flare_length", "280 mm");
            robot.replaced.put(
                    Catalog.class, Catalog.of(List.of(), Fixtures.catalog().solvers()));
            robot.site.fire(Site.Change.PLUGINS);
            robot.label("\"conical-smooth\" is not installed");
            robot.replaced.clear();
            robot.site.fire(Site.Change.PLUGINS);
            robot.chart("Pattern at");
            assertEquals(
                    "280 mm",
                    robot.field(org.eclipse.swt.widgets.Text.class, "flare_length")
                            .getText());
        }
    }

    @Test
    void fiftyEditorsLeaveNoResourceBehind() {
        try (var robot = new Robot(folder)) {
            List<String> files = List.of(
                    "conical-smooth.horn.toml",
                    "simulated-probes.csv",
                    "simulated-match.s1p",
                    "simulated-range.range.toml",
                    "conical-smooth.horn.toml");
            List<String> charts = List.of("Pattern at", "Standing wave", "VSWR", "Cut at", "Pattern at");
            IntUnaryOperator cycle = editors -> {
                for (int i = 0; i < editors; i++) {
                    robot.site.open(Fixtures.path("examples/" + files.get(i % 5)));
                    robot.chart(charts.get(i % 5));
                }
                Arrays.stream(robot.shell.getChildren()).forEach(Control::dispose);
                robot.waitFor(() -> robot.site.activities().running().isEmpty());
                return robot.display.getDeviceData().objects.length;
            };
            assertEquals(cycle.applyAsInt(5), cycle.applyAsInt(50));
            int before = robot.display.getDeviceData().objects.length;
            var held = new Image(robot.display, 2, 2);
            assertEquals(
                    before + 1,
                    robot.display.getDeviceData().objects.length,
                    "Resources must be tracked for this to be a test");
            held.dispose();
        }
    }
}
