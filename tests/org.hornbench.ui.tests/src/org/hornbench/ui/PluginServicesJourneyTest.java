package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.efficiency.processing.Operation;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.instrument.Role;
import org.hornbench.measurement.LivePoint;
import org.hornbench.measurement.Outcome;
import org.hornbench.measurement.Procedures;
import org.hornbench.measurement.Routine;
import org.hornbench.measurement.Session;
import org.hornbench.testing.Fixtures;
import org.hornbench.ui.kit.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Open editors follow the processing steps and procedures that plug-ins bring and take away. */
class PluginServicesJourneyTest {
    @TempDir
    private Path folder = Path.of("");

    /** Divides every angle by a factor. */
    private static final class Squeeze implements Operation {
        private static final CountParameter FACTOR =
                CountParameter.of("factor", 1, 9, "How much.").withDefault(1);

        @Override
        public String id() {
            return "squeeze";
        }

        @Override
        public String help() {
            return "Make the beam narrower.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(FACTOR);
        }

        @Override
        public List<Pattern> apply(List<Pattern> patterns, Values values) {
            var builder = new PatternBuilder(patterns.getFirst().info());
            for (int degrees = -90; degrees <= 90; degrees++) {
                double field = Math.pow(10, -degrees * degrees / 1000.0);
                builder.add(Math.toRadians(degrees) / values.get(FACTOR), 0, new Complex(field), Complex.ZERO);
            }
            return List.of(builder.build());
        }
    }

    /** Reads no instrument, and gives each frequency a reflection of a tenth of its number. */
    private static final class Staircase implements Routine {
        private static final CountParameter STAIRS = CountParameter.of("stairs", 2, 9, "How many.");

        @Override
        public String id() {
            return "staircase";
        }

        @Override
        public String label() {
            return "Staircase";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(STAIRS);
        }

        @Override
        public List<Role<?>> roles() {
            return List.of();
        }

        @Override
        public List<String> keyColumns() {
            return List.of("stair");
        }

        @Override
        public List<String> valueColumns() {
            return List.of("height");
        }

        @Override
        public Supplier<Outcome> run(Values values, Session session) {
            List<Reflection> points = new ArrayList<>();
            for (int i = 1; i <= values.get(STAIRS); i++) {
                double[] height = {0.1 * i};
                points.add(
                        new Reflection(i * 1e9, new Complex(session.sample(Session.key(i), instruments -> height)[0])));
            }
            return () -> new Outcome.Sweep(ReflectionSweep.of("S11", points, 50));
        }

        @Override
        public Optional<LivePoint> plot(Values values, int number, List<String> key, double[] sample) {
            return Optional.of(
                    new LivePoint(new LivePoint.Chart("Stairs", "Stair", "Height", true), "", -number, sample[0]));
        }
    }

    private static void install(Robot robot, Class<?> registry, Object services) {
        robot.replaced.put(registry, services);
        robot.site.fire(Site.Change.PLUGINS);
    }

    private static void awaitBeamwidth(Robot robot, double degrees) {
        robot.waitFor(() ->
                Math.abs(Double.parseDouble(robot.row("Beamwidth").getText(1).replace("°", "")) - degrees) < 0.05);
    }

    @Test
    void aStepComesGoesAndComesBackWithItsSettings() {
        String rows = IntStream.rangeClosed(-90, 90)
                .mapToObj(i -> i + "," + -i * i / 50.0 + "\n")
                .collect(Collectors.joining());
        double width = 2 * Math.sqrt(50 * 3.0103);
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.write(folder, "a.csv", "angle_deg,level_db\n" + rows));
            awaitBeamwidth(robot, width);
            install(robot, Operations.class, Operations.of(List.of(new Squeeze())));
            AnalysisSteps.add(robot, "Squeeze");
            robot.type("factor", "2");
            awaitBeamwidth(robot, width / 2);
            install(robot, Operations.class, Operations.fromClassPath());
            robot.label("There is no step \"squeeze\"");
            assertTrue(AnalysisSteps.offered(robot).stream()
                    .noneMatch(item -> item.getText().equals("Squeeze")));
            robot.row("1. squeeze (not installed)");
            install(robot, Operations.class, Operations.of(List.of(new Squeeze())));
            assertEquals("2", robot.field(Text.class, "factor").getText());
        }
    }

    @Test
    void aProcedureThatArrivesGetsItsFormAndItsOwnPlot() {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.write(
                    folder, "a.range.toml", "format = 1\n[procedure]\nkind = \"staircase\"\nstairs = 2\n"));
            robot.label("\"staircase\" is not installed");
            assertEquals("staircase", robot.field(Combo.class, "kind").getText());
            install(robot, Procedures.class, Procedures.of(List.of(new Staircase())));
            robot.type("stairs", "3");
            robot.type("folder", folder.resolve("a").toString());
            robot.press("Start");
            robot.label("Recorded 3 samples");
            robot.tab("Live");
            robot.waitFor(() -> robot.chart("Stairs")
                            .shown()
                            .orElseThrow()
                            .series()
                            .getFirst()
                            .x()
                            .length
                    == 3);
            assertArrayEquals(
                    new double[] {-1, -2, -3},
                    robot.chart("Stairs")
                            .shown()
                            .orElseThrow()
                            .series()
                            .getFirst()
                            .x());
        }
    }
}
