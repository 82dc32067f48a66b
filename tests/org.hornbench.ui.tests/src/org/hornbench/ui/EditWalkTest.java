package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.testing.Fixtures;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Editing a design by its form and its section. */
class EditWalkTest {
    @TempDir
    private Path folder = Path.of("");

    // By its quick solver, so that no test of the form waits for the accurate one.
    private Document open(Robot robot, String example) throws IOException {
        String text = (example.equals("paraboloid")
                        ? Files.readString(Fixtures.path("examples/" + example + ".horn.toml"))
                        : Fixtures.exampleBy(example, "mode-matching"))
                .replace(":7\"", ":2\"");
        robot.site.open(Fixtures.write(folder, example + ".horn.toml", text));
        return robot.opened.getLast();
    }

    private static Text entry(Robot robot, String key) {
        return robot.field(Text.class, key);
    }

    private static Map<?, ?> handles(Robot robot) {
        return (Map<?, ?>)
                Objects.requireNonNullElse(robot.field(Canvas.class, "section").getData("handles"), Map.of());
    }

    private static Point handle(Robot robot, String caption) {
        return robot.until(() -> Optional.ofNullable((Point) handles(robot).get(caption)));
    }

    private static void assertLights(Robot robot, String key, String line) {
        entry(robot, key).notifyListeners(SWT.FocusIn, null);
        Canvas section = robot.field(Canvas.class, "section");
        robot.waitFor(() -> String.valueOf(section.getData("lit")).startsWith(line.substring(0, 6)));
        assertEquals(line, section.getData("lit"));
    }

    private static void arrow(Text entry, int key) {
        var event = new Event();
        event.keyCode = key;
        entry.notifyListeners(SWT.KeyDown, event);
    }

    private static double hint(Robot robot, String key, Dimension dimension) {
        robot.waitFor(() -> entry(robot, key).getMessage().matches("\\d.*"));
        return dimension.parse(entry(robot, key).getMessage());
    }

    @Test
    void aNumberKeepsItsUnitAndTheArrowsStepIt() throws IOException {
        try (var robot = new Robot(folder)) {
            Document document = open(robot, "conical-corrugated");
            robot.type("slot_depth", "36");
            assertTrue(document.text().contains("slot_depth = \"36 mm\"  # half"));
            arrow(entry(robot, "slot_depth"), SWT.ARROW_UP);
            assertEquals("37 mm", entry(robot, "slot_depth").getText());
            robot.type("slot_depth", "1.4 in");
            robot.type("slot_depth", "1.5");
            assertTrue(document.text().contains("slot_depth = \"1.5 in\""));

            Text length = entry(robot, "feed_length");
            for (int end : new int[] {5, 4}) { // rubbing out "mm" passes through metres
                length.setSelection(end - 1, end);
                length.insert("");
            }
            assertEquals("50 ", length.getText());
            assertTrue(document.text().contains("feed_length = \"50 mm\""));

            robot.type("covered_slots", "0");
            arrow(entry(robot, "covered_slots"), SWT.ARROW_DOWN);
            assertEquals("0", entry(robot, "covered_slots").getText());
            robot.field(Combo.class, "metal").select(3);
            assertTrue(document.text().contains("metal = \"copper\""));
        }
    }

    @Test
    void theFocusLightsItsDimensionInEveryKindOfHorn() throws IOException {
        try (var robot = new Robot(folder)) {
            open(robot, "conical-dual-mode");
            assertLights(robot, "step_outer_radius", "Step outer radius 51.34 mm, ACROSS");
            assertLights(robot, "flare_half_angle", "Flare half angle 10.4°, HALF_ANGLE");
            assertLights(robot, "phasing_length", "Phasing length 0 mm, ALONG");
            assertLights(robot, "wall_thickness", "Wall thickness 4 mm, BETWEEN");
            open(robot, "conical-corrugated");
            assertLights(robot, "pitch", "Pitch 8.9425 mm, ALONG");
            assertLights(robot, "slot_depth", "Slot depth 35 mm, BETWEEN");
            open(robot, "pyramidal-dual-mode");
            assertLights(robot, "aperture_width", "Aperture width 8.563 in, ACROSS");
            open(robot, "paraboloid");
            assertLights(robot, "diameter", "Diameter 14 in, ACROSS");
            open(robot, "profile");
            assertLights(robot, "points[2].radius", "Radius 3: 56 mm, ACROSS");
        }
    }

