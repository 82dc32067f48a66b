package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.hornbench.report.figure.Raster;
import org.hornbench.report.figure.Series;
import org.hornbench.report.scene.Camera;
import org.hornbench.testing.Fixtures;
import org.hornbench.ui.kit.FigureChart;
import org.hornbench.ui.kit.SceneCanvas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The 3-D view and the field map. */
class SeeWalkTest {
    @TempDir
    Path folder;

    private static SceneCanvas open(Robot robot, String example) {
        robot.site.open(Fixtures.path("examples/" + example + ".horn.toml"));
        robot.tab("3-D view");
        return robot.until(() -> robot.all(SceneCanvas.class)
                .filter(canvas -> canvas.scene().rangeDb().isPresent())
                .findFirst());
    }

    private static void mouse(SceneCanvas canvas, int type, int x, int y, int held) {
        var event = new Event();
        event.x = x;
        event.y = y;
        event.stateMask = held;
        event.count = 3;
        canvas.notifyListeners(type, event);
    }

    // The cut faces are the only orange in the picture's middle while the pattern is off.
    private static long cutPixels(Robot robot, SceneCanvas canvas) {
        ImageData picture = robot.until(() -> canvas.settled()
                .filter(known -> robot.site.activities().running().isEmpty()));
        return IntStream.range(0, picture.width * (picture.height - 100))
                .map(i -> picture.getPixel(i % picture.width, i / picture.width))
                .filter(rgb -> (rgb >> 16 & 0xFF) > (rgb & 0xFF) + 80)
                .count();
    }

    @Test
    void theHornTurnsZoomsMovesAndIsCutAway() {
        try (var robot = new Robot(folder)) {
            SceneCanvas canvas = open(robot, "conical-dual-mode");
            assertEquals(
                    "Simulated pattern at 3.8 GHz", canvas.scene().caption().getFirst());
            robot.toggle("Pattern at");
            robot.press("E-plane");
            assertTrue(canvas.scene().rangeDb().isEmpty());
            long quarter = cutPixels(robot, canvas);
            assertTrue(quarter > 500);
            Camera start = canvas.camera();
            mouse(canvas, SWT.MouseMove, 500, 300, SWT.BUTTON1); // a drag that began elsewhere
            assertEquals(start, canvas.camera());
            mouse(canvas, SWT.MouseDown, 100, 100, 0);
            mouse(canvas, SWT.MouseMove, 550, 100, SWT.BUTTON1);
            assertEquals(0, cutPixels(robot, canvas)); // half a turn hides the cut
            Camera turned = canvas.camera();
            mouse(canvas, SWT.MouseMove, 600, 100, SWT.BUTTON3);
            assertEquals(turned.panned(50, 0), canvas.camera());
            mouse(canvas, SWT.MouseVerticalWheel, 200, 200, 0);
            assertTrue(canvas.camera().pixelsPerM() > 1.1 * start.pixelsPerM());
            robot.press("E-plane");
            assertEquals(start, canvas.camera());
            robot.pick("cut-away", "Half");
            robot.waitFor(() -> cutPixels(robot, canvas) > 1.5 * quarter);
            robot.pick("cut-away", "Nothing");
            robot.waitFor(() -> cutPixels(robot, canvas) == 0);
        }
    }

    @Test
    void anEditGreysThePatternUntilTheNextAndThePictureCanBeSavedAndCopied() throws IOException {
        try (var robot = new Robot(folder)) {
            SceneCanvas canvas = open(robot, "paraboloid");
            List<String> before = canvas.scene().caption();
            robot.type("diameter", "20 in");
            robot.waitFor(() -> !canvas.scene().caption().equals(before));
            robot.waitFor(() -> canvas.scene().rangeDb().isPresent());
            assertNotEquals(before, canvas.scene().caption()); // its directivity
            robot.chosen = Optional.of(folder.resolve("dish.png"));
            robot.press("Save picture…");
            robot.waitFor(() -> Files.exists(folder.resolve("dish.png")));
            assertEquals(
                    2 * canvas.getSize().x,
                    ImageIO.read(folder.resolve("dish.png").toFile()).getWidth());
            robot.press("Copy");
            robot.waitFor(() -> robot.shell.getText().contains("clipboard"));
            var clipboard = new Clipboard(robot.display);
            assertEquals(
                    2 * canvas.getSize().x, ((ImageData) clipboard.getContents(ImageTransfer.getInstance())).width);
            clipboard.dispose();
            robot.type("diameter", "wide");
            robot.waitFor(() -> canvas.scene().caption().equals(List.of("The pattern is out of date")));
            assertTrue(canvas.scene().rangeDb().isEmpty());
            robot.type("diameter", "14 in");
            robot.tab("Field map");
            robot.label("There is no field map for this antenna");
            assertTrue(robot.all(Button.class)
                    .filter(button -> button.getText().equals("Play"))
                    .noneMatch(Button::isEnabled));
            robot.press("Show the aperture field");
            robot.label("Solved by");
        }
    }

    @Test
    void aPatternThatComesAfterATurnIsBroughtIntoView() {
        try (var robot = new Robot(folder)) {
            SceneCanvas canvas = open(robot, "conical-dual-mode");
            robot.toggle("Pattern at");
            mouse(canvas, SWT.MouseDown, 100, 100, 0);
            mouse(canvas, SWT.MouseMove, 180, 130, SWT.BUTTON1);
            double before = canvas.camera().pixelsPerM();
            robot.toggle("Pattern at");
            assertTrue(canvas.camera().pixelsPerM() < 0.9 * before);
        }
    }

    @Test
    void theFieldMapComesByItselfAndPlays() {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.path("examples/conical-dual-mode.horn.toml"));
            robot.tab("Field map");
            FigureChart chart = robot.chart("Electric field at 3.8 GHz");
            Supplier<Raster> map = () -> chart.shown().orElseThrow().raster().orElseThrow();
            assertEquals("|E| (dB)", map.get().levels().label());
            assertEquals(
                    2,
                    chart.shown().orElseThrow().series().stream()
                            .filter(series -> series.style() == Series.Style.FILLED)
                            .count());
            Scale phase = robot.field(Scale.class, "field phase");
            robot.press("Play");
            robot.waitFor(() -> phase.getSelection() >= 30);
            robot.press("Pause");
            assertEquals(Raster.Scale.DIVERGING, map.get().scale());
            double paused = map.get().valueAt(300, 0);
            phase.setSelection((phase.getSelection() + 180) % 360);
            phase.notifyListeners(SWT.Selection, null);
            assertNotEquals(0, paused);
            assertEquals(-paused, map.get().valueAt(300, 0), 1e-12);
            robot.screenshot("wave");
        }
    }
}
