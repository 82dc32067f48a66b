package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateTest {
    private static final String EXAMPLE = Product.example("conical-dual-mode.horn.toml");

    @TempDir
    Path folder;

    @Test
    void theMainJobNeedsNoDisplayAndIgnoresTheLocale() throws Exception {
        var product = new Product(
                folder, Map.of("DISPLAY", "", "LC_ALL", "C", "HORNBENCH_JAVA_OPTIONS", "-Duser.language=de"));
        Files.copy(Path.of(EXAMPLE), folder.resolve("my horn.toml"));
        Product.Result result = product.run(
                "simulate",
                "my horn.toml",
                "--out",
                "o u t",
                "--cone",
                "10,25",
                "--json",
                "--set",
                "aperture_radius=121.746mm"); // as dual_mode_inferred in tests/reference-horns
        // A busy machine may show progress.
        assertEquals("", result.err().replaceAll("(?m)^[\\w ,]+: \\d+ of \\d+.*\\R", ""));
        assertEquals(3.8e9, result.number(0, "frequency_hz"));
        assertEquals(1.19, result.number(0, "vswr"), 0.005);
        assertEquals(23.56, result.number(0, "beam.hpbw_e_deg"), 0.1);
        assertEquals(23.85, result.number(0, "beam.hpbw_h_deg"), 0.1);
        assertEquals(25, result.number(0, "beam.cones.1.half_angle_deg"));
        for (String key : List.of(
                "s11.re",
                "s11.im",
                "ohmic_loss_db",
                "beam.directivity_dbi",
                "beam.hpbw_deg",
                "beam.sidelobe_db",
                "beam.backlobe_db",
                "beam.cross_polar_db",
                "beam.efficiency_2hpbw.co",
                "beam.efficiency_2hpbw.total",
                "beam.knee_deg",
                "beam.knee_efficiency",
                "beam.axial_ratio_db",
                "beam.phase_centre_mm")) {
            assertNotEquals(0, result.number(0, key), key);
        }
        assertTrue(result.json().get("solve_seconds").getAsDouble() > 0);
        assertTrue(result.json().get("assumptions").toString().contains("OpenBLAS"));
        assertTrue(product.list("o u t")
                .containsAll(List.of("report.html", "pattern.csv", "pattern.svg", "smith.png", "s11.s1p")));
    }

    @Test
    void runsSideBySideAndFallsBackWithoutNativeCode() throws Exception {
        var product = new Product(folder);
        var plain = new Product(folder, Map.of("HORNBENCH_JAVA_OPTIONS", "-Dorg.bytedeco.javacpp.platform=none-such"));
        Product.Running both = product.start("simulate", EXAMPLE, "--freq", "3.7GHz,3.9GHz", "--json");
        Product.Running one = plain.start("simulate", EXAMPLE, "--freq", "3900MHz", "--json");
        Product.Running check = product.start("simulate", EXAMPLE, "--check");
        assertEquals(both.finish().number(1, "s11.re"), one.finish().number(0, "s11.re"), 1e-9);
        assertTrue(one.finish().out().contains("pure Java"));
        assertEquals(1, check.finish().status());
        assertTrue(check.finish().out().contains("MISSED"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3.8 GHz     | 2.8 GHz     | --check        | a.toml:5: 2.8 GHz is below the feed guide's TE11 cut-off
            3.8 GHz     | 3.8 GHz     | --freq=1GHz    | a.toml:9: 1 GHz is below
            3.8 GHz     | 3800 GHz    | --json         | a.toml:5: The problem is too large for memory
            feed_length | feed_lenght | --json         | a.toml:10: There is no key "feed_lenght" here. Did you
            3.8 GHz     | 3.8 GHz     | --freq=3.8     | --freq: "3.8" has no unit
            3.8 GHz     | 3.8 GHz     | -data          | "-data" is not understood
            """)
    void badInputGetsOneLineAndLeavesNothing(String good, String bad, String option, String expected) throws Exception {
        Files.writeString(
                folder.resolve("a.toml"), Files.readString(Path.of(EXAMPLE)).replace(good, bad));
        var product = new Product(folder);
        Product.Result result = product.run("simulate", "a.toml", "--out", "out", option);
        assertEquals(2, result.status());
        assertEquals("", result.out());
        assertTrue(
                result.err().startsWith("hornbench: " + expected)
                        && result.err().lines().count() == 1,
                result.err());
        assertEquals(List.of("a.toml"), product.list("."));
    }

    @Test
    void aLongRunShowsProgressAndStopsCleanly() throws Exception {
        var product = new Product(folder);
        Product.Running run =
                product.start("simulate", EXAMPLE, "--freq", "3.4GHz:4.2GHz:50001", "--exact", "--out", "out");
        run.waitUntil(() -> Files.readString(run.errFile()).matches("(?s).* of \\d{5}.*"));
        run.waitUntil(() -> Files.readString(run.errFile()).contains(": this will take about "));
        run.process().destroy(); // SIGTERM, which the JVM treats as it does Ctrl-C
        Product.Result result = run.finish();
        assertNotEquals(0, result.status());
        assertTrue(result.err().endsWith("Stopped. No report was written.\n"), result.err());
        assertEquals(List.of(), product.list("."));
    }

    @Test
    void aSweepOf1001PointsFitsHalfAGigabyte() throws Exception {
        Product.Result result = new Product(folder, Map.of("HORNBENCH_JAVA_OPTIONS", "-Xmx512m"))
                .run(
                        "simulate",
                        Product.ROOT + "/tests/reference-horns/corrugated_sections.csv",
                        "--freq",
                        "3.4GHz:4.2GHz:1001",
                        "--modes",
                        "30",
                        "--json");
        assertEquals(4.2e9, result.number(1000, "frequency_hz"));
    }

    @Test
    void listsItsPlugInsAndTheVersionOfItsBundles() throws Exception {
        JsonObject plugins = new Product(folder).run("plugins", "--json").json();
        assertEquals(
                List.of(
                        "conical-corrugated",
                        "conical-corrugated-axial",
                        "conical-dual-mode",
                        "conical-smooth",
                        "conical-spline",
                        "contour",
                        "elliptical",
                        "inner-wall",
                        "open-guide",
                        "paraboloid",
                        "profile",
                        "profiled-corrugated",
                        "pyramidal-corrugated",
                        "pyramidal-dual-mode",
                        "pyramidal-smooth",
                        "rectangular-contour",
                        "rectangular-inner-wall",
                        "rectangular-sections",
                        "sections",
                        "tapered-dual-mode"),
                plugins.getAsJsonArray("horn_types").asList().stream()
                        .map(type -> type.getAsJsonObject().get("id").getAsString())
                        .toList());
        assertEquals(
                "org.hornbench.solver.rigorous",
                plugins.getAsJsonArray("solvers").asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .filter(solver -> solver.get("id").getAsString().equals("mode-matching"))
                        .findFirst()
                        .orElseThrow()
                        .get("bundle")
                        .getAsString());
        String core = "org.hornbench.core_" + plugins.get("version").getAsString() + ".";
        assertTrue(new Product(Product.HOME).list("plugins").stream().anyMatch(name -> name.startsWith(core)));
    }

    @Test
    void theClassArchiveHoldsTheMainJobAndKeepsNoCodeFromBeingOptimised() throws Exception {
        String logging = "-Xlog:class+load,jit+compilation=debug:file=java.log::filecount=0";
        new Product(folder, Map.of("HORNBENCH_JAVA_OPTIONS", logging))
                .run("simulate", EXAMPLE, "--freq", "3.7GHz:3.9GHz:21", "--modes", "8");
        List<String> log = Files.readAllLines(folder.resolve("java.log"));
        assertTrue(log.stream().anyMatch(line -> line.contains("BeamAnalysis source: shared objects file")));
        // Level 1 is final, and levels 2 and 3 lead on to the optimising compiler.
        assertTrue(log.stream()
                .anyMatch(line -> line.matches(".* [234] +org.hornbench.numerics.Curve::applyAsDouble .*")));
    }

    @Test
    void theUsersOwnChoiceOfClassSharingReplacesTheArchive() throws Exception {
        var product = new Product(folder, Map.of("HORNBENCH_JAVA_OPTIONS", "-Xshare:off"));
        assertTrue(product.run("--version").out().startsWith("Hornbench "));
    }
}