    @Test
    void aDimensionIsDraggedAsOneStepOfUndo() throws IOException {
        try (var robot = new Robot(folder)) {
            Document document = open(robot, "conical-smooth");
            String text = document.text();
            Point rim = handle(robot, "Aperture radius 120 mm");
            double pixelsPerMm = (rim.x - handle(robot, "Feed radius 28 mm").x) / 350.0;
            Canvas section = robot.field(Canvas.class, "section");
            Pointer.send(section, SWT.MouseDown, rim);
            for (int down : new int[] {10, 20}) {
                String before = document.text();
                Pointer.send(section, SWT.MouseMove, new Point(rim.x, rim.y + down));
                robot.waitFor(() -> !document.text().equals(before));
            }
            Pointer.send(section, SWT.MouseMove, new Point(rim.x, section.getSize().y)); // through the feed's radius
            robot.waitFor(() -> robot.shell.getText().contains("radius"));
            Pointer.send(section, SWT.MouseUp, rim);
            assertEquals(
                    120 - 20 / pixelsPerMm,
                    1e3 * Dimension.LENGTH.parse(entry(robot, "aperture_radius").getText()),
                    1);
            document.undo();
            assertEquals(text, document.text());

            int length = handle(robot, "Aperture radius 120 mm").x - handle(robot, "Feed radius 28 mm").x;
            Robot.below(section, ToolBar.class)
                    .flatMap(bar -> Arrays.stream(bar.getItems()))
                    .filter(item -> item.getText().contains("+"))
                    .forEach(item -> item.notifyListeners(SWT.Selection, null));
            assertEquals(
                    1.4 * length, handle(robot, "Aperture radius 120 mm").x - handle(robot, "Feed radius 28 mm").x, 3);
        }
    }

    @Test
    void aFieldThatIsLeftOutShowsTheValueInUseAndTypingReplacesItsRival() throws IOException {
        try (var robot = new Robot(folder)) {
            Document document = open(robot, "conical-smooth");
            assertEquals(Math.atan((120 - 28) / 300.0), hint(robot, "flare_half_angle", Dimension.ANGLE), 1e-5);
            robot.type("flare_half_angle", "20");
            assertTrue(document.text().contains("flare_half_angle = \"20 deg\"")
                    && !document.text().contains("flare_length"));
            assertEquals(0.092 / Math.tan(Math.toRadians(20)), hint(robot, "flare_length", Dimension.LENGTH), 1e-5);

            robot.label("Aperture radius").getMenu().getItem(0).notifyListeners(SWT.Selection, null);
            assertTrue(document.text().contains("aperture_diameter = \"240 mm\"")
                    && !document.text().contains("aperture_radius"));

            Combo guide = robot.field(Combo.class, "feed_guide");
            guide.select(guide.indexOf("WC240"));
            assertFalse(document.text().contains("feed_radius"));
            assertEquals(2.403 * 0.0254 / 2, hint(robot, "feed_radius", Dimension.LENGTH), 1e-6);
        }
    }

    @Test
    void aTableOfPointsGainsAndLosesRows() throws IOException {
        try (var robot = new Robot(folder)) {
            Document document = open(robot, "profile");
            String text = document.text();
            entry(robot, "points[2].z").notifyListeners(SWT.FocusIn, null);
            robot.press("Add row");
            assertTrue(document.text().contains("[\"110 mm\", \"56 mm\"],\n  [\"285 mm\", \"87 mm\"],\n  [\"460 mm\""));
            entry(robot, "points[3].z").notifyListeners(SWT.FocusIn, null);
            robot.press("Remove");
            assertEquals(text, document.text());
        }
    }

