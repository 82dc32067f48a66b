package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Table;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.GeometryFigure;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plug-in's figure of merit in the design editor. */
class FigureJourneyTest {
    @TempDir
    private Path folder = Path.of("");

    private static final class Diameter implements GeometryFigure {
        @Override
        public String id() {
            return "mouth";
        }

        @Override
        public String label() {
            return "Mouth diameter";
        }

        @Override
        public String help() {
            return "The widest that the mouth may be.";
        }

        @Override
        public Dimension dimension() {
            return Dimension.LENGTH;
        }

        @Override
        public double scale() {
            return 0.001;
        }

        @Override
        public Goal goal() {
            return Goal.LOW;
        }

        @Override
        public OptionalDouble ofGeometry(Geometry geometry) {
            return OptionalDouble.of(2 * geometry.farthestRimM());
        }
    }

    @Test
    void itCanBeSweptUnrequiredAndRequiredInTheForm() {
        try (var robot = new Robot(folder)) {
            Catalog shipped = Fixtures.catalog();
            robot.replaced.put(
                    Catalog.class, Catalog.of(shipped.hornTypes(), shipped.solvers(), List.of(new Diameter())));
            robot.site.open(Fixtures.path("examples/conical-smooth.horn.toml"));
            robot.chart("Pattern at");
            robot.tab("Sweep");
            StudyWalkTest.tick(robot, "Aperture radius", true);
            StudyWalkTest.typeIn(robot, "Aperture radius", "Minimum", "100");
            StudyWalkTest.typeIn(robot, "Aperture radius", "Maximum", "110");
            StudyWalkTest.typeIn(robot, "Aperture radius", "Points", "2");
            robot.pick("study.figure", "Mouth diameter");
            robot.press("Start");
            robot.label("2 designs by");
            robot.pick("chart1", "Mouth diameter");
            assertArrayEquals(
                    new double[] {200, 220},
                    robot.chart("Mouth diameter")
                            .shown()
                            .orElseThrow()
                            .series()
                            .getFirst()
                            .y(),
                    1e-9);
            robot.tab("Prediction");
            robot.type("mouth", "100 mm");
            robot.waitFor(() -> robot.all(Table.class)
                    .flatMap(table -> Arrays.stream(table.getItems()))
                    .anyMatch(row -> row.getText().equals("Mouth diameter")
                            && row.getText(5).equals("MISSED")));
            assertTrue(robot.opened.getFirst().text().contains("mouth = \"100 mm\""));
        }
    }
}
