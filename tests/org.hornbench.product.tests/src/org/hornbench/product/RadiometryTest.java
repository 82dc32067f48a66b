package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reflectometer, loss, radome and budget commands, on the simulated examples. */
class RadiometryTest {
    private static final String[] BENCH = {
        "--guide", "circular:56mm", "--probes", "30mm,44mm,58mm,72mm,86mm", "--noise", "0.02dB"
    };

    @TempDir
    Path folder;

    private Product.Result reflect(Product product, String... arguments) throws Exception {
        return product.run(Stream.of(new String[] {"reflect"}, BENCH, arguments)
                .flatMap(Arrays::stream)
                .toArray(String[]::new));
    }

    @Test
    void reflectGivesBackTheHornOfTheSimulation() throws Exception {
        var product = new Product(folder);
        Product.Result result = reflect(
                product,
                Product.example("simulated-probes.csv"),
                "--residual",
                Product.example("simulated-spacers.csv"),
                "--json",
                "--out",
                "out");
        assertEquals(3, result.number(3, "suspect_probes.0"));
        assertTrue(product.list("out").contains("report.html"));
        String touchstone = product.list("out").stream()
                .filter(name -> name.endsWith(".s1p"))
                .findFirst()
                .orElseThrow();
        Product.Result written = product.run("impedance", "out/" + touchstone, "--json");
        Product.Result truth = product.run("impedance", Product.example("simulated-match.s1p"), "--json");
        assertEquals(result.number(0, "s11.re"), written.number(0, "s11.re"), 1e-9);
        int at = IntStream.range(0, 500)
                .filter(i -> truth.number(i, "frequency_hz") > 3.6999e9)
                .findFirst()
                .orElseThrow();
        assertEquals(truth.number(at, "s11.re"), result.number(0, "s11.re"), 0.004);
        assertEquals(truth.number(at, "s11.im"), result.number(0, "s11.im"), 0.004);
        assertEquals(
                1,
                reflect(product, Product.example("simulated-probes.csv"), "--check")
                        .status());
    }

    // In proportion to a million rows in 512 MB, at a quarter of the wait.
    @Test
    void aQuarterOfAMillionRowsFitIn128Megabytes() throws Exception {
        Files.write(
                folder.resolve("long.csv"),
                () -> Stream.<CharSequence>concat(
                                Stream.of("frequency_hz,p1,p2,p3,p4"),
                                IntStream.range(0, 250_000)
                                        .mapToObj(i -> (3_700_000_000L + i) + ",0.84767,1.015,1.1692,1.1334"))
                        .iterator());
        Product.Running run = new Product(folder, Map.of("HORNBENCH_JAVA_OPTIONS", "-Xmx128m"))
                .start(
                        "reflect",
                        "long.csv",
                        "--guide",
                        "circular:56mm",
                        "--probes",
                        "30mm,44mm,58mm,72mm",
                        "--out",
                        "out");
        assertTrue(run.process().waitFor(5, TimeUnit.MINUTES));
        assertEquals(0, run.process().exitValue(), Files.readString(run.errFile()));
        try (Stream<String> lines = Files.lines(folder.resolve("out/summary.csv"))) {
            assertEquals(250_001, lines.count());
        }
    }

    @Test
    void lossFindsTheSimulatedHornAndItsResonance() throws Exception {
        JsonObject json = new Product(folder)
                .run(
                        "loss",
                        Product.example("simulated-capped-horn.csv"),
                        "--guide",
                        "circular:56mm",
                        "--probes",
                        "30mm,47.5mm,65mm,82.5mm",
                        "--null",
                        "1",
                        "--design",
                        Product.example("conical-dual-mode.horn.toml"),
                        "--json",
                        "--out",
                        "out")
                .json();
        assertEquals(
                0.016,
                json.getAsJsonArray("caps")
                        .get(0)
                        .getAsJsonObject()
                        .get("ohmic_loss_db")
                        .getAsDouble(),
                0.002);
        assertEquals(
                json.get("points").getAsInt() + 1,
                json.getAsJsonObject("with_outliers").get("points").getAsInt());
        assertTrue(json.get("predicted_ohmic_loss_db").getAsDouble() > 0);
        assertTrue(Files.readString(folder.resolve("out/report.html")).contains("resonance"));
    }

    @Test
    void radomePredictsInfersAndReduces() throws Exception {
        var product = new Product(folder);
        Product.Result wet = product.run("radome", "--water", "10um", "--freq", "3.82GHz", "--json", "--out", "wet");
        Product.Result inferred = product.run(
                "radome",
                "--vswr",
                Double.toString(wet.number(0, "vswr")),
                "--freq",
                "3.82GHz",
                "--json",
                "--out",
                "inferred");
        assertEquals(10e-6, inferred.number(0, "water_m"), 1e-11);
        assertEquals(wet.number(0, "absorption_db"), inferred.number(0, "absorption_range_db.0"), 1e-7);
        Product.Result film = product.run(
                "radome",
                Product.example("simulated-film.csv"),
                "--freq",
                "3.82GHz",
                "--guide",
                "WR284",
                "--area",
                "3.8in2",
                "--json",
                "--out",
                "film");
        assertEquals(1, film.number(2, "absorption_db") / film.number(2, "predicted_absorption_db"), 0.03);
    }

    @Test
    void aBudgetsCorrectionLeadsBackToTheTarget() throws Exception {
        var product = new Product(folder);
        Product.Result forward =
                product.run("budget", Product.example("airborne.budget.toml"), "--json", "--out", "out", "--check");
        for (String name : List.of("simulated-cuts.csv", "simulated-match.s1p")) {
            Files.copy(Path.of(Product.example(name)), folder.resolve(name));
        }
        Files.writeString(
                folder.resolve("back.toml"),
                Files.readString(Path.of(Product.example("airborne.budget.toml")))
                        .replace("target = \"110 K\"", "")
                        .replace("goal = \"1 K\"", "goal = \"0.1 K\"")
                        .replace("[receiver]", "[receiver]\nreading = \"" + forward.number(0, "reading_k") + " K\""));
        assertEquals(110, product.run("budget", "back.toml", "--json").number(0, "target_k"), 1e-9);
        assertEquals(1, product.run("budget", "back.toml", "--check").status());
    }
}