    @Test
    void anErrorIsListedWithItsLineAndGoesWhenMended() throws IOException {
        try (var robot = new Robot(folder)) {
            Document document = open(robot, "conical-smooth");
            EditorContext context = robot.site.context(document);
            robot.type("aperture_radius", "20");
            robot.label("is not larger than feed radius");
            int line = context.problems().getFirst().line();
            assertEquals(
                    "aperture_radius = \"20 mm\"",
                    document.text().lines().toList().get(line - 1));
            robot.type("aperture_radius", "110");
            robot.label("Solved by");
            assertTrue(context.problems().stream().noneMatch(EditorContext.Problem::error));
            assertTrue(robot.all(Label.class)
                    .noneMatch(label -> label.getText().contains("is not larger than feed radius")));

            robot.waitFor(() -> !context.outline().isEmpty());
            context.outline().stream()
                    .flatMap(group -> group.children().stream())
                    .filter(item -> item.label().equals("Aperture radius: 110 mm"))
                    .findFirst()
                    .orElseThrow()
                    .reveal()
                    .run();
            assertTrue(context.selection()
                    .orElseThrow()
                    .properties()
                    .contains(new EditorContext.Property("Meaning", "The inner radius at the rim.")));
        }
    }

    @Test
    void aRequirementIsInOneUnitAndTheLastOfManyCanBeReached() throws IOException {
        try (var robot = new Robot(folder)) {
            robot.site.settings().set(Settings.LENGTH_UNIT, "cm");
            open(robot, "optimized");
            robot.label("Solved by");
            TableItem row = robot.row("Length");
            assertEquals(
                    List.of("≤ 60 cm", "59.24 cm", "+0.76 cm"),
                    List.of(row.getText(1), row.getText(2), row.getText(3)));
            Table table = row.getParent();
            table.showItem(row);
            robot.waitFor(() ->
                    table.getClientArea().contains(row.getBounds().x, row.getBounds().y + row.getBounds().height / 2));
        }
    }

    /** A bell, whose keys say nothing of where they lie. */
    private static final class Bell implements HornType {
        private static final QuantityParameter MOUTH = Flare.size("mouth", "Across the rim.");
        private static final QuantityParameter REACH = Flare.size(
                        "reach", "Along the flare; three mouths unless given.")
                .optional();

        @Override
        public String id() {
            return "bell";
        }

        @Override
        public String label() {
            return "Bell";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(MOUTH, REACH);
        }

        @Override
        public Geometry build(Values values) {
            HornType cone = Fixtures.catalog().hornType("conical-smooth");
            return cone.build(Values.of(cone.parameters())
                    .withText("feed_radius", "28 mm")
                    .withText("feed_length", "40 mm")
                    .withText("aperture_diameter", values.get(MOUTH) + " m")
                    .with(Flare.LENGTH, values.find(REACH).orElse(3 * values.get(MOUTH))));
        }
    }

    @Test
    void aPlugInsHornGetsItsLinesAndValuesFromItsParametersAlone() {
        try (var robot = new Robot(folder)) {
            robot.replaced.put(
                    Catalog.class,
                    Catalog.of(List.of(new Bell()), Fixtures.catalog().solvers()));
            robot.site.open(Fixtures.write(
                    folder,
                    "b.horn.toml",
                    "format = 1\ntype = \"bell\"\nfrequency = \"3.8 GHz\"\n[horn]\nmouth = \"12 cm\"\n"));
            assertLights(robot, "mouth", "Mouth 12 cm, ACROSS");
            assertLights(robot, "reach", "Reach 36 cm, ALONG");
            assertEquals("36 cm", entry(robot, "reach").getMessage());
        }
    }

    @Test
    void aGuideThatIsGivenWithItsSizesCanBeChangedByEither() {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.write(folder, "a.horn.toml", """
                    format = 1
                    type = "pyramidal-smooth"
                    frequency = "10 GHz"
                    [solver]
                    name = "mode-matching"
                    [horn]
                    feed_guide = "WR90"
                    feed_width = "22.86 mm"
                    feed_height = "10.16 mm"
                    feed_length = "15 mm"
                    aperture_width = "60 mm"
                    flare_length = "80 mm"
                    """));
            Document document = robot.opened.getLast();
            robot.type("feed_width", "24");
            assertFalse(document.text().contains("feed_guide"));
            assertTrue(document.text().contains("feed_height = \"10.16 mm\""));
            document.undo();
            Combo guide = robot.field(Combo.class, "feed_guide");
            guide.select(guide.indexOf("WR75"));
            assertEquals(0.75 * 0.0254, hint(robot, "feed_width", Dimension.LENGTH), 1e-6);
        }
    }
}
