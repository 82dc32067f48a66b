package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plug-in's horn whose lens spoils its match. The plug-in declares no features, and the bare cone would pass. */
class SolverChoiceTest {
    private static final String PLUGIN = """
            static final QuantityParameter RIM = Flare.size("aperture_radius", "At the rim.");

            record Lensed(CircularProfile cone) implements Geometry {
                public Optional<GuideMode> feedMode() { return cone.feedMode(); }
                public List<WallPoint> wall() { return cone.wall(); }
                public List<WallPoint> outline() { return cone.outline(); }
                public boolean round() { return true; }
            }

            public static class LensInSolver implements HornType {
                public String id() { return "lens-in-solver"; }
                public String label() { return "Lens horn"; }
                public List<Parameter<?>> parameters() { return List.of(RIM); }
                public String defaultSolver() { return "lens-optics"; }
                public Geometry build(Values values) {
                    return CircularProfile.from(0.028).cone(0.1, values.get(RIM)).build();
                }
            }

            public static class LensInShape extends LensInSolver {
                public String id() { return "lens-in-shape"; }
                public Geometry build(Values values) { return new Lensed((CircularProfile) super.build(values)); }
            }

            // The lens's face reflects (n - 1)/(n + 1), so the VSWR is n.
            record Face(Reflection reflection) implements Solution {
                public Optional<Pattern> farField() { return Optional.empty(); }
                public OptionalDouble ohmicLossDb() { return OptionalDouble.empty(); }
                public Diagnostics diagnostics() {
                    return new Diagnostics(
                            Map.of(), Optional.empty(), OptionalDouble.empty(), "", List.of(), List.of());
                }
            }

            public static class Optics implements Solver {
                static final QuantityParameter INDEX =
                        QuantityParameter.of("index", Dimension.NUMBER, 1, 9, "Of the lens.").withDefault(3);
                public String id() { return "lens-optics"; }
                public List<Parameter<?>> parameters() { return List.of(INDEX); }
                public List<Solution> solve(Problem problem, Progress progress) {
                    double n = problem.settings().get(INDEX);
                    return problem.frequenciesHz().stream()
                            .<Solution>map(hertz -> new Face(new Reflection(hertz, new Complex((n - 1) / (n + 1)))))
                            .toList();
                }
            }
            """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void install() throws IOException {
        SourcePlugin.write(
                folder,
                "lens",
                PLUGIN,
                Map.of(
                        "LensInSolver",
                        "org.hornbench.horn.HornType",
                        "LensInShape",
                        "org.hornbench.horn.HornType",
                        "Optics",
                        "org.hornbench.horn.Solver"));
        for (String type : List.of("lens-in-solver", "lens-in-shape")) {
            Files.writeString(folder.resolve(type + ".horn.toml"), "format = 1\ntype = '" + type + "'\n" + """
                    frequency = "3.8 GHz"
                    [horn]
                    aperture_radius = "50 mm"
                    [requirements]
                    vswr = 2
                    hpbw = "none"
                    symmetry = "none"
                    sidelobe = "none"
                    knee_efficiency = "none"
                    """);
        }
    }

    private static Product.Result run(String line) throws Exception {
        return new Product(folder).run((line + " --plugin-dir plugins").split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lens-in-solver", "lens-in-shape"})
    void theCheckOfAnOptimisationKeepsTheLensAndFails(String type) throws Exception {
        Product.Result result =
                run("optimize " + type + ".horn.toml --trials 3 --check -o best-" + type + ".horn.toml");
        assertEquals(1, result.status(), result.err());
        Product.Result again = run("simulate best-" + type + ".horn.toml --json");
        assertEquals(
                "lens-optics", again.json().getAsJsonObject("solver").get("id").getAsString());
    }

    @Test
    void fullWaveRefusesAShapeThatHasASolverOfItsOwn() throws Exception {
        Product.Result result = run("simulate lens-in-shape.horn.toml --solver full-wave");
        assertEquals(2, result.status());
        assertTrue(result.err().contains("Choose the solver lens-optics."), result.err());
    }

    @Test
    void fullWavePassesTheBareConeAndWarnsOfWhatItMayLeaveOut() throws Exception {
        Product.Result result = run("simulate lens-in-solver.horn.toml --solver full-wave --check --json");
        assertTrue(result.json().get("warnings").toString().contains("full-wave leaves that out"), result.out());
    }

    @Test
    void aCountOfModesDoesNotHandTheHornToAnotherSolver() throws Exception {
        Product.Result result = run("simulate lens-in-solver.horn.toml --modes 10");
        assertEquals(2, result.status());
        assertTrue(result.err().contains("Keep to its own solver"), result.err());
    }
}
