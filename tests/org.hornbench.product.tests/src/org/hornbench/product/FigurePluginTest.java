package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A figure of merit from a plug-in's jar, through each command that judges a design. */
class FigurePluginTest {
    private static final String PLUGIN = """
            public static class Mouth implements FigureOfMerit {
                public String id() { return "mouth"; }
                public String label() { return "Mouth area"; }
                public String help() { return "The smallest area of the aperture."; }
                public Dimension dimension() { return Dimension.AREA; }
                public double scale() { return 1e-4; }
                public Goal goal() { return Goal.HIGH; }
                public OptionalDouble value(Performance performance) {
                    return OptionalDouble.of(Math.PI * Math.pow(performance.geometry().farthestRimM(), 2));
                }
            }

            public static class Twin extends Mouth {
                public String id() { return "vswr"; }
            }

            public static class Broken extends Mouth {
                public String id() { return "broken"; }
                public Dimension dimension() { throw new IllegalStateException("no unit"); }
            }
            """;

    private static final double AREA_M2 = Math.PI * 0.05 * 0.05;

    @TempDir
    static Path folder;

    @BeforeAll
    static void install() throws IOException {
        String service = "org.hornbench.horn.FigureOfMerit";
        SourcePlugin.write(folder, "areas", PLUGIN, Map.of("Mouth", service, "Twin", service, "Broken", service));
        Files.writeString(folder.resolve("a.horn.toml"), """
                format = 1
                type = "conical-smooth"
                frequency = "3.8 GHz"
                [horn]
                feed_radius = "28 mm"
                aperture_radius = "50 mm"
                flare_length = "80 mm"
                [solver]
                modes = 4
                [requirements]
                mouth = "90 cm2"
                hpbw = "none"
                symmetry = "none"
                sidelobe = "none"
                knee_efficiency = "none"
                vswr = "none"
                """);
    }

    private static Product.Result run(String line) throws Exception {
        return new Product(folder).run((line + " --plugin-dir plugins").split(" "));
    }

    @Test
    void itFailsACheckAndIsInEveryOutput() throws Exception {
        Product.Result checked = run("simulate a.horn.toml --check --json --freq 3.7GHz,3.8GHz --out out");
        assertEquals(1, checked.status(), checked.err());
        var result = new Product.Result(0, checked.out(), checked.err());
        assertEquals(AREA_M2, result.number(0, "figures.mouth_m2"), 1e-12);
        assertEquals(AREA_M2 - 0.009, result.number(0, "verdict.checks.0.margin"), 1e-12);
        assertTrue(result.out().contains("\"unit\": \"m2\""));
        assertEquals("[]", result.json().getAsJsonObject("bands").get("mouth").toString());
        assertTrue(Files.readString(folder.resolve("out/summary.csv")).contains("mouth_m2"));
        String page = Files.readString(folder.resolve("out/report.html"));
        assertTrue(page.contains("Mouth area") && page.contains("7854 mm2"));
    }

    @Test
    void itIsOptimisedAndWrittenBackAndNamedWhenItIsMissing() throws Exception {
        Product.Result found =
                run("optimize a.horn.toml --vary aperture_radius=45mm:60mm --trials 12 --check -o best.horn.toml");
        assertEquals(0, found.status(), found.err());
        assertTrue(Files.readString(folder.resolve("best.horn.toml"))
                .contains("mouth = \"9000 mm2\" # from the plug-in areas"));
        Product.Result missing = new Product(folder).run("simulate", "best.horn.toml");
        assertEquals(2, missing.status());
        assertTrue(missing.err().matches("(?s).*best.horn.toml:\\d+: .*\"mouth\".*--plugin-dir.*"), missing.err());
    }

    @Test
    void itIsSweptAndToleranced() throws Exception {
        assertEquals(
                4 * AREA_M2,
                run("sweep a.horn.toml --vary aperture_radius=50mm,100mm --json")
                        .number(1, "mouth_m2"),
                1e-12);
        Product.Result study = run("tolerance a.horn.toml --trials 16 --json");
        assertEquals(AREA_M2, study.number(0, "mouth_m2.nominal"), 1e-12);
        assertEquals(0, study.json().getAsJsonObject("yields").get("mouth").getAsDouble());
    }

    @Test
    void oneThatIsBrokenOrTakesAShippedIdIsLeftOut() throws Exception {
        String warnings = run("plugins --json").json().get("warnings").toString();
        assertTrue(warnings.contains("is taken") && warnings.contains("no unit"), warnings);
    }
}
