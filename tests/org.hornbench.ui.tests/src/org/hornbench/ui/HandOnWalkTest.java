package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exporting the design that is open. */
class HandOnWalkTest {
    @TempDir
    private Path folder = Path.of("");

    private Path design() throws IOException {
        return Fixtures.write(folder, "feed.horn.toml", Fixtures.exampleBy("conical-smooth", "mode-matching"));
    }

    private static void choose(Robot robot, String entry, Path target) {
        robot.chosen = Optional.of(target);
        var menu = (Menu) robot.all(ToolBar.class)
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> item.getText().startsWith("Export"))
                .findFirst()
                .orElseThrow()
                .getData();
        Arrays.stream(menu.getItems())
                .filter(item -> item.getText().startsWith(entry))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, null);
    }

    private Path export(Robot robot, String entry, String name) {
        choose(robot, entry, folder.resolve(name));
        robot.label("Wrote " + folder.resolve(name));
        return folder.resolve(name);
    }

    @Test
    void eachFileHoldsTheEditThatIsNotSaved() throws IOException {
        try (var robot = new Robot(folder)) {
            robot.site.open(design());
            robot.type("aperture_radius", "101.5");
            robot.type("name", "Second try");
            assertTrue(Files.readString(export(robot, "Drawing (SVG)", "a.svg")).contains("Ø203"));

            var solid = java.nio.ByteBuffer.wrap(Files.readAllBytes(export(robot, "Solid", "a.stl")))
                    .order(java.nio.ByteOrder.LITTLE_ENDIAN);
            double widest = IntStream.range(0, solid.getInt(80))
                    .mapToDouble(i -> Math.hypot(solid.getFloat(96 + 50 * i), solid.getFloat(100 + 50 * i)))
                    .max()
                    .orElseThrow();
            assertEquals(101.5 + 4, widest, 0.5);

            String report = Files.readString(export(robot, "Report", "a.html"));
            assertTrue(report.contains("Second try") && report.contains("101.5 mm") && report.contains("<img"));
            assertFalse(report.matches("(?s).*(src|href)=\"(?!#|data:).*"), "The report must need no other file");

            export(robot, "Patterns", "a.csv");
            var open = new Event();
            open.text = "Open";
            robot.all(Link.class)
                    .filter(link -> link.getText().contains(">Open<"))
                    .findFirst()
                    .orElseThrow()
                    .notifyListeners(SWT.Selection, open);
            robot.waitFor(() -> robot.opened.size() == 2);
            assertFalse(robot.chart("Pattern").shown().orElseThrow().series().isEmpty());
        }
    }

    @Test
    void nothingIsWrittenForAFaultyDesignOrOverTheDesignItself() throws IOException {
        try (var robot = new Robot(folder)) {
            Path design = design();
            String text = Files.readString(design);
            robot.site.open(design);
            choose(robot, "Solid", design);
            assertTrue(robot.label("feed.horn.toml was not written").getText().contains("input"));
            assertEquals(text, Files.readString(design));

            robot.type("aperture_radius", "20");
            robot.chosen = Optional.of(folder.resolve("b.stl"));
            robot.site
                    .context(robot.opened.getFirst())
                    .exports()
                    .get("Solid (STL)…")
                    .run();
            assertTrue(robot.label("b.stl was not written").getText().contains("is not larger"));
            assertFalse(Files.exists(folder.resolve("b.stl")));
        }
    }
}
